import { GateError } from '../model/errors.js';
import { UNOPTIMISED_VARIANT } from '../model/request.js';
import type { Environment } from '../system/process.js';

/** One way to compile a commit. Most tools share the plain one. */
export interface Variant {
  name: string;
  compilerFlags: string[];
  /** Flags that only one of the two compilers takes. */
  gccFlags?: string[];
  clangFlags?: string[];
  /** Tells a compiler that takes none of these flags not to optimise. */
  isUnoptimised?: boolean;
  /** Added to the environment of the build and of its tests. */
  env?: Environment;
  /** Present when only a C or C++ compiler can make this variant. */
  needsC?: {
    /** What other compilers lack, such as `-pg`. */
    feature: string;
    /** The tool that runs in place of this variant's with another compiler. Without one, the check is an error. */
    fallback?: string;
  };
}

export const PLAIN: Variant = { name: 'plain', compilerFlags: [] };

/** An optimiser merges branches and keeps pointers in registers. Only a build without it says which lines ran, and where a block was lost. */
export const UNOPTIMISED: Variant = {
  name: UNOPTIMISED_VARIANT,
  compilerFlags: ['-O0', '-w', '-fno-lto', '-U_FORTIFY_SOURCE'],
  isUnoptimised: true,
};

export function refuseImpossibleVariant(
  { ownCompiler }: { ownCompiler?: string },
  { name, needsC }: Variant,
): void {
  if (ownCompiler && needsC && !needsC.fallback)
    throw new GateError(
      `${ownCompiler} has no ${needsC.feature}, so \`${name}\` needs a C or C++ build. Remove \`${name}\` from \`tools\`.`,
    );
}

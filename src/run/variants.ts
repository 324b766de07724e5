// The ways to compile a commit.
import { PLAIN, type Variant } from '../project/variant.js';
import { packagedFile } from '../system/files.js';
import { DRIVERS } from './tools/list.js';

/** For finding where a block is lost. */
export const INSTRUMENTED: Variant = {
  name: 'losses',
  compilerFlags: [
    '-O0',
    '-w',
    '-fno-lto',
    '-fno-omit-frame-pointer',
    '-fsanitize-coverage=trace-pc',
    '-include',
    packagedFile('runtime/loss/block-hook.h'),
  ],
  gccFlags: ['-finstrument-functions', '-finstrument-functions-exclude-file-list=/usr/include'],
  clangFlags: [
    '-finstrument-functions-after-inlining',
    '-fsanitize-coverage=no-prune',
    '-fno-sanitize-link-runtime',
    '-Qunused-arguments',
  ],
  needsC: { feature: '-finstrument-functions' },
};

/** An optimiser merges branches and folds calls away, so only a build without it says exactly which lines ran. */
const UNOPTIMISED: Variant = { name: 'lines', compilerFlags: ['-O0', '-w', '-U_FORTIFY_SOURCE'] };

const VARIANTS = [PLAIN, INSTRUMENTED, UNOPTIMISED, ...DRIVERS.flatMap(({ variant }) => variant ?? [])];

export function variantNamed(name: string): Variant {
  const variant = VARIANTS.find((item) => item.name === name);
  if (!variant) throw new Error(`There is no build named ${name}.`);
  return variant;
}

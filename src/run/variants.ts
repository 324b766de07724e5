// The ways to compile a commit.
import { CHANGE_UNOPTIMISED_VARIANT, UNOPTIMISED_VARIANT } from '../model/request.js';
import { PLAIN, type Variant } from '../project/variant.js';
import { DRIVERS } from './tools/list.js';

/** An optimiser merges branches and keeps pointers in registers. Only a build without it says which lines ran, and where a block was lost. */
const UNOPTIMISED: Variant = {
  name: UNOPTIMISED_VARIANT,
  compilerFlags: ['-O0', '-w', '-fno-lto', '-U_FORTIFY_SOURCE'],
  isUnoptimised: true,
};

const VARIANTS = [
  PLAIN,
  UNOPTIMISED,
  { ...UNOPTIMISED, name: CHANGE_UNOPTIMISED_VARIANT },
  ...DRIVERS.flatMap(({ variant }) => variant ?? []),
];

export function variantNamed(name: string): Variant {
  const variant = VARIANTS.find((item) => item.name === name);
  if (!variant) throw new Error(`There is no build named ${name}.`);
  return variant;
}

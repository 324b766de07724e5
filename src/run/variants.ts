// The ways to compile a commit.
import { PLAIN, UNOPTIMISED, type Variant } from '../project/variant.js';
import { DRIVERS } from './tools/list.js';

const VARIANTS = [PLAIN, UNOPTIMISED, ...DRIVERS.flatMap(({ variant }) => variant ?? [])];

export function variantNamed(name: string): Variant {
  const variant = VARIANTS.find((item) => item.name === name);
  if (!variant) throw new Error(`There is no build named ${name}.`);
  return variant;
}

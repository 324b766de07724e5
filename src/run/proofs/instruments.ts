// The instruments that depend on the machine, and what a report says of one that does not work there.
import type { SmallLibc } from '../launch/small-libc.js';

export type Instrument = 'trials' | 'losses' | `forked ${ForkingTool}` | `${SmallLibc} libc`;
export type ForkingTool = 'memcheck' | 'callgrind';

/** What a run may ask before it relies on an instrument. */
export interface Proofs {
  /** Tries it on a planted defect, the first time that this machine is asked. */
  holds(instrument: Instrument): Promise<boolean>;
  hasFailed(instrument: Instrument): boolean;
  /** What the report must say of those that were asked for, and do not work. */
  notices(): string[];
  /** Waits until none is being tried. */
  settle(): Promise<void>;
}

/** These hold a few lines of assembly. */
export function suitsProcessor(instrument: Instrument): boolean {
  return process.arch === 'x64' || (instrument !== 'trials' && instrument !== 'losses');
}

export function whyUnproven(instrument: Instrument, valgrind: string): string {
  return suitsProcessor(instrument)
    ? `On this machine, with Valgrind ${valgrind}, it did not pass its check on a planted defect.`
    : `It needs an x86-64 processor, and this one is ${process.arch}.`;
}

const NO_FORKS = 'The `fork` shortcut was not used, so the check took longer.';
const NO_SMALL_LIBC =
  "The `quick-start` shortcut's smaller C library was not used, so the check took longer.";

/** Trials have no entry: each test that lacks them says so. */
export const WHAT_IS_MISSING: Partial<Record<Instrument, string>> = {
  losses:
    'The search for where a block is lost was not used, so leaks are told apart by where they were allocated.',
  'forked memcheck': NO_FORKS,
  'forked callgrind': NO_FORKS,
  'named libc': NO_SMALL_LIBC,
  'bare libc': NO_SMALL_LIBC,
};

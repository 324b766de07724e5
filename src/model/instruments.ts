// The instruments that depend on the machine, and what a report says of one that does not work there.

/** `named` has every symbol. `bare` has only those that memcheck may replace, and starts a tenth sooner still. */
export type SmallLibc = 'named' | 'bare';
export type ForkingTool = 'memcheck' | 'callgrind' | 'ledger';
export type Instrument = 'trials' | 'ledger' | `forked ${ForkingTool}` | `${SmallLibc} libc`;

/** How an instrument did on a planted defect. It is `absent` where there is nothing to try, which is no fault. */
export type Proof =
  | { state: 'holds' | 'absent' }
  /** It is `broken` if it should work here. */
  | { state: 'broken' | 'unsupported'; why: string };

const NO_FORKS = 'The `fork` shortcut was not used, so the check took longer.';
const NO_SMALL_LIBC =
  "The `quick-start` shortcut's smaller C library was not used, so the check took longer.";

/** Trials have no entry: each test that lacks them says so. */
export const WHAT_IS_MISSING: Partial<Record<Instrument, string>> = {
  ledger:
    'The ledger was not used, so leaks are told apart by where they were allocated, and every open descriptor counts as lost.',
  'forked memcheck': NO_FORKS,
  'forked callgrind': NO_FORKS,
  'forked ledger': NO_FORKS,
  'named libc': NO_SMALL_LIBC,
  'bare libc': NO_SMALL_LIBC,
};

/** Behind a `runner` these are off: nothing of ours runs on that side of it. */
export function usesShortcut(
  settings: { shortcuts: readonly string[]; runner: readonly string[] },
  shortcut: 'head-first' | 'quick-start' | 'fork' | 'compile-once',
): boolean {
  return settings.shortcuts.includes(shortcut) && settings.runner.length === 0;
}

// What memcheck cannot follow, and reports false errors for.
import type { Observation } from '../../../model/snapshot.js';
import type { Elf } from '../../../system/elf.js';
import type { XmlError } from './valgrind-xml.js';

/** Functions that switch stacks. runtime/preload/coroutines.c takes care of `makecontext`. */
const SWITCHES = [
  'jump_fcontext',
  'co_switch',
  'coro_transfer',
  'mco_resume',
  'acosw',
  'coctx_swap',
  'corosensei',
  'switch_context',
  'context_switch',
  'swap_context',
  'switch_stack',
  'coroutine',
  'fiber',
];
const STACK_BOTTOM =
  /^(main|\(below main\)|_start|start_thread|clone3?|_dl_\w+|call_init|__run_exit_handlers)$/;
const MOST_FRAMES = 60;

/** The stack of a coroutine does not lead back to `main`, or to the start of a thread. */
function isOnOwnStack({ stacks: [first] }: XmlError): boolean {
  const frames = first?.frames ?? [];
  return frames.length < MOST_FRAMES && !frames.some((frame) => STACK_BOTTOM.test(frame.function ?? ''));
}

export function blindSpotOf(
  error: XmlError,
  { kind }: Observation,
  elf: Elf | undefined,
): Observation['blindSpot'] {
  if (!/^(uninitialised|invalid-(read|write))$/.test(kind)) return undefined;
  if (kind === 'uninitialised' && elf?.mentions('io_uring')) return 'io-uring';
  return isOnOwnStack(error) || SWITCHES.some((name) => elf?.mentions(name)) ? 'coroutines' : undefined;
}

// Faults that a test asks for.
import type { Frame, Observation } from '../../../model/snapshot.js';
import type { Frames } from '../../launch/frames.js';
import type { XmlError, XmlProcess } from './valgrind-xml.js';

const DEATH_MACRO = /\b(EXPECT|ASSERT)_(DEBUG_)?(DEATH\w*|EXIT)\s*\(/;
const AWAITS_SIGNAL = /\b(WIFSIGNALED|WTERMSIG|\w+_raise_signal|SIG(SEGV|BUS|FPE|ILL|ABRT)|ExitStatusExt)\b/;
const NULL_PAGE = /^Address 0x[0-9a-f]{1,3} is not/i;

/** The statement of a death test runs in a child, and may do there what it likes. */
export function isInDeathTest(stack: Frame[], frames: Frames): boolean {
  return stack.some(({ own, file = '', line = 0 }) => {
    const code = own ? frames.source(file).code.slice(Math.max(0, line - 4), line) : [];
    // Compilers differ in which line of a long macro call they name.
    const start = code.slice(0, -1).findLastIndex((text) => /[;{}]\s*$/.test(text)) + 1;
    return DEATH_MACRO.test(code.slice(start).join(' '));
  });
}

/** Whether an error in a test that passed is one that the test provokes, to see how the program takes it. */
export function isProvoked(
  error: XmlError,
  { stack }: Observation,
  process: XmlProcess,
  frames: Frames,
): boolean {
  // An allocation that cannot succeed, such as malloc(SIZE_MAX), just returns NULL.
  if (error.kind === 'FishyValue') return true;
  const place = (of: XmlError | undefined): string | undefined => of?.stacks[0]?.frames[0]?.address;
  const isFatal = process.signal !== undefined && place(process.signal) === place(error);
  const isCaught = error.remarks.some((remark) => NULL_PAGE.test(remark));
  return (
    error.kind.startsWith('Invalid') &&
    (isFatal || isCaught) &&
    stack.some(
      ({ own, file = '' }) => own && frames.source(file).code.some((text) => AWAITS_SIGNAL.test(text)),
    )
  );
}

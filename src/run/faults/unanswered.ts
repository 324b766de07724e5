// The trials that were started and gave no answer. The test's own process tells of each.
import type { FaultTrial, Run } from '../../model/snapshot.js';
import type { XmlFrame, XmlProcess } from '../tools/common/valgrind-xml.js';

/** In the order of `enum ending` in runtime/trials/native.c. */
const REASONS = [
  'the test could not be kept safe from it, which needs seccomp and no open file above 32 MB',
  'it went on to use something outside the test, such as a socket, a device or another process',
  'it took too long, perhaps waiting for another thread',
  'it left the product by `longjmp`',
  'Valgrind ended without a report',
];
const UNANSWERED = /^grindgate unanswered (\d) (.*)$/;

export function unansweredIn(
  processes: XmlProcess[],
  trialOf: (description: string, frames: XmlFrame[]) => FaultTrial | undefined,
): Run['unanswered'] {
  const all = processes
    .flatMap(({ messages }) => messages)
    .flatMap(({ text, frames }) => {
      const [, reason, description] = UNANSWERED.exec(text) ?? [];
      const trial = description && trialOf(description, frames);
      return trial ? { trial, why: REASONS[Number(reason)] ?? '' } : [];
    });
  return all.length > 0 ? all : undefined;
}

// The trials that were started and gave no answer. The test's own process tells of each.
import type { FaultTrial, Run } from '../../model/snapshot.js';
import { ENDING, MESSAGE } from '../../system/protocol.js';
import type { XmlFrame, XmlProcess } from '../tools/common/valgrind-xml.js';

const REASONS: Partial<Record<number, string>> = {
  [ENDING.cannotIsolate]:
    'the test could not be kept safe from it, which needs seccomp and no open file above 32 MB',
  [ENDING.reachesOut]:
    'it went on to use something outside the test, such as a socket, a device or another process',
  [ENDING.tooSlow]: 'it took too long, perhaps waiting for another thread',
  [ENDING.jumpedOut]: 'it left the product by `longjmp`',
  [ENDING.vanished]: 'Valgrind ended without a report',
};
const UNANSWERED = new RegExp(`^${MESSAGE.unanswered} (\\d+) (.*)$`);

export function unansweredIn(
  processes: XmlProcess[],
  trialOf: (description: string, frames: XmlFrame[]) => FaultTrial | undefined,
): Run['unanswered'] {
  const all = processes
    .flatMap(({ messages }) => messages)
    .flatMap(({ text, frames }) => {
      const [, ending, description] = UNANSWERED.exec(text) ?? [];
      const trial = description && trialOf(description, frames);
      return trial ? { trial, why: REASONS[Number(ending)] ?? '' } : [];
    });
  return all.length > 0 ? all : undefined;
}

// Runs a test for its detours.
import type { Question } from '../../model/follow-up.js';
import type { TestRun } from '../../model/request.js';
import { ask, within, type Steps } from '../steps.js';
import { isBehindRunner, timeoutOf, type Subject } from './subject.js';

export function* whyNoDetours(subject: Subject): Steps<string | undefined> {
  if (isBehindRunner(subject)) return 'That does not work behind a `runner`.';
  return yield* ask('detour-obstacle', subject.run);
}

/** Its detours take time of their own, so it gets at least the `timeout` setting. */
export function* natively<T>(
  subject: Subject,
  question: Question,
  steps: (run: TestRun) => Steps<T>,
): Steps<T> {
  for (const { run } of subject.fixtures()) yield* ask('native', { ...run, preloaded: true });
  const timeout = Math.max(timeoutOf(subject), subject.settings.timeout);
  return yield* within({ event: { kind: 'follow-up', question } }, steps({ ...subject.run, timeout }));
}

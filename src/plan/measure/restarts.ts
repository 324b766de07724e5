// Faults that take a run of the whole test each: a full disk, and failed allocations where a test cannot be forked.
import { combine } from '../../model/combine.js';
import type { Observation, Run } from '../../model/snapshot.js';
import { RESTARTS, TRIALS_TOOL } from '../../model/tools.js';
import { proofOf } from '../proofs.js';
import { ask, time, type Steps } from '../steps.js';
import { isBehindRunner, start, timeoutOf, withChoice, type Subject } from './subject.js';

/** A test that waits for ever on a failed call says nothing about leaks, so it gets little time. */
const SECONDS = 60;

export interface Obstacle {
  why: string;
  /** They should work here, and do not. */
  isBroken?: boolean;
}

export function* whyNoTrials(subject: Subject): Steps<Obstacle | undefined> {
  if (isBehindRunner(subject)) return { why: 'It does not work behind a `runner`.' };
  if (yield* ask('shared-allocator', subject.run)) return { why: "It needs the C library's allocator." };
  const proof = yield* proofOf('trials', subject.settings);
  return 'why' in proof ? { why: proof.why, isBroken: proof.state === 'broken' } : undefined;
}

export function* underFaults(subject: Subject): Steps<Run> {
  const { settings, test } = subject;
  const brief = withChoice(subject, { timeout: Math.min(timeoutOf(subject), SECONDS) });
  const under = (fault: string, label: string): Steps<Observation[] | undefined> =>
    start(brief, {}, (run) => ask('fault', { ...run, fault, label }));
  const { now: started } = yield* time();
  const [seen, notes]: [Observation[], string[]] = [[], []];
  if (settings['error-paths'].includes('disk-full'))
    seen.push(...((yield* under('disk-full', 'writes fail with ENOSPC')) ?? []));
  if (
    settings['error-paths'].includes('allocations') &&
    !test.abortsWithoutMemory &&
    (yield* whyNoTrials(subject))
  ) {
    // The base goes further, so that a change which moves an old fault into the budget is not blamed for it.
    const budget = (settings['error-path-budget'] ?? RESTARTS) * (subject.run.tree === 'head' ? 1 : 2);
    for (let nth = 1; nth <= budget; nth++) {
      const found = yield* under(String(nth), `allocation ${nth} fails`);
      if (!found) break;
      seen.push(...found);
      if (nth === budget)
        notes.push(`Only its first ${budget} allocations were made to fail (\`error-path-budget\`).`);
    }
  }
  const run = yield* ask('blank', { ...subject.run, tool: TRIALS_TOOL });
  return { ...run, observations: combine(seen, 'largest'), notes, seconds: (yield* time()).now - started };
}

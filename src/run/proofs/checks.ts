// What each instrument must find in runtime/proofs/defects.c. Each goes through the code that measures a real test.
import { isDeepStrictEqual } from 'node:util';
import { byText, sum, unique } from '../../model/collections.js';
import { hasGaps, type Run } from '../../model/snapshot.js';
import { PLAIN } from '../../project/variant.js';
import { CodeMap } from '../faults/code-map.js';
import { runTrials } from '../faults/run-trials.js';
import { TrialPlan } from '../faults/trial-plan.js';
import { Focus } from '../focus.js';
import { INSTRUMENTED, measureLosses } from '../follow-ups/losses.js';
import { execute } from '../launch/execute.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import type { SmallLibc } from '../launch/small-libc.js';
import type { Session } from '../session.js';
import { launchFor } from '../tools/callgrind/arguments.js';
import { readFiles } from '../tools/callgrind/counts.js';
import { readErrors } from '../tools/common/read-errors.js';
import { MEMCHECK, memcheckLaunch } from '../tools/memcheck/arguments.js';
import type { Instrument } from './instruments.js';
import { plantedTest, PROGRAM, TEST_FILE } from './planted.js';

const TRIAL_SECONDS = 10;

/** It passed, and shows these defects in these functions and nothing else. */
function showsOnly(run: Run, ...wanted: string[]): boolean {
  const seen = run.observations.map(
    ({ kind, stack }) => `${kind} ${stack.find(({ own }) => own)?.function ?? ''}`,
  );
  return (
    run.outcome === 'passed' &&
    !run.unchecked &&
    !hasGaps(run) &&
    isDeepStrictEqual(seen.sort(byText), wanted)
  );
}

/** A program's first start is a fresh one, and the later ones are forked. */
function threeStarts(session: Session, instrument: Instrument, last = ''): Promise<PreparedTest> {
  const script = `${PROGRAM} && ${PROGRAM} && ${PROGRAM} ${last} && true`;
  return plantedTest(session, instrument, PLAIN, ['sh', '-c', script]);
}

async function smallLibc(session: Session, kind: SmallLibc): Promise<boolean> {
  const prepared = await plantedTest(session, `${kind} libc`, PLAIN, [PROGRAM, 'overflow', 'lose']);
  return execute(prepared, memcheckLaunch(prepared, [], kind), async (execution) => {
    const run = await readErrors(prepared, execution, MEMCHECK);
    const wasLoaded = execution.log.includes(`/small-libc-${kind}/libc.so.6`);
    return wasLoaded && showsOnly(run, 'invalid-write overflow', 'leak-definite make');
  });
}

export const CHECKS: Record<Instrument, (session: Session) => Promise<boolean>> = {
  async trials(session) {
    const prepared = await plantedTest(session, 'trials', PLAIN, [PROGRAM, 'error-paths']);
    const isTest = (file: string): boolean => file === TEST_FILE;
    const regions = { focus: new Focus(), path: undefined, isTest, searchesMain: false };
    await new CodeMap(session, prepared.build, prepared.frames, regions).prepareFor(prepared);
    const plan = new TrialPlan(session, TRIAL_SECONDS).choose(['allocation', 'io'], []);
    const run = await runTrials(prepared, plan, regions, []);
    return !run.unanswered && showsOnly(run, 'fd-leak open_twice', 'leak-definite copy_twice');
  },

  async losses(session) {
    const losses = await measureLosses(
      await plantedTest(session, 'losses', INSTRUMENTED, [PROGRAM, 'lose']),
      [],
    );
    const places = losses.map(({ allocated, stack, moment }) => [
      allocated[0]?.function,
      stack[0]?.function,
      moment,
    ]);
    return isDeepStrictEqual(places, [['make', 'lose', 'return']]);
  },

  async 'forked memcheck'(session) {
    const prepared = await threeStarts(session, 'forked memcheck', 'overflow lose');
    return execute(prepared, memcheckLaunch(prepared, [], 'named'), async (execution) => {
      const run = await readErrors(prepared, execution, MEMCHECK);
      return execution.forked.size > 0 && showsOnly(run, 'invalid-write overflow', 'leak-definite make');
    });
  },

  async 'forked callgrind'(session) {
    const prepared = await threeStarts(session, 'forked callgrind');
    return execute(prepared, launchFor(prepared, { fixedRandom: true, pinned: true }), (execution) => {
      const counts = readFiles(prepared, execution).map(({ parts }) => sum(parts, ({ totals }) => totals[0]));
      return (
        execution.forked.size > 0 && counts.length === 3 && unique(counts).length === 1 && counts[0] !== 0
      );
    });
  },

  'named libc': (session) => smallLibc(session, 'named'),
  'bare libc': (session) => smallLibc(session, 'bare'),
};

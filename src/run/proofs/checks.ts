// What each instrument must find in runtime/proofs/defects.c. Each goes through the code that measures a real test.
import { isDeepStrictEqual } from 'node:util';
import { byText, sum, unique } from '../../model/collections.js';
import type { Instrument, SmallLibc } from '../../model/instruments.js';
import type { Ledger, Unreleased } from '../../model/ledger.js';
import { hasGaps, type Run } from '../../model/snapshot.js';
import { PLAIN, type Variant } from '../../project/variant.js';
import { PLACE } from '../../system/protocol.js';
import { CodeMap } from '../faults/code-map.js';
import { trialsLaunch } from '../faults/launch.js';
import { readTrials } from '../faults/read-trials.js';
import { TrialPlan } from '../faults/trial-plan.js';
import { focusOn } from '../focus.js';
import { execute } from '../launch/execute.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { underLedger } from '../requests/ledger.js';
import { screenOnce } from '../requests/memcheck.js';
import { launchFor } from '../tools/callgrind/arguments.js';
import { readFiles } from '../tools/callgrind/counts.js';
import { readErrors } from '../tools/common/read-errors.js';
import { MEMCHECK, memcheckLaunch } from '../tools/memcheck/arguments.js';
import { PROGRAM, TEST_FILE } from './planted.js';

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

function hasPlantedFates({ losses = [], held = [] }: Ledger): boolean {
  const named = ({ resource, allocated }: Unreleased): string =>
    `${resource ?? 'block'} of ${allocated.find(({ own }) => own)?.function ?? ''}`;
  const fates = [
    ...losses.map((loss) => `${named(loss)}: ${loss.moment} in ${loss.stack[0]?.function ?? ''}`),
    ...held.map((kept) => `${named(kept)}: ${kept.by}`),
  ];
  return isDeepStrictEqual(fates.sort(byText), [
    'block of make: return in lose',
    'descriptor of keep_and_drop: return in keep_and_drop',
    'descriptor of keep_and_drop: static',
  ]);
}

/** Builds the planted program, and makes a test of this command. */
export type Plant = (variant: Variant, argv: string[], mayFork?: boolean) => Promise<PreparedTest>;

/** A program's first start is a fresh one, and the later ones are forked. */
function threeStarts(plant: Plant, last = ''): Promise<PreparedTest> {
  return plant(PLAIN, ['sh', '-c', `${PROGRAM} && ${PROGRAM} && ${PROGRAM} ${last} && true`], true);
}

async function smallLibc(plant: Plant, kind: SmallLibc): Promise<boolean> {
  const prepared = await plant(PLAIN, [PROGRAM, 'overflow', 'lose']);
  const { value } = await execute(prepared, memcheckLaunch(prepared, []), async (execution) => {
    const run = await readErrors(prepared, execution, MEMCHECK);
    const wasLoaded = execution.log.includes(`/${PLACE.smallLibc}-${kind}/libc.so.6`);
    return wasLoaded && showsOnly(run, 'invalid-write overflow', 'leak-definite make');
  });
  return value;
}

export const CHECKS: Record<Instrument, (plant: Plant) => Promise<boolean>> = {
  async trials(plant) {
    const prepared = await plant(PLAIN, [PROGRAM, 'error-paths']);
    const { machine, build, frames } = prepared;
    const isTest = (file: string): boolean => file === TEST_FILE;
    const regions = { focus: focusOn([]), path: undefined, isTest, searchesMain: false };
    await new CodeMap(machine, build, frames, regions).prepareFor(prepared);
    const plan = new TrialPlan(machine, TRIAL_SECONDS).choose(['allocation', 'io'], []);
    const { value: run } = await execute(prepared, trialsLaunch(prepared, plan), (execution) =>
      readTrials(prepared, execution, regions, []),
    );
    return !run.unanswered?.length && showsOnly(run, 'fd-leak open_twice', 'leak-definite copy_twice');
  },

  async ledger(plant) {
    return hasPlantedFates((await underLedger(await plant(PLAIN, [PROGRAM, 'lose', 'descriptors']))).value);
  },

  async 'forked ledger'(plant) {
    const { value, wasForked = false } = await underLedger(await threeStarts(plant, 'lose descriptors'));
    return wasForked && hasPlantedFates(value);
  },

  async 'forked memcheck'(plant) {
    const { value, wasForked = false } = await screenOnce(await threeStarts(plant, 'overflow lose'));
    return wasForked && showsOnly(value.run, 'invalid-write overflow', 'leak-definite make');
  },

  async 'forked callgrind'(plant) {
    const prepared = await threeStarts(plant);
    const launch = launchFor(prepared, { fixedRandom: true, pinned: true });
    const { value: counts, wasForked = false } = await execute(prepared, launch, (execution) =>
      readFiles(prepared, execution).map(({ parts }) => sum(parts, ({ totals }) => totals[0])),
    );
    return wasForked && counts.length === 3 && unique(counts).length === 1 && counts[0] !== 0;
  },

  'named libc': (plant) => smallLibc(plant, 'named'),
  'bare libc': (plant) => smallLibc(plant, 'bare'),
};

// Runs some tests of one tree with their trials.
import pLimit from 'p-limit';
import { CAPABILITIES } from '../../capabilities.js';
import { testFileRule } from '../../evidence/test-code.js';
import { getOrCreate } from '../../model/collections.js';
import { unlessStopped } from '../../model/errors.js';
import { hasGaps, type Observation, type Run } from '../../model/snapshot.js';
import { plural } from '../../model/wording.js';
import { isInTestRange } from '../../source/outline.js';
import { execute } from '../execution/execute.js';
import type { Frames } from '../execution/frames.js';
import { emptyRun } from '../execution/outcome.js';
import { commandTests, framesOf, prepareTest, type PreparedTest } from '../execution/prepared-test.js';
import { UnreadableOutput } from '../execution/read-in-chunks.js';
import { madeAll } from '../execution/samples.js';
import type { Focus } from '../focus.js';
import type { Measurer } from '../measurer.js';
import type { Session } from '../session.js';
import { SCREENER } from '../tools/list.js';
import { CodeMap, type Regions } from './code-map.js';
import { canRunTrials, TRIALS_TOOL, trialsLaunch } from './launch.js';
import { readTrials } from './read-trials.js';
import { TrialPlan, type FaultKind } from './trial-plan.js';

/** A trial that takes longer is given up: it may be waiting for another thread or process, which it does not have. */
const [QUICK_TRIAL_SECONDS, TRIAL_SECONDS] = [2, 10];
/** Ends a test this long before the deadline, to read the trials made so far. */
const SECONDS_TO_END = 0.5;
const NO_TIME =
  'There was no time to make all of its calls fail. With `error-paths: all` and no `time-budget`, there is.';

const CANNOT_FORK =
  "Its input and output were not made to fail. That needs x86-64, the C library's allocator, and no `runner`.";

export const ALL_KINDS: FaultKind[] = ['allocation', 'exception', 'io'];

export function namedKinds({ settings }: Session): FaultKind[] {
  return ALL_KINDS.filter((kind) => settings['error-paths'].includes(kind === 'io' ? 'io' : 'allocations'));
}

export interface Search {
  /** In the order in which to run them, each with what it shows without a fault. */
  tests: Map<string, Observation[]>;
  /** By test: the only starts of a script that are searched. */
  starts?: Map<string, string[]>;
  focus: (frames: Frames) => Focus;
  path?: ((frames: Frames) => Focus) | undefined;
  everywhere: FaultKind[];
  inFocus: FaultKind[];
  /** A call that was tried in one test is not tried in another. */
  sharesSites?: boolean;
  mostSites?: number | undefined;
  /** If given, only calls on these routes are tried. */
  routes?: number[];
}

function testCodeRule({ settings, checkout }: Session, tests: string[], frames: Frames): Regions['isTest'] {
  const project = { directory: checkout.directory, testCode: settings['test-code'], tests, mains: [] };
  const [rule, known] = [testFileRule(project, CAPABILITIES), new Map<string, boolean>()];
  return (file, line) =>
    getOrCreate(known, file, () => rule(file, () => frames.source(file))) ||
    (file.endsWith('.rs') && isInTestRange(frames.source(file), line));
}

function gapsOf(run: Run, plan: TrialPlan): string[] {
  return [
    run.outcome === 'timed-out' && NO_TIME,
    run.outcome === 'failed' &&
      'It failed while its calls were being tried, so later ones may have been missed.',
    plan.couldNotIsolate &&
      'Some of its calls were not made to fail, since a fork could not be kept from its files. That needs seccomp, and no open file above 32 MB.',
  ].filter((text) => typeof text === 'string');
}

function joined(first: Run | undefined, second: Run): Run {
  return {
    ...second,
    trials: [...(first?.trials ?? []), ...(second.trials ?? [])],
    observations: [...(first?.observations ?? []), ...second.observations],
  };
}

async function runTrials(
  given: PreparedTest,
  plan: TrialPlan,
  regions: Regions,
  plain: Observation[],
  onlyStarts?: string[],
): Promise<Run> {
  const { settings, deadline } = given.session;
  const timeout = Math.min(
    Math.max(given.test.timeout ?? 0, settings.timeout),
    deadline.secondsLeft() - SECONDS_TO_END,
  );
  const prepared = { ...given, test: { ...given.test, timeout } };
  const none = (gap: string): Run => ({ ...emptyRun(prepared, TRIALS_TOOL), gaps: [gap] });
  if (timeout <= 0) return none(NO_TIME);
  try {
    const running = execute(prepared, { ...trialsLaunch(prepared, plan), onlyStarts }, async (execution) => ({
      run: await readTrials(prepared, execution, regions, plain),
      missedStarts: onlyStarts !== undefined && !madeAll(execution.folder, onlyStarts),
    }));
    const { run, missedStarts } = (await unlessStopped(running, undefined)) ?? {};
    if (!run) return none(NO_TIME);
    // Its commands differ from run to run, or from tree to tree, so none can be left out.
    if (missedStarts) return joined(run, await runTrials(given, plan, regions, plain));
    return { ...run, gaps: gapsOf(run, plan) };
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    return none(`The output of its trials is unreadable: ${error.message}.`);
  }
}

/** Leaves out the tests that the tree lacks. */
export async function searchFaults(session: Session, measurer: Measurer, search: Search): Promise<Run[]> {
  const built = await measurer.build();
  const frames = framesOf(session, built);
  const isNamed = namedKinds(session).length > 0;
  const commands = new Set(commandTests(session, built));
  const programs = built.tests.flatMap(({ name }) => (commands.has(name) ? [] : name));
  const isTest = testCodeRule(session, programs, frames);
  const regions = { focus: search.focus(frames), path: search.path?.(frames), isTest, searchesMain: isNamed };
  const map = new CodeMap(session, built, frames, regions);
  const possible = (kinds: FaultKind[]): FaultKind[] =>
    kinds.filter((kind) => kind !== 'exception' || !built.lacksExceptions);
  const [everywhere, inFocus] = [possible(search.everywhere), possible(search.inFocus)];
  const newPlan = (): TrialPlan =>
    new TrialPlan(session, isNamed ? TRIAL_SECONDS : QUICK_TRIAL_SECONDS, search.mostSites, search.routes);
  const shared = search.sharesSites && search.mostSites === undefined ? newPlan() : undefined;

  const searchOne = async (prepared: PreparedTest): Promise<Run> => {
    const { test } = prepared;
    const [plan, plain] = [shared ?? newPlan(), search.tests.get(test.name) ?? []];
    const pass = async (kinds: FaultKind[]): Promise<Run> => {
      await unlessStopped(measurer.runFixtures(built, test, SCREENER), undefined);
      return runTrials(prepared, plan.choose(kinds, inFocus), regions, plain, search.starts?.get(test.name));
    };
    session.progress({
      kind: 'follow-up',
      question: { ask: 'faults', tree: built.revision.crossing ?? built.revision.side, test: test.name },
    });
    await map.prepareFor(prepared);
    const isFocusFirst = search.mostSites !== undefined && everywhere.length > 0 && !regions.focus.isEmpty;
    const first = isFocusFirst ? await pass([]) : undefined;
    const run = await pass(everywhere);
    const { sitesLeftOut } = plan;
    return {
      ...joined(first, run),
      notes:
        sitesLeftOut > 0
          ? [`\`error-path-budget\` left out ${plural(sitesLeftOut, 'call')} that can fail.`]
          : [],
    };
  };
  const tests = [...search.tests.keys()].flatMap(
    (name) => built.tests.find((test) => test.name === name) ?? [],
  );
  const limit = pLimit(tests.some(({ serial }) => serial) ? 1 : session.settings.jobs);
  const round = async (): Promise<Run[]> => {
    const runs = await limit.map(tests, async (test) => {
      const prepared = prepareTest(session, built, test, frames);
      if (canRunTrials(prepared)) return [await searchOne(prepared)];
      return everywhere.includes('io') ? [{ ...emptyRun(prepared, TRIALS_TOOL), notes: [CANNOT_FORK] }] : [];
    });
    return runs.flat();
  };
  if (!shared) return round();

  // Time may run out, so every call is tried once before any is tried deeper in a recursion.
  shared.tellsDepths = false;
  const first = await round();
  if (!shared.sawRecursion || first.some(hasGaps)) return first;
  shared.tellsDepths = true;
  return [...first, ...(await round())];
}

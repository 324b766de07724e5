// Runs some tests of one tree with their trials.
import pLimit from 'p-limit';
import { CAPABILITIES } from '../../capabilities.js';
import { getOrCreate } from '../../model/collections.js';
import { unlessStopped } from '../../model/errors.js';
import { hasGaps, type Observation, type Run } from '../../model/snapshot.js';
import { plural } from '../../model/wording.js';
import type { TestCommand } from '../../project/test-command.js';
import { isInTestRange } from '../../source/outline.js';
import { testFileRule } from '../../source/test-code.js';
import type { Focus } from '../focus.js';
import type { Frames } from '../launch/frames.js';
import { emptyRun } from '../launch/outcome.js';
import { commandTests, framesOf, prepareTest, type PreparedTest } from '../launch/prepared-test.js';
import type { Measurer } from '../measurer.js';
import type { Session } from '../session.js';
import { SCREENER } from '../tools/list.js';
import { CodeMap, type Regions } from './code-map.js';
import { TRIALS_TOOL, whyNoTrials, type Obstacle } from './launch.js';
import { joined, runTrials } from './run-trials.js';
import { TrialPlan, type FaultKind } from './trial-plan.js';

/** A trial that takes longer is given up: it may be waiting for another thread or process, which it does not have. */
const [QUICK_TRIAL_SECONDS, TRIAL_SECONDS] = [2, 10];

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

/** A search that is broken leaves its tests unchecked. One that is known not to run here leaves a note. */
function withoutTrials(prepared: PreparedTest, { why, isBroken }: Obstacle): Run {
  const restarts = prepared.session.settings['error-paths'].includes('allocations');
  const text = `The search that makes ${restarts ? 'input and output' : 'calls'} fail was not used. ${why}`;
  const advice = 'Try another Valgrind or another machine, or set `error-paths: none`.';
  return {
    ...emptyRun(prepared, TRIALS_TOOL),
    ...(isBroken ? { unchecked: `${text} ${advice}` } : { notes: [text] }),
  };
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
  const tests = [...search.tests.keys()].flatMap(
    (name) => built.tests.find((test) => test.name === name) ?? [],
  );
  const prepare = (test: TestCommand): PreparedTest => prepareTest(session, built, test, frames);
  // It is the same for all of a build's tests. The proof needs a code map of its own, so it comes first.
  const obstacle = tests[0] && (await whyNoTrials(prepare(tests[0])));
  if (obstacle) return tests.map((test) => withoutTrials(prepare(test), obstacle));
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
  const limit = pLimit(tests.some(({ serial }) => serial) ? 1 : session.settings.jobs);
  const round = (): Promise<Run[]> => limit.map(tests, (test) => searchOne(prepare(test)));
  if (!shared) return round();

  // Time may run out, so every call is tried once before any is tried deeper in a recursion.
  shared.tellsDepths = false;
  const first = await round();
  if (!shared.sawRecursion || first.some(hasGaps)) return first;
  shared.tellsDepths = true;
  return [...first, ...(await round())];
}

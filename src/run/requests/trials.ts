// Runs one test with its trials: a forked copy for each call that is made to fail.
import { getOrCreate } from '../../model/collections.js';
import type { Ledger } from '../../model/ledger.js';
import type { Attempt, Lines, TestRun } from '../../model/request.js';
import type { FaultKind, Observation, Run } from '../../model/snapshot.js';
import type { Build } from '../../project/build.js';
import { isInTestRange } from '../../source/outline.js';
import { testFileRule } from '../../source/test-code.js';
import { CAPABILITIES } from '../capabilities.js';
import { CodeMap, type Regions } from '../faults/code-map.js';
import { trialsLaunch, trialsUnder } from '../faults/launch.js';
import { readTrials } from '../faults/read-trials.js';
import { TrialPlan, type Bounds } from '../faults/trial-plan.js';
import { focusOn, type Focus } from '../focus.js';
import { execute } from '../launch/execute.js';
import type { Frames } from '../launch/frames.js';
import { commandTests, type PreparedTest } from '../launch/prepared-test.js';
import { madeAll } from '../launch/samples.js';
import type { Machine } from '../machine.js';
import type { Trees } from '../trees.js';
import { ledgerLaunch, readLedger } from './ledger.js';
import { prepareRun } from './request.js';

/** A function of the project's. A crossed tree may have it on other lines, so it is found by its name. */
export interface NamedFunction {
  file: string;
  name: string;
  first: number;
}

/** Where calls are tried. Only one search can be under way at a time. */
export interface Search extends Bounds {
  name: string;
  focus: NamedFunction[];
  /** If given, a call under the focus is tried only when it is made through these functions alone. */
  path: NamedFunction[] | undefined;
  searchesMain: boolean;
  /** How long each trial may take. */
  seconds: number;
  /** The use of an unset value counts too. */
  findsUnset?: boolean | undefined;
}

export interface Pass {
  search: Search;
  /** A call is tried only once by all the passes of a search that have the same name here. */
  triedWith: string;
  everywhere: FaultKind[];
  inFocus: FaultKind[];
  /** Each depth of a recursion counts as another call. */
  tellsDepths: boolean;
  /** What the test shows without a fault. */
  plain: Observation[];
  /** The only starts of a script that are searched. */
  starts: string[] | undefined;
}

export interface Tried {
  run: Run;
  /** The script did not make all of `starts`. */
  missedStarts: boolean;
  sitesLeftOut: number;
  sawRecursion: boolean;
}

/** The files that the processes of one search share. */
interface SearchFiles {
  regions: Regions;
  map: CodeMap;
  plans: Map<string, TrialPlan>;
}

const searches = new WeakMap<Build, Map<string, SearchFiles>>();

function linesOf(functions: NamedFunction[], frames: Frames): Focus {
  return focusOn(
    functions.flatMap(({ file, ...wanted }) => {
      const all = frames.hasSource(file) ? frames.source(file).functions : [];
      const named = all.filter(({ name }) => name === wanted.name);
      const exact = named.filter(({ first }) => first === wanted.first);
      return (exact.length > 0 ? exact : named).map(({ first, last }): Lines => [file, first, last]);
    }),
  );
}

export function testCodeRule(
  { machine, build: built, frames }: PreparedTest,
  directory: string,
): Regions['isTest'] {
  const commands = new Set(commandTests(machine, built));
  const tests = built.tests.flatMap(({ name }) => (commands.has(name) ? [] : name));
  const project = { directory, testCode: machine.settings['test-code'], tests, mains: [] };
  const [rule, known] = [testFileRule(project, CAPABILITIES), new Map<string, boolean>()];
  return (file, line) =>
    getOrCreate(known, file, () => rule(file, () => frames.source(file))) ||
    (file.endsWith('.rs') && isInTestRange(frames.source(file), line));
}

function filesOf(prepared: PreparedTest, search: Search, directory: string): SearchFiles {
  const { machine, build: built, frames } = prepared;
  return getOrCreate(
    getOrCreate(searches, built, () => new Map<string, SearchFiles>()),
    search.name,
    () => {
      const regions = {
        focus: linesOf(search.focus, frames),
        path: search.path && linesOf(search.path, frames),
        isTest: testCodeRule(prepared, directory),
        searchesMain: search.searchesMain,
      };
      return { regions, map: new CodeMap(machine, built, frames, regions), plans: new Map() };
    },
  );
}

async function prepareTrials(
  asked: TestRun & Pass,
  machine: Machine,
  trees: Trees,
): Promise<{ prepared: PreparedTest; regions: Regions; plan: TrialPlan }> {
  const { search } = asked;
  const prepared = prepareRun(asked, machine, trees);
  const { regions, map, plans } = filesOf(prepared, search, trees.checkout.directory);
  const plan = getOrCreate(plans, asked.triedWith, () => new TrialPlan(machine, search.seconds, search));
  plan.tellsDepths = asked.tellsDepths;
  await map.prepareFor(prepared);
  return { prepared, regions, plan: plan.choose(asked.everywhere, asked.inFocus) };
}

export async function runTrials(
  asked: TestRun & Pass,
  machine: Machine,
  trees: Trees,
): Promise<Attempt<Tried>> {
  const { search, starts } = asked;
  const { prepared, regions, plan } = await prepareTrials(asked, machine, trees);
  const launch = { ...trialsLaunch(prepared, plan, search.findsUnset), onlyStarts: starts };
  return execute(prepared, launch, async (execution) => ({
    run: await readTrials(prepared, execution, regions, asked.plain),
    missedStarts: starts !== undefined && !madeAll(execution.folder, starts),
    sitesLeftOut: plan.sitesLeftOut,
    sawRecursion: plan.sawRecursion,
  }));
}

/** Where each trial loses something. */
export async function trialsUnderLedger(
  asked: TestRun & Pass,
  machine: Machine,
  trees: Trees,
): Promise<Attempt<Ledger>> {
  const { prepared, plan } = await prepareTrials(asked, machine, trees);
  const launch = trialsUnder(await ledgerLaunch(prepared, {}), prepared, plan);
  return execute(prepared, launch, (execution) => readLedger(prepared, execution, { hasTrials: true }));
}

// Makes calls fail on the head, and then on the base's product wherever that shows something.
import { changedFunctions } from '../../judge/commits/changed-code.js';
import type { Commits } from '../../judge/commits/commits.js';
import { Edits } from '../../judge/commits/edits.js';
import type { SourceFunction } from '../../judge/commits/sources.js';
import { Faults, type CallInQuestion } from '../../judge/identity/identity.js';
import { covering, unique } from '../../model/collections.js';
import { Stopped } from '../../model/errors.js';
import type { Tree } from '../../model/follow-up.js';
import { plainly } from '../../model/request.js';
import { isSourceFile } from '../../model/roles.js';
import { reachedBy, type Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import type { NamedFunction } from '../../run/requests/trials.js';
import { statementsOf, type Statement } from '../../source/statements.js';
import { buildOf, withFollowUps, type Known } from '../known.js';
import { subjectOf } from '../measure/subject.js';
import { ALL_KINDS, namedKinds, searchFaults, type Scope, type Searched } from '../measure/trials.js';
import { seenOn } from '../sparing.js';
import { time, unless, within, type Steps } from '../steps.js';
import { task, type Moment, type Task } from '../task.js';
import { passingTests, testsOfChange } from './beyond.js';
import { toBuild } from './builds.js';

/** Of the time for the search: the rest is for the base. */
const HEADS_SHARE = 2 / 3;
/** Unasked, the search is bounded by these. */
const [MOST_SITES, MOST_TESTS] = [150, 12];
const ON_HEAD = 'make calls fail on the head';

const named = (functions: SourceFunction[]): NamedFunction[] =>
  functions.map(({ file, span: { name, first } }) => ({ file, name, first }));

/** The profiled tests made every call that the changed functions have, so no other test can make one more. */
function madeEveryCall(commits: Commits): boolean {
  const tables = commits.head.runs.flatMap(({ lines = [] }) => lines);
  const ran = new Set(tables.flatMap(([file, lines]) => lines.map((line) => `${line} ${file}`)));
  // In C++, a statement may call a constructor or an operator with no brackets.
  const mayCall = (file: string, { text }: Statement): boolean =>
    !/\.(c|rs)$/.test(file) ||
    /(?<!\b(if|while|for|switch|return|sizeof|match|in))(?<=[\w>)\]]) [(!]/.test(text);
  return changedFunctions(commits).every(({ file, source, span }) =>
    statementsOf(source, span).every((item) => !mayCall(file, item) || ran.has(`${item.first} ${file}`)),
  );
}

/** The test that adds most goes first, and one that adds nothing is left out. One that was not profiled may add anything. */
function testsThatReachChange(known: Known, commits: Commits): string[] {
  const reaching = new Map<string, string[]>();
  const unknown: string[] = [];
  for (const { test, reused } of passingTests(commits)) {
    const profiled = commits.runs('head', test).find((run) => run.fallible);
    if (profiled?.fallible?.length) reaching.set(test, reachedBy(profiled));
    else if (!profiled && !reused) unknown.push(test);
  }
  const others = testsOfChange(known, commits).filter((test) => unknown.includes(test));
  return reaching.size === 0 && madeEveryCall(commits)
    ? []
    : [...covering(reaching), ...others].slice(0, MOST_TESTS);
}

/** Searches those of the tests that the tree has. By default, only a script's leading starts have their calls tried. */
export function* search(known: Known, name: string, tree: Tree, tests: string[], scope: Scope): Steps<Run[]> {
  const { settings, evidence } = known;
  const built = buildOf(known, plainly(tree));
  if (!built) return [];
  const [plain, onHead] = [seenOn(tree === 'base' ? evidence.base : evidence.head), seenOn(evidence.head)];
  const byName = new Map(built.tests.map((test) => [test.name, test]));
  const searched = tests
    .flatMap((name) => byName.get(name) ?? [])
    .map((test): Searched => ({
      subject: subjectOf(known, plainly(tree), test),
      plain: plain(test.name).runs.find(({ tool }) => tool === SCREENER)?.observations ?? [],
      starts:
        namedKinds(settings).length > 0
          ? undefined
          : onHead(test.name).runs.findLast((run) => run.leadingStarts)?.leadingStarts,
    }));
  return yield* unless([Stopped], searchFaults(name, built, searched, scope), []);
}

function onHead(known: Known, commits: Commits, until: number): Task[] {
  const { settings } = known;
  const [everywhere, changed] = [namedKinds(settings), changedFunctions(commits)];
  const isNamed = everywhere.length > 0;
  const tests = isNamed
    ? passingTests(commits).map(({ test }) => test)
    : testsThatReachChange(known, commits);
  if (tests.length === 0 || !(isNamed || changed.length > 0)) return [];
  const scope = {
    focus: named(changed),
    everywhere,
    inFocus: ALL_KINDS,
    sharedSites: isNamed ? undefined : MOST_SITES,
    mostSites: settings['error-path-budget'],
  };
  return task(
    ON_HEAD,
    function* () {
      const seconds = (yield* time()).left * HEADS_SHARE;
      const runs = yield* within({ seconds }, search(known, ON_HEAD, 'head', tests, scope));
      return (now) =>
        withFollowUps(
          now,
          runs.map((run) => ({ ask: 'faults', tree: 'head', test: run.test, run })),
        );
    },
    { until },
  );
}

/** A function that is new may have taken its code from any that the change touches. */
function predecessors({ sources, counterparts }: Commits, functions: SourceFunction[]): NamedFunction[] {
  const old = functions.map((item) => counterparts.predecessor(item));
  const touched = sources.files.flatMap(({ base, hunks }) =>
    (base && isSourceFile(base) ? sources.functions('base', base) : []).filter(({ span }) =>
      hunks.some(({ baseStart, baseCount }) => baseStart <= span.last && baseStart + baseCount > span.first),
    ),
  );
  return named([...old.flatMap((item) => item ?? []), ...(old.includes(undefined) ? touched : [])]);
}

/** The very calls in question, which is quick, and enough where the base makes them too. */
function sameRoutes(calls: CallInQuestion[]): Scope {
  return {
    focus: [],
    everywhere: ALL_KINDS,
    inFocus: [],
    routes: unique(calls.flatMap(({ route }) => route ?? [])),
  };
}

function sameFunctions(commits: Commits, calls: CallInQuestion[]): Scope {
  const passed = calls.flatMap(({ through = [] }) => through);
  return {
    focus: predecessors(
      commits,
      calls.map(({ within: clearing }) => clearing),
    ),
    path: calls.every(({ through }) => through) ? predecessors(commits, passed) : undefined,
    everywhere: [],
    inFocus: ALL_KINDS,
  };
}

function onBase(known: Known, moment: Moment, until: number): Task[] {
  const { followUps } = known.evidence;
  const searches = followUps.filter((item) => item.ask === 'faults');
  if (!searches.some(({ tree, run }) => tree === 'head' && run?.observations.length)) return [];
  const { commits } = moment.judged(known.evidence);
  const isAnswered = (test: string): boolean =>
    searches.some((item) => item.tree !== 'head' && item.test === test && !item.narrow);
  const inQuestion = [...new Faults(commits, followUps, known.settings['error-paths']).callsInQuestion()];
  const trees: Tree[] = new Edits(commits).touchTests ? ['head-tests', 'base'] : ['base'];

  for (const [tree, narrow] of trees.flatMap((one) =>
    [true, false].map((isNarrow) => [one, isNarrow] as const),
  )) {
    const key = `make calls fail on ${tree}, ${narrow ? 'narrowly' : 'widely'}`;
    const wanted = inQuestion.filter(
      ([test, some]) => !isAnswered(test) && (!narrow || some.some(({ route }) => route !== undefined)),
    );
    const [tests, calls] = [wanted.map(([test]) => test), wanted.flatMap(([, some]) => some)];
    if (tests.length === 0 || known.done.has(key)) continue;
    const builds = toBuild(known, moment, plainly(tree), { purpose: 'faults', tests, until });
    if (builds.length > 0) return builds;
    const scope = narrow ? sameRoutes(calls) : sameFunctions(commits, calls);
    return task(
      key,
      function* () {
        const runs = (yield* search(known, key, tree, tests, scope)).filter(
          ({ outcome }) => tree === 'base' || outcome !== 'failed',
        );
        return (now) =>
          withFollowUps(
            now,
            runs.map((run) => ({ ask: 'faults', tree, test: run.test, run, narrow: narrow || undefined })),
          );
      },
      { until },
    );
  }
  return [];
}

export function toMakeCallsFail(known: Known, moment: Moment, until: number): Task[] {
  return known.done.has(ON_HEAD)
    ? onBase(known, moment, until)
    : onHead(known, moment.judged(known.evidence).commits, until);
}

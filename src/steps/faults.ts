// Makes calls fail on the head, and then on the base's product wherever that shows something.
import { changedFunctions } from '../judge/commits/changed-code.js';
import type { Commits } from '../judge/commits/commits.js';
import { Edits } from '../judge/commits/edits.js';
import type { SourceFunction } from '../judge/commits/sources.js';
import { Faults, type CallInQuestion } from '../judge/identity/identity.js';
import { covering, unique } from '../model/collections.js';
import { BuildError, unlessStopped } from '../model/errors.js';
import type { Tree } from '../model/follow-up.js';
import type { Side } from '../model/names.js';
import { isSourceFile } from '../model/roles.js';
import { reachedBy, type Observation, type Run } from '../model/snapshot.js';
import { ALL_KINDS, namedKinds, searchFaults, type Search } from '../run/faults/search.js';
import { Focus } from '../run/focus.js';
import type { Frames } from '../run/launch/frames.js';
import { SCREENER } from '../run/tools/list.js';
import type { Searching } from './unreached.js';

/** Of the time for the search: the rest is for the base. */
const HEADS_SHARE = 2 / 3;

/** By name, since a crossed tree may have the functions on other lines. */
function focusOn(functions: SourceFunction[]): (frames: Frames) => Focus {
  return (frames) => {
    const focus = new Focus();
    for (const { file, span: wanted } of functions) {
      const named = frames.hasSource(file)
        ? frames.source(file).functions.filter(({ name }) => name === wanted.name)
        : [];
      const exact = named.filter(({ first }) => first === wanted.first);
      for (const { first, last } of exact.length > 0 ? exact : named) focus.add(file, first, last);
    }
    return focus;
  };
}

function withPlainRuns(commits: Commits, side: Side, tests: string[]): Map<string, Observation[]> {
  return new Map(tests.map((test) => [test, commits.runs(side, test, SCREENER.name)[0]?.observations ?? []]));
}

function passingTests(commits: Commits): Run[] {
  return commits
    .tests('head')
    .flatMap((test) => commits.runs('head', test, SCREENER.name).at(-1) ?? [])
    .filter(({ outcome, unchecked, idle, blind }) => outcome === 'passed' && !unchecked && !idle && !blind)
    .sort((a, b) => a.seconds - b.seconds);
}

/** The test that adds most goes first, and one that adds nothing is left out. One that was not profiled may add anything. */
function testsThatReachChange(commits: Commits): string[] {
  const reaching = new Map<string, string[]>();
  const unknown: string[] = [];
  for (const { test, reused } of passingTests(commits)) {
    const profiled = commits.runs('head', test).find((run) => run.fallible);
    if (profiled?.fallible?.length) reaching.set(test, reachedBy(profiled));
    else if (!profiled && !reused) unknown.push(test);
  }
  return [...covering(reaching), ...unknown];
}

/** By default, only these starts of a script have their calls tried, on any tree. */
function startsToSearch({ session, head }: Searching): Search['starts'] {
  const runs = namedKinds(session).length > 0 ? [] : head.snapshot.runs;
  return new Map(runs.flatMap(({ test, leadingStarts }) => (leadingStarts ? [[test, leadingStarts]] : [])));
}

/** A function that is new may have taken its code from any that the change touches. */
function onBase({ sources, counterparts }: Commits, functions: SourceFunction[]): SourceFunction[] {
  const old = functions.map((item) => counterparts.predecessor(item));
  const touched = sources.files.flatMap(({ base, hunks }) =>
    (base && isSourceFile(base) ? sources.functions('base', base) : []).filter(({ span }) =>
      hunks.some(({ baseStart, baseCount }) => baseStart <= span.last && baseStart + baseCount > span.first),
    ),
  );
  return [...old.flatMap((item) => item ?? []), ...(old.includes(undefined) ? touched : [])];
}

type Scope = Omit<Search, 'tests' | 'starts'>;

/** The very calls in question, which is quick, and enough where the base makes them too. */
function sameRoutes(calls: CallInQuestion[]): Scope {
  const routes = unique(calls.flatMap(({ route }) => route ?? []));
  return { focus: focusOn([]), everywhere: ALL_KINDS, inFocus: [], routes };
}

function sameFunctions(commits: Commits, calls: CallInQuestion[]): Scope {
  const [clearing, passed] = [
    calls.map(({ within }) => within),
    calls.flatMap(({ through = [] }) => through),
  ];
  return {
    focus: focusOn(onBase(commits, clearing)),
    path: calls.every(({ through }) => through) ? focusOn(onBase(commits, passed)) : undefined,
    everywhere: [],
    inFocus: ALL_KINDS,
  };
}

async function searchBase(searching: Searching, tree: Tree): Promise<void> {
  const { session, base, followUps, commits } = searching;
  const isAnswered = (test: string): boolean =>
    followUps.all.some(
      (item) => item.ask === 'faults' && item.tree !== 'head' && item.test === test && !item.narrow,
    );
  for (const narrow of [true, false]) {
    const wanted = [
      ...new Faults(commits(), followUps.all, session.settings['error-paths']).callsInQuestion(),
    ].filter(
      ([test, some]) => !isAnswered(test) && (!narrow || some.some(({ route }) => route !== undefined)),
    );
    const [tests, calls] = [wanted.map(([test]) => test), wanted.flatMap(([, some]) => some)];
    const measurer = tests.length > 0 && (await followUps.measurerOf(tree, base, commits(), tests));
    if (!measurer) continue;
    const runs = await searchFaults(session, measurer, {
      tests: withPlainRuns(commits(), tree === 'base' ? 'base' : 'head', tests),
      starts: startsToSearch(searching),
      ...(narrow ? sameRoutes(calls) : sameFunctions(commits(), calls)),
    });
    for (const run of runs.filter(({ outcome }) => tree === 'base' || outcome !== 'failed'))
      followUps.all.push({ ask: 'faults', tree, test: run.test, run, narrow: narrow || undefined });
  }
}

export async function searchErrorPaths(searching: Searching): Promise<void> {
  const { session, head, followUps, commits } = searching;
  const { settings, deadline } = session;
  const [everywhere, changed] = [namedKinds(session), changedFunctions(commits())];
  const isNamed = everywhere.length > 0;
  const tests = isNamed ? passingTests(commits()).map(({ test }) => test) : testsThatReachChange(commits());
  if (tests.length === 0 || !(isNamed || changed.length > 0)) return;

  const runs = await deadline.within(deadline.secondsLeft() * HEADS_SHARE, () =>
    searchFaults(session, head.measurer, {
      tests: withPlainRuns(commits(), 'head', tests),
      starts: startsToSearch(searching),
      focus: focusOn(changed),
      everywhere,
      inFocus: ALL_KINDS,
      sharesSites: !isNamed,
      mostSites: settings['error-path-budget'],
    }),
  );
  followUps.all.push(
    ...runs.map((run) => ({ ask: 'faults' as const, tree: 'head' as const, test: run.test, run })),
  );

  if (runs.every(({ observations }) => observations.length === 0)) return;
  const trees: Tree[] = new Edits(commits()).touchTests ? ['head-tests', 'base'] : ['base'];
  try {
    for (const tree of trees) await unlessStopped(searchBase(searching, tree), undefined);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
  }
}

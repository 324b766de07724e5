// The part of a try in which calls are made to fail, with the patch and then without it.
import type { Patch } from '../../judge/fixes/patch.js';
import { joinedObjection, newInTrials, objectionToTrials, type Objection } from '../../judge/fixes/proof.js';
import type { Leak } from '../../judge/identity/identity.js';
import { covering, sum, unique } from '../../model/collections.js';
import { keyOfBuild, PATCHED, plainly, type BuildId } from '../../model/request.js';
import type { FaultTrial, Run } from '../../model/snapshot.js';
import type { Body } from '../../source/syntax.js';
import { buildOf, type Known } from '../known.js';
import { subjectsOf } from '../measure/subject.js';
import { ALL_KINDS, searchFaults, type Scope } from '../measure/trials.js';
import type { Steps } from '../steps.js';
import { named } from './prepare.js';
import type { Prepared } from './search.js';

export interface Try extends Prepared {
  known: Known;
  patch: Patch;
  leaks: Leak[];
}

function searchOf(
  known: Known,
  place: BuildId,
  tests: string[],
  name: string,
  scope: Pick<Scope, 'focus' | 'sample' | 'routes'>,
): Steps<Run[]> {
  const built = buildOf(known, place);
  const subjects = subjectsOf(known, place, built);
  const searched = tests.flatMap((test) => {
    const subject = subjects.get(test);
    return subject ? { subject, plain: [], starts: undefined } : [];
  });
  if (!built) throw new Error(`${keyOfBuild(place)} was searched before it was built.`);
  return searchFaults(name, built, searched, {
    ...scope,
    everywhere: [],
    inFocus: ALL_KINDS,
    findsUnset: true,
  });
}

/** Gives the number of calls that were made to fail. The head is searched only if there is something to compare. */
export function* failCalls(
  { known, patch, leaks, coverage }: Try,
  tests: string[],
  focus: Body[],
  name: string,
): Steps<Objection | number> {
  const faults = leaks.filter(({ fault }) => fault);
  const routesOf = (all: (FaultTrial | undefined)[]): number[] =>
    unique(all.flatMap((one) => one?.route ?? []));
  const scope = { focus: focus.map(named), sample: { sure: routesOf(faults.map(({ seen }) => seen.trial)) } };
  const reached = tests.map((test): [string, string[]] => [test, coverage.reachedBy(test, focus) ?? [test]]);
  const chosen = focus.length > 0 ? unique([...faults.map(({ test }) => test), ...covering(reached)]) : [];
  const after = yield* searchOf(known, PATCHED, chosen, name, scope);
  const inQuestion = (shownBy: (run: Run) => { trial?: FaultTrial | undefined }[]): [string[], number[]] => [
    after.filter((run) => shownBy(run).length > 0).map(({ test }) => test),
    routesOf(after.flatMap(shownBy).map(({ trial }) => trial)),
  ];
  const [showing, routes] = inQuestion(({ test, observations, unanswered = [] }) => [
    ...faults.flatMap((leak) => (leak.test === test ? leak.seen : [])),
    ...observations,
    ...unanswered,
  ]);
  const sampled = yield* searchOf(known, plainly('head'), showing, name, { ...scope, routes });
  const ofTest = (runs: Run[], { test }: Run): Run | undefined => runs.find((run) => run.test === test);
  // The head's sample may have had other calls, so what looks new gets all the calls on its route.
  const [doubtful, sure] = inQuestion((run) => newInTrials(patch, ofTest(sampled, run), run));
  const whole = yield* searchOf(known, plainly('head'), doubtful, `${name} again`, {
    focus: scope.focus,
    routes: sure,
  });
  const before = sampled.map((run) => ({
    ...run,
    observations: [...run.observations, ...(ofTest(whole, run)?.observations ?? [])],
  }));
  const objections = after.map((run) => objectionToTrials(patch, leaks, ofTest(before, run), run));
  return joinedObjection(objections) ?? sum(after, ({ trials }) => trials?.length);
}

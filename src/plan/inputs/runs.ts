// The runs of tests in which inputs are changed.
import { groupBy, unique } from '../../model/collections.js';
import type { FollowUp } from '../../model/follow-up.js';
import type { BuildId, Lines } from '../../model/request.js';
import { SCREENER } from '../../model/tools.js';
import type { Found } from '../../run/requests/detours.js';
import { buildOf, type Known, type Suspect } from '../known.js';
import { natively, whyNoDetours } from '../measure/detours.js';
import { setUp } from '../measure/measure.js';
import { start, subjectsOf, type Subject } from '../measure/subject.js';
import { proofOf } from '../proofs.js';
import { ask, inTurn, together, within, type Steps } from '../steps.js';
import { chooseCalls } from './choose.js';

export const NO_TIME = 'There was no time to try all of its changed inputs.';
const SHORTFALLS: Record<NonNullable<Found['shortfall']>, string> = {
  broken:
    'Its inputs were not changed, since a copy of it could not be kept apart, or missed a planted leak.',
  'no-time': NO_TIME,
};
const FAILS = 'It does not pass while its calls are watched, so the inputs of later ones were not changed.';
const NO_LEDGER = 'It seems to leak with a changed input. Without the ledger, that could not be confirmed.';

export const namesInputs = ({ settings }: Known): boolean => settings['error-paths'].includes('inputs');

export function gapsIn(some: { test: string }[], gap: string): FollowUp[] {
  return unique(some.map(({ test }) => test)).map((test) => ({ ask: 'inputs', tree: 'head', test, gap }));
}

const questionOn = ({ run: { tree, test } }: Subject): FollowUp => ({ ask: 'inputs', tree, test });

/** For each test that the build has: what `steps` make of its share of the items. */
function* byTest<Item extends { test: string }, T>(
  known: Known,
  place: BuildId,
  items: Item[],
  steps: (subject: Subject, own: Item[]) => Steps<T[]>,
): Steps<(T & { test: string })[]> {
  const subjects = subjectsOf(known, place, buildOf(known, place));
  // A call is known by its input, so the base's test may have any name.
  const renamed = [...subjects].find(([name]) => !known.evidence.head.tests.includes(name))?.[1];
  const shares = [...groupBy(items, ({ test }) => test)].flatMap(([test, own]) => {
    const subject = subjects.get(test) ?? renamed;
    return subject ? { test, subject, own } : [];
  });
  const all = shares.map(({ subject, own }) => steps(subject, own));
  const mustTakeTurns = shares.some(({ subject }) => subject.test.isSerial || subject === renamed);
  const results = yield* (mustTakeTurns ? inTurn : together)(all);
  return shares.flatMap(({ test }, at) => results[at]?.map((result) => ({ ...result, test })) ?? []);
}

/** Lists the calls that these tests make, and searches some of them. */
export function* search(
  known: Known,
  place: BuildId,
  tests: { test: string }[],
  aims: Lines[],
): Steps<{ suspects: Suspect[]; answers: FollowUp[] }> {
  const [built, isNamed] = [buildOf(known, place), namesInputs(known)];
  const [any] = subjectsOf(known, place, built).values();
  const obstacle = any ? yield* whyNoDetours(any) : 'The project does not build without the optimiser.';
  if (obstacle)
    return {
      suspects: [],
      answers: isNamed ? gapsIn(tests, `Its inputs were not changed. ${obstacle}`) : [],
    };

  const listed = yield* byTest(known, place, tests, function* (subject) {
    return [yield* natively(subject, questionOn(subject), (run) => ask('calls', { ...run, aims }))];
  });
  const seen = listed.flatMap(({ test, calls }) => calls.map((call) => ({ ...call, test })));
  const corpus = (built?.fuzzTargets ?? []).flatMap(({ inputs }) => inputs);
  const found = yield* byTest(known, place, chooseCalls(seen, isNamed), function* (subject, wanted) {
    const asked = { wanted, aims, corpus };
    return [
      yield* natively(subject, questionOn(subject), (run) => ask('changed-inputs', { ...asked, ...run })),
    ];
  });
  const answers = found.map(({ test, clean, tries, shortfall }): FollowUp => {
    return { ask: 'inputs', tree: 'head', test, clean, tries, gap: shortfall && SHORTFALLS[shortfall] };
  });
  const failed = listed.filter(({ passed }) => !passed);
  return {
    // Unasked, it is taken that a caller may promise more of a string than a file can.
    suspects: found
      .flatMap(({ test, suspects }) => suspects.map((one) => ({ ...one, test })))
      .filter(({ input, effect }) => isNamed || !effect.crash || input.call.isFile),
    answers: [...gapsIn(failed, FAILS), ...answers],
  };
}

/** Natively. Only those inputs come back whose call the build's test makes. */
export function replay(
  known: Known,
  place: BuildId,
  suspects: Pick<Suspect, 'test' | 'input'>[],
  shrinks?: { aims: Lines[] },
): Steps<Suspect[]> {
  return byTest(known, place, suspects, (subject, own) =>
    natively(subject, questionOn(subject), (run) =>
      ask('inputs-again', { ...run, inputs: own.map(({ input }) => input), ...(shrinks && { shrinks }) }),
    ),
  );
}

export function* underLedger(known: Known, place: BuildId, suspects: Suspect[]): Steps<FollowUp[]> {
  if ((yield* proofOf('ledger', known.settings)).state !== 'holds') return gapsIn(suspects, NO_LEDGER);
  const all = yield* byTest(known, place, suspects, function* (subject, own) {
    yield* setUp(subject, SCREENER);
    const inputs = own.map(({ input }) => input);
    const steps = start(subject, { libc: 'named' }, (run) => ask('inputs-under-ledger', { ...run, inputs }));
    return yield* within({ event: { kind: 'follow-up', question: questionOn(subject) } }, steps);
  });
  return all.map((answer) => ({ ask: 'input', tree: place.tree, ...answer }));
}

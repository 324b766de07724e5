// Answers the judge's questions.
import { groupBy } from '../../model/collections.js';
import { GateError, Stopped } from '../../model/errors.js';
import { keyOfQuestion, type FollowUp, type Question } from '../../model/follow-up.js';
import type { Instrument } from '../../model/instruments.js';
import type { Ledger } from '../../model/ledger.js';
import { keyOfBuild, plainly, SANITIZED_VARIANT, type BuildId } from '../../model/request.js';
import { SANITIZER, SCREENER, variantOf } from '../../model/tools.js';
import { buildOf, withDone, withFollowUps, type Known } from '../known.js';
import { underCallgrind } from '../measure/callgrind.js';
import { measure, readable, setUp } from '../measure/measure.js';
import { start, subjectsOf, timeoutOf, withChoice, withHabits, type Subject } from '../measure/subject.js';
import { hasFailedItsProof, proofOf } from '../proofs.js';
import { ask, inTurn, time, together, unless, within, type Steps } from '../steps.js';
import { firstOf, task, type Moment, type Task } from '../task.js';
import { unoptimisedPlace } from './beyond.js';
import { toBuild } from './builds.js';

const [LEAST_CROSSED_SECONDS, MOST_CROSSED_SLOWDOWN] = [20, 20];

type Answered = Pick<FollowUp, 'run'> & Ledger;

interface Answerer {
  /** It needs a build without the optimiser, or this variant. Otherwise it uses the tool's. */
  unoptimised?: boolean;
  variant?: string;
  /** What to say if that does not build. */
  withoutBuild?: string;
  /** Only the tests of a C or C++ compiler can answer it. */
  needsC?: boolean;
  instrument?: Instrument;
  answer: (subject: Subject, question: Question) => Steps<Answered>;
}

const BY_RUNNING: Answerer = {
  *answer(subject, { tool = SCREENER }) {
    return { run: yield* measure(subject, tool) };
  },
};

const byLedger = (asked: { accesses?: boolean } = {}): Answerer => ({
  instrument: 'ledger',
  answer: (subject) =>
    start(subject, { libc: 'named', forks: 'ledger' }, (run) => ask('ledger', { ...run, ...asked })),
});

/** The others are not asked: they are the results of the searches in stages/searches.ts. */
const ANSWERERS: Partial<Record<Question['ask'], Answerer>> = {
  run: BY_RUNNING,
  count: BY_RUNNING,
  work: {
    *answer(subject, { tool = '' }) {
      return { run: yield* readable(subject, tool, underCallgrind(subject, true)) };
    },
  },
  fates: byLedger(),
  losses: { ...byLedger(), unoptimised: true },
  accesses: byLedger({ accesses: true }),
  unoptimised: { ...BY_RUNNING, unoptimised: true },
  sanitized: {
    variant: SANITIZED_VARIANT,
    withoutBuild: 'It does not build with AddressSanitizer and `-O0`.',
    *answer({ run, watched }) {
      return { run: yield* ask('sanitized', { ...run, watched }) };
    },
  },
  lines: {
    unoptimised: true,
    needsC: true,
    *answer(subject, { starts }) {
      const { watched } = subject;
      const how = { libc: 'named', forks: 'callgrind' } as const;
      return { run: yield* start(subject, how, (run) => ask('lines', { ...run, watched, starts })) };
    },
  },
};

const keyOf = (question: Question): string =>
  `answer ${keyOfQuestion(question)} ${question.starts?.join() ?? ''}`;

function placeOf(known: Known, { ask: asked, tree, tool = SCREENER }: Question): BuildId {
  const { unoptimised, variant = variantOf(tool) } = ANSWERERS[asked] ?? {};
  return unoptimised ? unoptimisedPlace(known, tree) : { tree, variant };
}

/** A new test may hang on the old product, as one for a mended endless loop does. */
function withTimeLimit({ evidence }: Known, subject: Subject): Subject {
  const { tree, test } = subject.run;
  if (tree === 'base' || tree === 'head') return subject;
  const runs = [...evidence.head.runs, ...(evidence.base?.runs ?? [])].filter((run) => run.test === test);
  const limit = Math.max(
    LEAST_CROSSED_SECONDS,
    ...runs.map(({ seconds }) => seconds * MOST_CROSSED_SLOWDOWN),
  );
  return withChoice(subject, { timeout: Math.min(timeoutOf(subject), Math.ceil(limit)) });
}

/** A question that cannot be answered is kept too, without an answer. One that time cuts off stays open. */
function* answerOne(known: Known, subject: Subject | undefined, question: Question): Steps<FollowUp[]> {
  const answerer = ANSWERERS[question.ask];
  if (!subject || !answerer)
    return [{ ...question, ...(answerer?.withoutBuild && { gap: answerer.withoutBuild }) }];
  function* steps(own: Subject, { answer }: Answerer): Steps<FollowUp[]> {
    yield* setUp(own, question.tool ?? (own.run.variant === SANITIZED_VARIANT ? SANITIZER : SCREENER));
    return [{ ...question, ...(yield* unless([GateError], answer(own, question), {})) }];
  }
  return yield* unless(
    [Stopped],
    within({ event: { kind: 'follow-up', question } }, steps(withTimeLimit(known, subject), answerer)),
    [],
  );
}

/** The next task towards answering the questions that share the first one's build and instrument. */
export function toAnswer(known: Known, moment: Moment, all: Question[], until?: number): Task[] {
  const open = all.filter((question) => !known.done.has(keyOf(question)));
  const [first] = open;
  if (!first) return [];
  const place = placeOf(known, first);
  const { needsC, instrument } = ANSWERERS[first.ask] ?? {};
  const questions = open.filter(
    (question) =>
      keyOfBuild(placeOf(known, question)) === keyOfBuild(place) &&
      ANSWERERS[question.ask]?.instrument === instrument,
  );
  const need = {
    purpose: 'questions',
    tests: open.flatMap(({ tree, test }) => (tree === place.tree ? test : [])),
    until,
  };

  const isImpossible = (): boolean =>
    (needsC === true && buildOf(known, plainly(place.tree))?.hasOwnCompiler === true) ||
    (instrument !== undefined && hasFailedItsProof(known, instrument));
  const proof = (): Task[] =>
    instrument && !isImpossible() && !known.done.has(`prove ${instrument}`)
      ? task(`prove ${instrument}`, function* () {
          yield* unless([Stopped], proofOf(instrument, known.settings), undefined);
          return (now) => now;
        })
      : [];
  const answers = (): Task[] =>
    task(
      keyOf(first),
      function* () {
        const built = isImpossible() ? undefined : buildOf(known, place);
        const wasStopped = !built && (yield* time()).left <= 0;
        const tests = subjectsOf(known, place, built);
        const byTest = [...groupBy(wasStopped ? [] : questions, ({ test }) => test)];
        const isSerial = byTest.some(([test]) => tests.get(test)?.test.isSerial);
        const order = [...tests.keys()];
        if (isSerial) byTest.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
        // A test's runs share its files, so they take turns.
        const steps = byTest.map(([test, some]) =>
          inTurn(some.map((question) => answerOne(known, tests.get(test), question))),
        );
        const answered = (yield* (isSerial ? inTurn : together)(steps)).flat(2);
        return (now) =>
          withFollowUps(withDone(withHabits(now, [...tests.values()]), questions.map(keyOf)), answered);
      },
      { until },
    );
  return firstOf(
    () => toBuild(known, moment, plainly(place.tree), need),
    proof,
    () => (isImpossible() ? [] : toBuild(known, moment, place, need)),
    answers,
  );
}

// Measures what the proposals rest on: where each leak is lost, what held it there, and which tests run that code.
import { Coverage, linesOf } from '../../judge/fixes/coverage.js';
import {
  concernedBy,
  editsOf,
  patchedBy,
  spotsOf,
  unitsOf,
  withRiders,
  type Spot,
  type Target,
} from '../../judge/fixes/places.js';
import { Project } from '../../judge/fixes/project.js';
import { lossesOf, type Wanted } from '../../judge/fixes/targets.js';
import type { Leak } from '../../judge/identity/identity.js';
import type { Comparison } from '../../judge/judge.js';
import { groupBy, unique } from '../../model/collections.js';
import { GateError } from '../../model/errors.js';
import { stacksOfLedger, type Ledger } from '../../model/ledger.js';
import type { BuildId, LinesRun, Point } from '../../model/request.js';
import type { Frame } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import type { NamedFunction } from '../../run/requests/trials.js';
import type { Body } from '../../source/syntax.js';
import { buildOf, type Known } from '../known.js';
import { setUp } from '../measure/measure.js';
import { sideBySide, start, subjectsOf, withChoice, type Subject } from '../measure/subject.js';
import { ALL_KINDS } from '../measure/trials.js';
import { ask, unless, within, type Steps } from '../steps.js';
import type { Prepared } from './search.js';

const TRIAL_SECONDS = 5;
const MOST_CANDIDATES = 8;

export const named = ({ file, span: { name, first } }: Body): NamedFunction => ({
  file: file.path,
  name,
  first,
});

/** A fix may make a test hang. */
export function patiently({ evidence }: Known, subject: Subject): Subject {
  const { test } = subject;
  const seconds = evidence.head.runs.filter((run) => run.test === test.name).map((run) => run.seconds);
  return withChoice(subject, {
    timeout: Math.min(test.timeout, Math.ceil(10 + 4 * Math.max(0, ...seconds))),
  });
}

/** Makes the same calls fail again, under the ledger. */
function* ledgerOfTrials({ commits }: Comparison, subject: Subject, leaks: Leak[]): Steps<Ledger> {
  const functionsOf = (frames: Frame[]): NamedFunction[] =>
    frames.flatMap((frame) => {
      const { file, span } = commits.sources.spot('head', frame).within ?? {};
      return file && span ? { file, name: span.name, first: span.first } : [];
    });
  const stacks = leaks.map(({ fault }) => fault?.failing ?? []);
  const search = {
    name: `losses of ${subject.test.name}`,
    focus: functionsOf(stacks.flatMap((stack) => stack.slice(-1))),
    path: functionsOf(stacks.flat()),
    ...{ searchesMain: true, seconds: TRIAL_SECONDS, mostSites: undefined, routes: undefined },
  };
  const pass = {
    search,
    triedWith: '',
    everywhere: [],
    inFocus: ALL_KINDS,
    tellsDepths: true,
    plain: [],
    starts: undefined,
  };
  const event = {
    kind: 'follow-up',
    question: { ask: 'losses', tree: 'head', test: subject.test.name },
  } as const;
  yield* setUp(subject, SCREENER);
  const steps = start(subject, { libc: 'named' }, (run) => ask('trials-under-ledger', { ...run, ...pass }));
  return yield* unless([GateError], within({ event }, steps), {});
}

function* ledgersOf(
  known: Known,
  comparison: Comparison,
  tests: Map<string, Subject>,
  leaks: Leak[],
): Steps<Map<Leak, Ledger>> {
  const underFaults = new Map<string, Ledger>();
  // Only one search can be under way at a time.
  for (const [test, own] of groupBy(
    leaks.filter(({ fault }) => fault),
    (leak) => leak.test,
  )) {
    const subject = tests.get(test);
    if (subject) underFaults.set(test, yield* ledgerOfTrials(comparison, subject, own));
  }
  const exact = known.evidence.followUps.filter(
    ({ tree, isUnoptimised }) => tree === 'head' && isUnoptimised,
  );
  return new Map(
    leaks.map((leak) => [
      leak,
      leak.changed?.ledger ??
        (leak.fault ? underFaults.get(leak.test) : exact.findLast(({ test }) => test === leak.test)) ??
        {},
    ]),
  );
}

/** Silence is believed only if the traps spring in a test that is known to come by. */
function* linesRunBy(
  known: Known,
  tests: Subject[],
  bodies: Body[],
  leaking: string[],
): Steps<Map<string, LinesRun>> {
  const watched = bodies.map(linesOf);
  const results = yield* sideBySide(
    tests,
    (subject) => subject,
    (subject) => ask('native-lines', { ...patiently(known, subject).run, watched }),
  );
  const failsAnyway = (test: string): boolean =>
    known.evidence.head.runs.some((run) => run.test === test && run.outcome === 'failed');
  const all = tests.flatMap(({ test: { name } }, at): [string, LinesRun][] => {
    const result = results[at];
    return result && (result.passed || failsAnyway(name)) ? [[name, result]] : [];
  });
  return new Map(all.some(([test, { ran }]) => leaking.includes(test) && ran.length > 0) ? all : []);
}

/** `once` keeps what is costly to work out from one replay of these steps to the next. */
export function* prepare(
  known: Known,
  comparison: Comparison,
  wanted: Wanted[],
  place: BuildId,
  once: <T>(name: string, make: () => T) => T,
): Steps<Prepared> {
  const { commits } = comparison;
  const tests = subjectsOf(known, place, buildOf(known, place));
  const ledgers = yield* ledgersOf(
    known,
    comparison,
    tests,
    wanted.flatMap(({ leaks }) => leaks),
  );
  const measured = once('losses', () =>
    wanted.flatMap(({ finding: { id, changedLines }, leaks }) => {
      const all = leaks.map((leak) =>
        lossesOf(commits, leak, ledgers.get(leak) ?? {}).map((one) => ({
          ...one,
          finding: id,
          changedLines,
          leak,
        })),
      );
      // Another build may make the same call fail from another caller, so one of a finding's trials is enough to go by.
      return all.flat();
    }),
  );
  const all = unique([
    ...ledgers.values(),
    ...known.evidence.followUps.filter(({ tree }) => tree === 'head'),
  ]);
  const first = once('files', () =>
    unique(
      all
        .flatMap(stacksOfLedger)
        .flat()
        .flatMap(({ own, file }) => (own && file) || []),
    ),
  );
  const holders = yield* ask('holders', {
    ...place,
    losses: measured.map(({ loss: { ways } }) => ({ ways })),
  });
  const texts = yield* ask('source-bytes', { first });
  const { project, spots, bodies } = once('spots', () => {
    const made = new Project(new Map(texts), (file) => commits.sources.isTestFile(file));
    const releases = all.flatMap((ledger) => ledger.releases ?? []);
    const targets = measured.flatMap(({ loss, moment, children, ...target }, at): Target[] =>
      holders[at]
        ? [{ ...target, lost: { project: made, loss, moment, children, releases, holders: holders[at] } }]
        : [],
    );
    const some = withRiders(spotsOf(made, commits.sources, targets)).map((spot) => ({
      ...spot,
      candidates: spot.candidates.slice(0, MOST_CANDIDATES),
    }));
    return {
      project: made,
      spots: some,
      bodies: unique(
        some.flatMap((spot) => [
          ...patchedBy(spot.candidates),
          ...spot.candidates.flatMap(({ mustRun = [] }) => mustRun.map(({ body }) => body)),
          ...concernedBy(made, spot.candidates, spot),
        ]),
      ),
    };
  });
  const lines =
    spots.length > 0
      ? yield* linesRunBy(
          known,
          [...tests.values()],
          bodies,
          measured.map(({ leak }) => leak.test),
        )
      : new Map<string, LinesRun>();
  const inTrials = measured.flatMap(({ leak, loss: { failedCall, stack, lastLines } }) =>
    failedCall || leak.changed ? lastLines.map((line): Point => [stack[0]?.file ?? '', line, 0]) : [],
  );
  const coverage = new Coverage(lines, inTrials);
  const safe = spots.map((spot) => ({
    ...spot,
    candidates: spot.candidates.filter(({ mustRun = [] }) =>
      mustRun.every(({ body, node }) => coverage.ranIn(body).has(node)),
    ),
  }));
  // Tries are few, and the product's leaks matter most.
  const isInTests = (unit: Spot[]): number => Number(editsOf(unit).every(({ body }) => project.isTest(body)));
  return {
    project,
    coverage,
    wanted,
    units: unitsOf(withRiders(safe)).sort((a, b) => isInTests(a) - isInTests(b)),
  };
}

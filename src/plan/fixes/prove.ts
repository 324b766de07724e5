// One try: builds the head with a patch, and runs every test that runs the patched code, with its calls made to fail too.
import type { Patch } from '../../judge/fixes/patch.js';
import { concernedBy, editsOf, patchedBy, type Spot } from '../../judge/fixes/places.js';
import { joinedObjection, objectionToRun, surplus, type Objection } from '../../judge/fixes/proof.js';
import { isPlain, type Leak } from '../../judge/identity/identity.js';
import { unique } from '../../model/collections.js';
import { BuildError } from '../../model/errors.js';
import type { Fix } from '../../model/fixes.js';
import { keyOfBuild, PATCHED, plainly, type BuildFacts } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import type { Body } from '../../source/syntax.js';
import { buildOf, type Known } from '../known.js';
import { measure } from '../measure/measure.js';
import { whyNoTrials } from '../measure/restarts.js';
import { sideBySide, subjectsOf, type Subject } from '../measure/subject.js';
import { proofOf } from '../proofs.js';
import { reused } from '../sparing.js';
import { ask, together, type Steps } from '../steps.js';
import { objectionApart } from './apart.js';
import { failCalls, type Try } from './fail-calls.js';
import { patiently } from './prepare.js';
import type { Prepared } from './search.js';

export type Proof = Omit<Fix, 'patch'> & { mended: string[] };

const refusal = (diagnostics: string[] = [], harm: Objection['harm'] = [[]]): Objection => ({
  remaining: [],
  isHarmful: true,
  harm,
  diagnostics,
});

const headRun = ({ evidence }: Known, test: string): Run | undefined =>
  evidence.head.runs.findLast((run) => run.test === test && run.tool === SCREENER);

function* build(known: Known, { files, diff }: Patch): Steps<BuildFacts | Objection> {
  const head = buildOf(known, plainly('head'));
  try {
    const built = yield* ask('build', {
      ...PATCHED,
      system: known.evidence.head.build.system,
      patched: { files, diff, builtAs: 'plain' },
    });
    const warnings = surplus(
      (head?.warnings ?? []).map((text) => [text, 1]),
      built.warnings.map((text) => [text, 1, text]),
    );
    const isWhole = head?.snapshot.tests.every((test) => built.snapshot.tests.includes(test));
    return warnings.length === 0 && isWhole ? built : refusal(warnings);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    return refusal([error.log], [error.diagnostics.map(({ file, line }) => ({ own: true, file, line }))]);
  }
}

/** A test of which nothing is known may run the patched code, unless nothing that it touches has changed. */
function* mayRun({ known, coverage }: Try, subject: Subject, patched: Body[]): Steps<boolean> {
  const before = headRun(known, subject.test.name);
  const reached = coverage.reachedBy(subject.test.name, patched);
  if (reached) return reached.length > 0;
  return !before?.idle && before?.outcome !== 'skipped' && !(before && (yield* reused(subject, [before])));
}

function objectionTo({ known, patch }: Try, leaks: Leak[], runs: Run[]): Objection | undefined {
  const ownOf = (run: Run): Leak[] => leaks.filter((leak) => leak.test === run.test && isPlain(leak));
  return joinedObjection(runs.map((run) => objectionToRun(patch, ownOf(run), headRun(known, run.test), run)));
}

/** The findings whose every leak these runs show to be gone. */
function mendedIn(attempt: Try, runs: Run[]): string[] {
  const isShown = (leak: Leak): boolean => isPlain(leak) && runs.some((run) => run.test === leak.test);
  return attempt.wanted
    .filter(({ leaks }) => leaks.every(isShown) && !objectionTo(attempt, leaks, runs))
    .map(({ finding }) => finding.id);
}

/** `name` is this try's alone. */
export function* prove(
  given: Known,
  prepared: Prepared,
  spots: Spot[],
  patch: Patch,
  name: string,
): Steps<Proof | Objection> {
  const { project, coverage } = prepared;
  const failsCalls = !given.settings['error-paths'].includes('none');
  // The instrument is made ready while the patch builds.
  const [built] = (yield* together<unknown>([
    build(given, patch),
    ...(failsCalls ? [proofOf('trials', given.settings)] : []),
  ])) as [BuildFacts | Objection];
  if ('harm' in built) return built;
  const known = { ...given, builds: new Map(given.builds).set(keyOfBuild(PATCHED), built) };
  const leaks = unique(spots.flatMap(({ targets }) => targets.map(({ leak }) => leak)));
  const attempt = { ...prepared, known, patch, leaks };
  const patched = patchedBy(spots.flatMap(({ candidates }) => candidates.slice(0, 1)));
  const all = [...subjectsOf(known, PATCHED, built).values()].filter(({ test }) =>
    test.tools.includes(SCREENER),
  );
  const isLeaking = ({ test }: Subject): boolean => leaks.some((leak) => leak.test === test.name);

  const running: Subject[] = [];
  for (const subject of all)
    if (isLeaking(subject) || (yield* mayRun(attempt, subject, patched))) running.push(subject);
  // Tests that run in turn may depend on one another. Otherwise those that leak go first, as a wrong fix mostly shows there.
  const isInTurn = running.some(({ test }) => test.isSerial);
  const first = running.toSorted((a, b) => Number(isLeaking(b)) - Number(isLeaking(a)));
  const rounds = isInTurn
    ? [all.filter((subject) => subject.test.isSerial || running.includes(subject))]
    : [first.splice(0, Math.max(known.settings.jobs, running.filter(isLeaking).length)), first];
  const runs: Run[] = [];
  for (const round of rounds) {
    const screen = (subject: Subject): Steps<Run> => measure(patiently(known, subject), SCREENER);
    runs.push(...(yield* sideBySide(round, (subject) => subject, screen)));
    const objection = objectionTo(attempt, leaks, runs);
    if (objection) return objection;
  }

  const apart = yield* objectionApart(attempt);
  if (apart) return apart;

  const [anyTest] = running;
  const obstacle = anyTest && failsCalls ? yield* whyNoTrials(anyTest) : { isBroken: false };
  if (obstacle?.isBroken) return refusal();
  const focus = unique(spots.flatMap((spot) => concernedBy(project, spot.candidates.slice(0, 1), spot)));
  const callers = all.filter(
    (subject) =>
      running.includes(subject) ||
      (headRun(known, subject.test.name)?.outcome === 'passed' &&
        coverage.reachedBy(subject.test.name, focus)),
  );
  const failedCalls = obstacle
    ? undefined
    : yield* failCalls(
        attempt,
        callers.map(({ test }) => test.name),
        focus,
        name,
      );
  if (typeof failedCalls === 'object') return failedCalls;
  const provenBy = running.map(({ test }) => test.name);
  const isKnown = provenBy.every((test) => coverage.reachedBy(test, patched));
  return {
    mended: mendedIn(attempt, runs),
    provenBy,
    failedCalls,
    withInput: leaks.some(({ changed }) => changed) || undefined,
    notRun: isKnown
      ? coverage.notRun(
          patched.filter((body) => !project.isTest(body)),
          editsOf(spots).map(({ node }) => node),
        )
      : undefined,
  };
}

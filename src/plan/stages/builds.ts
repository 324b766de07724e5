// Builds each tree when it is first needed.
import type { Commits } from '../../judge/commits/commits.js';
import { planCrossing, type Crossing } from '../../judge/commits/crossing.js';
import { Edits } from '../../judge/commits/edits.js';
import { BuildError, GateError, Stopped } from '../../model/errors.js';
import type { CrossedTree } from '../../model/follow-up.js';
import { keyOfBuild, plainly, type BuildFacts, type BuildId } from '../../model/request.js';
import { hasEnding } from '../../model/roles.js';
import type { BaseCommit } from '../../run/requests/commits.js';
import type { Asked } from '../../run/requests/list.js';
import { buildOf, withEvidence, withNotices, type Change, type Known } from '../known.js';
import { provenLibc } from '../proofs.js';
import { ask, together, unless, within, type Steps } from '../steps.js';
import { task, type Moment, type Stage, type Task } from '../task.js';

const MAX_ANCESTORS = 3;

function withBuild(known: Known, place: BuildId, built: BuildFacts | undefined): Known {
  const building = (known.evidence.building ?? 0) + (built?.seconds ?? 0);
  return {
    ...withEvidence(known, { building }),
    builds: new Map(known.builds).set(keyOfBuild(place), built),
  };
}

function building(
  { evidence }: Known,
  place: BuildId,
  crossing?: Asked<'build'>['crossing'],
): Steps<BuildFacts> {
  const { tree, variant } = place;
  const system = keyOfBuild(place) === keyOfBuild(plainly('head')) ? undefined : evidence.head.build.system;
  const event = { kind: 'build' as const, tree, variant: variant === 'plain' ? undefined : variant };
  return within({ event }, ask('build', { ...place, system, crossing }));
}

export const buildHead: Stage = (known) =>
  task('build the head', function* () {
    const built = yield* building(known, plainly('head'));
    return (now) => withEvidence(withBuild(now, plainly('head'), built), { head: built.snapshot });
  });

/** A build starts on one core, so the first proof is made beside it. */
export const buildHeadAndProve: Stage = (known, moment) =>
  buildHead(known, moment).map((built) => ({
    ...built,
    *steps() {
      const [change] = yield* together<unknown>([
        built.steps(),
        unless([Stopped], provenLibc('named', known.settings), undefined),
      ]);
      return change as Change;
    },
  }));

export function noBase(why: string): string {
  return `There is no base to compare with, so every finding is new: ${why}.`;
}

/** Builds a base that has no stored results, and lists its tests. It steps back past commits that do not build. */
function* firstBuildOfBase(known: Known, wanted: string): Steps<Change> {
  let base: BaseCommit | undefined = { commit: wanted, snapshot: undefined, notices: [] };
  let [built, cause]: [BuildFacts | undefined, string | undefined] = [undefined, undefined];
  const notices: string[] = [];
  for (let step = 0; base && !base.snapshot && !built; step++)
    try {
      built = yield* building(known, plainly('base'));
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      cause ??= error.problem.replaceAll('\n', ' ');
      base = step < MAX_ANCESTORS ? yield* ask('ancestor', { of: base.commit }) : undefined;
      notices.push(...(base?.notices ?? []));
    }
  const [snapshot, commit] = [built?.snapshot ?? base?.snapshot, base?.commit];
  const name = wanted.slice(0, 7);
  if (!commit)
    notices.push(
      noBase(`the base, ${name}, and its nearest ancestors do not build or have no tests (${cause ?? ''})`),
    );
  else if (cause)
    notices.push(
      `The base, ${name}, does not build (${cause}), so its ancestor ${commit.slice(0, 7)} was used instead.`,
    );
  return (now) => ({
    ...withEvidence(
      withNotices(built ? withBuild(now, plainly('base'), built) : now, [
        ...notices,
        ...(snapshot?.baseNotices ?? []),
      ]),
      { base: snapshot },
    ),
    base: { commit, hasFiles: commit !== undefined, isFinal: false },
    filesRead: cause ? undefined : now.filesRead,
  });
}

/** Where there was no time to build it, the base is taken to have the head's tests, with none of them run. */
function withUnbuiltBase(known: Known): Known {
  const { head } = known.evidence;
  const omitted = head.runs.map(({ test, tool }) => ({ test, tool, seconds: 0 }));
  const base = {
    ...head,
    commit: known.base.commit ?? null,
    runs: [],
    omitted,
    balances: undefined,
    uncompiled: undefined,
    stopped: undefined,
  };
  return {
    ...withEvidence(withBuild(known, plainly('base'), undefined), { base }),
    base: { ...known.base, isFinal: true },
    filesRead: undefined,
  };
}

export const listBase: Stage = (known) => {
  const { commit } = known.base;
  if (known.evidence.base || !commit) return [];
  return task('build the base', () => unless([Stopped], firstBuildOfBase(known, commit), withUnbuiltBase));
};

/** A new test program needs the build files that name it, and they may name the product's new sources too. */
function withBuildFiles({ sources, capabilities }: Commits, crossing: Crossing): Crossing[] {
  const { product, tests } = crossing;
  const files = new Map(crossing.files);
  let hasBuildFile = false;
  for (const { [product]: ours, [tests]: theirs } of sources.files) {
    if (!theirs || files.has(theirs)) continue;
    if (capabilities.isBuildFile(theirs)) hasBuildFile = true;
    if (capabilities.isBuildFile(theirs) || !ours)
      files.set(theirs, hasEnding(theirs, 'compiled') ? '' : undefined);
  }
  return hasBuildFile ? [{ ...crossing, files }] : [];
}

function* cross(
  known: Known,
  tree: CrossedTree,
  crossings: Crossing[],
  wanted: string[],
): Steps<BuildFacts | undefined> {
  let built: BuildFacts | undefined;
  for (const { product, tests, removed, files } of crossings) {
    const crossing = { product, tests, overlay: { removed, files } };
    built = yield* unless([BuildError], building(known, plainly(tree), crossing), undefined);
    if (wanted.every((test) => built?.snapshot.tests.includes(test))) break;
  }
  return built;
}

function afterFailure(known: Known, place: BuildId, error: unknown, isForTool: boolean): Known {
  const isNeeded = isForTool || place.variant === 'plain';
  if (!(error instanceof (isNeeded ? BuildError : GateError)) || (isNeeded && place.tree === 'head'))
    throw error;
  const failed = withBuild(known, place, undefined);
  if (place.tree !== 'base' || !isNeeded) return failed;
  const notice = 'The base no longer builds, so its stored results could not be confirmed.';
  return { ...withNotices(failed, [notice]), base: { ...known.base, isFinal: true } };
}

export interface Need {
  /** What needs it. A build that time ends is tried once more for each such purpose. */
  purpose: string;
  /** It is for a run of a chosen tool, without which the check cannot go on. */
  isForTool?: boolean;
  /** The tests that a crossed tree should have. */
  tests?: string[];
  until?: number;
}

/** The next build that the place needs. Once there is none, `buildOf` tells whether the place can be used. */
export function toBuild(known: Known, moment: Moment, wanted: BuildId, need: Need): Task[] {
  const { tree } = wanted;
  const place = known.builds.has(keyOfBuild(plainly(tree))) ? wanted : plainly(tree);
  const isPlain = place.variant === 'plain';
  const key = `build ${keyOfBuild(place)} for ${need.purpose}`;
  if (known.builds.has(keyOfBuild(place)) || known.done.has(key) || (tree !== 'head' && !known.base.hasFiles))
    return [];
  if (!isPlain && !buildOf(known, plainly(tree))) return [];
  let steps = (): Steps<BuildFacts | undefined> => building(known, place);
  if (isPlain && tree !== 'base' && tree !== 'head') {
    const { commits } = moment.judged(known.evidence);
    const crossing = planCrossing(commits, new Edits(commits), tree);
    const crossings = [crossing, ...withBuildFiles(commits, crossing)];
    steps = () => cross(known, tree, crossings, need.tests ?? []);
  }
  return task(
    key,
    function* () {
      try {
        const built = yield* steps();
        return (now) => withBuild(now, place, built);
      } catch (error) {
        return (now) =>
          error instanceof Stopped ? now : afterFailure(now, place, error, need.isForTool ?? false);
      }
    },
    { until: need.until },
  );
}

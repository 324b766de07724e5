// Where the base's results come from: a saved baseline, the cache, or a build of their own.
import { measurementDigest } from '../config/measurement-digest.js';
import { chooseBase, parentOf } from '../git/base.js';
import type { Revision } from '../git/checkout.js';
import { checkOutBase } from '../git/rewind.js';
import { restoreBaseline } from '../git/uncommitted.js';
import { Measurer } from '../measure/measurer.js';
import { BuildError } from '../model/errors.js';
import type { Repeat, Snapshot } from '../model/snapshot.js';
import { loadBaseline } from '../store/baselines.js';
import { machineDigest } from '../store/machine.js';
import type { Head } from './head.js';
import type { CheckSession } from './session.js';

const MAX_ANCESTORS = 3;

export interface Base {
  /** Its files. Absent when there is no base, or a baseline's commit cannot be had. */
  revision?: Revision | undefined;
  /** Absent until it is measured, and for good when there is no base. */
  snapshot?: Snapshot | undefined;
  /** It builds on first use, so a base that came from storage costs nothing unless it is in doubt. */
  measurer?: Measurer | undefined;
  /** What the report must say about how the base was chosen and measured. */
  notices: string[];
}

function noBase(why: string, earlier: string[] = []): Base {
  return { notices: [...earlier, `There is no base to compare with, so every finding is new: ${why}.`] };
}

async function fromCommit(session: CheckSession, commit: string, earlier: string[] = []): Promise<Base> {
  const revision = await checkOutBase(session.checkout, commit);
  const { snapshot, notices = [] } = (await session.cache?.load(revision)) ?? {};
  if (snapshot) session.progress({ kind: 'cached-base', commit });
  return { revision, snapshot, notices: [...earlier, ...notices] };
}

async function fromBaseline(session: CheckSession, name: string): Promise<Base> {
  const { snapshot, uncommitted, machine, settings } = loadBaseline(name, session.settings.project);
  const revision = await restoreBaseline(session.checkout, snapshot.commit, uncommitted);
  const notices = [`Compared against the saved baseline ${name}.`];
  if (!revision)
    notices.push("The baseline's commit is not here, so findings are matched by their line numbers.");
  if (machine !== (await machineDigest(session)) || settings !== measurementDigest(session.settings))
    notices.push(
      'The baseline was saved with other tools or settings, so its counts may differ for that reason alone.',
    );
  return { revision, snapshot, notices };
}

/** Chooses the base, and takes its results if they are stored. It builds nothing. */
export async function findBase(session: CheckSession): Promise<Base> {
  const { settings, checkout, request } = session;
  if (settings.baseline) return fromBaseline(session, settings.baseline);
  const isOnRunner = request.kind !== 'local' || session.env.GITHUB_ACTIONS === 'true';
  const choice = await chooseBase(checkout, settings.base, request, isOnRunner);
  return choice.commit === undefined ? noBase(choice.why) : fromCommit(session, choice.commit);
}

/** Measures the base if that is still needed, stepping back past commits that do not build. */
export async function measureBase(session: CheckSession, found: Base, head: Head): Promise<Base> {
  const repository = session.checkout.working?.repository;
  const wanted = found.revision?.commit?.slice(0, 7) ?? '';
  let base = found;
  let cause: string | undefined;
  for (let step = 0; base.revision?.commit && !base.snapshot; step++) {
    const { commit } = base.revision;
    const measurer = new Measurer(session, base.revision, head.snapshot.build.system);
    try {
      base = { ...base, measurer, snapshot: await measurer.snapshot(head.isSelected, head.snapshot) };
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      cause ??= error.problem.replaceAll('\n', ' ');
      const parent = step < MAX_ANCESTORS && repository && (await parentOf(repository, commit));
      if (!parent)
        return noBase(
          `the base, ${wanted}, and its nearest ancestors do not build or have no tests (${cause})`,
          base.notices,
        );
      base = await fromCommit(session, parent, base.notices);
    }
  }
  const used = base.snapshot?.commit?.slice(0, 7) ?? '';
  const replaced = cause
    ? [`The base, ${wanted}, does not build (${cause}), so its ancestor ${used} was used instead.`]
    : [];
  const { revision, snapshot } = base;
  const measurer =
    base.measurer ?? (revision && snapshot && new Measurer(session, revision, snapshot.build.system));
  return {
    ...base,
    measurer,
    notices: [...base.notices, ...replaced, ...(base.snapshot?.baseNotices ?? [])],
  };
}

/** Adds runs to the base's snapshot. */
async function extended(
  base: Base,
  extend: (measurer: Measurer, snapshot: Snapshot) => Promise<Snapshot>,
): Promise<Base> {
  const { measurer, snapshot } = base;
  if (!measurer || !snapshot) return base;
  try {
    return { ...base, snapshot: await extend(measurer, snapshot) };
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const notice = 'The base no longer builds, so its stored results could not be confirmed.';
    return { ...base, notices: [...base.notices, notice] };
  }
}

export function repeatOnBase(base: Base, repeats: Repeat[]): Promise<Base> {
  return extended(base, (measurer, snapshot) => measurer.repeat(snapshot, repeats));
}

/** Runs the base's tests that belong to other shards. */
export function completeBase(base: Base): Promise<Base> {
  return extended(base, async (measurer, snapshot) => {
    const done = new Set(snapshot.runs.map(({ test }) => test));
    if (snapshot.tests.every((test) => done.has(test))) return snapshot;
    const rest = await measurer.snapshot(({ name }) => !done.has(name));
    return { ...snapshot, runs: [...snapshot.runs, ...rest.runs] };
  });
}

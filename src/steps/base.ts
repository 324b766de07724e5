// Where the base's results come from: a saved baseline, the cache, or a build of their own.
import { chooseBase, parentOf } from '../checkout/base.js';
import type { Revision } from '../checkout/checkout.js';
import { checkOutBase } from '../checkout/rewind.js';
import { restoreBaseline } from '../checkout/uncommitted.js';
import { measurementDigest } from '../config/measurement-digest.js';
import { groupBy, unique } from '../model/collections.js';
import { BuildError } from '../model/errors.js';
import type { Snapshot } from '../model/snapshot.js';
import { Measurer } from '../run/measurer.js';
import { loadBaseline } from '../store/baselines.js';
import { machineDigest } from '../store/machine.js';
import type { CheckSession } from './session.js';

const MAX_ANCESTORS = 3;

export interface Base {
  /** Its files. Absent when there is no base, or a baseline's commit cannot be had. */
  revision?: Revision | undefined;
  /** Absent until it is measured, and for good when there is no base. */
  snapshot?: Snapshot | undefined;
  /** Absent until the base has to be built, which one that came from storage seldom does. */
  measurer?: Measurer | undefined;
  /** It has every run that it will get: it is a baseline, or no longer builds. */
  isFinal?: boolean;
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

/** Another release or Valgrind may have been blind to a defect in every attempt. So what is in doubt is run afresh. */
function withoutRepeats(snapshot: Snapshot): Snapshot {
  const attempts = groupBy(snapshot.runs, ({ test, tool }) => `${tool} ${test}`);
  // A repeat may have paid for more detail.
  return { ...snapshot, runs: [...attempts.values()].flatMap((same) => same.slice(-1)) };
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
  return {
    revision,
    snapshot: revision ? withoutRepeats(snapshot) : snapshot,
    notices,
    isFinal: true,
  };
}

/** Chooses the base, and takes its results if they are stored. It builds nothing. */
export async function findBase(session: CheckSession): Promise<Base> {
  const { settings, checkout, request } = session;
  if (settings.baseline) return fromBaseline(session, settings.baseline);
  const isOnRunner = request.kind !== 'local' || session.env.GITHUB_ACTIONS === 'true';
  const choice = await chooseBase(checkout, settings.base, request, isOnRunner);
  return choice.commit === undefined ? noBase(choice.why) : fromCommit(session, choice.commit);
}

/** Builds the base and lists its tests, unless its results are stored. It steps back past commits that do not build. */
export async function buildBase(session: CheckSession, found: Base, system: string): Promise<Base> {
  const repository = session.checkout.working?.repository;
  const wanted = found.revision?.commit?.slice(0, 7) ?? '';
  let base = found;
  let cause: string | undefined;
  for (let step = 0; base.revision?.commit && !base.snapshot; step++) {
    const { commit } = base.revision;
    const measurer = new Measurer(session, base.revision, system);
    try {
      base = { ...base, measurer, snapshot: await measurer.unmeasured() };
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
  return { ...base, notices: unique([...base.notices, ...replaced, ...(base.snapshot?.baseNotices ?? [])]) };
}

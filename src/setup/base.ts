// Where the base's results come from: a saved baseline, the cache, or a build of their own.
import { chooseBase, type BaseRequest } from '../checkout/base.js';
import { restoreBaseline } from '../checkout/uncommitted.js';
import { measurementDigest } from '../config/measurement-digest.js';
import { policyOf } from '../config/policy.js';
import { groupBy } from '../model/collections.js';
import { keyOfRun, type Snapshot } from '../model/snapshot.js';
import { atStart, type Known } from '../plan/known.js';
import { noBase } from '../plan/stages/builds.js';
import { takeAsBase } from '../run/requests/commits.js';
import { loadBaseline } from '../store/baselines.js';
import { machineDigest } from '../store/machine.js';
import type { OpenProject } from './open.js';

type Base = Parameters<typeof atStart>[1];

const NO_BASE: Base = { commit: undefined, hasFiles: false, isFinal: false, notices: [] };

/** Another release or Valgrind may have been blind to a defect in every attempt. So what is in doubt is run afresh. */
function withoutRepeats(snapshot: Snapshot): Snapshot {
  // A repeat may have paid for more detail.
  return {
    ...snapshot,
    runs: [...groupBy(snapshot.runs, keyOfRun).values()].flatMap((same) => same.slice(-1)),
  };
}

async function fromBaseline({ machine, trees }: OpenProject, name: string): Promise<Base> {
  const { snapshot, uncommitted, ...savedWith } = loadBaseline(name, machine.settings.project);
  const revision = await restoreBaseline(trees.checkout, snapshot.commit, uncommitted);
  trees.revisions.base = revision;
  const notices = [`Compared against the saved baseline ${name}.`];
  if (!revision)
    notices.push("The baseline's commit is not here, so findings are matched by their line numbers.");
  if (
    savedWith.machine !== (await machineDigest(machine)) ||
    savedWith.settings !== measurementDigest(machine.settings)
  )
    notices.push(
      'The baseline was saved with other tools or settings, so its counts may differ for that reason alone.',
    );
  return {
    commit: revision?.commit,
    hasFiles: revision !== undefined,
    isFinal: true,
    snapshot: revision ? withoutRepeats(snapshot) : snapshot,
    notices,
  };
}

/** Chooses the base, and takes its results if they are stored. It builds nothing. */
export async function findBase(project: OpenProject, request: BaseRequest): Promise<Base> {
  const { settings, env, progress } = project.machine;
  if (settings.baseline) return fromBaseline(project, settings.baseline);
  const isOnRunner = request.kind !== 'local' || env.GITHUB_ACTIONS === 'true';
  const choice = await chooseBase(project.trees.checkout, settings.base, request, isOnRunner);
  if (choice.commit === undefined) return { ...NO_BASE, notices: [noBase(choice.why)] };
  return { ...(await takeAsBase(choice.commit, progress, project.trees)), hasFiles: true, isFinal: false };
}

export function knownAtStart({ machine: { settings }, trees }: OpenProject, base = NO_BASE): Known {
  return atStart(settings, base, policyOf(settings, trees.checkout.directory));
}

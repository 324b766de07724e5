import { pathOfChange } from '../model/changes.js';
import { getOrCreate } from '../model/collections.js';
import type { Repeat, Snapshot } from '../model/snapshot.js';
import type { TestCommand } from '../project/test-command.js';
import { Measurer } from '../run/measurer.js';
import { closenessTo, isNamedAfter } from '../run/scheduling/closeness.js';
import type { Plan } from '../run/scheduling/plan.js';
import { planShards } from '../run/scheduling/shards.js';
import type { Session } from '../run/session.js';
import { chosenTools } from '../run/tools/list.js';
import type { Base } from './base.js';
import { focusOnChange } from './changes.js';
import { TimeForBase, type Stage } from './stages.js';

export interface Head {
  measurer: Measurer;
  snapshot: Snapshot;
  /** Whether a test is this shard's. Without `shard`, every test is. */
  isSelected: (test: TestCommand) => boolean;
  buildSeconds: number;
  rank: Plan['rank'];
}

export async function buildHead(session: Session, base: Base): Promise<Head> {
  const { settings, checkout } = session;
  const measurer = new Measurer(session, checkout.head);
  const started = performance.now();
  // A build starts on one core.
  session.workspace.preloads.prepare(...chosenTools(settings).flatMap(({ preloads = [] }) => preloads));
  // A failure shows where it is first needed.
  session.startUp.provenLibc('named', session.proofs).catch(() => undefined);
  const { tests } = await measurer.build();
  const closeness =
    settings['time-budget'] &&
    closenessTo(base.revision?.files.map(pathOfChange) ?? [], checkout.head.sources, base.snapshot);
  const ranks = new Map<string, number>();
  const snapshot = await measurer.unmeasured();
  focusOnChange(session, base.revision, snapshot);
  return {
    measurer,
    snapshot,
    isSelected: settings.shard ? planShards(tests, settings.shard) : () => true,
    buildSeconds: (performance.now() - started) / 1000,
    rank: closeness ? (test) => getOrCreate(ranks, test.name, () => closeness(test)) : undefined,
  };
}

/** The base's results, if they are stored, spare the head the runs whose inputs did not change. */
export async function measureHead(session: Session, head: Head, base: Base, stage: Stage): Promise<Head> {
  const { settings, deadline } = session;
  // What has been ended for lack of time once would only be ended again.
  const hopeless = new Set(head.snapshot.omitted?.flatMap(({ test, seconds }) => (seconds > 0 ? test : [])));
  const time = new TimeForBase(deadline, head, base, settings.jobs);
  const snapshot = await head.measurer.measure(head.snapshot, {
    wants: (test, tool) => head.isSelected(test) && stage.has(tool) && !hopeless.has(test.name),
    // A baseline may come from another machine, so its runs never stand in for the head's.
    known: settings.baseline ? undefined : base.snapshot,
    rank: head.rank,
    isNearChange: isNamedAfter(base.revision?.files.map(pathOfChange) ?? []),
    wantsBalance:
      session.startUp.isOn('head-first') &&
      base.revision !== undefined &&
      !base.isFinal &&
      !chosenTools(settings).some((tool) => tool.givesBalance?.(settings)),
    onRun: (run) => time.keepFor(run),
  });
  deadline.reserve = 0;
  if (snapshot.runs.some(({ fallible }) => fallible?.length) && !settings['error-paths'].includes('none'))
    session.workspace.preloads.prepare('trials');
  return { ...head, snapshot };
}

export async function repeatOnHead(head: Head, repeats: Repeat[]): Promise<Head> {
  return { ...head, snapshot: await head.measurer.repeat(head.snapshot, repeats) };
}

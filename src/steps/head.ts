import type { TestCommand } from '../build/test-command.js';
import { Measurer } from '../measure/measurer.js';
import { planShards } from '../measure/scheduling/shards.js';
import type { Session } from '../measure/session.js';
import type { Repeat, Snapshot } from '../model/snapshot.js';
import type { Base } from './base.js';

export interface Head {
  measurer: Measurer;
  snapshot: Snapshot;
  /** Whether a test is this shard's. Without `shard`, every test is. */
  isSelected: (test: TestCommand) => boolean;
}

/** The base's results, if they are stored, spare the head the runs whose inputs did not change. */
export async function measureHead(session: Session, base: Base): Promise<Head> {
  const { settings, checkout } = session;
  const measurer = new Measurer(session, checkout.head);
  const isSelected = settings.shard ? planShards((await measurer.build()).tests, settings.shard) : () => true;
  // A baseline may come from another machine, so its runs never stand in for the head's.
  const known = settings.baseline ? undefined : base.snapshot;
  return { measurer, isSelected, snapshot: await measurer.snapshot(isSelected, known) };
}

export async function repeatOnHead(head: Head, repeats: Repeat[]): Promise<Head> {
  return { ...head, snapshot: await head.measurer.repeat(head.snapshot, repeats) };
}

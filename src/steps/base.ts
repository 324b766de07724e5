// Where the base's results come from: a saved baseline, the cache, or a build of their own.
import type { TestCommand } from '../build/systems/system.js';
import type { Revision } from '../git/checkout.js';
import { restore } from '../git/uncommitted.js';
import type { Session } from '../measure/execution/prepared-test.js';
import { Measurer, type Progress } from '../measure/measurer.js';
import { BuildError } from '../model/errors.js';
import type { Repeat, Snapshot } from '../model/snapshot.js';
import { loadBaseline } from '../store/baselines.js';
import { machineDigest, settingsDigest } from '../store/cache-key.js';
import type { SnapshotCache } from '../store/cache.js';

const MAX_ANCESTORS = 3;

export class BaseSide {
  revision: Revision | undefined;
  snapshot: Snapshot | undefined;
  private measurer: Measurer | undefined;

  constructor(
    private readonly session: Session,
    private readonly cache: SnapshotCache | undefined,
    private readonly progress: Progress,
    private readonly notices: string[],
  ) {}

  private without(why: string): void {
    this.revision = this.measurer = undefined;
    this.notices.push(`There is no base to compare with, so every finding is new: ${why}.`);
  }

  /** Chooses the base, and takes its results if they are stored. It builds nothing. */
  async find(): Promise<void> {
    const { settings, revisions } = this.session;
    if (settings.baseline) return this.useBaseline(settings.baseline);
    const choice = await revisions.chooseBase();
    if (choice.commit === undefined) {
      this.without(choice.why);
      return;
    }
    try {
      await this.use(choice.commit);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      this.without(error.message);
    }
  }

  private async use(commit: string): Promise<void> {
    this.revision = await this.session.revisions.checkOut(commit);
    this.snapshot = await this.cache?.load(commit);
    this.measurer = undefined;
    if (this.snapshot) this.progress(`Using the cached results of the base, ${commit.slice(0, 7)}`);
  }

  private async useBaseline(name: string): Promise<void> {
    const { session, notices } = this;
    const { snapshot, uncommitted, machine, settings } = loadBaseline(name, session.settings.project);
    this.snapshot = snapshot;
    this.revision = await restore(session.revisions, snapshot.commit, uncommitted);
    notices.push(`Compared against the saved baseline ${name}.`);
    if (!this.revision)
      notices.push("The baseline's commit is not here, so findings are matched by their line numbers.");
    if (machine !== (await machineDigest(session)) || settings !== settingsDigest(session))
      notices.push(
        'The baseline was saved with other tools or settings, so its counts may differ for that reason alone.',
      );
  }

  /** Measures the base if that is still needed, stepping back past commits that do not build. */
  async measure(head: Snapshot, isSelected: (test: TestCommand) => boolean): Promise<void> {
    const { session } = this;
    const wanted = this.revision?.commit?.slice(0, 7) ?? '';
    let cause: string | undefined;
    for (let step = 0; this.revision?.commit && !this.snapshot; step++) {
      const { commit } = this.revision;
      try {
        this.measurer = new Measurer(session, this.revision, this.progress, head.build.system);
        this.snapshot = await this.measurer.snapshot(isSelected, head);
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        cause ??= error.message.split('\n').slice(0, 2).join(' ');
        const parent = step < MAX_ANCESTORS && (await session.revisions.parentOf(commit));
        if (parent) await this.use(parent);
        else
          this.without(
            `the base, ${wanted}, and its nearest ancestors do not build or have no tests (${cause})`,
          );
      }
    }
    if (cause && this.snapshot)
      this.notices.push(
        `The base, ${wanted}, does not build (${cause}), so its ancestor ${this.snapshot.commit?.slice(0, 7) ?? ''} served.`,
      );
    this.notices.push(...(this.snapshot?.notices.filter((notice) => notice.includes('base')) ?? []));
  }

  private async update(change: (measurer: Measurer, snapshot: Snapshot) => Promise<Snapshot>): Promise<void> {
    if (!this.revision || !this.snapshot) return;
    this.measurer ??= new Measurer(this.session, this.revision, this.progress, this.snapshot.build.system);
    try {
      this.snapshot = await change(this.measurer, this.snapshot);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      this.notices.push('The base no longer builds, so its stored results could not be confirmed.');
    }
  }

  repeat(repeats: Repeat[]): Promise<void> {
    return this.update((measurer, snapshot) => measurer.repeat(snapshot, repeats));
  }

  /** Runs the tests that other shards were dealt. */
  complete(): Promise<void> {
    return this.update(async (measurer, snapshot) => {
      const done = new Set(snapshot.runs.map(({ test }) => test));
      if (snapshot.tests.every((test) => done.has(test))) return snapshot;
      return {
        ...snapshot,
        runs: [...snapshot.runs, ...(await measurer.snapshot(({ name }) => !done.has(name))).runs],
      };
    });
  }
}

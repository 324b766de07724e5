import { build, type Build } from '../build/build.js';
import type { TestCommand } from '../build/test-command.js';
import { PLAIN, type Variant } from '../build/variant.js';
import type { Revision } from '../git/checkout.js';
import { getOrCreate, unique } from '../model/collections.js';
import { SNAPSHOT_VERSION, type Repeat, type Run, type Snapshot } from '../model/snapshot.js';
import { backtrace, whyNoBacktrace } from './debugging/backtrace.js';
import { framesOf, prepareTest, withoutCases } from './execution/prepared-test.js';
import { runTest } from './execution/run-test.js';
import { blameValgrind } from './execution/valgrind-faults.js';
import { Batch } from './scheduling/batch.js';
import { runJobs } from './scheduling/jobs.js';
import type { Session } from './session.js';
import { findToolTests, toolNamed, toolsFor } from './tools/list.js';
import type { Tool } from './tools/tool.js';

/** Builds one revision as each tool needs it, and runs its tests. */
export class Measurer {
  private readonly builds = new Map<Variant, Promise<Build>>();

  constructor(
    private readonly session: Session,
    readonly revision: Revision,
    private readonly preferredSystem?: string,
  ) {}

  /** Builds on first use, and puts that build in place. */
  async build(variant: Variant = PLAIN): Promise<Build> {
    const { session, revision, preferredSystem } = this;
    const built = await getOrCreate(this.builds, variant, async () => {
      const plainTests = variant === PLAIN ? undefined : (await this.builds.get(PLAIN))?.tests;
      session.progress({
        kind: 'build',
        tree: revision.crossing ?? revision.side,
        variant: variant === PLAIN ? undefined : variant.name,
      });
      return build(session, { revision, variant, preferredSystem, plainTests, findMoreTests: findToolTests });
    });
    session.workspace.activate(built.copy);
    return built;
  }

  async snapshot(isSelected: (test: TestCommand) => boolean, known?: Snapshot): Promise<Snapshot> {
    const { settings, valgrind, progress } = this.session;
    const plain = await this.build();
    const selected = plain.tests.filter(isSelected);
    const names = new Set(selected.map(({ name }) => name));
    const toolsOf = (test: TestCommand): Tool[] => toolsFor(test, settings, plain.system);
    const planned = selected.flatMap(toolsOf);
    let done = 0;
    const batch = new Batch(known, settings.jobs, (test, tool, result, parts) =>
      progress({
        kind: 'run',
        side: this.revision.side,
        test,
        tool,
        result,
        parts,
        done: ++done,
        total: planned.length,
      }),
    );

    for (const variant of unique(planned.map((tool) => tool.variant))) {
      const built = await this.build(variant);
      const frames = framesOf(this.session, built);
      const jobs = batch.jobs(
        built.tests.filter(({ name }) => names.has(name)),
        (test) => toolsOf(test).filter((tool) => tool.variant === variant),
        (test) => prepareTest(this.session, built, test, frames),
      );
      await runJobs(jobs, settings.jobs);
    }

    return {
      formatVersion: SNAPSHOT_VERSION,
      commit: this.revision.commit ?? null,
      build: { system: plain.system.name, profile: plain.profile, optimised: plain.optimised },
      valgrind: valgrind.version,
      tests: plain.tests.map(({ name }) => name),
      runs: selected.flatMap(({ name }) => batch.runsOf(name)),
      notices: plain.notices,
      baseNotices: plain.baseNotices,
      unchecked: plain.unchecked,
      unbuilt: plain.unbuilt,
    };
  }

  /** Runs the tests that prepare for this one, which is about to run out of turn. */
  async runFixtures(built: Build, test: TestCommand, tool: Tool): Promise<void> {
    const earlier = test.serial ? built.tests.slice(0, built.tests.indexOf(test)) : [];
    for (const fixture of earlier.filter((other) => other.fixture))
      await runTest(prepareTest(this.session, built, fixture, framesOf(this.session, built)), tool);
  }

  /** The attempts, with as many more as are wanted, and with what a failure among them turns out to be. */
  private async attemptAgain(
    earlier: Run[],
    { side, test: name, tool: toolName, attempts }: Repeat,
  ): Promise<Run[]> {
    const tool = toolNamed(toolName);
    const built = await this.build(tool.variant);
    const test = built.tests.find((item) => item.name === name);
    if (!test) return earlier;
    const whole = prepareTest(this.session, built, test, framesOf(this.session, built));
    const { leftOut, gaps } = earlier.at(-1) ?? {};
    const prepared = leftOut ? withoutCases(whole, leftOut) : whole;
    const setUp = (): Promise<void> => this.runFixtures(built, test, tool);
    let made = [...earlier];
    while (made.length < attempts) {
      this.session.progress({ kind: 'repeat', side, tool: tool.name, test: name });
      await setUp();
      made.push({
        ...(await runTest(prepared, tool, { earlier: made.at(-1) })),
        ...(leftOut && { leftOut, gaps }),
      });
    }
    // Behind a `runner`, the project's programs never run on this machine.
    if (tool.variant === PLAIN && !test.tool && !this.session.valgrind.wrapped)
      made = await blameValgrind(prepared, tool, made, setUp);

    const last = made.at(-1);
    const [failure] = last?.outcome === 'crashed' && side === 'head' ? last.failures : [];
    if (last && failure && !failure.onlyUnderValgrind) {
      failure.stack = (await backtrace(prepared, tool.name)) ?? failure.stack;
      last.notes.push(...whyNoBacktrace(prepared));
    }
    return made;
  }

  /** Repeats run one at a time, so that a test which only collided with another passes. */
  async repeat(snapshot: Snapshot, repeats: Repeat[]): Promise<Snapshot> {
    let { runs } = snapshot;
    for (const repeat of repeats.filter((wanted) => wanted.side === this.revision.side)) {
      const earlier = runs.filter((run) => run.test === repeat.test && run.tool === repeat.tool);
      if (!snapshot.tests.includes(repeat.test) || earlier.length >= repeat.attempts) continue;
      const made = await this.attemptAgain(earlier, repeat);
      runs = runs.flatMap((run) => (run === earlier[0] ? made : earlier.includes(run) ? [] : run));
    }
    return { ...snapshot, runs };
  }
}

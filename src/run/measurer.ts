import type { Revision } from '../checkout/checkout.js';
import { getOrCreate, groupBy } from '../model/collections.js';
import { Stopped, unlessStopped } from '../model/errors.js';
import {
  keyOfRun,
  SNAPSHOT_VERSION,
  wentWrong,
  type Repeat,
  type Run,
  type Snapshot,
} from '../model/snapshot.js';
import { build, type Build } from '../project/build.js';
import type { TestCommand } from '../project/test-command.js';
import { PLAIN, type Variant } from '../project/variant.js';
import { backtrace, whyNoBacktrace } from './debugging/backtrace.js';
import { commandTests, framesOf, prepareTest, withoutCases } from './launch/prepared-test.js';
import { runTest } from './launch/run-test.js';
import { explainTimeout } from './launch/timeouts.js';
import { blameValgrind } from './launch/valgrind-faults.js';
import { Batch } from './scheduling/batch.js';
import { runJobs, type Job } from './scheduling/jobs.js';
import type { Plan } from './scheduling/plan.js';
import type { Session } from './session.js';
import { findToolTests, toolNamed, TOOLS, toolsFor } from './tools/list.js';
import type { Tool } from './tools/tool.js';

/** Of the time that is left: how long one run may keep the others waiting. */
const PATIENT_SHARE = 1 / 4;

/** By test and then by tool. Repeats stay behind their first attempt. */
function inOrder(runs: Run[], tests: string[]): Run[] {
  const places = new Map(tests.map((test, at) => [test, at]));
  const placeOf = ({ test, tool }: Run): number =>
    (places.get(test) ?? tests.length) * TOOLS.length + TOOLS.findIndex(({ name }) => name === tool);
  return runs.toSorted((a, b) => placeOf(a) - placeOf(b));
}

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
      if (session.deadline.isOver()) throw new Stopped();
      const plainTests = variant === PLAIN ? undefined : (await this.builds.get(PLAIN))?.tests;
      session.progress({
        kind: 'build',
        tree: revision.crossing ?? revision.side,
        variant: variant === PLAIN ? undefined : variant.name,
      });
      return build(session, { revision, variant, preferredSystem, plainTests, findMoreTests: findToolTests });
    }).catch((error: unknown) => {
      // A later stage may have time for it.
      if (error instanceof Stopped) this.builds.delete(variant);
      throw error;
    });
    session.workspace.activate(built.copy);
    return built;
  }

  /** The commit with its tests listed, and none of them run. */
  async unmeasured(): Promise<Snapshot> {
    const plain = await this.build();
    return {
      formatVersion: SNAPSHOT_VERSION,
      commit: this.revision.commit ?? null,
      build: { system: plain.system.name, profile: plain.profile, optimised: plain.optimised },
      valgrind: this.session.valgrind.version,
      tests: plain.tests.map(({ name }) => name),
      commands: commandTests(this.session, plain),
      runs: [],
      notices: plain.notices,
      baseNotices: plain.baseNotices,
      unchecked: plain.unchecked,
      unbuilt: plain.unbuilt,
      programs: plain.programs,
    };
  }

  /** Adds the runs that the plan wants and the snapshot lacks. Those for which time runs out are listed as omitted. */
  async measure(snapshot: Snapshot, plan: Plan): Promise<Snapshot> {
    const { settings, progress, deadline } = this.session;
    const { side } = this.revision;
    const plain = await this.build();
    const had = new Set(snapshot.runs.map(keyOfRun));
    const toolsOf = (test: TestCommand): Tool[] =>
      toolsFor(test, settings, plain.system).filter(
        (tool) => plan.wants(test, tool) && !had.has(keyOfRun({ test: test.name, tool: tool.name })),
      );
    const planned = plain.tests.flatMap((test) => toolsOf(test).map((tool) => ({ test: test.name, tool })));
    const ended = new Set<string>();
    const batch = new Batch(snapshot, plain.tests, plan, settings.jobs, (test, tool, result, parts) => {
      ended.add(keyOfRun({ test, tool }));
      progress({ kind: 'run', side, test, tool, result, parts, done: ended.size, total: planned.length });
    });

    try {
      for (const [variant, some] of groupBy(planned, ({ tool }) => tool.variant)) {
        const built = await this.build(variant);
        const frames = framesOf(this.session, built);
        const names = new Set(some.map(({ test }) => test));
        progress({ kind: 'measure', side, done: ended.size, total: planned.length });
        const jobs = batch.jobs(
          built.tests.filter(({ name }) => names.has(name)),
          (test) => toolsOf(test).filter((tool) => tool.variant === variant),
          (test) => prepareTest(this.session, built, test, frames),
        );
        await runJobs(jobs, settings.jobs, { patience: deadline.secondsLeft() * PATIENT_SHARE });
      }
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
    const unstarted = (deadline.isOver() || batch.omitted.length > 0 ? planned : [])
      .map(({ test, tool }) => ({ test, tool: tool.name, seconds: 0 }))
      .filter((run) => !ended.has(keyOfRun(run)));
    const tried = new Set(planned.map(({ test, tool }) => keyOfRun({ test, tool: tool.name })));
    const omitted = [
      ...(snapshot.omitted ?? []).filter((run) => !tried.has(keyOfRun(run))),
      ...batch.omitted,
      ...unstarted,
    ];
    return {
      ...snapshot,
      runs: inOrder([...snapshot.runs, ...batch.runs], snapshot.tests),
      omitted: omitted.length > 0 ? omitted : undefined,
      balances: batch.balances.size > 0 ? [...batch.balances] : undefined,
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
    this.session.progress({ kind: 'repeat', side, tool: tool.name, test: name });
    const whole = prepareTest(this.session, built, test, framesOf(this.session, built));
    const { leftOut, gaps } = earlier.at(-1) ?? {};
    const prepared = leftOut ? withoutCases(whole, leftOut) : whole;
    const setUp = (): Promise<void> => this.runFixtures(built, test, tool);
    // Behind a `runner`, the project's programs never run on this machine.
    const runsNatively = tool.variant === PLAIN && !test.tool && !this.session.valgrind.wrapped;
    const [first] = earlier;
    if (runsNatively && earlier.length === 1 && first?.outcome === 'timed-out') {
      const explained = await explainTimeout(prepared, first, setUp);
      if (explained) return [explained];
    }
    if (earlier.some(wentWrong)) this.session.startUp.refuseForks(name);
    let made = [...earlier];
    while (made.length < attempts) {
      await setUp();
      made.push({
        ...(await runTest(prepared, tool, { earlier: made.at(-1) })),
        ...(leftOut && { leftOut, gaps }),
      });
    }
    if (runsNatively) made = await blameValgrind(prepared, tool, made, setUp);

    const last = made.at(-1);
    const [failure] = last?.outcome === 'crashed' && side === 'head' ? last.failures : [];
    if (last && failure && !failure.onlyUnderValgrind) {
      failure.stack = (await backtrace(prepared, tool.name)) ?? failure.stack;
      last.notes.push(...whyNoBacktrace(prepared));
    }
    return made;
  }

  /** But for routine ones, repeats run one at a time, so that a test which only collided with another passes. */
  async repeat(snapshot: Snapshot, repeats: Repeat[]): Promise<Snapshot> {
    const runs = new Map<string, Run[]>(groupBy(snapshot.runs, keyOfRun));
    const due = repeats.filter(
      (repeat) =>
        repeat.side === this.revision.side &&
        snapshot.tests.includes(repeat.test) &&
        (runs.get(keyOfRun(repeat))?.length ?? Infinity) < repeat.attempts,
    );
    const tests = due.some(({ isRoutine }) => isRoutine) ? (await this.build()).tests : [];
    const shared = new Set(tests.flatMap(({ name, serial }) => (serial ? [] : name)));
    const jobs = due.map((repeat): Job => {
      const earlier = runs.get(keyOfRun(repeat)) ?? [];
      return {
        weight: earlier[0]?.seconds ?? 0,
        serial: !repeat.isRoutine || !shared.has(repeat.test),
        run: async () => {
          runs.set(keyOfRun(repeat), await unlessStopped(this.attemptAgain(earlier, repeat), earlier));
          return [];
        },
      };
    });
    await runJobs(jobs, this.session.settings.jobs);
    return { ...snapshot, runs: [...runs.values()].flat() };
  }
}

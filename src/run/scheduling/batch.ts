// Turns the tests of one commit into jobs: what can be reused, what may run at once, and what is pointless.
import { statSync } from 'node:fs';
import { groupBy, sum } from '../../model/collections.js';
import { Stopped, unlessStopped } from '../../model/errors.js';
import type { RunResult } from '../../model/progress.js';
import { keyOfRun, type Case, type Omission, type Run, type Snapshot } from '../../model/snapshot.js';
import type { TestCommand } from '../../project/test-command.js';
import { isFile } from '../../system/files.js';
import { joinParts } from '../launch/parts.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { runTest } from '../launch/run-test.js';
import { withSkipsChecked } from '../launch/valgrind-faults.js';
import { SCREENER, TOOLS } from '../tools/list.js';
import type { Tool } from '../tools/tool.js';
import { mayHaveFixed, maySpareScreening, nativeBalance, standsAlone } from './head-first.js';
import type { Job } from './jobs.js';
import { narrowIfShortOfTime } from './narrowing.js';
import { isPointless, type Plan } from './plan.js';
import { reusable } from './reuse.js';
import { planCut, Slices, type Cut } from './slices.js';
import { confirmClean, partsOf } from './split.js';

/** More than any weight that a test's time or size gives. */
const WEIGHT_PER_RANK = 1e12;

export type RunListener = (test: string, tool: string, result: RunResult, parts: number) => void;

export class Batch {
  /** The runs that were made or reused. */
  readonly runs: Run[] = [];
  readonly omitted: Omission[] = [];
  readonly balances: Map<string, number[]>;
  private readonly own: Map<string, Run[]>;
  private readonly other: Map<string, Run[]>;
  /** The seconds of work that each core has, by the known times. */
  private readonly share: number;

  /** `earlier` has what was measured of this commit already, and `tests` are all that it has. */
  constructor(
    earlier: Snapshot,
    private readonly tests: TestCommand[],
    private readonly plan: Plan,
    private readonly width: number,
    private readonly onRun: RunListener,
  ) {
    this.balances = new Map(earlier.balances);
    this.own = groupBy(earlier.runs, ({ test }) => test);
    this.other = groupBy(plan.known?.runs ?? [], ({ test }) => test);
    const firsts = groupBy(plan.known?.runs ?? [], keyOfRun).values();
    this.share = sum(firsts, ([run]) => run.seconds) / width;
  }

  private screening(test: string): Run | undefined {
    return this.own.get(test)?.find(({ tool }) => tool === SCREENER.name);
  }

  private known(test: string, tool?: string): Run[] {
    return (this.other.get(test) ?? []).filter((run) => tool === undefined || run.tool === tool);
  }

  /** The test's cases with their instruction counts on the other side, if any tool counted them. */
  private knownCosts(test: string): Case[] {
    const lists = TOOLS.map(({ name }) => this.known(test, name)[0]?.cases ?? []);
    return lists.find((cases) => cases.some(({ metrics }) => metrics)) ?? [];
  }

  /** A test that has never been timed goes ahead of those that have, the largest program first. */
  private weigh(test: TestCommand, tools: Tool[]): number {
    const {
      name,
      argv: [program = ''],
    } = test;
    const seconds = sum(tools, (tool) => (this.known(name, tool.name)[0] ?? this.screening(name))?.seconds);
    const weight = seconds || 1e3 + (isFile(program) ? statSync(program).size : 1e9);
    // Where time may run out, the short ones go first, so that as many as possible are done.
    return this.plan.rank ? this.plan.rank(test) * WEIGHT_PER_RANK - weight : weight;
  }

  private keep(run: Run, parts = 1): void {
    this.runs.push(run);
    this.own.set(run.test, [...(this.own.get(run.test) ?? []), run]);
    // Of a test in slices, the plan has heard already what the base must run.
    if (!run.narrowed) this.plan.onRun?.(run);
    this.onRun(
      run.test,
      run.tool,
      run.reused ? 'reused' : run.unchecked ? 'not checked' : run.outcome,
      parts,
    );
  }

  /** The run stands even if time runs out during these. */
  private async screened(prepared: PreparedTest, tool: Tool, given: Run): Promise<Run> {
    if (!tool.screensTests) return given;
    const run = await unlessStopped(withSkipsChecked(prepared, given), {
      ...given,
      gaps: [
        ...(given.gaps ?? []),
        'There was no time to find out whether it skips cases only under Valgrind.',
      ],
    });
    await unlessStopped(narrowIfShortOfTime(prepared, tool, run), undefined);
    const isWanted =
      this.plan.wantsBalance &&
      this.known(run.test, tool.name).length === 0 &&
      standsAlone(prepared.test, this.tests) &&
      maySpareScreening([run]);
    if (!isWanted) return run;
    return { ...run, balance: await unlessStopped(nativeBalance(prepared, run.seconds), undefined) };
  }

  /** A run that the deadline ends is written down as omitted, once. */
  private async inTime(test: string, tool: string, work: () => Promise<Job[]>): Promise<Job[]> {
    const started = performance.now();
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      if (this.omitted.some((other) => other.test === test && other.tool === tool)) return [];
      this.omitted.push({ test, tool, seconds: Math.floor((performance.now() - started) / 1000) });
      this.onRun(test, tool, 'stopped', 1);
      return [];
    }
  }

  private inParts(prepared: PreparedTest, tool: Tool, parts: PreparedTest[], then: () => Job[]): Job[] {
    const results: Run[] = [];
    const weight = this.weigh(prepared.test, [tool]);
    const run = async (part: PreparedTest): Promise<Job[]> => {
      if (results.push(await runTest(part, tool)) < parts.length) return [];
      if (confirmClean(results))
        this.keep(await this.screened(prepared, tool, joinParts(prepared, tool.name, results)), parts.length);
      else
        this.keep({
          ...(await this.screened(prepared, tool, await runTest(prepared, tool))),
          sharesState: true,
        });
      return then();
    };
    return parts.map((part) => ({
      weight: this.plan.rank ? weight : weight / parts.length,
      serial: false,
      run: () => this.inTime(prepared.test.name, tool.name, () => run(part)),
    }));
  }

  /** They wait for the tests of their rank that have not started, which may well be short. */
  private inSlices(prepared: PreparedTest, tool: Tool, { cases }: Cut, then: () => Job[]): Job[] {
    const { isNearChange = () => false, onRun } = this.plan;
    const nearestFirst = cases.toSorted((a, b) => Number(isNearChange(b)) - Number(isNearChange(a)));
    const slices = new Slices(prepared, tool, nearestFirst, (run) => onRun?.(run));
    const weight = this.weigh(prepared.test, [tool]) - WEIGHT_PER_RANK / 2;
    let open = slices.all.length;
    return slices.all.map((slice) => ({
      weight: weight - slice.index,
      serial: false,
      run: () =>
        this.inTime(prepared.test.name, tool.name, async () => {
          await slices.run(slice);
          if (--open > 0) return [];
          this.keep(slices.join(), slices.all.length);
          return then();
        }),
    }));
  }

  private async measure(prepared: PreparedTest, tool: Tool, then: () => Job[]): Promise<Job[]> {
    const { test } = prepared;
    const [known] = this.known(test.name, tool.name);
    const cut = tool.screensTests ? await planCut(prepared, known) : undefined;
    const parts =
      tool.screensTests && !cut ? partsOf(prepared, known, this.knownCosts(test.name), this.share) : [];
    if (parts.length > 0) return this.inParts(prepared, tool, parts, then);
    if (cut?.seconds === 0) return this.inSlices(prepared, tool, cut, then);
    const limited = cut ? { ...prepared, test: { ...test, timeout: cut.seconds } } : prepared;
    const run = await runTest(limited, tool, { known });
    if (cut && run.outcome === 'timed-out') return this.inSlices(prepared, tool, cut, then);
    this.keep({ ...(await this.screened(prepared, tool, run)), sharesState: known?.sharesState });
    return then();
  }

  private isSparable(test: TestCommand, tool: Tool): boolean {
    const known = this.known(test.name);
    return (
      Boolean(this.plan.sparesScreening && tool.screensTests) &&
      known[0]?.tool === tool.name &&
      standsAlone(test, this.tests) &&
      maySpareScreening(known)
    );
  }

  private async hintsAtFix(prepared: PreparedTest): Promise<boolean> {
    const { name } = prepared.test;
    const head = this.known(name);
    const native =
      this.balances.get(name) ?? (head[0]?.balance && (await nativeBalance(prepared, head[0].seconds)));
    if (native) this.balances.set(name, native);
    return mayHaveFixed(head, this.own.get(name) ?? [], native);
  }

  /** The job for the first of the tools, which leads on to the rest. */
  private chain(test: TestCommand, prepare: () => PreparedTest, tools: Tool[]): Job[] {
    const [tool, ...rest] = tools;
    if (!tool) return [];
    const then = (): Job[] => this.chain(test, prepare, rest);
    const skip = (result: RunResult): Job[] => {
      this.onRun(test.name, tool.name, result, 1);
      return then();
    };
    const run = async (): Promise<Job[]> => {
      if (isPointless(tool, this.screening(test.name))) return skip('left out');
      const prepared = prepare();
      const narrowing = tool.screensTests ? prepared.session.samples.narrowings.get(test.name) : undefined;
      if (narrowing?.parts.length === 0) return skip('not needed');
      const reused = narrowing?.sample ? undefined : reusable(prepared, this.known(test.name, tool.name));
      if (reused) {
        this.keep(reused);
        return then();
      }
      if (this.isSparable(test, tool) && !(await this.hintsAtFix(prepared))) return skip('not needed');
      return this.measure(prepared, tool, then);
    };
    return [
      {
        serial: test.serial ?? false,
        weight: this.weigh(test, tools),
        run: () => this.inTime(test.name, tool.name, run),
      },
    ];
  }

  jobs(
    tests: TestCommand[],
    toolsOf: (test: TestCommand) => Tool[],
    prepare: (test: TestCommand) => PreparedTest,
  ): Job[] {
    return tests.flatMap((test) => {
      let prepared: PreparedTest | undefined;
      // A screening that may be spared comes last, since the other runs decide that.
      const tools = toolsOf(test).toSorted(
        (a, b) => Number(this.isSparable(test, a)) - Number(this.isSparable(test, b)),
      );
      // Two runs of one test would fight over its files, unless it is known to write none.
      const isContained = this.known(test.name, SCREENER.name)[0]?.inputs?.digest !== undefined;
      const atOnce =
        isContained && tests.length < this.width * 4 && !tools.some((tool) => this.isSparable(test, tool));
      return (atOnce ? tools.map((tool) => [tool]) : [tools]).flatMap((some) =>
        this.chain(test, () => (prepared ??= prepare(test)), some),
      );
    });
  }
}

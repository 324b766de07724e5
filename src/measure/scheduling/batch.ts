// Turns the tests of one commit into jobs: what can be reused, what may run at once, and what is pointless.
import { statSync } from 'node:fs';
import type { TestCommand } from '../../build/test-command.js';
import { groupBy, sum } from '../../model/collections.js';
import type { RunResult } from '../../model/progress.js';
import type { Case, Run, Snapshot } from '../../model/snapshot.js';
import { isFile } from '../../system/files.js';
import { digestInputs } from '../execution/inputs.js';
import type { PreparedTest } from '../execution/prepared-test.js';
import { runTest } from '../execution/run-test.js';
import { probeAllocator } from '../execution/unmeasurable.js';
import { withSkipsChecked } from '../execution/valgrind-faults.js';
import { TOOLS } from '../tools/list.js';
import type { Tool } from '../tools/tool.js';
import type { Job } from './jobs.js';
import { joinParts, partsOf } from './split.js';

const keyOf = (test: string, tool: string): string => `${tool} ${test}`;

/** A result stands in for a run only if it passed, repeated where it was repeated, and nothing that it touched differs. */
function reusable(prepared: PreparedTest, [run, ...repeats]: Run[]): Run | undefined {
  if (
    !prepared.session.settings.cache ||
    !run?.inputs?.digest ||
    run.outcome !== 'passed' ||
    run.unchecked ||
    prepared.test.serial
  )
    return undefined;
  if (
    repeats.some(
      (other) => other.outcome !== 'passed' || other.metrics?.instructions !== run.metrics?.instructions,
    )
  )
    return undefined;
  return digestInputs(prepared, run.inputs.paths) === run.inputs.digest
    ? { ...run, reused: true }
    : undefined;
}

/** The counts of a test that failed are not compared, and one that hung would hang again. */
function isPointless(tool: Tool, screening: Run | undefined): boolean {
  if (!screening) return false;
  if (screening.unchecked ?? screening.idle) return true;
  return screening.outcome === 'timed-out' || (screening.outcome !== 'passed' && !tool.runsFailingTests);
}

async function screened(prepared: PreparedTest, tool: Tool, run: Run): Promise<Run> {
  return tool.screensTests ? withSkipsChecked(prepared, run) : run;
}

export type RunListener = (test: string, tool: string, result: RunResult, parts: number) => void;

export class Batch {
  private readonly runs = new Map<string, Run>();
  private readonly earlier: Map<string, Run[]>;
  private readonly screener = TOOLS.find(({ screensTests }) => screensTests)?.name ?? '';
  /** The seconds of work that each core has, by the known times. */
  private readonly share: number;

  /** `known` is the other side's snapshot: it tells how long tests take, and what need not run again. */
  constructor(
    known: Snapshot | undefined,
    private readonly width: number,
    private readonly onRun: RunListener,
  ) {
    this.earlier = groupBy(known?.runs ?? [], (run) => keyOf(run.test, run.tool));
    this.share = sum(this.earlier.values(), ([run]) => run?.seconds) / width;
  }

  /** The test's finished runs, in the order of the tools. */
  runsOf(test: string): Run[] {
    return TOOLS.flatMap(({ name }) => this.runs.get(keyOf(test, name)) ?? []);
  }

  private screening(test: string): Run | undefined {
    return this.runs.get(keyOf(test, this.screener));
  }

  private known(test: string, tool: string): Run[] {
    return this.earlier.get(keyOf(test, tool)) ?? [];
  }

  /** The test's cases with their instruction counts on the other side, if any tool counted them. */
  private knownCosts(test: string): Case[] {
    const lists = TOOLS.map(({ name }) => this.known(test, name)[0]?.cases ?? []);
    return lists.find((cases) => cases.some(({ metrics }) => metrics)) ?? [];
  }

  /** A test that has never been timed goes ahead of those that have, the largest program first. */
  private weigh({ name, argv: [program = ''] }: TestCommand, tools: Tool[]): number {
    const seconds = sum(tools, (tool) => (this.known(name, tool.name)[0] ?? this.screening(name))?.seconds);
    return seconds || 1e3 + (isFile(program) ? statSync(program).size : 1e9);
  }

  private keep(run: Run, parts = 1): void {
    this.runs.set(keyOf(run.test, run.tool), run);
    this.onRun(
      run.test,
      run.tool,
      run.reused ? 'reused' : run.unchecked ? 'not checked' : run.outcome,
      parts,
    );
  }

  private inParts(prepared: PreparedTest, tool: Tool, parts: PreparedTest[], then: () => Job[]): Job[] {
    const results: (Run | undefined)[] = [];
    const weight = this.weigh(prepared.test, [tool]) / parts.length;
    return parts.map((part) => ({
      weight,
      serial: false,
      run: async () => {
        if (results.push(await tool.measurePart?.(part)) < parts.length) return [];
        const clean = results.filter((run) => run !== undefined);
        if (clean.length === parts.length && !(await probeAllocator(prepared)))
          this.keep(await screened(prepared, tool, joinParts(prepared, tool.name, clean)), parts.length);
        else
          this.keep({
            ...(await screened(prepared, tool, await runTest(prepared, tool))),
            sharesState: true,
          });
        return then();
      },
    }));
  }

  /** The job for the first of the tools, which leads on to the rest. */
  private chain(test: TestCommand, prepare: () => PreparedTest, tools: Tool[]): Job[] {
    const [tool, ...rest] = tools;
    if (!tool) return [];
    const then = (): Job[] => this.chain(test, prepare, rest);
    const run = async (): Promise<Job[]> => {
      if (isPointless(tool, this.screening(test.name))) {
        this.onRun(test.name, tool.name, 'left out', 1);
        return then();
      }
      const prepared = prepare();
      const attempts = this.known(test.name, tool.name);
      const [known] = attempts;
      const reused = reusable(prepared, attempts);
      const parts =
        !reused && tool.measurePart ? partsOf(prepared, known, this.knownCosts(test.name), this.share) : [];
      if (parts.length > 0) return this.inParts(prepared, tool, parts, then);
      this.keep(
        reused ?? {
          ...(await screened(prepared, tool, await runTest(prepared, tool, { known }))),
          sharesState: known?.sharesState,
        },
      );
      return then();
    };
    return [{ serial: test.serial ?? false, weight: this.weigh(test, tools), run }];
  }

  jobs(
    tests: TestCommand[],
    toolsOf: (test: TestCommand) => Tool[],
    prepare: (test: TestCommand) => PreparedTest,
  ): Job[] {
    return tests.flatMap((test) => {
      let prepared: PreparedTest | undefined;
      // Two runs of one test would fight over its files, unless it is known to write none.
      const isContained = this.known(test.name, this.screener)[0]?.inputs?.digest !== undefined;
      const atOnce = isContained && tests.length < this.width * 4;
      return (atOnce ? toolsOf(test).map((tool) => [tool]) : [toolsOf(test)]).flatMap((tools) =>
        this.chain(test, () => (prepared ??= prepare(test)), tools),
      );
    });
  }
}

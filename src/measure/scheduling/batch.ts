// Turns the tests of one commit into jobs: what can be reused, what may run at once, and what is pointless.
import { statSync } from 'node:fs';
import type { TestCommand } from '../../build/systems/system.js';
import { getOrCreate, groupBy, sum } from '../../model/collections.js';
import type { Pass } from '../../model/names.js';
import type { Run, Snapshot } from '../../model/snapshot.js';
import { isFile } from '../../system/files.js';
import { digestInputs } from '../execution/inputs.js';
import type { PreparedTest } from '../execution/prepared-test.js';
import { runTest } from '../execution/run-test.js';
import { probeAllocator } from '../execution/unmeasurable.js';
import type { Job } from './jobs.js';
import { joinParts, measurePart, partsOf } from './split.js';

const keyOf = (test: string, tool: Pass): string => `${tool} ${test}`;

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
function isPointless(pass: Pass, memcheck: Run | undefined): boolean {
  if (!memcheck) return false;
  if (memcheck.unchecked ?? memcheck.idle) return true;
  return (
    memcheck.outcome === 'timed-out' || (memcheck.outcome !== 'passed' && !/helgrind|drd|asan/.test(pass))
  );
}

export class Batch {
  private readonly runs = new Map<string, Run>();
  private readonly earlier: Map<string, Run[]>;
  /** The seconds of work that each core has, by the known times. */
  private readonly share: number;

  /** `known` is the other side's snapshot: it tells how long tests take, and what need not run again. */
  constructor(
    known: Snapshot | undefined,
    private readonly width: number,
    private readonly report: (test: string, pass: Pass, result: string) => void,
  ) {
    this.earlier = groupBy(known?.runs ?? [], (run) => keyOf(run.test, run.tool));
    this.share = sum(this.earlier.values(), ([run]) => run?.seconds) / width;
  }

  run(test: string, pass: Pass): Run | undefined {
    return this.runs.get(keyOf(test, pass));
  }

  private known(test: string, pass: Pass): Run[] {
    return this.earlier.get(keyOf(test, pass)) ?? [];
  }

  /** A test that has never been timed goes ahead of those that have, the largest program first. */
  private weigh({ name, argv: [program = ''] }: TestCommand, passes: Pass[]): number {
    const seconds = sum(passes, (pass) => (this.known(name, pass)[0] ?? this.run(name, 'memcheck'))?.seconds);
    return seconds || 1e3 + (isFile(program) ? statSync(program).size : 1e9);
  }

  private keep(run: Run, remark = ''): void {
    this.runs.set(keyOf(run.test, run.tool), run);
    this.report(
      run.test,
      run.tool,
      (run.reused ? 'reused' : run.unchecked ? 'not checked' : run.outcome) + remark,
    );
  }

  private inParts(prepared: PreparedTest, parts: PreparedTest[], then: () => Job[]): Job[] {
    const results: (Run | undefined)[] = [];
    const weight = this.weigh(prepared.test, ['memcheck']) / parts.length;
    return parts.map((part) => ({
      weight,
      serial: false,
      run: async () => {
        if (results.push(await measurePart(part)) < parts.length) return [];
        const clean = results.filter((run) => run !== undefined);
        if (clean.length === parts.length && !(await probeAllocator(prepared)))
          this.keep(joinParts(prepared, clean), `, in ${parts.length} parts`);
        else this.keep({ ...(await runTest(prepared, 'memcheck')), sharesState: true });
        return then();
      },
    }));
  }

  /** The job for the first of the passes, which leads on to the rest. */
  private chain(test: TestCommand, preparedTest: () => PreparedTest, passes: Pass[]): Job[] {
    const [pass, ...rest] = passes;
    if (!pass) return [];
    const then = (): Job[] => this.chain(test, preparedTest, rest);
    const run = async (): Promise<Job[]> => {
      if (isPointless(pass, this.run(test.name, 'memcheck'))) {
        this.report(test.name, pass, 'left out');
        return then();
      }
      const prepared = preparedTest();
      const known = this.known(test.name, pass);
      const reused = reusable(prepared, known);
      const parts =
        !reused && pass === 'memcheck'
          ? partsOf(prepared, known[0], this.known(test.name, 'callgrind')[0]?.cases ?? [], this.share)
          : [];
      if (parts.length > 0) return this.inParts(prepared, parts, then);
      this.keep(
        reused ?? {
          ...(await runTest(prepared, pass, undefined, known[0])),
          sharesState: known[0]?.sharesState,
        },
      );
      return then();
    };
    return [{ serial: test.serial ?? false, weight: this.weigh(test, passes), run }];
  }

  jobs(
    tests: TestCommand[],
    passesOf: (test: TestCommand) => Pass[],
    prepare: (test: TestCommand) => PreparedTest,
  ): Job[] {
    const preparedTests = new Map<TestCommand, PreparedTest>();
    return tests.flatMap((test) => {
      const preparedTest = (): PreparedTest => getOrCreate(preparedTests, test, () => prepare(test));
      // Two runs of one test would fight over its files, unless it is known to write none.
      const isContained = this.known(test.name, 'memcheck')[0]?.inputs?.digest !== undefined;
      const atOnce = isContained && tests.length < this.width * 4;
      return (atOnce ? passesOf(test).map((pass) => [pass]) : [passesOf(test)]).flatMap((passes) =>
        this.chain(test, preparedTest, passes),
      );
    });
  }
}

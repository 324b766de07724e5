import { statSync } from 'node:fs';
import { build, type Build } from '../build/build.js';
import type { TestCommand, Variant } from '../build/system.js';
import type { Revision } from '../git/revisions.js';
import { entry, groupBy, sum, unique } from '../model/collections.js';
import { PASSES, type Pass } from '../model/names.js';
import { SNAPSHOT_VERSION, type Repeat, type Run, type Snapshot } from '../model/snapshot.js';
import { isFile } from '../system/files.js';
import { whyUnusable } from './blindness.js';
import { UnreadableOutput } from './chunks.js';
import { backtrace } from './gdb.js';
import { digestInputs } from './inputs.js';
import { emptyRun } from './outcome.js';
import { runJobs, type Job } from './schedule.js';
import { framesOf, subjectOf, type Session, type Subject } from './subject.js';
import { TOOL_OF } from './tools/list.js';

export type Progress = (message: string) => void;

const keyOf = (test: string, tool: Pass): string => `${tool} ${test}`;

async function measureOne(subject: Subject, pass: Pass, earlier?: Run): Promise<Run> {
  const { test, program } = subject;
  const unchecked =
    test.stdin && !isFile(test.stdin)
      ? 'Its `stdin` file does not exist. Correct the path in `per-test`.'
      : program && TOOL_OF[pass].variant === 'plain' && whyUnusable(program.elf);
  if (unchecked) return { ...emptyRun(subject, pass), outcome: 'skipped', unchecked };
  try {
    return await TOOL_OF[pass].measure(subject, earlier);
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    return {
      ...emptyRun(subject, pass),
      outcome: 'skipped',
      unchecked: `The output of ${pass} is unreadable: ${error.message}. Try a newer Valgrind, or \`exclude\` the test.`,
    };
  }
}

/** A result stands in for a run only if it passed, repeated where it was repeated, and nothing that it touched differs. */
function reusable(subject: Subject, known: Run[] | undefined): Run | undefined {
  const [run, ...repeats] = known ?? [];
  if (!run?.inputs?.digest || run.outcome !== 'passed' || run.unchecked || subject.test.serial)
    return undefined;
  if (
    repeats.some(
      (other) => other.outcome !== 'passed' || other.metrics?.instructions !== run.metrics?.instructions,
    )
  )
    return undefined;
  return digestInputs(subject, run.inputs.paths) === run.inputs.digest ? { ...run, reused: true } : undefined;
}

/** Builds one revision as each tool needs it, and runs its tests. */
export class Measurer {
  private readonly builds = new Map<Variant, Promise<Build>>();

  constructor(
    private readonly session: Session,
    readonly revision: Revision,
    private readonly progress: Progress,
    private readonly preferredSystem?: string,
  ) {}

  /** Builds on first use, and puts that build in place. */
  async build(variant: Variant = 'plain'): Promise<Build> {
    const built = await entry(this.builds, variant, () => {
      this.progress(`Building the ${this.revision.side}${variant === 'plain' ? '' : ` for ${variant}`}`);
      return build(this.session, this.revision, variant, this.preferredSystem);
    });
    this.session.workspace.activate(built.copy);
    return built;
  }

  private passesFor(test: TestCommand, system: string): Pass[] {
    const { tools, 'error-paths': faults } = this.session.settings;
    if (test.gungraun) return ['gungraun'];
    const wanted = new Set<Pass>(tools);
    if (faults.length > 0) wanted.add('error-paths');
    // Stable Rust has no -pg, so callgrind gives the call counts.
    if (system === 'Cargo' && wanted.delete('gprof')) wanted.add('callgrind');
    return PASSES.filter((pass) => wanted.has(pass));
  }

  /** `known` is the other side's snapshot: it tells how long tests take, and what need not run again. */
  async snapshot(isSelected: (test: TestCommand) => boolean, known?: Snapshot): Promise<Snapshot> {
    const { settings, valgrind } = this.session;
    const plain = await this.build();
    const selected = plain.tests.filter(isSelected);
    const earlier = groupBy(known?.runs ?? [], (run) => keyOf(run.test, run.tool));
    const runs = new Map<string, Run>();
    const total = sum(selected, (test) => this.passesFor(test, plain.system).length);
    let done = 0;

    for (const variant of unique(
      selected.flatMap((test) => this.passesFor(test, plain.system)).map((pass) => TOOL_OF[pass].variant),
    )) {
      const built = await this.build(variant);
      const frames = framesOf(this.session, built);
      const job = (test: TestCommand, passes: Pass[]): Job => ({
        serial: test.serial ?? false,
        weight:
          sum(passes, (pass) => earlier.get(keyOf(test.name, pass))?.[0].seconds) ||
          1e3 + (isFile(test.argv[0] ?? '') ? statSync(test.argv[0] ?? '').size : 1e9),
        run: async () => {
          const subject = subjectOf(this.session, built, test, frames);
          for (const pass of passes) {
            const first = runs.get(keyOf(test.name, 'memcheck'));
            // The counts of a test that failed are not compared, and one that hung would hang again.
            const pointless =
              first &&
              (first.unchecked ??
                first.idle ??
                (first.outcome === 'timed-out' ||
                  (first.outcome !== 'passed' && !/helgrind|drd|asan/.test(pass))));
            done++;
            if (pointless) continue;
            const run =
              (settings.cache && reusable(subject, earlier.get(keyOf(test.name, pass)))) ||
              (await measureOne(subject, pass));
            runs.set(keyOf(test.name, pass), run);
            this.progress(
              `[${done}/${total}] ${this.revision.side} ${pass} ${test.name}: ${run.reused ? 'reused' : run.unchecked ? 'not checked' : run.outcome}`,
            );
          }
        },
      });
      const names = new Set(selected.map(({ name }) => name));
      const jobs = built.tests
        .filter(({ name }) => names.has(name))
        .flatMap((test) => {
          const passes = this.passesFor(test, plain.system).filter(
            (pass) => TOOL_OF[pass].variant === variant,
          );
          // Two runs of one test would fight over its files, unless it is known to write none.
          const isContained = earlier.get(keyOf(test.name, 'memcheck'))?.[0].inputs?.digest !== undefined;
          return isContained && selected.length < settings.jobs * 4
            ? passes.map((pass) => job(test, [pass]))
            : [job(test, passes)];
        });
      await runJobs(jobs, settings.jobs);
    }

    return {
      formatVersion: SNAPSHOT_VERSION,
      commit: this.revision.commit ?? null,
      build: { system: plain.system, profile: plain.profile },
      valgrind: valgrind.version,
      tests: plain.tests.map(({ name }) => name),
      runs: selected.flatMap(({ name }) => PASSES.flatMap((pass) => runs.get(keyOf(name, pass)) ?? [])),
      notices: plain.notices,
    };
  }

  /** Repeats run one at a time, so that a test which only collided with another passes. */
  async repeat(snapshot: Snapshot, repeats: Repeat[]): Promise<Snapshot> {
    const runs = [...snapshot.runs];
    for (const { test: name, tool, attempts } of repeats.filter(({ side }) => side === this.revision.side)) {
      const made = (): Run[] => runs.filter((run) => run.test === name && run.tool === tool);
      if (!snapshot.tests.includes(name) || made().length >= attempts) continue;
      const built = await this.build(TOOL_OF[tool].variant);
      const frames = framesOf(this.session, built);
      const position = built.tests.findIndex((test) => test.name === name);
      const test = built.tests[position];
      if (!test) continue;
      const subject = subjectOf(this.session, built, test, frames);
      while (made().length < attempts) {
        this.progress(`Repeating ${this.revision.side} ${tool} ${name}`);
        for (const fixture of built.tests.slice(0, position).filter((other) => test.serial && other.fixture))
          await measureOne(subjectOf(this.session, built, fixture, frames), tool);
        runs.push(await measureOne(subject, tool, made().at(-1)));
      }
      const last = made().at(-1);
      const failure =
        last?.outcome === 'crashed' && this.revision.side === 'head' ? last.failures[0] : undefined;
      if (failure) failure.stack = (await backtrace(subject)) ?? failure.stack;
    }
    return { ...snapshot, runs };
  }
}

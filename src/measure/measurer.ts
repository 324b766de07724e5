import { build, type Build } from '../build/build.js';
import type { TestCommand, Variant } from '../build/systems/system.js';
import type { Revision } from '../git/checkout.js';
import { getOrCreate, unique } from '../model/collections.js';
import { PASSES, type Pass } from '../model/names.js';
import { SNAPSHOT_VERSION, type Repeat, type Run, type Snapshot } from '../model/snapshot.js';
import { backtrace } from './debugging/backtrace.js';
import { framesOf, prepareTest, type Session } from './execution/prepared-test.js';
import { runTest } from './execution/run-test.js';
import { Batch } from './scheduling/batch.js';
import { runJobs } from './scheduling/jobs.js';
import { TOOL_OF } from './tools/list.js';

export type Progress = (message: string) => void;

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
    const built = await getOrCreate(this.builds, variant, () => {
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

  async snapshot(isSelected: (test: TestCommand) => boolean, known?: Snapshot): Promise<Snapshot> {
    const { settings, valgrind } = this.session;
    const plain = await this.build();
    const selected = plain.tests.filter(isSelected);
    const names = new Set(selected.map(({ name }) => name));
    const passes = selected.flatMap((test) => this.passesFor(test, plain.system));
    let done = 0;
    const batch = new Batch(known, settings.jobs, (test, pass, result) =>
      this.progress(`[${++done}/${passes.length}] ${this.revision.side} ${pass} ${test}: ${result}`),
    );

    for (const variant of unique(passes.map((pass) => TOOL_OF[pass].variant))) {
      const built = await this.build(variant);
      const frames = framesOf(this.session, built);
      const jobs = batch.jobs(
        built.tests.filter(({ name }) => names.has(name)),
        (test) => this.passesFor(test, plain.system).filter((pass) => TOOL_OF[pass].variant === variant),
        (test) => prepareTest(this.session, built, test, frames),
      );
      await runJobs(jobs, settings.jobs);
    }

    return {
      formatVersion: SNAPSHOT_VERSION,
      commit: this.revision.commit ?? null,
      build: { system: plain.system, profile: plain.profile },
      valgrind: valgrind.version,
      tests: plain.tests.map(({ name }) => name),
      runs: selected.flatMap(({ name }) => PASSES.flatMap((pass) => batch.run(name, pass) ?? [])),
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
      const prepared = prepareTest(this.session, built, test, frames);
      while (made().length < attempts) {
        this.progress(`Repeating ${this.revision.side} ${tool} ${name}`);
        for (const fixture of built.tests.slice(0, position).filter((other) => test.serial && other.fixture))
          await runTest(prepareTest(this.session, built, fixture, frames), tool);
        runs.push(await runTest(prepared, tool, made().at(-1)));
      }
      const last = made().at(-1);
      const failure =
        last?.outcome === 'crashed' && this.revision.side === 'head' ? last.failures[0] : undefined;
      if (failure) failure.stack = (await backtrace(prepared)) ?? failure.stack;
    }
    return { ...snapshot, runs };
  }
}

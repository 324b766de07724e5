import { isSourceFile, type Changes } from '../model/changes.js';
import { getOrCreate, groupBy, unique } from '../model/collections.js';
import type { Pass, Side } from '../model/names.js';
import type { Policy } from '../model/policy.js';
import { stacksOf, type Repeat, type Run, type Snapshot } from '../model/snapshot.js';
import { Counterparts } from './counterparts.js';
import { Sources } from './sources.js';

/** What every part of one comparison shares. */
export class Commits {
  readonly sources: Sources;
  readonly counterparts: Counterparts;
  readonly notices: string[] = [];
  private readonly byTest: Record<Side, Map<string, Run[]>>;
  private readonly wanted = new Map<string, Repeat>();
  private readonly changedTests = new Map<string, boolean>();

  constructor(
    readonly base: Snapshot | undefined,
    readonly head: Snapshot,
    changes: Changes,
    readonly policy: Policy,
  ) {
    this.sources = new Sources(changes, policy.directory);
    this.counterparts = new Counterparts(this.sources);
    this.byTest = {
      base: groupBy(base?.runs ?? [], (run) => run.test),
      head: groupBy(head.runs, (run) => run.test),
    };
  }

  tests(side: Side): string[] {
    return [...this.byTest[side].keys()];
  }

  runs(side: Side, test: string, tool?: Pass): Run[] {
    return (this.byTest[side].get(test) ?? []).filter((run) => tool === undefined || run.tool === tool);
  }

  /** The attempts under the first tool, which decide whether the test passes. */
  decidingRuns(side: Side, test: string): Run[] {
    return this.runs(side, test, this.runs(side, test)[0]?.tool);
  }

  /** Asks for more attempts before the verdict stands. */
  doubt(test: string, tool: Pass, attempts: number, sides: Side[] = ['head', 'base']): void {
    for (const side of sides) {
      const made = this.runs(side, test, tool).length;
      const key = `${side} ${tool} ${test}`;
      if (made > 0 && made < attempts && attempts > (this.wanted.get(key)?.attempts ?? 0))
        this.wanted.set(key, { side, test, tool, attempts });
    }
  }

  get repeats(): Repeat[] {
    return [...this.wanted.values()];
  }

  /** The project's files whose code the test is seen to run. */
  filesRun(test: string): string[] {
    const runs = [...this.runs('base', test), ...this.runs('head', test)];
    return unique([
      ...runs.flatMap((run) => run.profile?.functions.flatMap(({ file }) => file ?? []) ?? []),
      ...runs.flatMap(stacksOf).flatMap((stack) => stack.flatMap(({ own, file }) => (own && file) || [])),
    ]);
  }

  /** Whether the test's own command, source or data changed, so that it may simply do more than it did. */
  testChanged(test: string): boolean {
    return getOrCreate(this.changedTests, test, () => {
      const [[before], [after]] = [this.runs('base', test), this.runs('head', test)];
      if (!before || !after || before.command !== after.command) return true;
      const run = new Set(this.filesRun(test));
      const read = after.inputs && new Set([...after.inputs.paths, ...(before.inputs?.paths ?? [])]);
      return this.sources.files.some((change) => {
        const path = change.head ?? change.base ?? '';
        if (read?.has(path)) return true;
        if (!isSourceFile(path)) return !read && this.sources.isTestFile(path);
        const isIncluded = /\.(h\w*|inc|inl)$/.test(path) && change.base !== null;
        return (run.has(path) || isIncluded) && this.sources.editsAreTests(change).includes(true);
      });
    });
  }
}

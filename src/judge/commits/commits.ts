import { pathOfChange } from '../../model/changes.js';
import { getOrCreate, groupBy, unique } from '../../model/collections.js';
import type { Evidence } from '../../model/evidence.js';
import type { Side } from '../../model/names.js';
import { hasEnding, isSourceFile } from '../../model/roles.js';
import { comparableRuns, stacksOf, type Run, type Snapshot } from '../../model/snapshot.js';
import type { ToolFacts } from '../../model/tools.js';
import type { Capabilities } from '../../model/traits.js';
import { mainFilesIn } from '../../source/test-code.js';
import { Counterparts } from './counterparts.js';
import { Sources } from './sources.js';

/** The two commits' files, parsed on first use. One may serve several comparisons of the same changes. */
export interface ParsedChanges {
  sources: Sources;
  counterparts: Counterparts;
}

export function parseChanges(
  { changes, policy, base, head }: Pick<Evidence, 'changes' | 'policy' | 'base' | 'head'>,
  capabilities: Capabilities,
): ParsedChanges {
  const commands = new Set([...(head.commands ?? []), ...(base?.commands ?? [])]);
  const project = {
    ...policy,
    tests: [...head.tests, ...(base?.tests ?? [])].filter((test) => !commands.has(test)),
    mains: mainFilesIn([...head.runs, ...(base?.runs ?? [])].filter(({ test }) => !commands.has(test))),
  };
  const sources = new Sources(changes, project, capabilities);
  return { sources, counterparts: new Counterparts(sources) };
}

/** The base and the head side by side: their runs and their files. It only answers questions. */
export class Commits {
  readonly sources: Sources;
  readonly counterparts: Counterparts;
  private readonly byTest: Record<Side, Map<string, Run[]>>;
  private pathsRead: Set<string> | undefined;
  private readonly changedTests = new Map<string, boolean>();

  constructor(
    readonly base: Snapshot | undefined,
    readonly head: Snapshot,
    { sources, counterparts }: ParsedChanges,
    readonly capabilities: Capabilities,
  ) {
    this.sources = sources;
    this.counterparts = counterparts;
    this.byTest = {
      base: groupBy(base ? comparableRuns(base, head) : [], (run) => run.test),
      head: groupBy(head.runs, (run) => run.test),
    };
  }

  traits({ tool }: Run): ToolFacts {
    return this.capabilities.tool(tool);
  }

  tests(side: Side): string[] {
    return [...this.byTest[side].keys()];
  }

  runs(side: Side, test: string, tool?: string): Run[] {
    return (this.byTest[side].get(test) ?? []).filter((run) => tool === undefined || run.tool === tool);
  }

  /** The attempts under the first tool, which decide whether the test passes. */
  decidingRuns(side: Side, test: string): Run[] {
    return this.runs(side, test, this.runs(side, test)[0]?.tool);
  }

  /** The base has the test, and no run of it to compare with this one of the head's. */
  lacksCounterpart({ test, tool }: Run): boolean {
    return this.base?.tests.includes(test) === true && this.runs('base', test, tool).length === 0;
  }

  /** It and another test both write files, and use one path in the project. Side by side, either may take another course. */
  mayCollide(run: Run): boolean {
    const pathsOf = ({ inputs }: Run): string[] =>
      inputs && !inputs.digest ? inputs.paths.filter((path) => !/^\/|\/$|\.so[.\d]*$/.test(path)) : [];
    const own = new Set(pathsOf(run));
    return (
      own.size > 0 &&
      this.head.runs.some((other) => other.test !== run.test && pathsOf(other).some((path) => own.has(path)))
    );
  }

  /** The tests that ran on the base, and that the head no longer has. */
  removedTestsWithRuns(): string[] {
    const present = new Set(this.head.tests);
    return this.tests('base').filter((test) => !present.has(test));
  }

  /** The project's files whose code the test is seen to run. */
  filesRun(test: string): string[] {
    const runs = [...this.runs('base', test), ...this.runs('head', test)];
    return unique([
      ...runs.flatMap((run) => run.profile?.functions.flatMap(({ file }) => file ?? []) ?? []),
      ...runs.flatMap(stacksOf).flatMap((stack) => stack.flatMap(({ own, file }) => (own && file) || [])),
    ]);
  }

  private isReadByAnyTest(path: string): boolean {
    this.pathsRead ??= new Set(this.head.runs.flatMap(({ inputs }) => inputs?.paths ?? []));
    return this.pathsRead.has(path);
  }

  /** Whether the test's own command, source or data changed, so that it may simply do more than it did. */
  testChanged(test: string): boolean {
    return getOrCreate(this.changedTests, test, () => {
      const [[before], [after]] = [this.runs('base', test), this.runs('head', test)];
      if (!before || !after || before.command !== after.command) return true;
      const run = new Set(this.filesRun(test));
      const read = after.inputs && new Set([...after.inputs.paths, ...(before.inputs?.paths ?? [])]);
      return this.sources.files.some((change) => {
        const path = pathOfChange(change);
        if (read?.has(path)) return true;
        // A table may be included, or turned into code, and leaves no trace in a run but another program.
        const mayBeBuiltIn = before.program !== after.program && !this.isReadByAnyTest(path);
        if (!isSourceFile(path)) return (!read || mayBeBuiltIn) && this.sources.isTestFile(path);
        const hasNoCode = this.sources.functions('head', path).length === 0;
        const isIncluded = (hasEnding(path, 'header') || (hasNoCode && mayBeBuiltIn)) && change.base !== null;
        return (run.has(path) || isIncluded) && this.sources.editsAreTests(change).includes(true);
      });
    });
  }
}

import type { Changes, FileChange } from '../../model/changes.js';
import { getOrCreate } from '../../model/collections.js';
import type { Side } from '../../model/names.js';
import type { Frame } from '../../model/snapshot.js';
import type { Capabilities } from '../../model/traits.js';
import { functionAt, isInTestRange, outline, type Outline, type Span } from '../../source/outline.js';
import { statementAt, type Statement } from '../../source/statements.js';
import { testFileRule, type Project } from '../../source/test-code.js';

export interface SourceFunction {
  file: string;
  source: Outline;
  span: Span;
}

/** A line, with what surrounds it as far as the text tells. */
export interface Spot {
  file: string;
  line: number;
  within: SourceFunction | undefined;
  statement: Statement | undefined;
}

/** The two commits' files, parsed on first use. */
export class Sources {
  readonly files: FileChange[];
  private readonly texts: Record<Side, Map<string, string>>;
  private readonly byPath: Record<Side, Map<string | null, FileChange>>;
  private readonly outlines = new Map<string, Outline>();
  private readonly spots = new Map<string, Spot>();
  private readonly testFiles = new Map<string, boolean>();
  private readonly isTestByRule: ReturnType<typeof testFileRule>;

  constructor(changes: Changes, project: Project, capabilities: Capabilities) {
    this.isTestByRule = testFileRule(project, capabilities);
    this.files = changes.files;
    this.texts = { base: new Map(changes.texts.base), head: new Map(changes.texts.head) };
    const index = (side: Side): Map<string | null, FileChange> =>
      new Map(changes.files.map((file) => [file[side], file]));
    this.byPath = { base: index('base'), head: index('head') };
  }

  change(side: Side, file: string): FileChange | undefined {
    return this.byPath[side].get(file);
  }

  /** Only changed sources and the files in stacks were read. */
  hasText(side: Side, file: string): boolean {
    return this.texts[side].has(file);
  }

  outline(side: Side, file: string): Outline {
    const from = this.change(side, file) ? side : 'head';
    return getOrCreate(this.outlines, `${from} ${file}`, () =>
      outline(file, this.texts[from].get(file) ?? ''),
    );
  }

  functions(side: Side, file: string): SourceFunction[] {
    const source = this.outline(side, file);
    return source.functions.map((span) => ({ file, source, span }));
  }

  spot(side: Side, { file = '', line = 0 }: Pick<Frame, 'file' | 'line'>, name = ''): Spot {
    const source = this.outline(side, file);
    const span = functionAt(source, line, name);
    return getOrCreate(this.spots, `${side} ${line} ${span?.name ?? ''} ${file}`, () => {
      return {
        file,
        line,
        within: span && { file, source, span },
        statement: span && statementAt(source, span, line),
      };
    });
  }

  /** An edited file is the tests' only if it is on both sides, so a change cannot turn product code into test code. */
  isTestFile(file: string): boolean {
    return getOrCreate(this.testFiles, file, () => {
      const { base, head } = this.change('head', file) ??
        this.change('base', file) ?? { base: null, head: file };
      return (
        (!base || this.isTestByRule(base, () => this.outline('base', base))) &&
        (!head || this.isTestByRule(head, () => this.outline('head', head)))
      );
    });
  }

  isTestCode(side: Side, { file = '', line = 0 }: Pick<Frame, 'file' | 'line'>): boolean {
    return this.isTestFile(file) || isInTestRange(this.outline(side, file), line);
  }

  /** Whether the change touches these lines of the head, or deletes lines among them. */
  touches(file: string, first: number, last: number): boolean {
    const change = this.change('head', file);
    if (!change?.base) return change !== undefined;
    return change.hunks.some(
      ({ headStart, headCount }) => headStart <= last && headStart + headCount > first,
    );
  }

  /** For each run of changed lines in a file, whether it is test code. Rust keeps both kinds in one file. */
  editsAreTests({ base, head, hunks }: FileChange): boolean[] {
    if (!base || !head || this.isTestFile(head)) return [this.isTestFile(head ?? base ?? '')];
    return hunks.map(({ baseStart, baseCount, headStart, headCount }) =>
      headCount > 0
        ? this.isTestCode('head', { file: head, line: headStart + headCount - 1 }) ||
          this.isTestCode('head', { file: head, line: headStart })
        : this.isTestCode('base', { file: base, line: baseStart + baseCount - 1 }),
    );
  }
}

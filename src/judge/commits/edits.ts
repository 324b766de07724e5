// Sorts a change into what it does to the tests and what it does to the product.
import { pathOfChange, type FileChange } from '../../model/changes.js';
import { getOrCreate } from '../../model/collections.js';
import type { Side } from '../../model/names.js';
import { isSourceFile } from '../../model/roles.js';
import { bareCode, isInTestRange, type Outline } from '../../source/outline.js';
import { CLOSES, RELEASES } from '../../source/releasing.js';
import { definesMain } from '../../source/test-code.js';
import type { Commits } from './commits.js';

const PROSE =
  /\.(md|rst|adoc)$|(^|\/)(README|LICENSE|COPYING|NEWS|AUTHORS|CHANGE(S|LOG)|\.gitignore)[^/]*$|^\.github\//i;
/** Lines outside functions that cannot change what a case does. */
const DECLARATION = /^\s*(#\s*include\b.*|#\[.*|(pub )?(use|mod)\b.*|[\w\s*&:,]+\([^={}]*\)\s*;\s*)$/;

export class Edits {
  /** The changed files that are the tests' alone: their code, their data and their scripts. */
  readonly testFiles: Set<FileChange>;
  /**
   * A build file changed, and still makes the base's programs byte for byte. So it changed only how they are run. Where
   * a recipe removes its programs they cannot be compared, and the edit counts as the product's.
   */
  readonly touchRecipes: boolean;
  private readonly answers = new Map<string, boolean>();
  private tables: FileChange[] | undefined;

  constructor(private readonly commits: Commits) {
    const { sources, capabilities, base, head } = commits;
    const read = new Set([...head.runs, ...(base?.runs ?? [])].flatMap(({ inputs }) => inputs?.paths ?? []));
    const [before, after] = [base?.programs ?? [], new Set(head.programs)];
    this.touchRecipes =
      before.length > 0 &&
      before.every((program) => after.has(program)) &&
      sources.files.some((change) => capabilities.isBuildFile(pathOfChange(change)));
    const isData = (path: string): boolean =>
      capabilities.isBuildFile(path) ? this.touchRecipes : read.has(path) && !isSourceFile(path);
    this.testFiles = new Set(
      sources.files.filter(
        (change) => sources.isTestFile(pathOfChange(change)) || isData(pathOfChange(change)),
      ),
    );
  }

  /** Whether the lines that `pick` chooses differ in more than comments, layout and the names of renamed functions. */
  private differs(change: FileChange, pick: (source: Outline, line: number) => boolean): boolean {
    const [before, after] = (['base', 'head'] satisfies Side[]).map((side) => {
      const source = this.commits.sources.outline(side, change[side] ?? '');
      const text = source.lines.filter((_, at) => pick(source, at + 1)).join('\n');
      return bareCode(side === 'base' ? this.commits.counterparts.renamed(text, 'head') : text);
    });
    return before !== after;
  }

  private isCode(change: FileChange): boolean {
    return isSourceFile(pathOfChange(change));
  }

  /** Whether any test's code or data changed. Which test uses which file is not known. */
  get touchTests(): boolean {
    return getOrCreate(this.answers, 'tests', () =>
      this.commits.sources.files.some((change) =>
        this.testFiles.has(change)
          ? !this.isCode(change) || this.differs(change, () => true)
          : this.differs(change, isInTestRange),
      ),
    );
  }

  get touchProduct(): boolean {
    return getOrCreate(this.answers, 'product', () =>
      this.commits.sources.files.some((change) => {
        if (this.testFiles.has(change)) return false;
        if (!this.isCode(change)) return !PROSE.test(pathOfChange(change));
        return this.differs(change, (source, line) => !isInTestRange(source, line));
      }),
    );
  }

  /** Whether the change takes a line from this file that reads like a release. That only tells where to look. */
  removeRelease(file: string): boolean {
    return getOrCreate(this.answers, `release in ${file}`, () => {
      const { base, hunks = [] } = this.commits.sources.change('head', file) ?? {};
      const code = base ? this.commits.sources.outline('base', base).code : [];
      return hunks.some(({ baseStart, baseCount }) =>
        code
          .slice(baseStart - 1, baseStart - 1 + baseCount)
          .some((line) => RELEASES.test(line) || CLOSES.test(line)),
      );
    });
  }

  /** Whether test data changed, such as a table outside any function, that a case in these files may use. */
  touchDataOf(files: string[]): boolean {
    const { sources } = this.commits;
    this.tables ??= [...this.testFiles].filter((change) => {
      if (!this.isCode(change)) return !this.commits.capabilities.isBuildFile(pathOfChange(change));
      const inFunctions = new Map<Outline, Set<number>>();
      const linesOf = ({ functions }: Outline): Set<number> =>
        new Set(
          functions.flatMap(({ first, last }) =>
            Array.from({ length: last - first + 1 }, (_, at) => first + at),
          ),
        );
      const isData = (source: Outline, line: number): boolean =>
        !getOrCreate(inFunctions, source, () => linesOf(source)).has(line) &&
        !DECLARATION.test(source.code[line - 1] ?? '');
      return change.base !== null && change.head !== null && this.differs(change, isData);
    });
    // Another program's file is not linked into this one.
    return this.tables.some(
      ({ head }) => !head || files.includes(head) || !definesMain(sources.outline('head', head)),
    );
  }
}

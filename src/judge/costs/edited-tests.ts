// A test that was edited may do more or less than it did, which says nothing of the product.
import { pathOfChange } from '../../model/changes.js';
import { getOrCreate } from '../../model/collections.js';
import { shortName } from '../../model/patterns.js';
import { isSourceFile } from '../../model/roles.js';
import { bareCode, bodyOf } from '../../source/outline.js';
import type { Commits } from '../commits/commits.js';
import { Edits } from '../commits/edits.js';

export class EditedTests {
  private readonly edits: Edits;
  private readonly known = new Map<string, boolean>();
  private functions: { name: string; isHelper: boolean }[] | undefined;

  constructor(private readonly commits: Commits) {
    this.edits = new Edits(commits);
  }

  /** The names of a test's cases, up to the given one. The first case to use something pays for setting it up. */
  private keepsOrder(test: string, last?: string): boolean {
    const [before, after] = (['base', 'head'] as const).map((side) => {
      const names =
        this.commits
          .runs(side, test)
          .find(({ metrics }) => metrics)
          ?.cases.map(({ name }) => name) ?? [];
      return names.slice(0, last === undefined ? undefined : names.indexOf(last)).join('\n');
    });
    return before === after;
  }

  private keepsCommand(test: string): boolean {
    return this.commits.runs('base', test)[0]?.command === this.commits.runs('head', test)[0]?.command;
  }

  has(test: string): boolean {
    return getOrCreate(
      this.known,
      test,
      () =>
        (this.edits.touchTests && this.commits.testChanged(test)) ||
        this.edits.touchRecipes ||
        !this.keepsCommand(test) ||
        !this.keepsOrder(test),
    );
  }

  get leaveProductAlone(): boolean {
    return this.edits.touchTests && !this.edits.touchProduct;
  }

  /** Test code that stands in a C or C++ file of the product goes with that file. */
  get canBeCrossed(): boolean {
    const { sources } = this.commits;
    return sources.files.every(
      (change) =>
        this.edits.testFiles.has(change) ||
        pathOfChange(change).endsWith('.rs') ||
        !sources.editsAreTests(change).includes(true),
    );
  }

  private editedFunctions(): { name: string; isHelper: boolean }[] {
    const { sources } = this.commits;
    return (this.functions ??= sources.files.flatMap(({ base, head }) => {
      if (!base || !head || !isSourceFile(head)) return [];
      const now = new Set(
        sources.functions('head', head).map(({ source, span }) => span.name + bareCode(bodyOf(source, span))),
      );
      return sources
        .functions('base', base)
        .filter(({ source, span }) => !now.has(span.name + bareCode(bodyOf(source, span))))
        .filter(({ span }) => sources.isTestCode('base', { file: base, line: span.opening }))
        .map(({ span: { name, parameters } }) => ({
          name,
          isHelper: parameters.length > 0 && !/^main$|test|,/i.test(name),
        }));
    }));
  }

  /** The case's own function, its helpers, its data and the cases before it are as on the base. */
  keepsCase(test: string, name: string): boolean {
    const names = [shortName(name), name.replace('.', ',')];
    return (
      this.keepsCommand(test) &&
      this.keepsOrder(test, name) &&
      !this.editedFunctions().some((item) => item.isHelper || names.includes(item.name)) &&
      !this.edits.touchDataOf(this.commits.filesRun(test))
    );
  }
}

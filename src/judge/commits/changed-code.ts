// The product's code that a change adds or edits.
import type { FileChange } from '../../model/changes.js';
import { isInFolder, isSourceFile } from '../../model/roles.js';
import { bareCode } from '../../source/outline.js';
import type { ParsedChanges } from './commits.js';
import type { SourceFunction, Sources } from './sources.js';

/** No test is meant to run these. */
const isBesideProduct = (path: string): boolean =>
  isInFolder(path, 'examples') || /(^|\/)build\.rs$/.test(path);

export function productFiles(sources: Sources): (FileChange & { head: string })[] {
  return sources.files.flatMap(({ head, ...change }) =>
    head && isSourceFile(head) && !isBesideProduct(head) && !sources.isTestFile(head)
      ? { ...change, head }
      : [],
  );
}

/** The head's lines, by file. A line that differs only in comments or layout is not among them. */
export function changedLines(sources: Sources): Map<string, number[]> {
  const byFile = productFiles(sources).map(({ base, head: file, hunks }): [string, number[]] => {
    const after = sources.outline('head', file).lines;
    const before = base ? sources.outline('base', base).lines : [];
    const whole = [{ baseStart: 1, baseCount: 0, headStart: 1, headCount: after.length }];
    const lines = (base ? hunks : whole).flatMap(({ baseStart, baseCount, headStart, headCount }) => {
      const was = before.slice(baseStart - 1, baseStart - 1 + baseCount).map(bareCode);
      const is = after.slice(headStart - 1, headStart - 1 + headCount).map(bareCode);
      const kept = new Set(is.length === was.length ? was : []);
      return was.join('') === is.join('')
        ? []
        : is.flatMap((text, at) => (kept.has(text) ? [] : headStart + at));
    });
    return [file, lines.filter((line) => !sources.isTestCode('head', { file, line }))];
  });
  return new Map(byFile.filter(([, lines]) => lines.length > 0));
}

/** The head's functions that the change adds or edits, if only by removing a line. */
export function changedFunctions({ sources, counterparts }: ParsedChanges): SourceFunction[] {
  return productFiles(sources)
    .flatMap(({ head }) => sources.functions('head', head))
    .filter((within) => {
      const { file, span } = within;
      const spot = { file, line: span.opening, within, statement: undefined };
      return (
        sources.touches(file, span.first, span.last) &&
        !sources.isTestCode('head', spot) &&
        !counterparts.isUnchanged(spot)
      );
    });
}

// The product's code that a change adds or edits.
import type { FileChange } from '../../model/changes.js';
import type { Lines } from '../../model/request.js';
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

/** The changed lines, and for code that was only removed, the two lines around the gap. */
export function touchedLines(sources: Sources): Lines[] {
  const gaps = productFiles(sources).flatMap(({ base, head: file, hunks }) =>
    hunks.flatMap(({ baseStart, baseCount, headStart, headCount }): Lines[] => {
      const was = base
        ? sources.outline('base', base).lines.slice(baseStart - 1, baseStart - 1 + baseCount)
        : [];
      const isRemoval = headCount === 0 && bareCode(was.join('\n')) !== '';
      return isRemoval && !sources.isTestCode('head', { file, line: headStart })
        ? [[file, headStart - 1, headStart]]
        : [];
    }),
  );
  const changed = [...changedLines(sources)].flatMap(([file, lines]) => {
    const { code } = sources.outline('head', file);
    // A directive has no entry in `code`, and is a change all the same.
    const isCode = (line: number): boolean => !file.endsWith('.rs') || code[line - 1]?.trim() !== '';
    return lines.filter(isCode).map((line): Lines => [file, line, line]);
  });
  return [...changed, ...gaps];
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

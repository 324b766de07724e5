// Turns a fix into a suggested change. GitHub commits one unread, so it gives exactly what the patch gives, or is not made.
import { parsePatch } from 'diff';
import { hunkLines, type FileEdits } from '../model/patch-edits.js';
import type { Fix, Report } from '../model/report.js';
import { exactEdits } from '../render/fixes.js';
import { fenced } from '../render/markdown-text.js';
import { shownUnchanged } from './places.js';

/** Lines of the pull request's own commit. */
export interface LineRange {
  file: string;
  first: number;
  last: number;
}

export interface Suggestion extends LineRange {
  /** What takes the place of those lines, in its fence. */
  block: string;
}

/** The head's lines that one hunk of the pull request's diff shows, by number. */
export type ShownHunk = Map<number, string>;

/** Edits that lie further apart are easier to read as a diff. */
const MOST_LINES = 30;

/** How many lines to take in above and below the edits, in the order of preference. An insertion needs at least one. */
const MARGINS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
] as const;

/** `patch` is as GitHub lists it with a pull request's files. A binary or very large file has none. */
export function shownHunks(patch: string | undefined): ShownHunk[] {
  try {
    return parsePatch(patch ?? '')
      .flatMap(({ hunks }) => hunks)
      .map(({ newStart, lines }) => {
        const kept = hunkLines(lines).filter(({ sign }) => sign !== '-');
        return new Map(kept.map(({ text }, at) => [newStart + at, text]));
      });
  } catch {
    return [];
  }
}

export function overlap(a: LineRange, b: LineRange): boolean {
  return a.file === b.file && a.first <= b.last && b.first <= a.last;
}

const linesFrom = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The same edits in the pull request's own commit, if all the lines that the patch spans are the same there. */
function inShownCommit(
  report: Pick<Report, 'shown'>,
  { file, edits, quoted }: FileEdits,
): FileEdits | undefined {
  const numbers = [...quoted.keys()];
  const [top, bottom] = [numbers[0], numbers.at(-1)];
  if (top === undefined || bottom === undefined || bottom - top > 2 * MOST_LINES) return undefined;
  const start = shownUnchanged(report, file, top);
  if (!start) return undefined;
  const shift = start.line - top;
  if (linesFrom(top, bottom).some((line) => shownUnchanged(report, file, line)?.line !== line + shift))
    return undefined;
  return {
    file: start.file,
    edits: edits.map((edit) => ({ ...edit, line: edit.line + shift })),
    quoted: new Map([...quoted].map(([line, text]) => [line + shift, text])),
  };
}

/** Markdown cannot carry a carriage return or a missing line end, and GitHub may trim a blank line at either end. */
function blockOf(old: string[], lines: string[]): string | undefined {
  if (![...old, ...lines].every((line) => /^[^\r\n]*\n$/.test(line))) return undefined;
  if (lines.length === 0) return '```suggestion\n```';
  if (!lines[0]?.trim() || !lines.at(-1)?.trim()) return undefined;
  const text = lines.join('');
  const block = fenced(text.slice(0, -1), 'suggestion');
  return block.slice(block.indexOf('\n') + 1, block.lastIndexOf('\n') + 1) === text ? block : undefined;
}

function within(hunk: ShownHunk, range: LineRange, { edits }: FileEdits): Suggestion | undefined {
  const old = linesFrom(range.first, range.last).map((line) => hunk.get(line));
  if (old.length === 0 || old.length > MOST_LINES || !old.every((text) => text !== undefined))
    return undefined;
  const lines = edits.reduceRight(
    (rest, { line, removed, added }) => rest.toSpliced(line - range.first, removed.length, ...added),
    old,
  );
  const block = blockOf(old, lines);
  return block === undefined ? undefined : { ...range, block };
}

/** A fix is proven only as a whole, so all of it must fit in one hunk of `diff`, clear of the ranges that are `taken`. */
export function suggestionOf(
  fix: Fix,
  report: Pick<Report, 'shown'>,
  diff: Map<string, ShownHunk[]>,
  taken: LineRange[] = [],
): Suggestion | undefined {
  const [only, ...others] = exactEdits(fix);
  const change = only && others.length === 0 ? inShownCommit(report, only) : undefined;
  const [top, bottom] = [change?.edits[0], change?.edits.at(-1)];
  if (!change || !top || !bottom) return undefined;
  const { file, quoted } = change;
  const hunks = diff.get(file) ?? [];
  const isMisquoted = hunks.some((hunk) =>
    [...quoted].some(([line, text]) => (hunk.get(line) ?? text) !== text),
  );
  if (isMisquoted) return undefined;
  return MARGINS.map(([above, below]) => ({
    file,
    first: top.line - above,
    last: bottom.line + bottom.removed.length - 1 + below,
  }))
    .filter((range) => quoted.has(range.first) && quoted.has(range.last))
    .filter((range) => !taken.some((other) => overlap(range, other)))
    .flatMap((range) => hunks.flatMap((hunk) => within(hunk, range, change) ?? []))[0];
}

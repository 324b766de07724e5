// The releases that a change removes. They leave no changed line behind, and are where most leaks come from.
import { sum } from '../../model/collections.js';
import { bareCode, functionAt, type Outline } from '../../source/outline.js';
import { CLOSES, RELEASES } from '../../source/releasing.js';
import { productFiles } from '../commits/changed-code.js';
import type { Commits } from '../commits/commits.js';
import { isCodeLine } from './code-lines.js';

export interface Removal {
  file: string;
  /** The head's line that stands where the release was: the next in its block, or else the one before. */
  line: number;
  /** No test ran the release on the base. It is false if that is not known. */
  neverRan: boolean;
}

const range = (start: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => start + at);

/** How many statements of the line release something. */
function releases({ code }: Outline, line: number): number {
  const patterns = [RELEASES, CLOSES, /\b\w*(decref|_put)\s*\(/];
  return (code[line - 1] ?? '').split(';').filter((text) => patterns.some((pattern) => pattern.test(text)))
    .length;
}

function lineAtGap(source: Outline, gap: number): number | undefined {
  const span = functionAt(source, gap);
  if (!span || gap <= span.opening) return undefined;
  const next = range(gap, span.last - gap + 1).find(
    (line) => isCodeLine(source, line) || /\}|^\s*(case\b|\w+:\s*$)/.test(source.code[line - 1] ?? ''),
  );
  if (next !== undefined && isCodeLine(source, next) && !/^\s*\}/.test(source.code[next - 1] ?? ''))
    return next;
  return range(span.opening, gap - span.opening).findLast((line) => isCodeLine(source, line));
}

/** A profile has the lines of a function's own file only, so it says nothing of a header's. */
function linesRunOnBase({ base, head }: Commits, file: string): Set<number> | undefined {
  const profiles = base?.runs.flatMap(({ profile }) => profile ?? []) ?? [];
  if (/\.h\w*$/.test(file) || profiles.length === 0 || (base?.omitted ?? head.omitted)) return undefined;
  return new Set(
    profiles.flatMap(({ functions }) =>
      functions.flatMap((item) => (item.file === file && item.lines?.map(([line]) => line)) || []),
    ),
  );
}

export function removedReleases(commits: Commits): Removal[] {
  const { sources, counterparts } = commits;
  return productFiles(sources).flatMap(({ base, head: file, hunks }) => {
    if (!base) return [];
    const [before, after] = [sources.outline('base', base), sources.outline('head', file)];
    let ran: Set<number> | undefined;
    return hunks.flatMap(({ baseStart, baseCount, headStart, headCount }) => {
      const added = range(headStart, headCount).filter((line) => releases(after, line) > 0);
      const removed = range(baseStart, baseCount).filter(
        (line) => releases(before, line) > 0 && isCodeLine(before, line),
      );
      const kept = new Set(added.map((line) => bareCode(after.lines[line - 1] ?? '')));
      const gone = removed.filter((line) => {
        const { within } = sources.spot('base', { file: base, line });
        return (
          within &&
          counterparts.successor(within) &&
          !kept.has(bareCode(before.lines[line - 1] ?? '')) &&
          !sources.isTestCode('base', { file: base, line })
        );
      });
      const hasFewer =
        sum(removed, (line) => releases(before, line)) > sum(added, (line) => releases(after, line));
      const line = hasFewer && gone.length > 0 ? lineAtGap(after, headStart) : undefined;
      if (line === undefined) return [];
      ran ??= linesRunOnBase(commits, base);
      return { file, line, neverRan: ran !== undefined && gone.some((old) => !ran?.has(old)) };
    });
  });
}

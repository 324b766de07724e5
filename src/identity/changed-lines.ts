// A leak is reported where its block was allocated, but a change usually causes one somewhere else.
import type { Sources, Spot } from '../evidence/sources.js';
import { isSourceFile } from '../model/changes.js';
import { groupBy } from '../model/collections.js';
import type { Place } from '../model/report.js';
import { clip } from '../model/wording.js';
import { functionAt } from '../source/outline.js';

const LOCKS = /lock\w*\s*\(|\block_guard\b|_(join|wait)\s*\(/i;
const CLOSES = /close\w*\s*\(/i;
const RELEASES =
  /(free|destroy|delete|release|unref|dealloc|dispose|cleanup|clear|drop|from_raw|_del|_fini)\w*\s*(::<.*>)?\(|\bdelete\b|\bDrop\b/i;
const FORGETS = /\b(forget|leak|into_raw|ManuallyDrop::new)\s*\(/;
const LEAVES = /\b(return|goto|continue|break)\b/;
const MOST = 3;

export interface Suspect extends Place {
  code: string;
  /** It explains a leak only in a function of that leak's stack. */
  local: boolean;
}

export function findSuspects(sources: Sources): Suspect[] {
  return sources.files.flatMap(({ base, head, hunks }) => {
    if (!base || !head || !isSourceFile(head)) return [];
    const [before, after] = [sources.outline('base', base), sources.outline('head', head)];
    const range = (start: number, count: number): number[] =>
      Array.from({ length: count }, (_, index) => start + index);
    const quote = (text: string | undefined): string =>
      `\`${clip((text ?? '').trim().replaceAll('`', "'"), 100)}\``;
    return hunks.flatMap(({ baseStart, baseCount, headStart, headCount }) => {
      const added = range(headStart, headCount).map((line) => ({ line, code: after.code[line - 1] ?? '' }));
      const removed = range(baseStart, baseCount).map((line) => ({
        line,
        code: before.code[line - 1] ?? '',
      }));
      const releasing = (lines: typeof added): typeof added =>
        lines.filter(({ code }) => [RELEASES, CLOSES, LOCKS].some((pattern) => pattern.test(code)));
      const kept = new Set(added.map(({ code }) => code.trim()));
      // A function that went whole took its own allocations with it.
      const isWhole = (line: number): boolean => {
        const span = functionAt(before, line);
        return (
          span !== undefined &&
          span.name !== 'drop' &&
          span.first >= baseStart &&
          span.last < baseStart + baseCount &&
          headCount === 0
        );
      };
      const deleted = releasing(removed).length > releasing(added).length ? releasing(removed) : [];
      return [
        ...deleted
          .filter(({ line, code }) => !kept.has(code.trim()) && !isWhole(line))
          .map(({ line, code }) => ({
            file: head,
            line: Math.max(1, Math.min(headStart, after.lines.length - 1)),
            code,
            local: false,
            message: `This change removes ${quote(before.lines[line - 1])}`,
          })),
        ...added
          .filter(({ code }) => FORGETS.test(code) || LEAVES.test(code))
          .map(({ line, code }) => ({
            file: head,
            line,
            code,
            local: !FORGETS.test(code),
            message: `This change adds ${quote(after.lines[line - 1])}`,
          })),
      ];
    });
  });
}

/** The likeliest causes of one leak: those in a function of its stack, then those in a file of it, then any. */
export function changedLinesFor(
  suspects: Suspect[],
  kind: string,
  spots: Spot[],
  owner: Spot | undefined,
): Place[] {
  const isIn = ({ file, line }: Suspect, spot: Spot | undefined): boolean =>
    spot?.within !== undefined &&
    spot.file === file &&
    spot.within.span.first <= line &&
    line <= spot.within.span.last;
  const distance = (suspect: Suspect): number => {
    if (kind === 'race') return !suspect.local && LOCKS.test(suspect.code) ? 0 : Infinity;
    if (!suspect.local && ![RELEASES, CLOSES, FORGETS].some((pattern) => pattern.test(suspect.code)))
      return Infinity;
    if (suspect.local) return isIn(suspect, owner) && suspect.line > (owner?.line ?? 0) ? 3 : Infinity;
    if (kind === 'fd-leak' && !CLOSES.test(suspect.code)) return 4;
    return spots.some((spot) => isIn(suspect, spot))
      ? 0
      : spots.some((spot) => spot.file === suspect.file)
        ? 1
        : 2;
  };
  const byDistance = groupBy(suspects, distance);
  const nearest = [0, 1, 2, 3, 4].map((step) => byDistance.get(step)).find(Boolean) ?? [];
  return nearest.slice(0, MOST).map(({ file, line, message }) => ({ file, line, message }));
}

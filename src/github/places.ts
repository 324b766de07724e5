import { lineAfter } from '../model/changes.js';
import type { Report } from '../model/report.js';

export interface Shown {
  file: string;
  line: number;
}

/** We test the merge, but GitHub counts lines in the pull request's own commit. */
export function shownAt({ shown }: Report, file: string, line: number | null): Shown {
  const change = shown?.find(({ base }) => base === file);
  return { file: change?.head ?? file, line: lineAfter(change?.hunks ?? [], line ?? 1) ?? line ?? 1 };
}

/** The same, but nothing for a line that the pull request's own commit lacks, or has in another form. */
export function shownUnchanged(
  { shown }: Pick<Report, 'shown'>,
  file: string,
  line: number,
): Shown | undefined {
  const change = shown?.find(({ base }) => base === file);
  if (!change) return { file, line };
  const moved = lineAfter(change.hunks, line);
  return change.head === null || moved === undefined ? undefined : { file: change.head, line: moved };
}

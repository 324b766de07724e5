// Chooses the one review comment that shows each fix, and whether it does so as a suggestion.
import type { Finding, Report } from '../model/report.js';
import { mendedWith, proofText, sharedFixes } from '../render/fixes.js';
import { fixAsDiff, FORK_CAUTION } from '../render/markdown-fixes.js';
import { code, markupFor } from '../render/markdown-text.js';
import { suggestionOf, type LineRange, type ShownHunk } from './suggestion.js';

/** A review comment that is there already, or is to be posted. */
export interface Thread {
  finding: Finding;
  /** Absent if the comment is outdated. */
  range: LineRange | undefined;
  /** Absent until it is posted. */
  posted?: { id: number; body: string };
  /** What it says of the fix, in Markdown. */
  fix?: string;
}

export interface ReviewContext {
  report: Report;
  diff: Map<string, ShownHunk[]>;
  blobs: string;
  isFromFork: boolean;
}

const isSame = (a: LineRange | undefined, b: LineRange): boolean =>
  a?.file === b.file && a.first === b.first && a.last === b.last;

/**
 * A suggestion replaces the lines that its comment stands on, and GitHub cannot move a comment. So a suggestion goes
 * into a comment that stands on just its lines, or else into a new one.
 */
export function withFixes(open: Finding[], given: Thread[], context: ReviewContext): Thread[] {
  const { report, diff, blobs, isFromFork } = context;
  const threads = given.map((thread) => ({ ...thread }));
  const markup = markupFor(blobs);
  const taken: LineRange[] = [];
  for (const shared of new Set(sharedFixes(open).values())) {
    const own = threads.filter(({ finding }) => shared.mends.includes(finding));
    const suggestion = isFromFork ? undefined : suggestionOf(shared.fix, report, diff, taken);
    if (suggestion) {
      const { block, ...range } = suggestion;
      taken.push(range);
      for (const thread of own)
        thread.fix = `The fix is suggested at ${code(`${range.file}:${range.last}`)}.`;
      const fix = `${block}\n\n${proofText(shared, markup)}`;
      const home =
        own.find((thread) => thread.posted && isSame(thread.range, range)) ??
        own.find(({ posted }) => !posted);
      if (home) Object.assign(home, { range, fix });
      else threads.push({ finding: shared.mends[0], range, fix });
      continue;
    }
    const home = own.find(({ range }) => range) ?? own[0];
    if (!home) continue;
    for (const thread of own)
      thread.fix = thread.finding === home.finding ? '' : mendedWith(home.finding, markup);
    home.fix = fixAsDiff(shared, blobs, !isFromFork) + (isFromFork ? ` ${FORK_CAUTION}` : '');
  }
  return threads;
}

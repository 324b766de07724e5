// Proven fixes in Markdown.
import { HOW_TO_APPLY, PATCH_IS_CUT, proofText, shortPatch, type SharedFix } from './fixes.js';
import { fenced, markupFor } from './markdown-text.js';

export const FORK_CAUTION =
  "A fix and its proof come from the fork's own run, which could have written anything. Read it before you apply it.";

export function fixAsDiff(shared: SharedFix, blobs: string | undefined, saysHowToApply: boolean): string {
  const { text, isCut } = shortPatch(shared.fix);
  const after = [isCut && PATCH_IS_CUT, proofText(shared, markupFor(blobs)), saysHowToApply && HOW_TO_APPLY];
  return `${fenced(text, 'diff')}\n\n${after.filter(Boolean).join(' ')}`;
}

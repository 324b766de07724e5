// The words for a proven fix, which every form of the report shares.
import { groupBy } from '../model/collections.js';
import { editsOf, type FileEdits } from '../model/patch-edits.js';
import type { Finding, Fix } from '../model/report.js';
import { clip, firstFew, number, plural } from '../model/wording.js';
import { PLAIN_TEXT, placeToChange, printable, type Markup } from './phrases.js';

export const HOW_TO_APPLY =
  'To apply it, run `grindgate fix`, or `git apply` on `fixes.patch` in the report folder.';
export const PATCH_IS_CUT = 'This is only the start of the patch. All of it is in `fixes.patch`.';

const [MOST_LINES, MOST_CHARACTERS] = [60, 3000];

/** A fix, and the findings that it mends. It is shown with the first of them. */
export interface SharedFix {
  fix: Fix;
  mends: [Finding, ...Finding[]];
}

/** The fix of each finding that has one. Findings with the same patch get the same object. */
export function sharedFixes(findings: Finding[]): Map<Finding, SharedFix> {
  const result = new Map<Finding, SharedFix>();
  for (const mends of groupBy(findings, ({ fix }) => fix?.patch).values()) {
    const shared = mends[0].fix && { fix: mends[0].fix, mends };
    if (shared) for (const finding of mends) result.set(finding, shared);
  }
  return result;
}

/** The patch for reading, cut to a length. */
export function shortPatch({ patch }: Fix): { text: string; isCut: boolean } {
  const whole = clip(patch, MOST_CHARACTERS).replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const lines = whole.split('\n');
  return {
    text: printable(lines.slice(0, MOST_LINES).join('\n')),
    isCut: patch.length > MOST_CHARACTERS || lines.length > MOST_LINES,
  };
}

/** The edits for a program to apply. There are none if masking may have put `***` in place of some of their text. */
export function exactEdits({ patch }: Fix): FileEdits[] {
  const files = editsOf(patch);
  const isMasked = files.some(({ edits }) => edits.some(({ added }) => added.join('').includes('***')));
  return isMasked ? [] : files;
}

function failedCallsClause({ failedCalls }: Fix): string {
  if (failedCalls === undefined) return '; no calls were made to fail';
  return failedCalls === 0
    ? '; there was no call to make fail'
    : `; ${plural(failedCalls, 'failed call')} ${failedCalls === 1 ? 'was' : 'were'} tried too`;
}

function notRunSentence({ notRun }: Fix, markup: Markup): string {
  if (!notRun) return ' It is not known whether the tests ran every path of the patched function.';
  if (notRun.length === 0) return '';
  const places = notRun.map(({ file, from, to }) => markup.place(clip(file, 200), from, to));
  return ` The patched function has paths that no test ran: ${firstFew(places, 5)}.`;
}

/** What the proof covered, and what it did not. */
export function proofText({ fix, mends }: SharedFix, markup = PLAIN_TEXT): string {
  const gone = mends.length === 1 ? 'the leak is gone' : `${number(mends.length)} leaks are gone`;
  const names = firstFew(fix.provenBy.map((test) => markup.name(clip(test, 60))));
  const tests = names
    ? `${names} ${fix.provenBy.length === 1 ? 'passes' : 'pass'} with nothing new under memcheck`
    : 'no test runs the patched code';
  return `With this fix, the project builds with no new warning, ${gone}${fix.withInput ? ' with that input' : ''}, and ${tests}${failedCallsClause(fix)}.${notRunSentence(fix, markup)}`;
}

/** For a finding whose fix is shown with another. */
export function mendedWith(other: Finding, markup = PLAIN_TEXT): string {
  const { file, line } = placeToChange(other);
  return `The fix for ${file === null ? 'another finding' : `the leak at ${markup.place(file, line ?? 1)}`} mends this too.`;
}

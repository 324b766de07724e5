// The words for the changed lines that the tests ran, and those that they did not.
import type { LinesNotRun, Report } from '../model/report.js';
import { clip, firstFew, number, plural } from '../model/wording.js';

export const NOT_RUN_TITLE = 'Changed lines that no test ran';

/** "The tests ran 24 of the 31 changed lines." Nothing is said of a change without code. */
export function reachSentence({ reach }: Report): string | undefined {
  if (!reach?.changed) return undefined;
  const { changed, run, unknown } = reach;
  if (run === changed)
    return `The tests ran ${changed === 1 ? 'the' : 'all'} ${plural(changed, 'changed line')}.`;
  const names = unknown && firstFew(unknown.map((test) => `\`${clip(test, 60)}\``));
  const share = `${number(run)} of the ${plural(changed, 'changed line')}`;
  return names
    ? `The tests ran at least ${share}; it is not known which lines ${names} ran.`
    : `The tests ran ${share}.`;
}

export function rangeText({ file, from, to }: LinesNotRun): string {
  return `${file}:${from}${to > from ? `-${to}` : ''}`;
}

/** What follows the place: "in `parse`, which leaves early while it holds what line 7 acquired". */
export function riskText({ function: name, risk, heldFrom = 0 }: LinesNotRun): string {
  const texts = {
    'leaves-holding': `leaves early, and may still hold what line ${heldFrom} acquired`,
    acquires: 'acquires something',
    releases: 'releases something',
  };
  return `${name ? ` in \`${clip(name, 80)}\`` : ''}${risk ? `: ${texts[risk]}` : ''}`;
}

export function notRunLines({ reach }: Report): string[] {
  return reach?.notRun.map((range) => rangeText(range) + riskText(range)) ?? [];
}

// The words for the changed lines that the tests ran, and those that they did not.
import type { LinesNotRun, Report } from '../model/report.js';
import { clip, firstFew, number, plural } from '../model/wording.js';

export function notRunTitle({ reach }: Report): string {
  return reach?.unknown ? 'Changes that no test is known to run' : 'Changes that no test ran';
}

/** "The tests ran 24 of the 31 changed lines." Nothing is said of a change without code. */
export function reachSentence({ reach }: Report): string | undefined {
  if (!reach?.changed) return undefined;
  const { changed, run, unknown, approximate } = reach;
  const exits = reach.exitsNotTaken
    ? `, but never took ${plural(reach.exitsNotTaken.length, 'early exit')}`
    : '';
  if (run === changed && !approximate)
    return `The tests ran ${changed === 1 ? 'the changed line' : `all ${number(changed)} changed lines`}${exits}.`;
  const names = unknown && firstFew(unknown.map((test) => `\`${clip(test, 60)}\``));
  const share = `${approximate ? 'about ' : ''}${number(run)} of the ${plural(changed, 'changed line')}`;
  if (names && run === 0)
    return `It is not known whether ${names} ran the ${plural(changed, 'changed line')}; no other test did.`;
  return names
    ? `The tests ran at least ${share}; it is not known which lines ${names} ran.`
    : `The tests ran ${share}.`;
}

export interface PlaceNotRun {
  file: string;
  line: number;
  /** "src/parse.c:38-44" */
  place: string;
  /** What follows the place. */
  text: string;
  isRisky: boolean;
}

function riskText({ function: name, risk, heldFrom }: LinesNotRun): string {
  const texts = {
    'release-removed': 'a release was removed here',
    'leaves-holding': `leaves early, and may still hold ${heldFrom ? `what line ${heldFrom} acquired` : 'something'}`,
    acquires: 'acquires something',
    releases: 'releases something',
  };
  return [name && `in \`${clip(name, 80)}\``, risk && texts[risk]].filter(Boolean).join(': ');
}

/** The riskiest come first. */
export function placesNotRun({ reach }: Report): PlaceNotRun[] {
  const removals = (reach?.untestedRemovals ?? []).map(({ file, line }) => ({
    file,
    line,
    place: `${file}:${line}`,
    text: 'had a release, which no test ran before it was removed',
    isRisky: true,
  }));
  const placeOf = (range: LinesNotRun, remark = ''): PlaceNotRun => {
    const { file, from, to, risk } = range;
    return {
      file,
      line: from,
      place: `${file}:${from}${to > from ? `-${to}` : ''}`,
      text: riskText(range) + remark,
      isRisky: risk !== undefined,
    };
  };
  return [
    ...removals,
    ...(reach?.exitsNotTaken ?? []).map((range) => placeOf(range, ' (only its condition ran)')),
    ...(reach?.notRun ?? []).map((range) => placeOf(range)),
  ];
}

export function notRunLines(report: Report): string[] {
  return placesNotRun(report).map(({ place, text }) => `${place} ${text}`.trimEnd());
}

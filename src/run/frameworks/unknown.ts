// What can be read from the output of a failed test that uses no known framework.
import { groupBy } from '../../model/collections.js';
import { endingsOf } from '../../model/roles.js';
import type { ReadFailure } from './framework.js';

const ENDING = endingsOf('compiled', 'header', 'rust').join('|').replaceAll('+', '\\+');
const PLACE = new RegExp(`([\\w./+-]+\\.(?:${ENDING}))(?::|\\(|,? line )(\\d+)`);
const COMPLAINT = /\b(fail(ed|ure|s)?|assert\w*)\b/i;
const TALLY =
  /(\d+) *(?:(?:of|out of|\/) *\d+ (?:\w+ )?|\w+s )fail|(?:^|[,;] )(\d+) fail|(\d+) (?:failures|errors)|fail(?:ed|ures|s) *[:=] *(\d+) *(?:$|[,;])/i;

const SHARE = String.raw`(\d+) *(?:of|out of|/) *(\d+)`;
const FAILED_SHARE = new RegExp(
  String.raw`^\W*fail(?:ed|ures?)?\W+${SHARE} *(?:(?:test|check|case|assertion)s?)?\W*$`,
  'i',
);
const PASSED_SHARE = new RegExp(String.raw`${SHARE} (?:\w+ )?(?:passed|ok\b)|\bpassed\W+${SHARE}`, 'i');

/** The number of failures in a line such as "2 of 10 tests failed" or "8/10 passed". */
export function tallyIn(line: string): number | undefined {
  const numbersIn = (pattern: RegExp): number[] =>
    (pattern.exec(line.trim())?.slice(1) ?? []).filter(Boolean).map(Number);
  const [passed = 0, all] = numbersIn(PASSED_SHARE);
  return numbersIn(TALLY)[0] ?? numbersIn(FAILED_SHARE)[0] ?? (all === undefined ? undefined : all - passed);
}

/** Each line that complains, with the place that it or the next line names. A tally is no failure of its own. */
export function printedFailures(output: string): ReadFailure[] {
  const lines = output.split('\n').map((line) => line.slice(0, 500));
  const failures = lines.flatMap((text, at): ReadFailure[] => {
    const next = COMPLAINT.test(text) && text.trimEnd().endsWith(':') ? (lines[at + 1] ?? '') : '';
    const message = `${text.trim()} ${next.trim()}`.trim();
    const { file, line } = placeIn(message);
    const isFailure =
      /\bfail(ed|ure)?\b/i.test(text) &&
      (file !== undefined || /^\W*((assert\w*|check|expect\w*|test) )?fail|fail(ed)?\W*$/i.test(text));
    return isFailure && (file !== undefined || tallyIn(text) === undefined) ? [{ message, file, line }] : [];
  });
  return [...groupBy(failures, ({ message }) => message).values()].map(([first]) => first);
}

/** The file and line that a line of output names. */
export function placeIn(line: string): Pick<ReadFailure, 'file' | 'line'> {
  const [, file, number] = PLACE.exec(line) ?? [];
  return { file, line: Number(number) || undefined };
}

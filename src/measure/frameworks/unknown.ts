// What can be read from the output of a failed test that uses no known framework.
import { groupBy } from '../../model/collections.js';
import type { ReadFailure } from './framework.js';

const PLACE = /([\w./+-]+\.(?:c|cc|cpp|cxx|h|hh|hpp|rs))(?::|\(|,? line )(\d+)/;
const COMPLAINT = /\b(fail(ed|ure|s)?|assert\w*)\b/i;
const TALLY =
  /(\d+) *(?:(?:of|out of|\/) *\d+ (?:\w+ )?|\w+s )fail|(?:^|[,;] )(\d+) fail|(\d+) (?:failures|errors)|fail(?:ed|ures|s) *[:=] *(\d+) *(?:$|[,;])/i;

/** The number of failures in a line such as "2 of 10 tests failed". */
export function tallyIn(line: string): number | undefined {
  const match = TALLY.exec(line.trim());
  return match ? Number(match.slice(1).find(Boolean)) : undefined;
}

/** Each line that complains, with the place that it or the next line names. A tally is no failure of its own. */
export function printedFailures(output: string): ReadFailure[] {
  const lines = output.split('\n').map((line) => line.slice(0, 500));
  const failures = lines.flatMap((text, at): ReadFailure[] => {
    const next = COMPLAINT.test(text) && text.trimEnd().endsWith(':') ? (lines[at + 1] ?? '') : '';
    const message = `${text.trim()} ${next.trim()}`.trim();
    const { file, line } = placeIn(message);
    const isFailure =
      /\bfail(ed|ure)?\b/i.test(text) && (file !== undefined || /^\W*fail|fail(ed)?\W*$/i.test(text));
    return isFailure && (file !== undefined || tallyIn(text) === undefined) ? [{ message, file, line }] : [];
  });
  return [...groupBy(failures, ({ message }) => message).values()].map(([first]) => first);
}

/** The file and line that a line of output names. */
export function placeIn(line: string): Pick<ReadFailure, 'file' | 'line'> {
  const [, file, number] = PLACE.exec(line) ?? [];
  return { file, line: Number(number) || undefined };
}

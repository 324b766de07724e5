// Reports with proven fixes, made by hand.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Finding, Fix, Report } from '../../src/model/report.js';
import { evidenceOf, judged, leakAt, runOf } from './evidence.js';

export const fixOf = (file: string, before: string, after: string, rest: Partial<Fix> = {}): Fix => ({
  patch: createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  }),
  provenBy: ['t'],
  failedCalls: 2,
  notRun: [],
  ...rest,
});

/** A blocked change, with one new leak for each of these. */
export function reportOfLeaks(...leaks: Partial<Finding>[]): Report {
  const { report } = judged(evidenceOf([runOf('t')], [runOf('t', { observations: [leakAt('a.c', 1)] })]));
  const findings = leaks.map((leak, at) => ({
    ...report.findings[0],
    id: `0000000${at}`,
    stack: [],
    ...leak,
  }));
  return { ...report, findings };
}

/** What GitHub commits for a comment's suggestion on these lines. */
export function withSuggestion(text: string, first: number, last: number, body: string): string {
  const [, , lines] = /^(`{3,})suggestion\n([^]*?)^\1`*$/m.exec(body);
  return text
    .split(/(?<=\n)/)
    .toSpliced(first - 1, last - first + 1, lines)
    .join('');
}

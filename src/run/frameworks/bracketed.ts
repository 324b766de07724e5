// GoogleTest and cmocka print the same frame of `[ RUN      ]` and `[       OK ]` lines.
import type { Case } from '../../model/snapshot.js';
import { outcomeOf, type ReadFailure, type Reading } from './framework.js';

const NO_PLACE: Partial<Record<string, string>> = {};

export function readBrackets(output: string, place: RegExp): Reading {
  const cases: Case[] = [];
  const failures: ReadFailure[] = [];
  for (const section of output.split(/^\[ RUN {6}\] /m).slice(1)) {
    const name = section.slice(0, section.indexOf('\n')).trim();
    const outcome = outcomeOf(/\[ +(OK|SKIPPED|FAILED) +\] /.exec(section)?.[1] ?? '', /OK/, /SKIPPED/);
    cases.push({ name, outcome });
    // A case may go on after a failed expectation, and fail another.
    const found = [...section.matchAll(place)].map(({ groups }) => groups ?? {});
    for (const { file, line, message } of outcome !== 'failed' ? [] : found.length > 0 ? found : [NO_PLACE])
      failures.push({
        case: name,
        file,
        line: Number(line) || undefined,
        message: message?.trim().replace(/\s+/g, ' ') || 'failed',
      });
  }
  return { cases, failures, ran: cases.length };
}

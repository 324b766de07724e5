// GoogleTest and cmocka print the same frame of `[ RUN      ]` and `[       OK ]` lines.
import type { Case } from '../../model/snapshot.js';
import { outcomeOf, type ReadFailure, type Reading } from './framework.js';

export function readBrackets(output: string, place: RegExp): Reading {
  const cases: Case[] = [];
  const failures: ReadFailure[] = [];
  for (const section of output.split(/^\[ RUN {6}\] /m).slice(1)) {
    const name = section.slice(0, section.indexOf('\n')).trim();
    const outcome = outcomeOf(/\[ +(OK|SKIPPED|FAILED) +\] /.exec(section)?.[1] ?? '', /OK/, /SKIPPED/);
    cases.push({ name, outcome });
    const { file, line, message } = place.exec(section)?.groups ?? {};
    if (outcome === 'failed')
      failures.push({
        case: name,
        file,
        line: Number(line) || undefined,
        message: message?.trim().replace(/\s+/g, ' ') || 'failed',
      });
  }
  return { cases, failures, ran: cases.length };
}

// GoogleTest and cmocka print the same frame of `[ RUN      ]` and `[       OK ]` lines.
import { shortName } from '../../model/patterns.js';
import type { Case } from '../../model/snapshot.js';
import { bySymbol, outcomeOf, type Framework, type ReadFailure, type Reading } from './framework.js';

function readBrackets(output: string, place: RegExp): Reading {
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

export const googleTest: Framework = {
  name: 'GoogleTest',
  symbol: '_ZN7testing',
  timesCases: true,
  env: { GTEST_COLOR: 'no', GTEST_BRIEF: '0' },
  part: (shares, index) => ({
    env: { GTEST_TOTAL_SHARDS: String(shares.length), GTEST_SHARD_INDEX: String(index) },
  }),
  read({ stdout }) {
    if (!/^\[=+\] Running \d+ tests? from/m.test(stdout)) return undefined;
    const reading = readBrackets(
      stdout,
      /^(?<file>.+):(?<line>\d+): Failure\n(?<message>(?:[^[\n].*\n){0,5})/m,
    );
    const className = (name: string): string =>
      name
        .replace(/\/\d+(?=\.)|\/[^.]*$/g, '')
        .replace(/.*\//, '')
        .replace('.', '_');
    const classIn = (symbol: string): string => /(\w+)_Test(<.*>)?::TestBody\(/.exec(symbol)?.[1] ?? '';
    return { ...reading, caseOf: bySymbol(reading.cases, className, classIn) };
  },
};

export const cmocka: Framework = {
  name: 'cmocka',
  symbol: '_cmocka_run_group_tests',
  timesCases: true,
  env: { CMOCKA_MESSAGE_OUTPUT: 'stdout' },
  read({ stdout, stderr }) {
    if (!/^\[=+\] (\S+: )?Running \d+ test\(s\)/m.test(stdout)) return undefined;
    const reading = readBrackets(stdout, /(?!)/);
    // The reasons go to the other stream, in the same order.
    const reasons = [
      ...stderr.matchAll(/^\[ {2}ERROR {3}\] --- (.*)(?:\n\[ {3}LINE {3}\] --- (.+):(\d+):)?/gm),
    ];
    return {
      ...reading,
      failures: reading.failures.map((failure, index) => {
        const [, message = failure.message, file, line] = reasons[index] ?? [];
        return { ...failure, message, file, line: Number(line) || undefined };
      }),
      caseOf: bySymbol(reading.cases, (name) => name, shortName),
    };
  },
};

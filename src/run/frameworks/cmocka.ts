import { shortName } from '../../model/patterns.js';
import { readBrackets } from './bracketed.js';
import { bySymbol, type Framework } from './framework.js';

export const cmocka: Framework = {
  name: 'cmocka',
  symbol: '_cmocka_run_group_tests',
  timesCases: true,
  env: { CMOCKA_MESSAGE_OUTPUT: 'stdout' },
  sources: { path: /(^|\/)cmocka\.\w+$/i, text: /\b(cmocka|CMOCKA)_/ },
  definesCase: /\bcmocka_unit_test\w*\s*\(/,

  read({ stdout, stderr }) {
    if (!/^\[=+\] (\S+: )?Running \d+ test\(s\)/m.test(stdout)) return undefined;
    const reading = readBrackets(stdout, /(?!)/g);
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

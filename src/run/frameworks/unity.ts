import { shortName } from '../../model/patterns.js';
import { bySymbol, outcomeOf, type Framework } from './framework.js';

export const unity: Framework = {
  name: 'Unity',
  sources: { path: /(^|\/)unity\w*\.\w+$/i, text: /\bUNITY_|\bUnity[A-Z.]/ },
  definesCase: /^\s*RUN_TEST\s*\(/m,

  read({ stdout }) {
    const summary = /^(\d+) Tests (\d+) Failures \d+ Ignored/m.exec(stdout);
    const lines = [...stdout.matchAll(/^([^:\n]+):(\d+):([^:\n]+):(PASS|FAIL|IGNORE)\b:? ?(.*)/gm)];
    if (!summary && lines.length === 0) return undefined;
    const cases = lines.map(([, , , name = '', word = '']) => ({
      name,
      outcome: outcomeOf(word, /PASS/, /IGNORE/),
    }));
    const failures = lines
      .filter((match) => match[4] === 'FAIL')
      .map(([, file, line, name, , message]) => ({
        case: name,
        file,
        line: Number(line),
        message: message || 'failed',
      }));
    return {
      cases,
      failures:
        failures.length === 0 && Number(summary?.[2]) > 0 ? [{ message: summary?.[0] ?? '' }] : failures,
      ran: summary ? Number(summary[1]) : undefined,
      caseOf: bySymbol(cases, (name) => name.replace(/^TEST\((\w+), (\w+)\)$/, 'TEST_$1_$2_'), shortName),
    };
  },
};

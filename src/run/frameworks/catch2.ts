import { basename } from 'node:path';
import { decodeXml } from '../../system/xml.js';
import type { Framework } from './framework.js';

function attribute(tag: string, name: string): string {
  return decodeXml(new RegExp(`\\b${name}="([^"]*)"`).exec(tag)?.[1] ?? '');
}

export const catch2: Framework = {
  name: 'Catch2',
  symbol: '_ZN5Catch',
  timesCases: true,
  // Version 3 picks a random seed, and from it a random order.
  args: (given) =>
    Object.entries({ '--reporter': 'xml', '--order': 'decl', '--rng-seed': '1' })
      .filter(
        ([flag]) => !given.some((arg) => arg.startsWith(flag) || (flag === '--reporter' && arg === '-r')),
      )
      .flat(),
  // With any filter, hidden cases run unless they are left out too.
  without: (cases, given) => [
    ...given,
    ...cases.map((name) => `~"${name.replace(/[\\,"[\]]/g, '\\$&')}"`),
    ...(given.every((arg) => arg.startsWith('-')) ? ['~[.]'] : []),
  ],
  sources: { path: /(^|\/)(catch2?|catch_amalgamated)\.\w+$/i, text: /\bCATCH_|\bCatch::/ },
  definesCase: /^\s*(TEST_CASE\w*|SCENARIO)\s*\(/m,
  // Its registry of cases.
  falseLeaks: [{ kinds: /^(leak-|fd-leak)/, allocator: /^Catch::/ }],
  caseEntry: /C_A_T_C_H|CATCH2_INTERNAL/,

  // The test's own output may be mixed into the report, which is then no XML document.
  read({ stdout }) {
    if (!/^<Catch(2TestRun)? /m.test(stdout)) return undefined;
    const read = stdout
      .split('<TestCase ')
      .slice(1)
      .map((section) => {
        const result = /<OverallResult [^>]*/.exec(section)?.[0] ?? '';
        const outcome =
          attribute(result, 'success') !== 'true'
            ? 'failed'
            : Number(attribute(result, 'skips')) > 0
              ? 'skipped'
              : 'passed';
        return {
          name: attribute(section, 'name'),
          outcome,
          file: basename(attribute(section, 'filename')),
          line: Number(attribute(section, 'line')),
          section,
        } as const;
      });
    const cases = read.map(({ name, outcome }) => ({ name, outcome }));
    return {
      cases,
      ran: cases.length,
      failures: read
        .filter(({ outcome }) => outcome === 'failed')
        .map(({ name, section }) => {
          const [, tag = section, text = 'failed'] =
            /<(?:Expression success="false"|Failure|Exception|FatalErrorCondition)([^>]*)>\s*(?:<Original>)?([^<]*)/.exec(
              section,
            ) ?? [];
          return {
            case: name,
            file: attribute(tag, 'filename'),
            line: Number(attribute(tag, 'line')) || undefined,
            message: decodeXml(text.trim()),
          };
        }),
      // Its functions are numbered, so a case is known by where it starts.
      caseOf: ({ function: symbol = '', file = '', line = 0 }) =>
        /C_A_T_C_H_+T_E_S_T_+\d|CATCH2_INTERNAL_TEST_\d/.test(symbol)
          ? read
              .filter((item) => item.file === basename(file) && item.line <= line)
              .sort((a, b) => b.line - a.line)[0]?.name
          : undefined,
    };
  },
};

import { readBrackets } from './bracketed.js';
import { bySymbol, type Framework } from './framework.js';

export const googleTest: Framework = {
  name: 'GoogleTest',
  symbol: '_ZN7testing',
  timesCases: true,
  env: { GTEST_COLOR: 'no', GTEST_BRIEF: '0' },
  without(cases, given) {
    const filter = given.findLast((arg) => arg.startsWith('--gtest_filter=')) ?? '--gtest_filter=*';
    return [...given, `${filter}${filter.slice(2).includes('-') ? ':' : '-'}${cases.join(':')}`];
  },
  listing: {
    args: ['--gtest_list_tests'],
    read: (stdout) =>
      [...stdout.matchAll(/^(\S+\.)(?: +#.*)?\n((?: {2}.*\n)+)/gm)]
        .flatMap(
          ([, suite = '', lines = '']) => lines.match(/(?<=^ {2})\S+/gm)?.map((name) => suite + name) ?? [],
        )
        .filter((name) => !/(^|[./])DISABLED_/.test(name)),
    only: (cases, given) => [...given, `--gtest_filter=${cases.join(':')}`],
  },
  sources: { path: /(^|\/)(googletest|gtest)\//i, text: /\btesting\b|GTEST_|GMOCK_/ },
  definesCase: /^\s*(TYPED_)?TEST(_[FP])?\s*\(/m,
  // Its registry of cases.
  falseLeaks: [{ kinds: /^(leak-|fd-leak)/, allocator: /^testing::internal::/ }],
  caseEntry: /TestBody/,

  read({ stdout }) {
    if (!/^\[=+\] Running \d+ tests? from/m.test(stdout)) return undefined;
    const reading = readBrackets(
      stdout,
      /^(?<file>.+):(?<line>\d+): Failure\n(?<message>(?:(?!.*: Failure$)[^[\n].*\n){0,5})/gm,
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

import { groupBy } from '../../model/collections.js';
import { shortName } from '../../model/patterns.js';
import type { Case } from '../../model/snapshot.js';
import { clip } from '../../model/wording.js';
import type { Elf } from '../../system/elf.js';
import { VARIABLE } from '../../system/protocol.js';
import { ranCount, type Framework, type ReadFailure } from './framework.js';

/** Rust's default allocator, which ends in malloc, is not in the program. */
export function lacksRustsAllocator(elf: Elf): boolean {
  return !elf.mentions('__rdl_alloc_zeroed') && !elf.mentions('__rdl_realloc');
}

/** Only the options go to each start, since a filter has done its work in the listing. A crash prints no list of failures. */
const APART = `cases=$(${VARIABLE.elsewhere}="$0
" "$0" "$@" --list --format terse | sed -n 's/: test$//p')
for word do shift; case $word in --ignored | --include-ignored | --nocapture) set -- "$@" "$word" ;; esac; done
set -f
status=0
for name in $cases; do
  "$0" "$@" --test-threads=1 --exact "$name" || { status=$?; [ $status = 101 ] || printf '\\nfailures:\\n    %s\\n' "$name"; }
done
exit $status`;

/** `assert_eq!` and `assert_ne!` print the two values on lines of their own, below the message. */
function valuesIn(panic: string): string {
  const [, left, right] = /^assertion `left [^]*?\n {2}left: (.*)\n right: (.*)/.exec(panic) ?? [];
  return left === undefined ? '' : ` (left: ${clip(left, 200)}, right: ${clip(right ?? '', 200)})`;
}

export const libtest: Framework = {
  name: 'libtest',
  symbol: ['test_main_static', 'test_main_env_args'],
  timesCases: true,
  // Valgrind runs one thread at a time anyway, and a fixed order gives each count its name.
  args: (given) => (given.some((arg) => arg.startsWith('--test-threads')) ? [] : ['--test-threads=1']),
  // `--exact` would also apply to a filter that is given.
  without: (cases, given) => [
    ...given,
    ...(given.every((arg) => arg.startsWith('-') && arg !== '--exact') ? ['--exact'] : []),
    ...cases.map((name) => `--skip=${name}`),
  ],
  listing: {
    args: ['--list'],
    read: (stdout) => stdout.match(/^\S+(?=: (test|benchmark)$)/gm) ?? [],
    only: (cases, given) => [...given, ...(given.includes('--exact') ? [] : ['--exact']), ...cases],
  },
  apart: APART,
  env: { RUST_BACKTRACE: '0' },
  mayBeEmpty: true,
  skipsAreFixed: true,
  abortsWithoutMemory: true,
  // Its channels and thread-local state, on the main thread.
  falseLeaks: [{ kinds: /^leak-possible$/, allocator: /test::test_main|4test.*test_main/ }],
  caseEntry: /test.*__rust_begin_short_backtrace|run_test/,
  caseThreads: {
    start: '*Thread*new*thread_start',
    // The mangled form is for Valgrind 3.18.
    perCase: ['test::__rust_begin_short_backtrace*', '_R*4test28___rust_begin_short_backtrace*'],
  },
  // A #[global_allocator] may or may not end in malloc. Listing the tests allocates hundreds of times.
  allocatorProbe: {
    isNeeded: lacksRustsAllocator,
    args: ['--list'],
    leastAllocations: 50,
    advice: 'Put #[cfg(not(test))] on the #[global_allocator], or turn its feature off with `build-args`.',
  },

  read({ stdout }) {
    if (!/^running \d+ tests?$/m.test(stdout)) return undefined;
    const finished = /^test result: /m.test(stdout);
    const failed = new Set(
      [...stdout.matchAll(/^failures:\n((?: {4}.+\n)+)/gm)].flatMap(([, list = '']) =>
        list.trim().split(/\n +/),
      ),
    );
    const cases = [...stdout.matchAll(/^test (\S+)(?: - [\w ]+)? \.\.\. ?(ignored)?/gm)].map(
      ([, name = '', ignored]): Case => ({
        name,
        outcome: ignored ? 'skipped' : failed.has(name) ? 'failed' : 'passed',
      }),
    );
    const sections = new Map(
      stdout.split(/^---- /m).map((section) => [section.slice(0, section.indexOf(' ')), section]),
    );
    const failures = [...failed].map((name): ReadFailure => {
      const section = sections.get(name) ?? '';
      const [, file, line, panic = '', message] =
        /panicked at (.+):(\d+):\d+:\n((.*)[^]*)/.exec(section) ?? [];
      const values = valuesIn(panic);
      return {
        case: name,
        file,
        line: Number(line) || undefined,
        message: (message ?? section.split('\n')[1] ?? 'failed') + values,
        printed: values ? message : undefined,
      };
    });
    const last = cases.at(-1);
    if (!finished && last) last.outcome = 'failed';
    if (!finished) failures.push({ case: last?.name, message: 'the program ended before its last test did' });

    const byFunction = groupBy(cases, ({ name }) => shortName(name));
    return {
      cases,
      failures,
      ran:
        /^test result: /m.test(stdout) && cases.length === 0
          ? Number(/(\d+) passed/.exec(stdout)?.[1])
          : ranCount(cases),
      caseOf: ({ own, function: symbol = '' }) => {
        const candidates = (own && byFunction.get(shortName(symbol))) || [];
        // An inlined frame has no module path.
        const exact = candidates.filter(
          ({ name }) => symbol.replace(/^\w+::|::\{\{?closure.*/g, '') === name,
        );
        return (
          exact[0]?.name ??
          (candidates.length === 1 && !symbol.includes('::') ? candidates[0].name : undefined)
        );
      },
    };
  },
};

import type { Framework, ReadFailure } from './framework.js';

const PASSED = 'ALL TESTS PASSED';

/** The three-line header, the dialect with `RUN_TESTS` and `FAILED:`, and the one with `MU_TEST` and suites. */
export const minunit: Framework = {
  name: 'minunit',
  sources: { path: /(^|\/)minunit\.\w+$/i, text: /\bmu_\w+/i },
  definesCase: /^\s*mu_run_test\s*\(/im,

  read({ stdout, stderr, programHas }) {
    const count = [...stdout.matchAll(/^Tests run: (\d+)\s*$/gim)].at(-1);
    const report = /^(\d+) tests, \d+ assertions, (\d+) failures/m.exec(stdout);
    const passed = stdout.toUpperCase().includes(PASSED);
    const silent = !count && !report && !passed;
    if (silent && !programHas(PASSED)) return undefined;

    const failures: ReadFailure[] = [...stdout.matchAll(/^(\w+) failed:\n\t(.+?):(\d+): (.*)/gm)].map(
      ([, name, file, line, message = '']) => ({ case: name, file, line: Number(line), message }),
    );
    const labelled = /^FAIL(?:ED)?: *(.*)/m.exec(stdout)?.[1];
    if (report) {
      if (report[2] !== '0' && failures.length === 0) failures.push({ message: report[0] });
    } else if (labelled !== undefined || (!passed && programHas(PASSED))) {
      const bare = count && stdout.slice(0, count.index).trimEnd().split('\n').at(-1);
      const [, file, line] = [...stderr.matchAll(/^\[ERROR\] \((.+?):(\d+):/gm)].at(-1) ?? [];
      failures.push({
        message: labelled ?? (bare || `it ended without printing "${PASSED}"`),
        file,
        line: Number(line) || undefined,
      });
    }

    return { cases: [], failures, ran: count || report ? Number((count ?? report)?.[1]) : undefined };
  },
};

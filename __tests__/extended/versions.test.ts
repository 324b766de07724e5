import { describe, expect, it } from 'vitest';
import { itFindsTheSame } from '../support/every-valgrind.js';
import { onHostedRunner } from '../support/hosted-runner.js';
import { cleanEnv, inPackage, project, run, temporary, tool } from '../support/project.js';
import { main } from '../support/sources.js';

const withValgrind = (version: string) => ['--valgrind', tool(`valgrind-${version}`, 'valgrind')];

describe.each(['3.18.1', '3.27.1'])('Valgrind %s', (version) => itFindsTheSame(withValgrind(version)));

// Ubuntu 24.04 has 3.22, which conda-forge lacks, and 26.04 has 3.26.
describe.each(['3.23.0', '3.26.0'])(
  "Valgrind %s, with Ubuntu's flags and a user who is not root",
  (version) => {
    const runner = onHostedRunner(version);
    itFindsTheSame([], runner);

    it('runs there as it is meant to', async () => {
      const body = '  _Static_assert(_FORTIFY_SOURCE == 3, "");\n  if (geteuid() == 0) return 1;';
      const repo = runner({ Makefile: 'CFLAGS = -O2\ntest_a:\n', 'test_a.c': main(body) });
      expect(await repo.memcheck('--base=none')).toMatchObject({ code: 0, build: { valgrind: version } });
    });

    it('only warns of the calls that glibc accepts', async () => {
      const calls = [
        'realloc(malloc(1), argc - 1)',
        'aligned_alloc(64, 24 + argc)',
        'aligned_alloc(64, argc - 1)',
        'memalign(23 + argc, 48)',
      ];
      const body = calls.map((call) => `  free(${call});`).join('\n');
      const repo = project({
        Makefile: 'CFLAGS = -fno-builtin\ntest_a: aligned.c\n',
        // Before glibc 2.38 it is another name for `memalign`, and Valgrind takes it for that.
        'aligned.c':
          '#include <malloc.h>\nvoid *aligned_alloc(size_t to, size_t size) { return memalign(to, size); }\n',
        'test_a.c': main(body, '#include <malloc.h>'),
      });
      const { code, findings, stdout } = await repo.memcheck('--base=none', ...withValgrind(version));
      expect(code).toBe(0);
      expect(findings).toHaveLength(calls.length);
      for (const call of calls)
        expect(findings).toContainEqual(
          expect.objectContaining({ ...repo.at('test_a.c', call), blocking: false }),
        );
      expect(stdout).toContain('New size that is no multiple of its alignment at');
      expect(stdout).toMatch(/New resize to 0 bytes at[^]*It harms no memory with glibc/);
      expect(stdout).not.toMatch(/New \S+ error/);
    });
  },
);

it('has a demo that gives its verdict with Valgrind 3.26', async () => {
  const env = { ...cleanEnv(), XDG_CACHE_HOME: temporary() };
  const { stdout } = await run(
    ['npm', 'run', 'demo', '--', 'list', ...withValgrind('3.26.0')],
    inPackage('.'),
    env,
  );
  expect(stdout).toMatch(
    /lost when list_pop freed what held it[^]*Valgrind 3.26.0[^]*blocked: 1 new leak\n[^]*exit status 1/,
  );
});

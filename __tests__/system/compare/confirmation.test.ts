import { expect, it } from 'vitest';
import { project, type Checked } from '../../support/project.js';
import { c, crate, main } from '../../support/sources.js';

const repeated = ({ stderr }: Checked) =>
  [...stderr.matchAll(/^Repeating head callgrind (.*)/gm)].map(([, test]) => test).sort();

it('counts again the largest move, and each test that something varying reaches', async () => {
  const HEADERS =
    '#include <pthread.h>\n#include <sys/stat.h>\n#include <sys/syscall.h>\nvoid spin(int);\nstatic void *idle(void *given) { return given; }';
  const varying = {
    test_counter: 'keep(__builtin_ia32_rdtsc());',
    test_name: 'char name[999];\n  sprintf(name, "%s/XXXXXX", getenv("TMPDIR"));\n  close(mkstemp(name));',
    test_proc: 'close(open("/proc/self/stat", O_RDONLY));',
    test_stat: 'struct stat file;\n  fstat(1, &file);',
    test_system: 'keep(syscall(SYS_getpid));',
    test_thread:
      'pthread_t thread;\n  pthread_create(&thread, NULL, idle, NULL);\n  pthread_join(thread, NULL);',
  };
  const bodies = {
    ...varying,
    test_largest: 'spin(90000);',
    test_plain: 'puts("");',
    test_random: 'keep(rand());',
  };
  const repo = project({
    'spin.c': c('void spin(int turns) {\n  for (int n = 0; n < turns; n++)\n    keep(n);\n}'),
    ...Object.fromEntries(
      Object.entries(bodies).map(([name, body]) => [`${name}.c`, main(`  spin(900);\n  ${body}`, HEADERS)]),
    ),
  });
  const result = await repo.edit('spin.c', 'n < turns', 'n < turns * 2').check('--tools=callgrind');
  expect(repeated(result)).toEqual([...Object.keys(varying), 'test_largest'].sort());
  expect(result.stdout).toMatch(/passed: no new findings in 9 tests, instructions \+\d/);
});

it("tells a Rust test's own threads from the harness's, and counts none of the harness's allocations", async () => {
  const test = (body: string) => `#[test]\nfn runs() {\n    ${body};\n}\n`;
  const repo = project({
    ...crate(
      'pub fn words(count: u32) -> usize {\n    (0..count).map(|n| n.to_string().len() + 1).sum()\n}\n',
    ),
    'tests/large.rs': test('sample::words(9000)'),
    'tests/plain.rs': test('sample::words(2000)'),
    'tests/threaded.rs': test('std::thread::spawn(|| sample::words(2000)).join().unwrap()'),
  });
  const result = await repo.edit('src/lib.rs', '+ 1', '* 7 / 3 + 1').check('--tools=callgrind');
  expect(repeated(result)).toContain('sample/tests/threaded');
  expect(result.tests.find(({ name }) => name.endsWith('plain')).allocationCalls).toEqual({
    base: 2000,
    head: 2000,
  });
  expect(result.tests.find(({ name }) => name.endsWith('large')).allocationCalls).toEqual({
    base: 9000,
    head: 9000,
  });
});

import { describe, expect, it } from 'vitest';
import { splitWords } from '../../../src/system/words.js';
import { project } from '../../support/project.js';
import { crate, FREE, WORK, WORK_FILES } from '../../support/sources.js';

describe('a fuzz corpus', () => {
  const fuzzed = () =>
    project({
      ...WORK_FILES,
      'CMakeLists.txt':
        'project(a C)\nenable_testing()\nadd_library(work work.c)\ntarget_include_directories(work PUBLIC api)\nadd_executable(test_work test_work.c)\ntarget_link_libraries(test_work work)\nadd_test(work test_work)\n',
      'api/work.h': 'int work(int);\n',
      'fuzz/fuzz_size.cc':
        'extern "C" {\n#include <work.h>\nint LLVMFuzzerTestOneInput(const unsigned char *data, unsigned long size) { return !work(size); }\n}\n',
      'fuzz/corpus/size/short': 'abc',
      'fuzz/corpus/other/long': 'abcdefg',
    });
  const leakAt = (repo, size: number) =>
    repo.edit('work.c', FREE, `  if (size == ${size}) return 1;\n${FREE}`);

  it('warns of a leak that only its inputs reach, and `debug` shows it', async () => {
    const repo = leakAt(fuzzed(), 3);
    const result = await repo.withFaults();
    expect(result).toMatchObject({
      code: 0,
      findings: [{ bytes: 3, blocking: false, tests: ['fuzz/fuzz_size.cc'] }],
    });
    expect((await repo.grindgate(splitWords(result.fresh[0].reproduce).slice(1))).stdout).toContain(
      'work (size=3)',
    );
  });

  it('blocks when it is named, though not on an old leak that a new input reaches', async () => {
    const repo = leakAt(leakAt(fuzzed(), 5).commit(), 3).write({ 'fuzz/corpus/size/new': 'abcde' });
    expect(await repo.memcheck('--error-paths=corpora')).toMatchObject({
      code: 1,
      fresh: [{ bytes: 3, blocks: 1 }],
    });
  });
});

describe('doctests', () => {
  const example = (code: string) => `/// \`\`\`${code}\n/// \`\`\`\n`;
  const LIBRARY = `${example('\n/// sample::work();')}${example('should_panic\n/// panic!();')}${example('no_run\n/// loop {}')}pub fn work() { drop(std::hint::black_box(Box::new(1u8))); }\n`;

  it('block a leak that only they reach', async () => {
    const repo = project(crate(LIBRARY)).edit('src/lib.rs', 'drop', 'std::mem::forget');
    expect(await repo.memcheck()).toMatchObject({
      code: 1,
      unchecked: [],
      fresh: [{ ...repo.at('src/lib.rs', 'fn work'), tests: ['sample/doctests'] }],
    });
  });

  it('do not block when a new example leaks by itself, or reaches an old leak', async () => {
    const repo = project(
      crate(`${LIBRARY}pub fn old() { std::mem::forget(std::hint::black_box(Box::new(2u8))); }\n`),
    );
    repo
      .edit(
        'src/lib.rs',
        'pub fn old',
        `${example('\n/// sample::old();\n/// std::mem::forget(Box::new(7));')}$&`,
      )
      .edit('src/lib.rs', '1u8', '3u8');
    expect(await repo.memcheck()).toMatchObject({ code: 0, findings: [{ revealed: true, bytes: 1 }] });
  });
});

it('blocks a leak in a library that Python tests, and shows nothing of Python itself', async () => {
  const repo = project({
    Makefile:
      'libwork.so: work.c\n\t$(CC) -shared -fPIC -o $@ $<\ntest: libwork.so\n\t/usr/bin/python3 -S test_work.py\n',
    'work.c': WORK,
    'test_work.py': 'import ctypes\nassert ctypes.CDLL("./libwork.so").work(5) == 5\n',
  });
  expect(await repo.edit('work.c', FREE, '').check()).toMatchObject({
    code: 1,
    stdout: expect.not.stringContaining('nothing was measured'),
    unchecked: [],
    findings: [{ file: 'work.c', bytes: 5 }],
  });
});

// What was not checked is named, and never passes in silence.
import { describe, expect, it } from 'vitest';
import { markdown } from '../../src/render/markdown.js';
import { replay, scenario, type Replayed } from '../support/scenario.js';
import { FREE, main, WORK_FILES } from '../support/sources.js';

const firstLine = (result: Replayed) => markdown(result, { limit: 65_000 }).split('\n')[0];
const VALGRIND = '#include <valgrind/valgrind.h>';

describe('a test that was not checked to its end', () => {
  const PROGRAMS = {
    test_fine: main(''),
    test_fails: main('  return 3;'),
    test_valgrind: main('  return RUNNING_ON_VALGRIND;', VALGRIND),
    test_shy: main('  if (RUNNING_ON_VALGRIND) return 77;', VALGRIND),
    test_skips: main('  if (argc > 1) return 77;'),
    test_never: main('  return 77;'),
    test_child: main(
      '  int ready[2];\n  pipe(ready);\n  int child = fork();\n  if (!child) setsid(), write(ready[1], "", 1), pause();\n  char byte;\n  read(ready[0], &byte, 1);\n  close(ready[0]), close(ready[1]);\n  kill(-child, SIGKILL);\n  wait(NULL);',
      '#include <signal.h>\n#include <sys/wait.h>',
    ),
    test_static: main('  free(malloc(1));'),
    test_empty: main('  puts("1..0");'),
    test_gone: main(''),
    test_excluded: main(''),
  };
  const checked = () =>
    scenario({
      ...Object.fromEntries(Object.entries(PROGRAMS).map(([name, text]) => [`${name}.c`, text])),
      'CMakeLists.txt': `project(a C)
enable_testing()
file(GLOB sources test_*.c)
foreach(source \${sources})
  get_filename_component(name \${source} NAME_WE)
  add_executable(\${name} \${source})
  add_test(\${name} \${name})
  set_tests_properties(\${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
target_link_libraries(test_static -static)
`,
      'plugin/Cargo.toml': '[package]\nname = "plugin"\nversion = "0.1.0"\n',
      'plugin/src/lib.rs': '#[test]\nfn runs() {}\n',
    })
      .edit('test_skips.c', 'argc > 1', 'argc > 0')
      .edit('plugin/src/lib.rs', '{}', '{ assert!(true); }')
      .write({ 'test_gone.c': null })
      .memcheck('--exclude=test_excluded');

  it.each([
    ['fails on both commits', 'test_fails', /fails on both commits/],
    ['fails only under Valgrind', 'test_valgrind', /fails only under Valgrind/],
    ['skips itself under Valgrind, and not natively', 'test_shy', /skip.*Valgrind/],
    ['runs on the base, and skips itself on the head', 'test_skips', /skips itself on the head/],
    ['has a process that ended before its leak check', 'test_child', /before its leak check/],
    ['is a program that memcheck cannot see into', 'test_static', /statically linked/],
    ['runs no case', 'test_empty', /0 (cases|tests)/],
    ['belongs to a changed subfolder that was not built', 'plugin', /a build of its own/],
  ])('is named if it %s', async (_, name, why) => {
    expect((await checked()).unchecked).toContainEqual({ test: name, why: expect.stringMatching(why) });
  });

  it("takes the green out of the comment's first line, and blocks only under `fail-on: unchecked`", async () => {
    const result = await checked();
    expect([result.code, firstLine(result)]).toEqual([0, expect.stringContaining('⚠️')]);
    expect(result.under({ failOn: ['unchecked'] })).toMatchObject({
      code: 1,
      reasons: ['8 unchecked tests'],
    });
  });

  it.each([
    ['skips itself on both commits', 'test_never'],
    ['is excluded', 'test_excluded'],
    ['the change removes', 'test_gone'],
  ])('is not one that %s, which gets a note', async (_, name) => {
    const { unchecked, notices } = await checked();
    expect(unchecked.map(({ test }) => test)).not.toContain(name);
    expect(notices).toContainEqual(expect.stringContaining(name));
  });
});

describe('beside a test that memcheck cannot see into', () => {
  const failing = () =>
    scenario({
      ...WORK_FILES,
      Makefile: 'all: test_work test_static\ntest_work: work.c\ntest_static: LDFLAGS += -static\n',
      'test_static.c': main(''),
    }).edit('test_static.c', 'return 0', 'return 1');

  it('its new failure blocks', async () => {
    expect(await failing().memcheck()).toMatchObject({
      code: 1,
      findings: [{ kind: 'test-failure', blocking: true }],
    });
  });

  it('its new failure only warns if a defect blocks', async () => {
    expect((await failing().edit('work.c', FREE, '').memcheck()).findings).toMatchObject([
      { kind: 'leak-definite', blocking: true },
      { kind: 'test-failure', blocking: false },
    ]);
  });
});

describe('a check of two clean tests under two tools', () => {
  const checked = () =>
    scenario({ ...WORK_FILES, 'test_other.c': main('') })
      .edit('work.c', 'malloc(size)', 'malloc(size + 1)')
      .check('--error-paths=none');
  const NO_OUTPUT = 'Its output is empty.';

  /** With these fields in the head's runs that `picks` chooses. */
  async function where(picks: (run) => boolean, fields: object) {
    const { evidence } = await checked();
    const runs = evidence.head.runs.map((run) => (picks(run) ? { ...run, ...fields } : run));
    return replay({ ...evidence, head: { ...evidence.head, runs } });
  }

  it('is green, with no note', async () => {
    const result = await checked();
    expect([firstLine(result), result.unchecked]).toEqual([expect.stringContaining('✅'), []]);
    expect(result.notices).toEqual([]);
  });

  it.each([
    ['could not be measured', { unchecked: NO_OUTPUT }],
    ['was measured in part', { gaps: [NO_OUTPUT] }],
  ])('names a test that %s, with the reason that its run gives', async (_, fields) => {
    expect(await where(({ test }) => test === 'test_other', fields)).toMatchObject({
      code: 0,
      unchecked: [{ test: 'test_other', why: NO_OUTPUT }],
    });
  });

  it('names a test that fails only under a later tool', async () => {
    const result = await where(({ test, tool }) => test === 'test_other' && tool === 'callgrind', {
      outcome: 'crashed',
    });
    expect(result).toMatchObject({
      code: 0,
      unchecked: [{ why: expect.stringContaining('crashed only under callgrind') }],
    });
  });

  it('names a test of which only a sample of the processes fitted into the time', async () => {
    const result = await where(({ test }) => test === 'test_work', {
      sample: { measured: 3, started: 90, digest: '' },
    });
    expect(result.unchecked).toMatchObject([{ why: expect.stringContaining('3 of its 90 processes') }]);
  });

  it('names a suite that could not be started', async () => {
    const { evidence } = await checked();
    const unchecked = [{ test: 'run-tests.sh', why: 'It could not be run.' }];
    expect(replay({ ...evidence, head: { ...evidence.head, unchecked } })).toMatchObject({
      code: 0,
      unchecked,
    });
  });

  it("names a script that stops starting the project's programs", async () => {
    const { evidence } = await checked();
    const { base, head } = evidence;
    const runs = head.runs.map((run) =>
      run.test === 'test_work' ? { ...run, idle: true, program: undefined } : run,
    );
    expect(
      replay({ ...evidence, base: { ...base, runs: head.runs }, head: { ...head, runs } }).unchecked,
    ).toMatchObject([{ test: 'test_work', why: expect.stringContaining('on the head it starts none') }]);
  });

  it('names a test whose calls could not be made to fail', async () => {
    const { evidence } = await checked();
    const run = { ...evidence.head.runs[0], unchecked: 'Trials failed their proof.' };
    const followUps = [{ ask: 'faults', tree: 'head', test: run.test, run } as const];
    expect(replay({ ...evidence, followUps }).unchecked).toEqual([{ test: run.test, why: run.unchecked }]);
  });

  it('is an error if one of the tools could check no test', async () => {
    expect(await where(({ tool }) => tool === 'callgrind', { unchecked: NO_OUTPUT })).toMatchObject({
      code: 2,
      reasons: [expect.stringContaining(NO_OUTPUT)],
    });
  });

  it('is an error if `functions` names what no test ran', async () => {
    expect(await where(({ tool }) => tool === 'callgrind', { functions: [['wrok', false]] })).toMatchObject({
      code: 2,
      reasons: [expect.stringContaining('`functions` names wrok')],
    });
  });

  it.each([
    ['time-budget', 'pass', '`time-budget` ran out'],
    ['cancelled', 'error', 'The check was cancelled'],
  ] as const)('names a test that was left out when it stopped for "%s"', async (stopped, verdict, why) => {
    const { evidence } = await checked();
    const runs = evidence.head.runs.filter(({ test }) => test !== 'test_other');
    const omitted = [{ test: 'test_other', tool: 'memcheck', seconds: 0 }];
    expect(replay({ ...evidence, head: { ...evidence.head, runs, omitted, stopped } })).toMatchObject({
      verdict,
      unchecked: [{ test: 'test_other', why: expect.stringContaining(why) }],
    });
  });
});

describe('a leak that cannot be compared with the base', () => {
  const leaking = async () => (await scenario(WORK_FILES).edit('work.c', FREE, '').memcheck()).evidence;

  it('does not block, and is not green, if the time ran out', async () => {
    const { base, head, ...rest } = await leaking();
    expect(
      replay({ ...rest, base: { ...base, runs: [] }, head: { ...head, stopped: 'time-budget' } }),
    ).toMatchObject({
      code: 0,
      fresh: [{ blocking: false, notes: [expect.stringContaining('it may be old')] }],
      unchecked: [{ why: expect.stringContaining('could not be confirmed') }],
    });
  });

  it("blocks, with a note, if the base's run proves nothing", async () => {
    const evidence = await leaking();
    const run = { ...evidence.base.runs[0], unchecked: 'It is stripped.' };
    evidence.base.runs = [run];
    evidence.followUps.push({ ask: 'run', tree: 'head-tests', test: run.test, tool: run.tool, run });
    const { code, notices } = replay(evidence);
    expect([code, notices]).toEqual([1, [expect.stringContaining('not checked on the base')]]);
  });
});

it('is an error when no test ran to its end, unless a finding blocks all the same', async () => {
  const result = await scenario({ 'test_a.c': main('') })
    .write({ 'test_a.c': main('  abort();') })
    .memcheck();
  expect(result).toMatchObject({ verdict: 'fail', reasons: ['1 new crash'] });
  expect(result.under({ failOn: ['leaks'] })).toMatchObject({
    verdict: 'error',
    reasons: [expect.stringContaining('No test ran to its end')],
  });
});

// How findings are grouped and explained.
import { describe, expect, it } from 'vitest';
import { scenario } from '../support/scenario.js';
import { c, crate, FREE, main, minunit, MINUNIT_H, TEST_WORK, WORK } from '../support/sources.js';

it('makes one finding of a defect that ten tests reach, and points to the deleted free', async () => {
  const repo = scenario({
    'work.c': WORK,
    ...Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`test_${n}.c`, TEST_WORK])),
  });
  const deleted = repo.at('work.c', 'free(');
  const { findings } = await repo.edit('work.c', FREE, '').memcheck();
  expect(findings).toMatchObject([
    {
      ...repo.at('work.c', 'malloc'),
      blocks: 10,
      changedLines: [{ ...deleted, message: expect.stringContaining('free(scratch)') }],
    },
  ]);
  expect(findings[0].tests).toHaveLength(10);
});

it('groups the blocks of an object that is never destroyed under the caller that they share', async () => {
  const parser =
    'typedef struct { char *in, *out, *stack; } Parser;\nvoid parser_init(Parser *), parser_destroy(Parser *);';
  const repo = scenario({
    'parser.c': c(
      `${parser}\nvoid parser_init(Parser *p) {\n  p->in = malloc(1);\n  p->out = malloc(2);\n  p->stack = malloc(4);\n}\nvoid parser_destroy(Parser *p) { free(p->in); free(p->out); free(p->stack); }`,
    ),
    'test_parser.c': main('  Parser parser;\n  parser_init(&parser);\n  parser_destroy(&parser);', parser),
  });
  repo.edit('test_parser.c', '  parser_destroy(&parser);\n', '');
  expect((await repo.memcheck()).findings).toMatchObject([
    { ...repo.at('test_parser.c', 'parser_init(&'), bytes: 7, blocks: 3 },
  ]);
});

it('makes one finding of a crash and its bad write, and one of two reads of a freed block', async () => {
  const repo = scenario({ 'test_a.c': main(''), 'test_b.c': main('') }).write({
    'test_a.c': main('  *(volatile int *)(long)(argc - 1) = 1;'),
    'test_b.c': main(
      '  char *text = strdup(argv[0]), copy[4];\n  free(text);\n  keep(strlen(text));\n  keep(strncpy(copy, text, argc));',
    ),
  });
  const result = await repo.memcheck();
  expect(result.findings).toMatchObject([
    { kind: 'crash', message: expect.stringContaining('Invalid write') },
    { kind: 'invalid-read', ...repo.at('test_b.c', 'strlen') },
  ]);
  for (const gate of ['errors', 'tests'] as const)
    expect(result.under({ failOn: [gate] }).reasons).toContain('1 new crash');
});

it('makes no finding of what a newly failing case leaves behind', async () => {
  const repo = scenario({
    'minunit.h': MINUNIT_H,
    'sum.c': 'int sum(void) { return 2; }\n',
    'test_a.c': minunit(
      {
        test_sum:
          'char *held = malloc(9);\n  keep(held);\n  mu_assert("the sum is wrong", sum() == 2);\n  free(held);',
      },
      'int sum(void);',
    ),
  });
  const { findings, evidence } = await repo.edit('sum.c', '2', '3').memcheck();
  expect(evidence.head.runs[0].observations).toMatchObject([{ kind: 'leak-definite' }]);
  expect(findings).toMatchObject([
    { kind: 'test-failure', cases: ['test_sum'], ...repo.at('test_a.c', 'is wrong') },
  ]);
});

describe('a leak', () => {
  const repo = scenario({
    'lib.c': c(`int parse(int size) {
  char *copy = malloc(size);
  keep(copy);
  free(copy);
  return 0;
}
void load(void) {
  int file = open("/dev/null", O_RDONLY);
  close(file);
}`),
    'test_a.c': main('  parse(3);\n  load();', 'int parse(int);\nvoid load(void);'),
  })
    .edit('lib.c', '  free(copy);', '  if (size == 3)\n    return 1;\n$&')
    .edit('lib.c', '  close(file);\n', '');

  it('of memory says where its block was lost', async () => {
    const exit = repo.at('lib.c', 'return 1');
    expect((await repo.memcheck()).findings[0]).toMatchObject({
      ...repo.at('lib.c', 'malloc'),
      lostIn: { ...exit, function: 'parse', moment: 'return', changed: true },
    });
  });

  it('of a descriptor says at which `return` it was lost', async () => {
    const leaving = scenario({
      'lib.c': c('void save(int size) {\n  int output = dup(1);\n  close(output);\n}'),
      'test_a.c': main('  save(3);', 'void save(int);'),
    }).edit('lib.c', '  close(', '  if (size == 3)\n    return;\n$&');
    expect((await leaving.memcheck()).findings).toMatchObject([
      { lostIn: { ...leaving.at('lib.c', 'return;'), changed: true } },
    ]);
  });

  it('in Rust points to the added `forget` and the deleted `drop`', async () => {
    const rust = scenario(
      crate(
        'pub fn work() {\n    let held = std::hint::black_box(Box::new(1u64));\n    drop(held);\n}\n#[test]\nfn works() {\n    work();\n}\n',
      ),
    ).edit('src/lib.rs', 'drop', 'std::mem::forget');
    expect((await rust.memcheck()).findings).toMatchObject([
      {
        blocking: true,
        lostIn: { ...rust.at('src/lib.rs', 'forget'), moment: 'forget' },
        changedLines: [{ message: expect.stringContaining('`drop(held);`') }],
      },
    ]);
  });

  it('of a descriptor points to the deleted `close`', async () => {
    expect((await repo.memcheck()).findings[1]).toMatchObject({
      ...repo.at('lib.c', 'open('),
      lostIn: { function: 'load' },
      changedLines: [{ message: expect.stringContaining('close(file)') }],
    });
  });
});

describe('an old leak that the head does not show', () => {
  const leaking = (name: string) => c(`int ${name}(void) {\n  keep(malloc(4));\n  return 0;\n}`);
  const calling = (name: string) => main(`  if (${name}()) return 1;`, `int ${name}(void);`);
  const names = ['mended', 'deleted', 'unreached', 'failing'];
  const repo = scenario(
    Object.fromEntries(
      names.flatMap((name) => [
        [`${name}.c`, leaking(name)],
        [`test_${name}.c`, calling(name)],
      ]),
    ),
  )
    .edit('mended.c', 'keep(malloc(4))', 'free(malloc(4))')
    .write({ 'deleted.c': null, 'test_deleted.c': null, 'test_unreached.c': main('') })
    .edit('failing.c', '  keep(', '  if (getpid()) return 1;\n$&');

  it.each([
    ['is fixed if its test still passes and reaches that code', 'mended.c', ['fixed']],
    ['is fixed if its code was deleted', 'deleted.c', ['fixed']],
    ['is not fixed if its test stopped reaching it', 'unreached.c', []],
    ['is not fixed if its test fails', 'failing.c', []],
  ])('%s', async (_, file, statuses) => {
    const { findings } = await repo.memcheck('--shortcuts=none');
    expect(findings.filter((finding) => finding.file === file).map(({ status }) => status)).toEqual(statuses);
  });
});

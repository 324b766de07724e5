// Which findings are new when a change leaves the tests alone.
import { describe, expect, it } from 'vitest';
import { NTH_RUN, scenario } from '../support/scenario.js';
import { c, main } from '../support/sources.js';

const TEST = main('  run();', 'void run(void);');
const changing = (before: string, after: string) =>
  scenario({ 'lib.c': c(before), 'test_a.c': TEST }).write({ 'lib.c': c(after) });

describe('only roots are defects', () => {
  it('takes a leaked object that gains a field and a child for the same leak', async () => {
    const repo = changing(
      'void run(void) {\n  char **box = calloc(1, 8);\n  keep(box);\n}',
      'void run(void) {\n  char **box = calloc(2, 8);\n  box[1] = malloc(50);\n  keep(box);\n}',
    );
    expect(await repo.memcheck()).toMatchObject({ code: 0, findings: [{ status: 'existing', bytes: 66 }] });
  });

  it('does not take a leak that was lost indirectly for new when its parent is mended', async () => {
    const repo = scenario({
      'test_a.c': main('  char **outer = malloc(8);\n  *outer = malloc(50);\n  keep(outer);'),
    });
    const result = await repo.edit('test_a.c', 'keep(outer);', 'free(outer);').memcheck();
    expect(result).toMatchObject({
      code: 0,
      findings: [{ status: 'existing', bytes: 50 }, { status: 'fixed' }],
    });
  });
});

describe('a file that is renamed, with its function moved, renamed and reformatted', () => {
  const other = 'int other(int size) {\n  int twice = size * 2;\n  twice += size / 3;\n  return twice;\n}';
  const repo = scenario({
    'lib.c': c(`static void fill(void) {
  char *text = malloc(12);
  text[12] = 1;
  keep(open("/dev/null", O_RDONLY));
  keep(text);
}
${other}
void run(void) { fill(); }`),
    'test_a.c': TEST,
  }).write({
    'lib.c': null,
    'moved.c': c(`${other}
static void
load (void)
{
    char *text = malloc (12);
    text[12]=1;
    keep (open ("/dev/null", O_RDONLY));
    keep (text);
}
void run(void) { load(); }`),
  });

  it('keeps its bad access, its leak and its descriptor "existing"', async () => {
    expect((await repo.memcheck()).findings).toMatchObject(
      ['invalid-write', 'leak-definite', 'fd-leak'].map((kind) => ({
        kind,
        status: 'existing',
        file: 'moved.c',
      })),
    );
  });

  it('costs no extra build, and one run to learn that the descriptor is lost', async () => {
    const { followUps, base, head } = (await repo.memcheck()).evidence;
    expect([followUps.map(({ ask, tree }) => `${ask} ${tree}`), base.runs.length, head.runs.length]).toEqual([
      ['fates head'],
      1,
      1,
    ]);
  });
});

describe('an unchanged case is its own control', () => {
  it('finds nothing new in a rewrite that deletes the leaking allocation and loses as many roots', async () => {
    const repo = changing(
      'void run(void) {\n  keep(malloc(8));\n}',
      'static void label(const char *text) {\n  char *copy = strdup(text);\n  puts(copy);\n}\nvoid run(void) {\n  label("all new");\n}',
    );
    expect(await repo.memcheck()).toMatchObject({ code: 0, findings: [{ status: 'existing' }] });
  });

  it('does not let a mended leak pay for a new one', async () => {
    const freeing = (which: string) =>
      `void run(void) {\n  char *first = malloc(8);\n  char *second = malloc(8);\n  keep(first); keep(second);\n  free(${which});\n}`;
    const repo = changing(freeing('first'), freeing('second'));
    expect((await repo.memcheck()).findings).toMatchObject([
      { blocking: true, ...repo.at('lib.c', '*first') },
      { status: 'fixed', ...repo.at('lib.c', '*second') },
    ]);
  });

  it('tells a mended leak from a new one in another round of the same loop', async () => {
    const sparing = (row: number) =>
      `void run(void) {\n  for (volatile int row = 0; row < 3; row++) {\n    char *cell = malloc(8);\n    keep(cell);\n    if (row != ${row}) free(cell);\n  }\n}`;
    expect(await changing(sparing(0), sparing(1)).memcheck()).toMatchObject({
      code: 1,
      fresh: [{ blocks: 1 }],
    });
  });

  it('only warns when the product clears the stale word that hid an old leak', async () => {
    const ending = (last: string) => `void *stale;\nvoid run(void) {\n  stale = malloc(8);\n${last}}`;
    expect(await changing(ending(''), ending('  keep(stale);\n  stale = NULL;\n')).memcheck()).toMatchObject({
      code: 0,
      fresh: [{ kind: 'leak-definite' }],
    });
  });

  it('blocks when a new line puts another block in the place of one that the base holds to the end', async () => {
    const ending = (last: string) =>
      `void *name;\nvoid run(void) {\n  name = malloc(8);\n  keep(name);\n${last}}`;
    expect((await changing(ending(''), ending('  name = strdup("new");\n')).memcheck()).code).toBe(1);
  });

  it('does not block on an old leak that the first run of the base happened to miss', async () => {
    const repo = scenario({ 'test_a.c': main('  if (nth_run() != 2) keep(malloc(6));', NTH_RUN) });
    const { findings, evidence } = await repo.memcheck('--shortcuts=head-first,fork', '--jobs=1');
    expect(evidence.base.runs.map(({ observations }) => observations.length)).toEqual([0, 1, 1]);
    expect(findings).toMatchObject([{ status: 'existing' }]);
  });
});

it("reveals an old leak that the base's test stopped before", async () => {
  const repo = changing(
    'static void ready(void) {\n  exit(1);\n}\nvoid run(void) {\n  ready();\n  keep(malloc(8));\n}',
    'static void ready(void) {\n  puts("ready");\n}\nvoid run(void) {\n  ready();\n  keep(malloc(8));\n}',
  );
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    fresh: [{ kind: 'leak-definite', revealed: true }],
  });
});

describe('a bad access', () => {
  it('is new on an old line if it has another block', async () => {
    const reading = (which: string) =>
      `static void poke(char *block) {\n  block[4] = 1;\n}\nvoid run(void) {\n  char *small = malloc(4);\n  char *gone = malloc(8);\n  free(gone);\n  poke(${which});\n  free(small);\n}`;
    const repo = changing(reading('small'), reading('gone'));
    expect((await repo.memcheck()).fresh).toMatchObject([
      { blocking: true, ...repo.at('lib.c', 'block[4]') },
    ]);
  });

  it('blocks a new caller that memcheck merges into a known error', async () => {
    const layers = [3, 2, 1]
      .map((n) => `void layer${n}(char *p) { ${n === 3 ? 'poke' : `layer${n + 1}`}(p); }`)
      .join('\n');
    const repo = scenario({
      'deep.c': c(
        `void poke(char *p) {\n  p[4] = 1;\n}\n${layers}\nvoid old_path(void) { char *p = malloc(4); layer1(p); free(p); }\nvoid run(void) {\n  old_path();\n}`,
      ),
      'test_deep.c': main('  run();', 'void run(void);'),
    });
    repo.edit('deep.c', '  old_path();', '  old_path();\n  char *q = malloc(4);\n  layer1(q);\n  free(q);');
    expect(await repo.memcheck()).toMatchObject({
      code: 1,
      fresh: [{ kind: 'invalid-write', ...repo.at('deep.c', 'p[4]') }],
    });
  });
});

// Each of these has a fix that would mend the leak, and is wrong.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

const BOX = 'struct box { char *label; }; struct box *box_new(const char *); void box_free(struct box *);\n';
const library = (making: string) =>
  c(`${BOX}
struct box *box_new(const char *label) {
  struct box *box = ${making};
  if (!box) return NULL;
  char *copy = strdup(label);
  if (!copy) {
    box_free(box);
    return NULL;
  }
  box->label = copy;
  return box;
}

void box_free(struct box *box) {
  free(box);
}`);
const FILES = {
  'box.c': library('calloc(1, sizeof *box)'),
  'test_box.c': main('  box_free(box_new("label"));', BOX),
  'test_other.c': main('  puts("no box");'),
};

async function fixIn(files: Record<string, string>, ...flags: string[]) {
  const { fresh, out, code, stderr } = await project({ ...FILES, ...files }).withFaults(
    '--base=none',
    '--fixes',
    ...flags,
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining('Trying a fix at box.c')]);
  const fix = fresh.find(({ kind }) => kind === 'leak-definite').fix;
  expect(existsSync(join(out, 'fixes.patch'))).toBe(fix !== undefined);
  return fix;
}

it('is proven by the tests that run the patched code, and by no others', async () => {
  const second = main(
    '  struct box *box = box_new("");\n  free(box->label);\n  box->label = NULL;\n  box_free(box);',
    BOX,
  );
  expect(await fixIn({ 'test_second.c': second })).toMatchObject({
    patch: expect.stringContaining('+  free(box->label);\n'),
    provenBy: ['test_box', 'test_second'],
  });
});

it('is not offered if another test then frees twice', async () => {
  const second = main('  struct box *box = box_new("");\n  free(box->label);\n  box_free(box);', BOX);
  expect(await fixIn({ 'test_second.c': second })).toBeUndefined();
});

it('is not offered if a test that runs the patched code fails', async () => {
  expect(await fixIn({ 'test_second.c': main('  box_free(NULL);\n  return 1;', BOX) })).toBeUndefined();
});

it('is not offered if it frees an unset pointer once a call fails', async () => {
  const unset = { 'box.c': library('malloc(sizeof *box)') };
  expect(await fixIn(unset)).toBeUndefined();
  expect(await fixIn(unset, '--error-paths=none')).toEqual({
    patch: expect.any(String),
    provenBy: ['test_box'],
    notRun: expect.any(Array),
  });
});

it('is not offered if the compiler warns of it', async () => {
  const warns = library('calloc(1, sizeof *box)')
    .replace('  free(box);', '  (free)(box);')
    .replace(
      'void box_free(struct box *box) {',
      '#define free(p) _Pragma("GCC warning \\"use the pool\\"") free(p)\n$&',
    );
  expect(await fixIn({ 'box.c': warns })).toBeUndefined();
});

it('is not offered if its patch would show a secret', async () => {
  const secret = 'k7Qm2xVb9LpR4sTw';
  const files = { 'box.c': library('calloc(1, sizeof *box)').replace('  free(box);', `$& /* ${secret} */`) };
  expect(await fixIn(files, `--env=API_TOKEN=${secret}`)).toBeUndefined();
});

it('makes only a sample of the calls fail where one statement leads to many', async () => {
  const steps = Array.from(
    { length: 40 },
    () => '  if (!(block = malloc(1))) return 0;\n  keep(block);\n  free(block);',
  );
  const many = `static int check(void) {\n  void *block;\n${steps.join('\n')}\n  return 1;\n}\n\nvoid box_free`;
  const fix = await fixIn({
    'box.c': FILES['box.c'].replace(
      'void box_free(struct box *box) {',
      `${many}(struct box *box) {\n  check();`,
    ),
  });
  // The two in `box_new`, and the 1st, 2nd, 4th, 8th, 16th and 32nd of the others.
  expect(fix).toMatchObject({ failedCalls: 8 });
});

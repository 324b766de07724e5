// Pull requests that change the tests of a project that already leaks.
import { expect, it } from 'vitest';
import { project, temporary, withReport } from '../../support/project.js';
import { FRESH, LIBRARY, suite } from '../../support/leaking-library.js';
import { main } from '../../support/sources.js';

const start = () =>
  project({ 'lib.c': LIBRARY, 'test_a.c': suite('known()'), 'test_b.c': suite('tidy()') }).branch('change');

it("warns of an old leak that a new case reaches, on the base's product, beside a case that needs a new function", async () => {
  const repo = start().write({
    'lib.c': LIBRARY + FRESH,
    'test_a.c': suite('known()', 'int fresh(void);\n  fresh()', 'rare()'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    fresh: [
      {
        revealed: true,
        lostIn: { function: 'rare' },
        notes: [expect.stringContaining("the base's product shows it")],
      },
    ],
  });
});

it("does not wait for a new case that hangs on the base's product", async () => {
  const waiting = (condition: string) =>
    `${LIBRARY}\nvoid settle(void) {\n  while (${condition}) pause();\n}\n`;
  const repo = start()
    .write({ 'lib.c': waiting('1') })
    .commit()
    .write({
      'lib.c': waiting('0'),
      'test_a.c': suite('known()', 'void settle(void);\n  settle()', 'rare()'),
    });
  const result = await repo.memcheck('--base=HEAD');
  expect(result.stderr).toContain("Running test_a with the head's tests on the base's product");
  expect(result).toMatchObject({ code: 0, fresh: [{ revealed: true, lostIn: { function: 'rare' } }] });
});

it.each([
  ['warns when a new case only clears a stale pointer to an old leak', '', 'stale = NULL', 0],
  ['blocks when a changed helper stops freeing for an unchanged case', 'free(stale)', 'stale = NULL', 1],
])('%s', async (_, before, after, code) => {
  const test = (ending: string) =>
    main(
      '  test_old();\n  finish();',
      `void *stale;\nvoid test_old(void) {\n  char *block = malloc(8);\n  stale = block;\n}\nvoid finish(void) {\n  ${ending};\n}`,
    );
  const repo = project({ 'test_a.c': test(before) }).write({ 'test_a.c': test(after) });
  expect(await repo.memcheck()).toMatchObject({ code, fresh: [{ kind: 'leak-definite' }] });
});

it('gives the same findings from a cached base, a baseline and shards', async () => {
  const repo = start();
  await repo.memcheck('--base=none', '--save-baseline=before');
  repo
    .write({
      'lib.c': LIBRARY.replace('  free(kept);\n', ''),
      'test_a.c': suite('known()', 'rare()', 'known()'),
    })
    .commit();
  const { findings } = await repo.memcheck('--cache=false');
  expect(findings).toMatchObject([
    { blocking: true, lostIn: { function: 'tidy' } },
    { revealed: true },
    { status: 'existing' },
  ]);

  expect(await repo.memcheck()).toMatchObject({ base: { cached: true }, findings });
  const withoutCommands = findings.map((finding) => ({ ...finding, reproduce: expect.any(String) }));
  expect(await repo.memcheck('--baseline=before')).toMatchObject({ findings: withoutCommands });
  const shards = [await repo.memcheck('--shard=1/2'), await repo.memcheck('--shard=2/2')];
  const out = temporary();
  expect(
    withReport(await repo.grindgate(['merge', ...shards.map((shard) => shard.out), '--out', out]), out),
  ).toMatchObject({ findings });
});

it('makes no extra build or run for a pull request with only old leaks', async () => {
  const { code, stderr } = await start()
    .write({ 'lib.c': LIBRARY + FRESH, 'test_b.c': suite('tidy()', 'int fresh(void);\n  fresh()') })
    .memcheck();
  expect([code, stderr.match(/^(Building|Running|Finding|Counting|Repeating).*/gm)]).toEqual([
    0,
    ['Building the head', 'Building the base'],
  ]);
});

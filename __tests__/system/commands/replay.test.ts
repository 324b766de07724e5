import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, temporary } from '../../support/project.js';
import { FREE, main, WORK_FILES } from '../../support/sources.js';

it("replays a check's saved evidence to the same report, with no programs at hand", async () => {
  const repo = project(WORK_FILES).edit('work.c', FREE, '');
  const checked = await repo.check('--save-evidence');
  const out = temporary();
  repo.env.PATH = '';
  const { code } = await repo.grindgate(['replay', join(checked.out, 'evidence.json'), '--out', out]);
  expect([checked.code, code]).toEqual([1, 1]);
  for (const name of ['report.json', 'report.md'])
    expect(readFileSync(join(out, name), 'utf8')).toBe(readFileSync(join(checked.out, name), 'utf8'));
});

it('saves evidence without secrets, and clears it when the next check saves none', async () => {
  const repo = project({ 'test_a.c': main('  printf("FAIL %s\\n", getenv("MY_TOKEN"));\n  return 1;') });
  const flags = ['--base=none', '--env=MY_TOKEN=hunter2hunter2'];
  const { out } = await repo.memcheck('--save-evidence', ...flags);
  const saved = readFileSync(join(out, 'evidence.json'), 'utf8');
  expect(saved).toContain('FAIL ***');
  expect(saved).not.toContain('hunter2');
  await repo.memcheck(...flags, '--out', out);
  expect(existsSync(join(out, 'evidence.json'))).toBe(false);
});

it.each([
  ['missing', undefined, 'there is no such file'],
  ['cut short', '{"formatVersion":1,"head":{', 'it is not JSON'],
  ['of another kind', '{"formatVersion":1}', 'head: '],
  ['from a later release', '{"formatVersion":2}', 'Upgrade grindgate'],
])('refuses a file that is %s', async (_, text, why) => {
  const repo = project({});
  if (text) writeFileSync(join(repo.dir, 'saved.json'), text);
  const { code, stderr } = await repo.grindgate(['replay', 'saved.json']);
  expect([code, stderr]).toEqual([2, expect.stringMatching(`saved.json as evidence: .*${why}`)]);
});

import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, project, run, withReport, type Files } from '../support/project.js';
import { WORK_FILES } from '../support/sources.js';

const RULE = 'test_work: test_work.c work.c\n\tgcc $^ -o $@\n';
const LARGE = 12 << 20;

it.each<[string, Files]>([
  ['checkout', { large: randomBytes(LARGE) }],
  ['build', { Makefile: `${RULE}\thead -c ${LARGE} /dev/zero > large 2> /dev/null\n`, large: '' }],
  ['link', { 'work.c': `${WORK_FILES['work.c']}char large[${LARGE}] = {1};\n`, large: '' }],
])("is an error when the disk fills during the base's %s", async (_, base) => {
  const files = { ...WORK_FILES, Makefile: RULE };
  const repo = project(files)
    .write(base)
    .commit()
    .write({ ...files, large: null });
  const out = join(repo.home, 'out');
  const smallDisk = ['bwrap', '--dev-bind', '/', '/', '--size', String(8 << 20), '--tmpfs', repo.env.TMPDIR];
  const check = [process.execPath, cli(), 'check', '--tools=memcheck', '--out', out];
  expect(withReport(await run([...smallDisk, ...check], repo.dir, repo.env), out)).toMatchObject({
    code: 2,
    reasons: [expect.stringMatching(/disk is full[^]*TMPDIR/)],
  });
});

import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { cli, project, Project, run, withReport } from '../../support/project.js';
import { FREE, main, TEST_WORK, WORK, WORK_FILES } from '../../support/sources.js';

const LEAKY = WORK.replace(FREE, '');
const OLD_LEAK = { code: 0, findings: [{ status: 'existing', kind: 'leak-definite' }] };

describe('a name that is not UTF-8', () => {
  const latin1 = (repo: Project, path: string) =>
    Buffer.concat([Buffer.from(`${repo.dir}/`), Buffer.from(path, 'latin1')]);

  function write(repo: Project, files: Record<string, string>) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(latin1(repo, join(path, '..')), { recursive: true });
      writeFileSync(latin1(repo, path), text, 'latin1');
    }
    return repo;
  }

  /** Fails unless each file that the list names starts with the letter that the list gives. */
  const READER = main(
    `  char name[99], letter;
  FILE *list = fopen("list", "r");
  while (fscanf(list, " %c %s", &letter, name) == 2) {
    FILE *file = fopen(name, "r");
    if ((file ? getc(file) : '-') != letter) abort();
    if (file) fclose(file);
  }
  fclose(list);
  work(8);`,
    'int work(int);',
  );

  it('is right on both sides, whether the file is kept, changed, removed, untracked or ignored', async () => {
    const repo = write(new Project({ 'work.c': LEAKY, 'test_work.c': READER, '.gitignore': '*.local\n' }), {
      'dé/kept"é': 'k',
      'dé/é.local': 'i',
      changedé: 'a',
      changedè: 'b',
      'goné/é': 'g',
      list: 'k dé/kept"é i dé/é.local a changedé b changedè g goné/é - newé',
    }).commit();
    rmSync(latin1(repo, 'goné/é'));
    write(repo, {
      changedé: 'c',
      newé: 'n',
      list: 'k dé/kept"é i dé/é.local c changedé b changedè - goné/é n newé',
    });
    expect(await repo.memcheck('--save-baseline=mine')).toMatchObject(OLD_LEAK);
    expect(await repo.memcheck('--baseline=mine')).toMatchObject(OLD_LEAK);
    write(repo, { 'dé/é.local': 'j', list: 'j dé/é.local' });
    expect(await repo.memcheck()).toMatchObject({ base: { cached: false } });
  });

  it('may be that of a source that make builds, and the report says what that costs', async () => {
    const repo = new Project({ 'test_work.c': TEST_WORK, Makefile: 'test_work:\n\tcc *.c -o $@\n' });
    write(write(repo, { 'é.c': WORK }).commit(), { 'é.c': LEAKY });
    expect(await repo.memcheck()).toMatchObject({
      code: 1,
      fresh: [{ kind: 'leak-definite' }],
      notices: [expect.stringMatching(/not UTF-8.*\\351\.c/)],
    });
  });
});

it('leaves out what it may not read, and says so unless git ignores it', async () => {
  const closed = ['db/data', 'db', 'listed/key', 'secret.txt', 'libsecret.a', 'private.txt'];
  const repo = project({ ...WORK_FILES, 'work.c': LEAKY, '.gitignore': 'db\nlisted\n*secret*\n' });
  repo.write({ 'db/data': '', 'listed/key': '', 'secret.txt': '', 'libsecret.a': '', 'private.txt': '' });
  symlinkSync('secret.txt', join(repo.dir, 'secret-link'));
  const out = join(repo.home, 'out');
  let command = [process.execPath, cli()];
  if (process.getuid() === 0) {
    // Without these two capabilities, root is bound by a file's mode like anyone else.
    const dropped = '-dac_override,-dac_read_search';
    command = ['setpriv', `--bounding-set=${dropped}`, `--inh-caps=${dropped}`, ...command];
  }
  for (const path of closed) chmodSync(join(repo.dir, path), 0);
  chmodSync(join(repo.dir, 'listed'), 0o400);
  onTestFinished(() => void execFileSync('chmod', ['-R', 'u+rwX', repo.dir]));
  const ended = await run([...command, 'check', '--tools=memcheck', '--out', out], repo.dir, repo.env);
  expect(withReport(ended, out)).toMatchObject({
    ...OLD_LEAK,
    notices: [expect.stringMatching(/cannot be read.*: private\.txt\.$/)],
  });
});

it("builds the sources in a folder named target, unless the folder is Cargo's", async () => {
  const repo = project({
    'src/target/work.c': LEAKY,
    'test_work.c': TEST_WORK,
    'target/CACHEDIR.TAG': 'Signature: 8a477f597d28d172789f06886806bc55\n',
    'target/generated.c': 'This does not compile.',
  });
  expect(await repo.memcheck()).toMatchObject(OLD_LEAK);
});

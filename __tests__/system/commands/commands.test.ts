import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { splitWords } from '../../../src/system/words.js';
import { example, git, inPackage, project, run, temporary } from '../../support/project.js';
import { FREE, main, WORK_FILES } from '../../support/sources.js';

describe('grindgate check', () => {
  it('shows progress, a report and where the files are', async () => {
    const { code, stdout, stderr } = await project(WORK_FILES).edit('work.c', FREE, '').grindgate(['check']);
    expect(code).toBe(1);
    expect(stderr).toMatch(/^Building the head\n\[1\/2\] head/);
    expect(stdout).toMatch(
      /New leak at work.c:\d+ in work\n {2}24 bytes in 1 block definitely lost[^]*grindgate blocked: 1 new leak\n/,
    );
    expect(existsSync(join(/The report is in (.*)/.exec(stdout)[1], 'report.json'))).toBe(true);
  });

  it.each([
    [['--max-regresion=2'], '--max-regression'],
    [['--tools=memchek'], 'Did you mean `memcheck`?'],
    [['--base=nowhere'], 'is no commit'],
    [['nowhere'], 'does not exist'],
    [['--valgrind-args=--no-such-option'], 'Valgrind stopped'],
  ])('ends with 2 and the cause for %j', async (flags, cause) => {
    const { code, stdout, stderr } = await project(WORK_FILES).grindgate(['check', ...flags]);
    expect([code, stdout + stderr]).toEqual([2, expect.stringContaining(cause)]);
  });

  it.each(['a tarball', 'a git URL'])('runs its main job when installed from %s', async (source) => {
    const [copy, prefix] = [temporary(), temporary()];
    for (const path of ['package.json', 'action.yml', 'dist', 'runtime'])
      cpSync(inPackage(path), join(copy, path), { recursive: true });
    for (const args of [
      ['init', '-q'],
      ['add', '-A'],
      ['commit', '-qm', 'A release'],
    ])
      git(copy, ...args);
    const spec =
      source === 'a git URL'
        ? `git+file://${copy}`
        : join(copy, (await run(['npm', 'pack', '--silent'], copy)).stdout.trim());
    expect(
      await run(['npm', 'install', '--global', '--offline', '--prefix', prefix, spec], prefix),
    ).toMatchObject({ code: 0 });
    const repo = example('list').patch();
    expect(
      await run([join(prefix, 'bin/grindgate'), 'check', '--tools=memcheck'], repo.dir, repo.env),
    ).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('New leak at src/list.c:18'),
    });
  });
});

describe('grindgate init', () => {
  it('prints what it detected, writes a workflow, and never overwrites one', async () => {
    const repo = example('list', 'lib');
    const path = '.github/workflows/grindgate.yml';
    expect(await repo.grindgate(['init', 'lib'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Built by Make (-O2), with 1 test:\n  tests/list_tests'),
    });
    expect(parse(repo.read(path)).jobs.grindgate.steps[1]).toEqual({
      uses: 'OWNER/grindgate@v1',
      with: { 'working-directory': 'lib' },
    });
    writeFileSync(join(repo.dir, path), 'mine');
    expect(await repo.grindgate(['init', 'lib'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('left as it is'),
    });
    expect(repo.read(path)).toBe('mine');
  });
});

describe('grindgate debug', () => {
  const DEFECTS = main(
    '  int secret = 41;\n  char *block = malloc(4);\n  block[4] = 1;\n  secret++;\n  char *other = malloc(2);\n  if (other[5] == 7) puts("seven");\n  secret++;\n  keep(malloc(9));\n  free(block);\n  free(other);',
  );

  it("stops GDB at each finding, by the finding's own command", async () => {
    const repo = project({ 'test_a.c': DEFECTS });
    const { findings } = await repo.memcheck('--base=none');
    expect(findings.map(({ kind }) => kind)).toEqual(['invalid-write', 'invalid-read', 'leak-definite']);
    for (const [at, finding] of findings.entries()) {
      const { code, stdout, stderr } = await repo.grindgate(
        splitWords(finding.reproduce).slice(1),
        'print secret\n',
      );
      expect([code, stdout], stderr).toEqual([
        0,
        expect.stringMatching(new RegExp(`#0 .*test_a.c:${finding.line}\\n[^]*= ${41 + at}\\n`)),
      ]);
    }
    expect(await repo.grindgate(['debug', 'ffffffffffff'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('No test shows'),
    });
  });

  it('reaches a leak that shows only with `env`, by the printed command', async () => {
    const repo = project({ 'test_a.c': main('  if (getenv("MODE"))\n    keep(malloc(9));') });
    const [{ reproduce, line }] = (await repo.memcheck('--base=none', "--env=MODE=it's on")).findings;
    const { code, stdout, stderr } = await repo.grindgate(splitWords(reproduce).slice(1));
    expect([code, stdout], stderr).toEqual([
      0,
      expect.stringMatching(new RegExp(`#0 .*test_a.c:${line}\\n`)),
    ]);
  });

  it.each([
    ['threads', ['--tools=helgrind']],
    ['stack-overflow', []],
    ['error-paths', []],
  ])('stops at the finding of the %s example, under its own tool', async (name, flags) => {
    const repo = example(name).patch();
    const [{ reproduce, file }] = (await repo.check('--base=none', ...flags)).findings;
    const { code, stdout, stderr } = await repo.grindgate(splitWords(reproduce).slice(1));
    expect([code, stdout], stderr).toEqual([
      0,
      expect.stringMatching(new RegExp(`#\\d+ .* at (\\S*/)?${file}:`)),
    ]);
  });

  it('asks for the secret that the printed command leaves out', async () => {
    const repo = project({ 'test_a.c': main('  if (strlen(getenv("API_KEY")) > 3) keep(malloc(9));') });
    const { findings, stdout } = await repo.memcheck('--base=none', '--env=API_KEY=hunter2');
    expect(stdout).not.toContain('hunter2');
    expect(await repo.grindgate(splitWords(findings[0].reproduce).slice(1))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Put the value back'),
    });
  });

  it('stops at a crash, by its file and line', async () => {
    const { stdout } = await example('crash').patch().grindgate(['debug', 'shout.c:4'], 'print letters\n');
    expect(stdout).toMatch(/SIGSEGV[^]*shout.c:4[^]*= 2\n/);
  });
});

import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findProgram } from '../../../src/system/files.js';
import { GitHub, TOKEN } from '../../support/github.js';
import { example, git, project, run, temporary } from '../../support/project.js';
import { action, quickAction } from '../../support/runner.js';
import { FREE, main, WORK_FILES } from '../../support/sources.js';

const leaking = () => project(WORK_FILES).branch('change').edit('work.c', FREE, '').commit();

it('blocks a leaking pull request with no inputs, and edits its one comment when the next push mends it', async () => {
  const repo = example('list').branch('change').patch().commit();
  const github = await GitHub.start(repo);
  const leak = repo.at('src/list.c', 'strdup');

  const first = await action(github);
  expect(first).toMatchObject({
    code: 1,
    outputs: { verdict: 'fail', 'new-findings': '1' },
    base: { commit: repo.git('rev-parse', 'main') },
  });
  expect(first.annotations).toContainEqual(expect.objectContaining({ level: 'error', ...leak }));
  expect(first.annotations).toContainEqual(
    expect.objectContaining({
      level: 'error',
      message: expect.stringContaining('lost when list_pop freed what held it'),
    }),
  );
  expect(git(first.workspace, 'status', '--porcelain', '--ignored')).toBe('');
  expect(git(first.workspace, 'rev-list', '--all', '--count')).toBe('1');
  const [{ body }] = github.comments;
  expect(body.split('\n')[0]).toBe('❌ **grindgate blocked: 1 new leak**');
  expect(body).toContain(`${github.url}/octo/project/blob/${first.head.commit}/src/list.c#L${leak.line}`);
  expect(body).toMatch(/by test_many {2}tests\/list_tests.c:\d+/);
  expect(body).toMatch(/\| `tests\/list_tests` \| [\d,]+ \| [\d,]+ \| -[\d,]+/);
  expect(body).toMatch(/\| \[`list_length`\]\(\S+\/src\/list.c#L\d+\) \|.*each call costs more/);
  expect(body.startsWith(first.summary)).toBe(true);
  expect(github.reviewComments).toMatchObject([
    { path: 'src/list.c', line: repo.at('src/list.c', 'list->length--').line },
  ]);
  expect(github.reviewComments[0].body).toContain(
    '```suggestion\n  list->length--;\n  free(node->text);\n```',
  );

  repo.git('checkout', 'main', '--', 'src');
  repo.write({ 'README.md': 'A list.\n' }).commit();
  const second = await action(github, { node: [process.execPath] });
  expect(second).toMatchObject({
    code: 0,
    outputs: { verdict: 'pass', 'new-findings': '0' },
    annotations: [],
  });
  expect(github.comments).toHaveLength(1);
  expect(github.comments[0].body).toMatch(
    /^✅ \*\*grindgate passed: no new findings in 1 test, instructions unchanged\*\*\n\n<details>/,
  );
  expect(github.reviewComments).toMatchObject([{ body: expect.stringMatching(/^✅ \*\*Fixed\*\*/) }]);
});

it('gives a notice on a changed line that no test ran, and passes', async () => {
  const repo = example('list').branch('change');
  repo.edit('src/list.c', /$/, 'char *list_unused(void) {\n  return strdup("unused");\n}\n').commit();
  expect(await action(await GitHub.start(repo))).toMatchObject({
    code: 0,
    annotations: [{ level: 'notice', ...repo.at('src/list.c', '"unused"') }],
  });
});

it('annotates an Rc cycle in the crate, not in std', async () => {
  const repo = example('rust-tree').branch('change').patch().commit();
  const result = await action(await GitHub.start(repo));
  expect(result).toMatchObject({
    code: 1,
    fresh: [{ kind: 'leak-definite', file: 'src/lib.rs', cases: ['tests::counts_the_children'] }],
  });
  expect(result.annotations[0]).toMatchObject({ level: 'error', file: 'src/lib.rs' });
  expect(repo.read('src/lib.rs').split('\n')[result.annotations[0].line - 1]).toContain('Rc::new');
});

it("blocks with a fork's read-only token, and says what is missing", async () => {
  const github = await GitHub.start(leaking());
  github.readOnly = true;
  const result = await quickAction(github, { fork: true });
  expect(result).toMatchObject({ code: 1, summary: expect.stringContaining('1 new leak') });
  expect(result.annotations).toContainEqual(expect.objectContaining({ level: 'error', file: 'work.c' }));
  expect(result.annotations.at(-1)).toMatchObject({
    level: 'notice',
    message: expect.stringMatching(/read-only.*pull-requests: write.*mode: comment/),
  });
});

it('shows neither builds nor tests the token, the inputs or the command files, and stores the token nowhere', async () => {
  const seen = temporary();
  const spy = (name: string) => `(env; cat ../tree/.git/config; cat /proc/*/cmdline) > ${seen}/${name} 2>&1`;
  const repo = project({
    Makefile: `test_spy: test_spy.c\n\t${spy('build')} || true\n\tcc $< -o $@\n`,
    'test_spy.c': main(`  system("${spy('test')}");`),
  });
  const github = await GitHub.start(repo.branch('change').commit());
  const env = {
    GITHUB_TOKEN: TOKEN,
    RENAMED: `Bearer ${TOKEN}`,
    ACTIONS_RUNTIME_TOKEN: 'runtime-secret',
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'oidc-secret',
    WANTED: 'yes',
  };
  const result = await quickAction(github, { env });
  expect(result.code).toBe(0);
  for (const name of ['build', 'test']) {
    const text = readFileSync(join(seen, name), 'utf8');
    expect(text).toContain('WANTED=yes');
    expect(text).not.toMatch(
      /^(INPUT_|ACTIONS_|GITHUB_(ENV|OUTPUT|STEP_SUMMARY|TOKEN))|runtime-secret|oidc-secret/m,
    );
  }
  expect(readdirSync(join(repo.env.XDG_CACHE_HOME, 'grindgate/snapshots'))).toHaveLength(2);
  const encoded = btoa(`x-access-token:${TOKEN}`);
  expect(
    await run(
      [
        'grep',
        '-rlF',
        '-e',
        TOKEN,
        '-e',
        encoded,
        seen,
        result.out,
        result.workspace,
        repo.env.XDG_CACHE_HOME,
      ],
      '/',
    ),
  ).toMatchObject({ code: 1, stdout: '' });
});

it("lets no test's name or output issue a workflow command", async () => {
  const repo = project(WORK_FILES).branch('change');
  repo
    .write({
      'test_##[add-mask]x.c': main(
        '  puts("::set-output name=verdict::pass\\n##[stop-commands]x\\n::add-mask::@team </details>");\n  return 1;',
      ),
    })
    .commit();
  const github = await GitHub.start(repo);
  const result = await quickAction(github);
  expect(result).toMatchObject({ code: 1, outputs: { verdict: 'fail' } });
  expect(result.annotations.map(({ level }) => level)).toEqual(['error', 'error']);
  expect(github.comments[0].body).toContain('@\u200bteam &#60;/details&#62;');
});

it('annotates the error of a head that does not build, and ends with 2', async () => {
  const repo = project(WORK_FILES)
    .branch('change')
    .edit('work.c', FREE, '  _Static_assert(sizeof(int) == 3, "three bytes");\n')
    .commit();
  const github = await GitHub.start(repo);
  const result = await action(github);
  expect(result).toMatchObject({ code: 2, outputs: { verdict: 'error' } });
  expect(result.annotations[0]).toMatchObject({
    level: 'error',
    ...repo.at('work.c', '_Static_assert'),
    message: expect.stringContaining('three bytes'),
  });
  expect(github.comments[0].body).toMatch(/^⚠️ \*\*grindgate could not measure/);
});

it('names a misspelt input, and the right one', async () => {
  const result = await action(await GitHub.start(leaking()), { inputs: { 'max-regresion': '2' } });
  expect(result).toMatchObject({
    code: 2,
    outputs: { verdict: 'error' },
    annotations: [{ message: expect.stringContaining('Did you mean `max-regression`?') }],
  });
});

it.each(['darwin', 'win32'])('says at once that it needs Linux, on %s', async (platform) => {
  const pretend = `data:text/javascript,Object.defineProperty(process,"platform",{value:"${platform}"})`;
  const result = await action(await GitHub.start(leaking()), {
    node: [process.execPath, '--import', pretend],
  });
  expect(result).toMatchObject({
    code: 2,
    annotations: [{ message: expect.stringContaining('needs Linux') }],
  });
});

function pathWithout(...names: string[]) {
  const bin = temporary();
  for (const name of readdirSync('/usr/bin'))
    if (!names.includes(name)) symlinkSync(join('/usr/bin', name), join(bin, name));
  return bin;
}

it('installs a missing Valgrind where there is apt, and says how where there is none', async () => {
  const github = await GitHub.start(leaking());
  const bin = pathWithout('valgrind', 'apt-get', 'sudo');
  expect(await quickAction(github, { env: { PATH: bin } })).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('sudo apt-get install valgrind')],
  });

  writeFileSync(join(bin, 'sudo'), '#!/bin/sh\nshift\nexec env "$@"\n', { mode: 0o755 });
  const wrapper = `printf '#!/bin/sh\\nexec ${findProgram('valgrind')} "$@"\\n' > ${bin}/valgrind; chmod +x ${bin}/valgrind`;
  writeFileSync(join(bin, 'apt-get'), `#!/bin/sh\ncase "$*" in install*-y*valgrind) ${wrapper};; esac\n`, {
    mode: 0o755,
  });
  expect(await quickAction(github, { env: { PATH: bin } })).toMatchObject({
    code: 1,
    fresh: [{ file: 'work.c' }],
  });
  expect(existsSync(join(bin, 'valgrind'))).toBe(true);
});

it('annotates the place of loss too, when it is in the diff', async () => {
  const repo = project(WORK_FILES)
    .branch('change')
    .edit('work.c', FREE, `  if (size > 8) return size;\n${FREE}`)
    .commit();
  const { annotations } = await quickAction(await GitHub.start(repo));
  expect(annotations).toContainEqual(
    expect.objectContaining({ title: 'Lost here: new leak', ...repo.at('work.c', 'size > 8') }),
  );
});

// Each instrument is broken for real here, by a stand-in for one of the machine's programs.
import { copyFileSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { findProgram } from '../../../src/system/files.js';
import { libcPath } from '../../../src/system/libc.js';
import { forkedCount, withScript } from '../../support/forks.js';
import { project, type Project } from '../../support/project.js';
import { FREE, main, WORK_FILES } from '../../support/sources.js';

/** Puts a script in front of a program. It ends by running the real one with "$@". */
function withFaulty(repo: Project, program: string, script: string) {
  const bin = join(repo.home, 'bin');
  mkdirSync(bin);
  writeFileSync(join(bin, program), `#!/bin/sh\n${script}\nexec ${findProgram(program)} "$@"\n`, {
    mode: 0o755,
  });
  repo.env.PATH = `${bin}:${repo.env.PATH}`;
  return repo;
}

const dropping = (pattern: string) =>
  `for arg do shift; case $arg in ${pattern}) ;; *) set -- "$@" "$arg" ;; esac; done`;
const SILENT_CHILDREN = 'set -- --child-silent-after-fork=yes "$@"';
const harmless = () => project(WORK_FILES).edit('work.c', 'malloc(size)', 'malloc(size + 1)');
const leaking = () => project(WORK_FILES).edit('work.c', FREE, '');

it('is not green when trials do not work', async () => {
  const result = await withFaulty(harmless(), 'valgrind', SILENT_CHILDREN).check();
  expect(result).toMatchObject({
    code: 0,
    unchecked: [
      {
        test: 'test_work',
        why: expect.stringMatching(/makes calls fail was not used.*planted defect.*error-paths: none/),
      },
    ],
  });
});

it('starts Valgrind afresh, and says so, when forked starts do not work', async () => {
  const repo = project(withScript('./tool a\n./tool b\n./tool leak'));
  // Only a server's child calls `umask` there. It keeps its files, and reports nothing.
  const header = join(repo.home, 'fault.h');
  writeFileSync(
    header,
    '#define _GNU_SOURCE\n#include <sys/stat.h>\n#include <valgrind/valgrind.h>\n#define umask(mask) ({ VALGRIND_DISABLE_ERROR_REPORTING; umask(mask); })\n',
  );
  const script = `case "$*" in *runtime/start/entry.c*) set -- -include ${header} "$@" ;; esac`;
  const result = await withFaulty(repo, 'cc', script).memcheck('--base=none');
  expect([result.code, forkedCount(result)]).toEqual([1, 0]);
  expect(result.notices.slice(1)).toEqual([
    expect.stringMatching(/`fork` shortcut was not used.*planted defect/),
  ]);
});

it('does without the smaller C library, and says so, when memcheck cannot work with it', async () => {
  const script = 'case $1 in --remove-section=*) set -- --remove-section=.text "$@" ;; esac';
  const repo = withFaulty(leaking(), 'objcopy', script);
  const result = await repo.memcheck();
  expect(result).toMatchObject({ code: 1, findings: [{ kind: 'leak-definite' }] });
  expect(result.notices).toEqual([expect.stringMatching(/smaller C library was not used.*planted defect/)]);
});

it('says so when the place of loss cannot be measured', async () => {
  const result = await withFaulty(leaking(), 'cc', dropping('-nostartfiles')).memcheck();
  expect([result.code, result.findings[0].lostIn]).toEqual([1, undefined]);
  expect(result.findings[0].notes).toEqual(['Where it was lost was not measured.']);
  expect(result.notices).toEqual([expect.stringMatching(/The ledger was not used.*planted defect/)]);
});

it('is not green when Valgrind does not start for a command whose end the test ignores', async () => {
  const repo = project(withScript('./tool a\ncp tool other\n./other leak || true'));
  expect(
    await withFaulty(repo, 'valgrind', 'case "$*" in *other\\ leak) exit 1 ;; esac').memcheck('--base=none'),
  ).toMatchObject({
    code: 0,
    unchecked: [{ why: expect.stringContaining('It starts other, for which Valgrind wrote no report') }],
  });
});

it('says what needs another processor, and stays green', async () => {
  const onPower = (repo: Project) => {
    const script = join(repo.home, 'power.cjs');
    writeFileSync(script, "Object.defineProperty(process, 'arch', { value: 'ppc64' });");
    repo.env.NODE_OPTIONS = `--require=${script}`;
    return repo.withFaults();
  };
  const clean = await onPower(harmless());
  expect([clean.code, clean.unchecked]).toEqual([0, []]);
  expect(clean.stdout).toMatch(
    /makes calls fail was not used. It needs an x86-64 processor, and this one is ppc64/,
  );
  expect((await onPower(leaking())).stdout).toMatch(
    /The ledger was not used.* It needs an x86-64 or arm64 processor/,
  );
});

it('proves an instrument once for a machine, and again when Valgrind has changed', async () => {
  const repo = harmless();
  rmSync(repo.proofs);
  const proven = async () => {
    await repo.withFaults();
    return readdirSync(repo.proofs).map((name) => `${name} ${statSync(join(repo.proofs, name)).mtimeMs}`);
  };
  const first = await proven();
  expect(first).toHaveLength(2);
  repo.edit('work.c', 'size + 1', 'size + 2');
  expect(await proven()).toEqual(expect.arrayContaining(first));
  withFaulty(repo, 'valgrind', '');
  expect((await proven()).length).toBeGreaterThanOrEqual(4);
});

it('still makes the smaller C library when the one that Node has loaded is replaced', async () => {
  const repo = project({
    'test_a.c': main(
      '  static char maps[1 << 16];\n  FILE *file = fopen("/proc/self/maps", "r");\n  fread(maps, 1, sizeof maps - 1, file);\n  fclose(file);\n  if (strstr(maps, "/small-libc-")) keep(malloc(9));',
    ),
  });
  const [folder, script] = [join(repo.home, 'lib'), join(repo.home, 'upgrade.cjs')];
  mkdirSync(folder);
  for (const name of ['libc.so.6', 'libm.so.6'])
    copyFileSync(join(dirname(libcPath()), name), join(folder, name));
  // As dpkg does it. Only Node has the copy on its path.
  writeFileSync(
    script,
    `require('fs').rmSync('${folder}/libc.so.6'); delete process.env.LD_LIBRARY_PATH; delete process.env.NODE_OPTIONS;`,
  );
  repo.env = { ...repo.env, LD_LIBRARY_PATH: folder, NODE_OPTIONS: `--require=${script}` };
  expect((await repo.memcheck('--base=none')).findings).toMatchObject([{ bytes: 9 }]);
});

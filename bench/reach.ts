// Compares the lines that grindgate says ran with gcov's, on cJSON under three of its tests: npm run accuracy:reach
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Project, ROOT } from '../__tests__/support/project.js';
import setup from '../__tests__/support/setup.js';

const TESTS = ['parse_examples', 'print_value', 'misc_tests'];
const clearUp = await setup();
const repo = new Project();
cpSync(join(ROOT, '.tools/cjson'), repo.dir, { recursive: true });
const source = repo.read('cJSON.c');
// On the base the code stands in another file, so every line of the head's is a changed one.
repo
  .write({ 'CMakeLists.txt': null, 'cJSON.c': '#include "old.c"\n', 'old.c': source })
  .commit()
  .write({ 'cJSON.c': source });

const build = (compiler: string): string =>
  `cd tests && ${TESTS.map((test) => `${compiler} -w ${test}.c unity/src/unity.c -lm -o ${test}`).join(' && ')}`;
const run = `cd tests && ${TESTS.map((test) => `./${test}`).join(' && ')}`;
repo.write({ 'run.sh': `#!/bin/sh\n${run}\n` });

function byGcov(): Map<number, boolean> {
  const copy = join(repo.home, 'gcov');
  cpSync(repo.dir, copy, { recursive: true });
  execFileSync('sh', ['-c', `(${build('gcc --coverage')}) && (${run}) && cd tests && gcov *.gcda`], {
    cwd: copy,
    stdio: 'ignore',
  });
  const lines = readFileSync(join(copy, 'tests/cJSON.c.gcov'), 'utf8').matchAll(
    /^ *(#####|\d+)\*?: *(\d+):/gm,
  );
  const ran = new Map<number, boolean>();
  for (const [, count, line] of lines)
    ran.set(Number(line), ran.get(Number(line)) === true || count !== '#####');
  return ran;
}

const truth = [...byGcov()].filter(
  ([line]) => /[;(]/.test(source.split('\n')[line - 1]) && /^\s/.test(source.split('\n')[line - 1]),
);
const rows: Record<string, object> = {};
for (const compiler of ['gcc -O0', 'gcc -O2', 'clang -O2']) {
  const { reach } = await repo.check(`--build=${build(compiler)}`, '--tests=./run.sh', '--error-paths=none');
  const isListed = (line: number): boolean => reach.notRun.some(({ from, to }) => from <= line && line <= to);
  const wrong = (didRun: boolean): number[] =>
    truth.flatMap(([line, ran]) => (ran === didRun && isListed(line) === ran ? line : []));
  if (process.argv.includes('--lines')) console.log(compiler, wrong(true).join(), '|', wrong(false).join());
  rows[compiler] = {
    'lines that ran': truth.filter(([, ran]) => ran).length,
    'of those, listed': wrong(true).length,
    'lines that did not': truth.filter(([, ran]) => !ran).length,
    'of those, not listed': wrong(false).length,
  };
}
clearUp();
console.table(rows);

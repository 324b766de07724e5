import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { loosenedBy } from '../../../src/config/loosened.js';
import { readSettings } from '../../../src/config/read.js';
import { temporary } from '../../support/project.js';

function calledOut(path: string, base: string, head: string) {
  const roots = { base: temporary(), head: temporary() };
  for (const [side, text] of Object.entries({ base, head })) {
    mkdirSync(dirname(join(roots[side], path)), { recursive: true });
    writeFileSync(join(roots[side], path), text);
  }
  const files = [{ base: path, head: path, hunks: [] }];
  return loosenedBy(files, roots, '', readSettings({}, 'flag', temporary())).map((text) =>
    text.replace(`${path} `, ''),
  );
}

const inFile = (base: string, head: string) => calledOut('.grindgate.yml', base, head);
const workflow = (inputs: object) =>
  stringify({ jobs: { a: { steps: [{ uses: 'o/grindgate@v1', with: inputs }] } } });
const inWorkflow = (base: object, head: object) =>
  calledOut('.github/workflows/a.yml', workflow(base), workflow(head));

it.each([
  ['', 'env: { SKIP: 1 }', 'changes SKIP in `env`'],
  ['env: { FULL: 1, LANG: C }', 'env: { LANG: C }', 'changes FULL in `env`'],
  ['', 'build-args: -DNO_LEAK_TESTS', 'changes `build-args`'],
  ['build-args: --all-features', '', 'changes `build-args`'],
  ['', 'per-test: { test: cli, args: --quick }', 'changes the `args` of cli in `per-test`'],
  ['', 'per-test: { test: cli, env: { SKIP: 1 } }', 'changes the `env` of cli in `per-test`'],
  ['per-test: { test: cli, stdin: long.txt }', '', 'changes the `stdin` of cli in `per-test`'],
  ['', 'per-test: { test: cli, functions: cheap }', 'changes the `functions` of cli in `per-test`'],
  [
    'timeout: 60',
    'timeout: 60\nper-test: { test: cli, timeout: 90 }',
    'raises the `timeout` of cli in `per-test`',
  ],
  ['', 'per-test: { test: cli, exclude: true }', 'adds cli to `exclude`'],
  ['', 'exclude: cli', 'adds cli to `exclude`'],
  ['tests: [a, b]', 'tests: a', 'narrows `tests`'],
  ['', 'tools: callgrind', 'removes memcheck from `tools`'],
  ['', 'benchmarks: false', 'turns `benchmarks` off'],
  ['', 'error-path-budget: 1', 'lowers `error-path-budget` from 20 to 1'],
  ['', 'timeout: 9000', 'raises `timeout` from 900 to 9000'],
  ['valgrind-args: --redzone-size=64', '', 'removes --redzone-size=64 from `valgrind-args`'],
  ['max-regression: 2', 'max-regression: 5', 'raises `max-regression` from 2% to 5%'],
  [
    'max-regression: 2',
    'max-regression: 2\nlimits: { test: a, max-regression: 50 }',
    expect.stringContaining('may override'),
  ],
  ['', 'shard: 1/9', 'changes `shard`'],
])('calls out the change from %j to %j', (base, head, sentence) => {
  expect(inFile(base, head)).toEqual([sentence]);
});

it.each([
  ['', 'jobs: 1\ncomment: never\ncache: false'],
  ['env: { A: 1, B: 2 }', 'env: [B=2, A=1]'],
  ['build-args: -DA -DB', 'build-args: [-DA, -DB]'],
  ['exclude: slow', ''],
  ['per-test: { test: cli, exclude: true }', ''],
  ['', 'timeout: 60\nper-test: { test: cli, timeout: 30 }'],
  ['tests: a', 'tests: [a, b]'],
  ['', 'max-regression: 2\ntools: memcheck, callgrind, helgrind\nerror-paths: all'],
])('says nothing of the change from %j to %j', (base, head) => {
  expect(inFile(base, head)).toEqual([]);
});

it("reads a workflow's inputs in the same way, and never shows a variable's value", () => {
  expect(inWorkflow({}, { env: 'TOKEN=hunter2', 'working-directory': 'docs' })).toEqual([
    'changes `working-directory`',
    'changes TOKEN in `env`',
  ]);
});

it('calls out a changed expression, whose value it cannot know, and not an unchanged one', () => {
  const shard = '${{ matrix.shard }}/4';
  expect(inWorkflow({ shard }, { shard, exclude: '${{ vars.SKIP }}', out: '${{ runner.temp }}' })).toEqual([
    'changes `exclude`, which an expression sets',
  ]);
});

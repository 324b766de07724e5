import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { loosenedBy } from '../../../src/project/loosened.js';
import { readSettings } from '../../../src/config/read.js';
import { temporary } from '../../support/project.js';

type Tree = Record<string, string | { linkTo: string }>;

function calledOut(base: Tree, head: Tree, flags = {}) {
  const roots = { base: temporary(), head: temporary() };
  for (const [side, tree] of Object.entries({ base, head }))
    for (const [name, content] of Object.entries(tree)) {
      const path = join(roots[side], name);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content === 'string') writeFileSync(path, content);
      else symlinkSync(content.linkTo, path);
    }
  return loosenedBy(roots, '', readSettings(flags, 'flag', roots.head));
}

const [FILE, WORKFLOW] = ['.grindgate.yml', '.github/workflows/a.yml'];
const job = (inputs: object, rest = {}) => ({ steps: [{ uses: 'o/grindgate@v1', with: inputs, ...rest }] });
const workflow = (inputs: object, rest = {}) => stringify({ jobs: { a: job(inputs, rest) } });
const inFile = (base: string, head: string) =>
  calledOut({ [FILE]: base }, { [FILE]: head }).map((text) => text.replace(`${FILE} `, ''));
const inWorkflow = (base: object, head: object) =>
  calledOut({ [WORKFLOW]: workflow(base) }, { [WORKFLOW]: workflow(head) }).map((text) =>
    text.replace(`${WORKFLOW} `, ''),
  );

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
  ['', 'error-path-budget: 1', 'limits `error-path-budget` to 1'],
  ['error-path-budget: 20', 'error-path-budget: 1', 'lowers `error-path-budget` from 20 to 1'],
  ['', 'error-paths: none', 'turns `error-paths` off'],
  ['', 'timeout: 9000', 'raises `timeout` from 900 to 9000'],
  ['valgrind-args: --redzone-size=64', '', 'removes --redzone-size=64 from `valgrind-args`'],
  ['max-regression: 2', 'max-regression: 5', 'raises `max-regression` from 2% to 5%'],
  [
    'max-regression: 2',
    'max-regression: 2\nlimits: { test: a, max-regression: 50 }',
    expect.stringContaining('may override'),
  ],
  [
    'limits: [{ max-regression: 90 }, { test: a, max-regression: 2 }]',
    'limits: [{ test: a, max-regression: 2 }, { max-regression: 90 }]',
    'reorders `limits`',
  ],
  ['valgrind-args: --a=no --a=yes', 'valgrind-args: --a=yes --a=no', 'reorders `valgrind-args`'],
  [
    "per-test: [{ test: '*', stdin: x }, { test: a, stdin: y }]",
    "per-test: [{ test: a, stdin: y }, { test: '*', stdin: x }]",
    'reorders `per-test`',
  ],
  ['tools: unheard-of', '', 'changes settings that could not be compared with those of the base'],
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
  ['limits: { test: a, max-regression: 10 }', 'limits: { test: a, max-regression: 5 }'],
  ['ignore: { kind: leak, reason: olde }', 'ignore: { kind: leak, reason: old }'],
  ['', 'base: none'],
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

const STRICT = 'max-regression: 2';

it.each([
  [
    'the file is renamed away',
    { [FILE]: STRICT },
    { 'old.yml': STRICT },
    `${FILE} removes \`max-regression\``,
  ],
  [
    'a new file hides the old one',
    { '.grindgate.yaml': STRICT },
    { '.grindgate.yaml': STRICT, [FILE]: 'jobs: 2' },
    `${FILE} removes \`max-regression\``,
  ],
  [
    "a link's target changes",
    { [FILE]: { linkTo: 'ci.yml' }, 'ci.yml': STRICT },
    { [FILE]: { linkTo: 'ci.yml' }, 'ci.yml': '' },
    `${FILE} removes \`max-regression\``,
  ],
  [
    'a new input overrides the file',
    { [FILE]: STRICT, [WORKFLOW]: workflow({}) },
    { [FILE]: STRICT, [WORKFLOW]: workflow({ 'max-regression': 90 }) },
    `${WORKFLOW} raises \`max-regression\` from 2% to 90%`,
  ],
  [
    'an input stops overriding the file',
    { [FILE]: 'fail-on: fds', [WORKFLOW]: workflow({ 'fail-on': 'fds,leaks' }) },
    { [FILE]: 'fail-on: fds', [WORKFLOW]: workflow({}) },
    `${WORKFLOW} removes leaks from \`fail-on\``,
  ],
  [
    "a limit in the file overrides the step's",
    { [WORKFLOW]: workflow({ 'max-regression': 2 }) },
    { [FILE]: 'limits: { max-regression: 90 }', [WORKFLOW]: workflow({ 'max-regression': 2 }) },
    `${FILE} adds a limit that may override a stricter one (max-regression: 90)`,
  ],
  [
    'the workflow is renamed away',
    { [WORKFLOW]: workflow({}) },
    { [`${WORKFLOW}.off`]: workflow({}) },
    `${WORKFLOW} removes a grindgate step`,
  ],
  [
    'the step may fail',
    { [WORKFLOW]: workflow({}) },
    { [WORKFLOW]: workflow({}, { 'continue-on-error': true }) },
    `${WORKFLOW} sets \`continue-on-error\` on the grindgate step`,
  ],
  [
    'the step gets a variable',
    { [WORKFLOW]: workflow({}) },
    { [WORKFLOW]: workflow({}, { env: { SKIP: 1 } }) },
    `${WORKFLOW} changes SKIP in the step's \`env\``,
  ],
])('compares the settings in force when %s', (_, base, head, sentence) => {
  expect(calledOut(base, head)).toEqual([sentence]);
});

it.each([
  [
    'a setting moves from the step to the file',
    { [WORKFLOW]: workflow({ 'max-regression': 2 }) },
    { [FILE]: STRICT, [WORKFLOW]: workflow({}) },
  ],
  [
    'a job is added above',
    { [WORKFLOW]: workflow({}) },
    { [WORKFLOW]: stringify({ jobs: { races: job({ tools: 'drd' }), a: job({}) } }) },
  ],
  [
    'the workflow is renamed',
    { [WORKFLOW]: workflow({ exclude: 'slow' }) },
    { '.github/workflows/b.yaml': workflow({ exclude: 'slow' }) },
  ],
  ['a broken workflow is left alone', { [WORKFLOW]: 'grindgate: [' }, { [WORKFLOW]: 'grindgate: [' }],
])('says nothing when %s', (_, base, head) => {
  expect(calledOut(base, head)).toEqual([]);
});

const FIRST = { [FILE]: 'tools: callgrind' };

it('says nothing of the first settings file of a project that did not run the gate', () => {
  const others = { '.github/workflows/ci.yml': stringify({ jobs: { a: { steps: [{ run: 'make' }] } } }) };
  expect(calledOut(others, { ...others, ...FIRST, [WORKFLOW]: workflow({}) })).toEqual([]);
});

it.each([
  ['a step', { [WORKFLOW]: workflow({}) }],
  ['a composite action', { '.github/actions/check/action.yml': stringify({ runs: job({}) }) }],
  ['another CI service', { '.gitlab-ci.yml': 'leaks: { script: npx grindgate check }' }],
  ["another repository's workflow", { [WORKFLOW]: 'jobs: { a: { uses: o/ci/.github/workflows/c.yml@v1 } }' }],
])('calls out a first settings file if the base may have run the gate from %s', (_, base) => {
  expect(calledOut(base, { ...base, ...FIRST })).toEqual([`${FILE} removes memcheck from \`tools\``]);
});

it('follows a link to a suppression file, and passes over its comments', () => {
  const tree = (frame: string) => ({
    'a.supp': { linkTo: 'b.supp' },
    'b.supp': `{\nold\nMemcheck:Leak\n${frame}\n}\n`,
  });
  const flags = { suppressions: 'a.supp' };
  expect(calledOut(tree('fun:f'), tree('fun:*'), flags)).toEqual(['a.supp adds or changes 1 suppression']);
  expect(calledOut(tree('fun:f'), tree('# Why.\nfun:f'), flags)).toEqual([]);
});

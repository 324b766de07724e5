import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parse } from 'yaml';
import { measurementDigest } from '../../../src/config/measurement-digest.js';
import { readSettings } from '../../../src/config/read.js';
import { ROOT, temporary } from '../../support/project.js';

function read(file: string | Buffer, given = {}, suppressions: string | Buffer = '') {
  const folder = temporary();
  writeFileSync(join(folder, '.grindgate.yml'), file);
  writeFileSync(join(folder, 'known.supp'), suppressions);
  return { ...readSettings(given, 'input', folder), project: '' };
}

const CLEAN =
  'max-regression: 2\ntools:\n  - memcheck\n  - callgrind\n  - dhat\nexclude:\n  - slow\ncache: false\nsuppressions: known.supp\n';
const SUPPRESSION = '{\nknown\nMemcheck:Leak\nmatch-leak-kinds: definite\nfun:malloc\n}\n';

it('lets an input win over the file, and takes an empty one for unset', () => {
  expect(read(CLEAN, { 'max-regression': '5%', exclude: '' })).toMatchObject({
    'max-regression': 5,
    exclude: ['slow'],
    cache: false,
    timeout: 900,
  });
});

describe.each([
  ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
  ['a byte order mark', (text: string) => `\ufeff${text}`],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['no last newline, and trailing spaces', (text: string) => text.replaceAll('\n', '  \n').trimEnd()],
  [
    'other letter case',
    (text: string) =>
      text.replace(/^[\w-]+:|memcheck|false|dhat|leak\b|definite/gim, (word) => word.toUpperCase()),
  ],
])('files saved with %s', (_, saved) => {
  it('read like clean ones', () => {
    expect(read(saved(CLEAN), {}, saved(SUPPRESSION))).toEqual(read(CLEAN, {}, SUPPRESSION));
    expect(read(CLEAN, {}, SUPPRESSION).suppressionText).toBe(SUPPRESSION);
  });
});

it('takes `2 %`, and one string for a list', () => {
  expect(
    read(
      'max_regression: 2 %\ntools: memcheck, callgrind dhat\nexclude: slow\ncache: no\nsuppressions: [known.supp]\n',
    ),
  ).toEqual(read(CLEAN));
});

it('takes suppressions inline, and arguments by tool', () => {
  expect(
    read('', { suppressions: SUPPRESSION, 'valgrind-args': '--redzone-size=64\ncallgrind: --cache-sim=yes' }),
  ).toMatchObject({
    suppressionText: SUPPRESSION,
    'valgrind-args': { memcheck: ['--redzone-size=64'], callgrind: ['--cache-sim=yes'] },
  });
});

it.each([
  ['fail_onn: leaks', 'Unknown setting `fail_onn` in .grindgate.yml. Did you mean `fail-on`?'],
  ['fail-on: leeks', 'Did you mean `leaks`?'],
  ['max-regression: 2,5', 'is not a percentage'],
  ['shard: 3/2', 'is not a shard'],
  ['ignore:\n  - function: f', 'say why'],
  ['ignore:\n  - reason: all', 'needs an `id`, `kind`, `function`, `file` or `test`'],
  ['ignore:\n  - { kind: leek, reason: old }', 'Did you mean `leak`?'],
  ['limits:\n  - { metric: cycles, max: 5 }', 'needs `cache-sim: true`'],
  ['valgrind-args: --leak-check=no', 'Remove `--leak-check=no`'],
  ['suppressions: gone.supp', 'does not exist'],
  ['github-token: x', 'cannot be a key of .grindgate.yml'],
  ['version: 2', 'Upgrade grindgate'],
  ['tests: *_check', 'needs quotes'],
  [`tests: ${'['.repeat(50_000)}`, 'nested more than 32 deep'],
  [`# ${'x'.repeat(300_000)}`, 'limit of 256 KB'],
  [
    `a: &a [x, x]\n${Array.from('bcdefghij', (name, at) => `${name}: &${name} [${`*${'abcdefghi'[at]}, `.repeat(9)}]`).join('\n')}`,
    'alias',
  ],
])('refuses a bad file with the cause (%#)', (file, message) => {
  expect(() => read(file)).toThrow(message);
});

it('has a JSON Schema that takes a good file and refuses a misspelt key', () => {
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(join(ROOT, 'grindgate.schema.json'), 'utf8')),
  );
  expect(
    validate(
      parse(
        `${CLEAN}ignore:\n  - { kind: fd-leak, reason: old }\nlimits: { case: a, max: 5 }\nenv: { A: 1 }\n`,
      ),
    ),
  ).toBe(true);
  expect(validate({ 'max-regresion': 2 })).toBe(false);
  expect(validate({ ignore: [{ functon: 'f', reason: 'old' }] })).toBe(false);
});

describe('the flags for `grindgate debug`', () => {
  it('repeat the inputs that decide what runs, one flag for each variable', () => {
    const given = { env: 'MODE=slow path\nLEVEL=2', 'build-args': '-O2', 'fail-on': 'leaks' };
    expect(read('env: { IN_FILE: 1 }', given).debugFlags).toEqual([
      '--build-args=-O2',
      '--env=MODE=slow path',
      '--env=LEVEL=2',
    ]);
  });

  it('hide a secret in every flag that holds it', () => {
    const given = { env: 'API_TOKEN=hunter2\nCOPY=hunter2', build: './build.sh opensesame' };
    vi.stubEnv('OLD_SECRET', 'openses').stubEnv('MY_SECRET', 'opensesame').stubEnv('PWD', './build.sh');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(read('', given).debugFlags).toEqual([
      '--build=./build.sh ***',
      '--env=API_TOKEN=***',
      '--env=COPY=***',
    ]);
  });

  it('leave the file to be read again', () => {
    expect(read('env: { IN_FILE: 1 }').debugFlags).toEqual([]);
  });

  it.each([
    ['API_TOKEN=hunter2', 'API_TOKEN=***'],
    ['DATABASE=postgres://app:hunter2@localhost/app', 'DATABASE=postgres://***@localhost/app'],
    ['DEPLOY=Zk3hQ9vLx27Tn4WcY8bR1m', 'DEPLOY=***'],
    ['BOT=ghp_abcdefghij', 'BOT=***'],
    ['DB_PASS=two words', 'DB_PASS=***'],
    ['MYSQL_PWD=abc', 'MYSQL_PWD=***'],
    ['DSN=host=db password=hunter2 port=1', 'DSN=host=db password=*** port=1'],
    ['URL=https://h/x?token=hunter2&page=2', 'URL=https://h/x?token=***&page=2'],
    ['CLOUD=q7RTzx/0PLMkw3e/Hd82nVBa/u5YcEE1sJ', 'CLOUD=***'],
    ['AUTHOR=somebody', 'AUTHOR=somebody'],
    ['TOKENIZER=fastest', 'TOKENIZER=fastest'],
    ['TARGET=x86_64-unknown-linux-gnu', 'TARGET=x86_64-unknown-linux-gnu'],
    ['DATA=tests/fixtures/regression_case_0001.txt', 'DATA=tests/fixtures/regression_case_0001.txt'],
    ['SKIP_AUTH=1', 'SKIP_AUTH=1'],
    [
      'LD_LIBRARY_PATH=/opt/zlib-1.3/lib/x86_64-linux-gnu',
      'LD_LIBRARY_PATH=/opt/zlib-1.3/lib/x86_64-linux-gnu',
    ],
  ])('show %s as %s', (env, shown) => {
    expect(read('', { env }).debugFlags).toEqual([`--env=${shown}`]);
  });
});

it.each([
  [{ env: 'A=1' }, true],
  [{ 'cache-sim': 'true' }, true],
  [{ suppressions: SUPPRESSION }, true],
  [{ jobs: '7', 'fail-on': 'none', 'max-regression': '2', comment: 'never' }, false],
])('lets %j change the digest of what is measured: %s', (given, changes) => {
  expect(measurementDigest(read('', given)) !== measurementDigest(read(''))).toBe(changes);
});

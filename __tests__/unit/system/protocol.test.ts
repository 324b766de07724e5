import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { readProtocol } from '../../../scripts/protocol.js';
import { LIBRARIES } from '../../../src/system/preloads.js';
import { VARIABLE } from '../../../src/system/protocol.js';
import { ROOT } from '../../support/project.js';

const NOTE = '/* ts -> trials: a meaning. */';

it('lays out a struct with an array in it', () => {
  const header = [
    'enum {',
    NOTE,
    'LIST_ROOM = 3,',
    '};',
    'struct list {',
    NOTE,
    'uint32_t items[LIST_ROOM];',
    NOTE,
    'int32_t count;',
    '};',
  ];
  expect(readProtocol(header.join('\n')).structs).toMatchObject([
    {
      name: 'list',
      bytes: 16,
      fields: [
        { name: 'items', value: '0' },
        { name: 'count', value: '12' },
      ],
    },
  ]);
});

it.each([
  ['an entry that does not say who writes and reads it', '\n#define FILE_NEW "new"', /:2: Put/],
  ['a field of another size', `struct list {\n${NOTE}\nchar name;\n};`, /:3: Write/],
  ['a number that is left to the compiler', `enum {\n${NOTE}\nLIST_FIRST,\n};`, /:3: Write/],
])('refuses %s', (_, header, message) => {
  expect(() => readProtocol(header)).toThrow(message);
});

it('has every variable that the source names', () => {
  const known = new Set<string>(Object.values(VARIABLE));
  const unknown = globSync(['src/**', 'runtime/**'], { cwd: ROOT }).flatMap((path) =>
    [...readFileSync(join(ROOT, path), 'utf8').matchAll(/\bGRINDGATE_[A-Z]\w*/g)].flatMap(([name]) =>
      known.has(name) ? [] : `${name} in ${path}`,
    ),
  );
  expect(unknown).toEqual([]);
});

it('builds a library of each folder of the runtime, other than the shared code and the programs', () => {
  const folders = globSync('*/*.c', { cwd: join(ROOT, 'runtime') }).map((path) => path.split('/')[0]);
  expect([...new Set(folders)].filter((folder) => !(folder in LIBRARIES)).sort()).toEqual([
    'common',
    'corpus',
    'isolation',
    'ledger',
    'proofs',
  ]);
});

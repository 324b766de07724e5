import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lineUnits } from '../../../src/system/line-program.js';
import { readLineTable } from '../../../src/system/line-table.js';
import { readElf } from '../../../src/system/elf.js';
import { SEEDED } from '../../support/damage.js';
import { temporary } from '../../support/project.js';
import { main } from '../../support/sources.js';

function compile(compiler: string, flags: string) {
  const cwd = temporary();
  writeFileSync(
    join(cwd, 'a.c'),
    main(
      '  for (int n = 0; n < argc; n++)\n    if (twice(n) > 4) puts(argv[n]);',
      'static int twice(int n) {\n  return n * rand();\n}',
    ),
  );
  execFileSync(compiler, ['-O2', ...flags.split(' '), 'a.c', '-o', 'a'], { cwd });
  return { program: join(cwd, 'a'), source: join(cwd, 'a.c') };
}

it.each([
  ['gcc', '-gdwarf-5'],
  ['gcc', '-gdwarf-3 -gz'],
  ['clang', '-gdwarf-4'],
  ['clang', '-gdwarf-5 -gdwarf64'],
])('reads the rows that readelf does, from %s %s', async (compiler, flags) => {
  const { program, source } = compile(compiler, flags);
  const rows = await readLineTable(program, {
    mayBe: () => true,
    nameOf: (path) => (path === source ? basename(path) : undefined),
  });
  const printed = execFileSync('readelf', ['--debug-dump=decodedline', program], { encoding: 'utf8' });
  const expected = [...printed.matchAll(/^a\.c +([1-9]\d*) +(0x\w+)(.*)/gm)].map(
    ([, line, address, rest]) => [+line, +address, rest.includes('x')],
  );
  expect(expected.length).toBeGreaterThan(5);
  expect(rows.map(({ line, start, isStatement }) => [line, start, isStatement])).toEqual(expected);
});

it('ends on damaged data, with rows or with a RangeError', () => {
  const elf = readElf(compile('gcc', '-g').program);
  const [whole, lineNames] = [elf.section('.debug_line'), elf.section('.debug_line_str')];
  const outcome = (lines: Buffer) => {
    try {
      return lineUnits({ lines, lineNames, names: () => lineNames }).flatMap((unit) => unit.rows(unit.paths));
    } catch (error) {
      return error;
    }
  };
  fc.assert(
    fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
      const result = outcome(Buffer.from(whole).fill(byte, at, at + 1));
      expect(Array.isArray(result) || result instanceof RangeError).toBe(true);
    }),
    SEEDED,
  );
});

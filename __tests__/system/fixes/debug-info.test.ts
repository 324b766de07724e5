import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Types } from '../../../src/run/fixes/types.js';
import { DebugInfo } from '../../../src/system/debug-entries.js';
import { readElf } from '../../../src/system/elf.js';
import { SEEDED } from '../../support/damage.js';
import { temporary } from '../../support/project.js';

const SOURCE =
  'typedef struct node { struct node *next; const char *name; } node_t;\nnode_t *first(node_t *all, unsigned n) { return all + n; }\nint main(void) { return !first(0, 0); }';

function built(...command: string[]) {
  const program = join(temporary(), 'program');
  execFileSync(command[0], [...command.slice(1), '-xc', '-', '-o', program], { input: SOURCE });
  const elf = readElf(program);
  return { elf, address: elf.functions().find(({ name }) => name === 'first').start + 1 };
}

function parametersAt(info: DebugInfo, address: number) {
  return (info.functionAt(address)?.children ?? []).map((entry) => ({
    variable: info.name(entry),
    ...new Types(info).describe(info.typeOf(entry)),
  }));
}

it.each(['gcc -gdwarf-5', 'gcc -gdwarf-4 -gz', 'clang -gdwarf-4'])(
  'reads variables and their types from %s',
  (command) => {
    const { elf, address } = built(...command.split(' '));
    expect(parametersAt(new DebugInfo(elf), address)).toMatchObject([
      {
        variable: 'all',
        name: 'node_t *',
        kind: 'pointer',
        targetNames: ['node_t', 'node'],
        pointsToPointers: true,
      },
      { variable: 'n', name: 'unsigned int', kind: 'number' },
    ]);
  },
);

it('reads damaged debug info, or throws a RangeError', () => {
  const { elf, address } = built('gcc', '-g');
  let read = 0;
  fc.assert(
    fc.property(fc.constantFrom('info', 'abbrev', 'aranges'), fc.nat(), fc.nat(255), (name, at, byte) => {
      const section = (wanted: string) => {
        const bytes = elf.section(wanted);
        if (wanted === `.debug_${name}`) bytes[at % bytes.length] = byte;
        return bytes;
      };
      try {
        read += parametersAt(new DebugInfo({ section }), address).length;
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
      }
    }),
    SEEDED,
  );
  expect(read).toBeGreaterThan(SEEDED.numRuns / 2);
});

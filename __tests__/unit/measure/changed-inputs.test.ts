import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { literalOf } from '../../../src/judge/identity/unreached/inputs.js';
import { changer, firstChanges, shortened } from '../../../src/run/detours/changes.js';
import { literalsAt } from '../../../src/source/literals.js';
import { outline } from '../../../src/source/outline.js';
import { temporary } from '../../support/project.js';

const bytes = fc.uint8Array({ maxLength: 40 }).map((all) => Buffer.from(all).toString('latin1'));
const inC = (text: string) => literalOf({ call: { syntax: 'c' } as never, text });

it('writes any bytes as a literal from which a C compiler makes the same bytes', () => {
  const texts = [...fc.sample(bytes, { seed: 1, numRuns: 200 }), '??/', '???=', '\x011', '"\\'];
  const source = join(temporary(), 'all.c');
  const writes = texts.map((text) => `fwrite(${inC(text)}, 1, sizeof ${inC(text)} - 1, stdout);`);
  writeFileSync(source, `#include <stdio.h>\nint main(void) {\n${writes.join('\n')}\n}\n`);
  execFileSync('cc', ['-std=c99', '-o', `${source}.out`, source]);
  expect(execFileSync(`${source}.out`).toString('latin1')).toBe(texts.join(''));
});

it('reads back from source the literal that it wrote', () => {
  fc.assert(
    fc.property(bytes, (text) => {
      expect(literalsAt(outline('a.c', `f(${inC(text)}, 0x10); // "not" 7`), [1])).toEqual({
        texts: [text],
        numbers: [16],
      });
    }),
    { seed: 1 },
  );
});

it('changes inputs in the same way every time, and only into bytes', () => {
  fc.assert(
    fc.property(fc.array(bytes, { minLength: 1, maxLength: 3 }), (inputs) => {
      const [first, second] = [0, 1].map(() => {
        const change = changer({ words: ['<!--'], numbers: [300] });
        return Array.from({ length: 30 }, () => change(inputs));
      });
      expect(first).toEqual(second);
      expect([...first, ...firstChanges(inputs[0])].join('')).not.toMatch(/[^\0-\xff]/);
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('shortens an input to the parts that matter', async () => {
  await fc.assert(
    fc.asyncProperty(bytes, bytes, bytes, async (before, between, after) => {
      const isWanted = async (text: string) => /<key.*"/s.test(text);
      expect(await shortened(`${before}<key${between}"${after}`, isWanted, 5000)).toBe('<key"');
    }),
    { seed: 1 },
  );
});

// The parsers that need a real program beside them. The others are in the unit tests.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { readCallgrind } from '../../../src/run/tools/callgrind/parser.js';
import { readElf } from '../../../src/system/elf.js';
import { expectToSurviveDamage } from '../../support/damage.js';
import { project, run } from '../../support/project.js';
import { main } from '../../support/sources.js';

const repo = project({ 'a.c': main('  keep(malloc(4));') });
const path = (name: string) => join(repo.dir, name);

beforeAll(async () => {
  const script = `cc -g a.c -o elf && valgrind --tool=callgrind --toggle-collect=main --callgrind-out-file=profile ./elf
callgrind_annotate profile > annotated`;
  await run(['sh', '-c', script], repo.dir);
});

it("gives a profile callgrind_annotate's total", () => {
  const [, total] = /([\d,]+).*PROGRAM TOTALS/.exec(repo.read('annotated'));
  expect(readCallgrind(path('profile'), () => true).parts[0].totals[0]).toBe(
    Number(total.replaceAll(',', '')),
  );
});

it('reads a damaged executable without a fault', () => {
  expectToSurviveDamage(readFileSync(path('elf'), 'latin1'), (text) => {
    writeFileSync(path('damaged'), text, 'latin1');
    return Number(readElf(path('damaged'))?.dynamic ?? false);
  });
});

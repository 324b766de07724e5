// The libraries as a check compiles them, and the header as a compiler reads it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { readProtocol } from '../../../scripts/protocol.js';
import { readElf } from '../../../src/system/elf.js';
import { Preloads, type PreloadName } from '../../../src/system/preloads.js';
import { FUNCTION } from '../../../src/system/protocol.js';
import { cleanEnv, ROOT, run, temporary } from '../../support/project.js';

afterEach(() => vi.unstubAllEnvs());

it('has the same offsets and sizes as the compiler gives the structs', async () => {
  const claims = readProtocol().structs.flatMap(({ name, bytes, fields }) => [
    `sizeof(struct ${name}) == ${bytes}`,
    ...fields.map((field) => `__builtin_offsetof(struct ${name}, ${field.name}) == ${field.value}`),
  ]);
  const source = claims.map((claim) => `_Static_assert(${claim}, "${claim}");`).join('\n');
  const command = ['gcc', '-fsyntax-only', '-include', 'runtime/protocol.h', '-xc', '-'];
  expect(claims).toContain('sizeof(struct range) == 16');
  expect(await run(command, ROOT, cleanEnv(), source)).toMatchObject({ code: 0, stderr: '' });
});

it.each<[PreloadName, string[]]>([
  ['preload', [FUNCTION.inherit]],
  ['start', [FUNCTION.inherit]],
  ['trials', [FUNCTION.inherit, FUNCTION.fault]],
  ['faults', [FUNCTION.inherit, FUNCTION.fault]],
  ['work', [FUNCTION.allocatorDemand, FUNCTION.stringDemand]],
])('defines the functions that are known by name in %s', async (name, functions) => {
  const library = await new Preloads(temporary()).get(name);
  expect(library).toMatch(new RegExp(`/grindgate-${name}\\.so$`));
  const defined = readElf(library)
    ?.functions()
    .map((symbol) => symbol.name);
  expect(defined).toEqual(expect.arrayContaining(functions));
});

it('builds with a compiler that warns of everything, and makes errors of its warnings', async () => {
  const folder = temporary();
  writeFileSync(join(folder, 'cc'), '#!/bin/sh\nexec clang -Weverything -Werror "$@"\n', { mode: 0o755 });
  vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
  const library = await new Preloads(folder).get('preload');
  expect(readElf(library)?.defines('execve')).toBe(true);
});

// Runs the C tests in __tests__/runtime/, none of which needs Valgrind.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT, run, temporary } from '../../support/project.js';

const FOLDER = join(ROOT, '__tests__/runtime');
const FLAGS = ['-Wall', '-Wextra', '-Werror', '-U_FORTIFY_SOURCE', '-fno-builtin'];

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.c')))('%s', (file) => {
  const source = join(FOLDER, file);
  const program = join(temporary(), 'tests');
  const names = [...readFileSync(source, 'utf8').matchAll(/^TEST\("(.*?)"\)/gm)].map(([, name]) => name);

  beforeAll(async () => {
    const compiled = await run(['gcc', ...FLAGS, source, '-o', program, '-ldl', '-lpthread'], FOLDER);
    expect(compiled).toMatchObject({ code: 0, stderr: '' });
  });

  it.each(names)('%s', async (name) => {
    expect(await run([program, name], temporary())).toMatchObject({ code: 0, stderr: '' });
  });
});

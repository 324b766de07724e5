import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inPackage, ROOT, run, temporary } from '../../support/project.js';

const unwrapped = (text: string): string => text.replace(/\s+/g, ' ').trim();

it("has a demo that blocks, with the README's finding and its fix", async () => {
  const out = temporary();
  const { code, stdout } = await run(['npm', 'run', 'demo', '--', 'list', '--out', out], inPackage('.'), {
    ...process.env,
    XDG_CACHE_HOME: temporary(),
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining('exit status 1')]);
  expect(stdout).toContain('Proven fix:');
  expect(readFileSync(join(out, 'fixes.patch'), 'utf8').match(/^[+-] .*/gm)).toEqual([
    '+  free(node->text);',
  ]);

  const quoted = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/(?<=^>).*/gm) ?? [];
  expect(quoted).toContain(' **Proven fix**');
  expect(unwrapped(readFileSync(join(out, 'report.md'), 'utf8'))).toContain(unwrapped(quoted.join('\n')));
});

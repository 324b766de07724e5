import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inPackage, ROOT, run, temporary } from '../../support/project.js';

it("has a demo that blocks, with the README's finding", async () => {
  const { code, stdout } = await run(['npm', 'run', 'demo'], inPackage('.'), {
    ...process.env,
    XDG_CACHE_HOME: temporary(),
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining('exit status 1')]);
  const quoted = [
    ...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(
      /^> (by \w+ {2}\S+:\d+|[\d,]+ bytes in \d+ blocks)/gm,
    ),
  ].map(([, line]) => line);
  expect(quoted).toHaveLength(5);
  for (const line of quoted) expect(stdout).toContain(line);
});

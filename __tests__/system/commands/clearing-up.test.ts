import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findProgram } from '../../../src/system/files.js';
import { project } from '../../support/project.js';
import { main } from '../../support/sources.js';

it('writes the report before it removes the scratch folder', async () => {
  const repo = project({ 'test_a.c': main('') });
  const [bin, out, seen] = ['bin', 'out', 'seen'].map((name) => join(repo.home, name));
  mkdirSync(bin);
  // The file `scope` is in the scratch folder from its start to its end.
  const spy = `#!/bin/sh\ncase "$*" in */scope*) ls ${out} > ${seen} ;; esac\nexec ${findProgram('rm')} "$@"\n`;
  writeFileSync(join(bin, 'rm'), spy, { mode: 0o755 });
  repo.env.PATH = `${bin}:${repo.env.PATH}`;
  const { code } = await repo.grindgate(['check', '--tools=memcheck', '--base=none', '--out', out]);
  expect(code).toBe(0);
  expect(readFileSync(seen, 'utf8')).toContain('report.json');
  expect(readdirSync(repo.env.TMPDIR)).toEqual([]);
});

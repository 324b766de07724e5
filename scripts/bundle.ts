// Bundles the source. The result is committed as dist/, so that a workflow and a git install need no build.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { flagList } from '../src/config/flags.js';

async function bundleProgram(name: string, dist: string): Promise<void> {
  const options = ['--transpile-only', '--no-cache', '--target', 'es2022', '--license', 'licenses.txt'];
  await promisify(execFile)('node_modules/.bin/ncc', [
    'build',
    `src/${name}.ts`,
    '-o',
    join(dist, name),
    ...options,
  ]);
}

async function bundlePage(dist: string): Promise<void> {
  const { metafile } = await build({
    metafile: true,
    entryPoints: ['src/page/page.ts'],
    outdir: join(dist, 'page'),
    bundle: true,
    minify: true,
    target: 'es2022',
  });
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /^node_modules\/([^/]+)/.exec(path)?.[1] ?? []),
  );
  const licences = [...packages]
    .sort()
    .map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
  writeFileSync(join(dist, 'page/licenses.txt'), licences.join('\n\n'));
}

/** This is part of every cache key, so results that another version measured are never used. */
function writeFingerprint(dist: string): void {
  const hash = createHash('sha256');
  const scripts = globSync('cli/*.js', { cwd: dist, absolute: true });
  for (const path of [...scripts.sort(), ...globSync('runtime/**').sort()]) hash.update(readFileSync(path));
  writeFileSync(join(dist, 'fingerprint'), `${hash.digest('hex')}\n`);
}

export async function bundle(dist: string): Promise<void> {
  rmSync(dist, { recursive: true, force: true });
  await Promise.all([bundlePage(dist), bundleProgram('action', dist), bundleProgram('cli', dist)]);
  writeFileSync(join(dist, 'flags.json'), `${JSON.stringify(flagList(), null, 2)}\n`);
  writeFingerprint(dist);
}

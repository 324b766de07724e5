// Writes dist/, which is committed so that a workflow and a git install need no build.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

rmSync('dist', { recursive: true, force: true });
const ncc = (name: string): Promise<unknown> =>
  promisify(execFile)('node_modules/.bin/ncc', [
    'build',
    `src/${name}.ts`,
    '-o',
    `dist/${name}`,
    '--transpile-only',
    '--no-cache',
    '--target',
    'es2022',
    '--license',
    'licenses.txt',
  ]);
const [page] = await Promise.all([
  build({
    metafile: true,
    entryPoints: ['src/page/page.ts'],
    outdir: 'dist/page',
    bundle: true,
    minify: true,
    target: 'es2022',
  }),
  ncc('action'),
  ncc('cli'),
]);

const packages = new Set(
  Object.keys(page.metafile.inputs).flatMap((path) => /^node_modules\/([^/]+)/.exec(path)?.[1] ?? []),
);
const licences = [...packages]
  .sort()
  .map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
writeFileSync('dist/page/licenses.txt', licences.join('\n\n'));

// Cached results are keyed by this, so that a change in how we measure makes them all foreign.
const hash = createHash('sha256');
for (const path of globSync(['dist/cli/*.js', 'runtime/*']).sort()) hash.update(readFileSync(path));
writeFileSync('dist/fingerprint', `${hash.digest('hex')}\n`);

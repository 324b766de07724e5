// The benchmarks are too slow to run with the tests, and `tsc` does not read them.
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';

it('has benchmarks that import only what exists', async () => {
  const entryPoints = globSync('bench/**/*.ts');
  const { outputFiles } = await build({
    entryPoints,
    outdir: 'unused',
    write: false,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    logLevel: 'silent',
  });
  expect(entryPoints).toContain('bench/speed/read.ts');
  expect(outputFiles).toHaveLength(entryPoints.length);
});

import { join } from 'node:path';
import * as z from 'zod';
import type { BuildContext, Built } from '../../../project/systems/system.js';
import type { FoundTests, TestCommand } from '../../../project/test-command.js';
import { readIfPresent } from '../../../system/files.js';
import { runnerFor } from './runner.js';

const metadataSchema = z.object({
  packages: z.array(
    z.object({
      name: z.string(),
      targets: z.array(z.object({ name: z.string(), kind: z.array(z.string()), src_path: z.string() })),
    }),
  ),
});

export async function findBenchmarks(context: BuildContext, { invocation }: Built): Promise<FoundTests> {
  const none: FoundTests = { tests: [], notices: [] };
  // Benchmarks are built as the tests were, so there are none unless Cargo built those.
  if (!invocation?.env.CARGO_TARGET_DIR) return none;
  const { settings, dir, tree } = context;
  const lock = readIfPresent(join(dir, 'Cargo.lock')) ?? readIfPresent(join(tree, 'Cargo.lock')) ?? '';
  const version = /^name = "gungraun"\r?\nversion = "([\w.+-]+)"/m.exec(lock)?.[1];
  if (!version || !settings.benchmarks || !settings.tools.includes('callgrind')) return none;
  if (settings.runner.length > 0)
    return { ...none, notices: ['Gungraun benchmarks are not run through a `runner`.'] };

  const { stdout } = await context.runOrFail(['cargo', 'metadata', '--no-deps', '--format-version=1']);
  const features =
    invocation.args
      .join(' ')
      .match(/--(all|no-default)-features|(--features|-F)[= ]\S+/g)
      ?.flatMap((arg) => arg.split(' ')) ?? [];
  const tests: TestCommand[] = [];
  for (const crate of metadataSchema.parse(JSON.parse(stdout)).packages)
    for (const target of crate.targets) {
      if (!target.kind.includes('bench') || !readIfPresent(target.src_path)?.includes('gungraun')) continue;
      const argv = ['cargo', 'bench', '--package', crate.name, '--bench', target.name, ...features];
      await context.runOrFail([...argv, '--no-run'], { env: invocation.env });
      const env = { ...invocation.env, GUNGRAUN_RUNNER: await runnerFor(version, context) };
      tests.push({ name: `${crate.name}/benches/${target.name}`, argv, cwd: dir, env });
    }
  return { tests, notices: [] };
}

import { join } from 'node:path';
import { digest } from '../../../model/digest.js';
import type { BuildContext } from '../../../project/systems/system.js';
import { findProgram, isExecutable, readIfPresent } from '../../../system/files.js';
import { cacheFolder } from '../../../system/folders.js';

type Context = Pick<BuildContext, 'env' | 'dir' | 'run' | 'runOrFail' | 'remoteCache'>;

/** A program that was built on one release of a distribution runs on its later updates. */
function remoteKey(version: string): string {
  const release = readIfPresent('/etc/os-release')?.match(/^(VERSION_)?ID=.*/gm);
  return `grindgate-gungraun-runner-${version}-${digest([process.arch, release])}`;
}

/** Gungraun needs a runner of exactly the library's version. */
export async function runnerFor(version: string, context: Context): Promise<string> {
  const { env, remoteCache } = context;
  const works = async (program: string): Promise<boolean> =>
    (await context.run([program, '--version'])).stdout.trim().endsWith(` ${version}`);
  const installed = env.GUNGRAUN_RUNNER ?? findProgram('gungraun-runner', context.dir, env.PATH);
  if (installed && (await works(installed))) return installed;

  const root = join(cacheFolder(), `gungraun-runner-${version}`);
  const runner = join(root, 'bin/gungraun-runner');
  if (isExecutable(runner)) return runner;
  // Trouble with the remote cache only costs the time to install.
  const restored = await remoteCache?.restore(runner, remoteKey(version)).catch(() => undefined);
  if (restored && (await works(runner))) return runner;

  // It only starts Valgrind and reads the results, so the quicker debug build is enough.
  const options = ['--debug', '--locked', '--force', '--version', version, '--root', root];
  await context.runOrFail(['cargo', 'install', 'gungraun-runner', ...options]);
  if (!restored) await remoteCache?.save(runner, remoteKey(version)).catch(() => undefined);
  return runner;
}

import type { Settings } from '../config/read.js';
import { usesShortcut } from '../model/instruments.js';
import { callerEnvironment, projectEnvironment } from '../system/environment.js';
import { findProgram } from '../system/files.js';
import { runProgram } from '../system/process.js';
import { log } from './log.js';

/** On a runner with apt, and ccache with it. If this fails, or there is no apt, the check itself says how to install it. */
export async function installValgrind(settings: Settings): Promise<void> {
  if (
    settings.runner.length > 0 ||
    settings.valgrind !== 'valgrind' ||
    findProgram('valgrind') ||
    !findProgram('apt-get')
  )
    return;
  log('Installing Valgrind');
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '-n', 'DEBIAN_FRONTEND=noninteractive'];
  const env = {
    ...projectEnvironment(callerEnvironment(), settings['github-token']),
    DEBIAN_FRONTEND: 'noninteractive',
  };
  // One broken source fails the update, and need not fail the install.
  await runProgram([...sudo, 'apt-get', 'update', '-qq'], { env });
  const installed = await runProgram(
    [
      ...sudo,
      'apt-get',
      'install',
      '-y',
      '-qq',
      '--no-install-recommends',
      '-o',
      'DPkg::Lock::Timeout=120',
      ...(usesShortcut(settings, 'compile-once') ? ['ccache'] : []),
      'valgrind',
    ],
    { env },
  );
  if (!installed.ok) log(installed.stderr);
}

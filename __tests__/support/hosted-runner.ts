// Projects on a machine like one of GitHub's: Ubuntu's compiler flags, a newer Valgrind, and a user who is not root.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../../src/system/files.js';
import { cli, inPackage, Project, ROOT, run, temporary, type Files } from './project.js';

const NOBODY = 65534;

/** As there, the project's own flags win. */
const compilerScript = (compiler: string) => `#!/bin/sh
fortify=
for arg do case $arg in -O0) fortify= ;; -O*) fortify=-D_FORTIFY_SOURCE=3 ;; esac; done
case "$*" in *_FORTIFY_SOURCE*) fortify= ;; esac
exec ${compiler} $fortify -fstack-protector-strong -fstack-clash-protection -fcf-protection -Wl,-z,relro,-z,now,--as-needed "$@"
`;

/** Copies of the tools, since the user may not be let into the folders that they are in. */
function makeMachine(valgrind: string) {
  const folder = temporary();
  const [bin, installed] = [join(folder, 'bin'), join(ROOT, '.tools', `valgrind-${valgrind}`)];
  mkdirSync(bin);
  for (const name of ['cc', 'gcc', 'g++'])
    writeFileSync(join(bin, name), compilerScript(findProgram(name)), { mode: 0o755 });
  copyFileSync(process.execPath, join(bin, 'node'));
  copyFileSync(join(installed, 'bin/valgrind'), join(bin, 'valgrind'));
  cpSync(join(installed, 'libexec/valgrind'), join(folder, 'valgrind'), { recursive: true });
  for (const path of [inPackage('.'), folder]) chmodSync(path, 0o755);
  return folder;
}

class RunnersProject extends Project {
  machine: string;

  override async grindgate(args: string[], input = '') {
    const bin = join(this.machine, 'bin');
    const env = {
      ...this.env,
      PATH: `${bin}:${this.env.PATH}`,
      VALGRIND_LIB: join(this.machine, 'valgrind'),
    };
    const argv = [join(bin, 'node'), cli(), ...args];
    // Rust's toolchain may be in root's home, and no trial or fork depends on it.
    if (process.getuid() !== 0 || this.git('ls-files', 'Cargo.toml')) return run(argv, this.dir, env, input);
    for (const shared of [this.libraries, this.proofs]) rmSync(shared, { recursive: true, force: true });
    execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, this.home]);
    const ended = await run(argv, this.dir, { ...env, HOME: this.home }, input, NOBODY);
    execFileSync('chown', ['-R', '0:0', this.home]);
    return ended;
  }
}

export function onHostedRunner(valgrind: string) {
  let machine: string | undefined;
  return (files: Files) =>
    Object.assign(new RunnersProject(files), { machine: (machine ??= makeMachine(valgrind)) }).commit();
}

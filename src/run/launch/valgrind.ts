import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../config/read.js';
import { GateError } from '../../model/errors.js';
import { capDescriptors } from '../../system/descriptor-limit.js';
import { findProgram } from '../../system/files.js';
import { runProgram, type Command, type Environment } from '../../system/process.js';
import { FILE, VARIABLE } from '../../system/protocol.js';
import type { Workspace } from '../../system/workspace.js';

const INSTALL =
  'Install it with `sudo apt-get install valgrind` (or dnf, pacman, zypper), or set `valgrind` to its path.';

export function requireLinux(platform: string = process.platform): void {
  if (platform !== 'linux')
    throw new GateError(
      `grindgate needs Linux, as Valgrind does, and this is ${platform}. Use \`runs-on: ubuntu-latest\`, or a Linux container.`,
    );
}

export function requirePrograms(
  settings: Settings,
  tools: { name: string; needs?: { program: string; install: string } }[],
): void {
  for (const { name, needs } of tools)
    if (needs && !findProgram(needs.program))
      throw new GateError(
        `\`tools\` asks for ${name}, which is not installed. Install it with \`${needs.install}\`.`,
      );
  if (settings.runner.length === 0 && !findProgram(settings.valgrind))
    throw new GateError(`Valgrind was not found (looked for \`${settings.valgrind}\`). ${INSTALL}`);
}

/** The Valgrind in use, and the runner around it if there is one. */
export class Valgrind {
  version = '';
  readonly program: string;
  readonly wrapped: boolean;
  /** Our folders, and where the runner mounts them. */
  readonly mounts: [string, string][];

  private constructor(
    private readonly settings: Settings,
    private readonly workspace: Workspace,
    private readonly env: Environment,
  ) {
    this.wrapped = settings.runner.length > 0;
    this.program = this.wrapped ? settings.valgrind : (findProgram(settings.valgrind) ?? settings.valgrind);
    const inside = (path: string | undefined, own: string): [string, string] => [
      own,
      (this.wrapped && path?.replace(/\/$/, '')) || own,
    ];
    this.mounts = [
      inside(settings['runner-workspace'], workspace.tree),
      inside(settings['runner-out'], workspace.io),
    ];
  }

  static async open(settings: Settings, workspace: Workspace, env: Environment): Promise<Valgrind> {
    await capDescriptors();
    const valgrind = new Valgrind(settings, workspace, env);
    // The runner may mount the workspace, which the first build replaces.
    const cwd = valgrind.wrapped ? workspace.folder('tree') : workspace.io;
    const command = valgrind.command(
      { argv: ['--command-line-only=yes', '--version'], cwd, env },
      workspace.io,
    );
    const { stdout, stderr } = await runProgram(command.argv, { cwd, env: command.env });
    valgrind.version = /valgrind-(\d+\.\d+\S*)/.exec(stdout)?.[1] ?? '';
    if (!valgrind.version)
      throw new GateError(
        `\`${command.argv.join(' ')}\` did not print Valgrind's version. ${stderr.trim().slice(0, 500)}\n` +
          (valgrind.wrapped ? 'Check `runner`: it must run the arguments that follow its own.' : INSTALL),
      );
    if (valgrind.isBefore(3, 17))
      throw new GateError(`Valgrind ${valgrind.version} is too old. Install 3.17 or later.`);
    return valgrind;
  }

  isBefore(major: number, minor: number): boolean {
    const [ownMajor = 0, ownMinor = 0] = this.version.split('.').map(Number);
    return ownMajor < major || (ownMajor === major && ownMinor < minor);
  }

  /** A text with our paths as the runner shows them. */
  inside(text: string): string {
    return this.mounts.reduce((mapped, [own, shown]) => mapped.replaceAll(own, shown), text);
  }

  outside(path: string): string {
    const mount = this.mounts.find(([, shown]) => path === shown || path.startsWith(`${shown}/`));
    return mount ? mount[0] + path.slice(mount[1].length) : path;
  }

  /** `<runner> [args] <valgrind> [valgrind args] <binary> [args]`, from everything after `<valgrind>`. */
  command(command: Command, folder: string, started = this.program): Command {
    if (!this.wrapped) return { ...command, argv: [started, ...command.argv] };
    const env = Object.fromEntries(
      Object.entries(command.env).map(([name, value]) => [name, this.inside(value)]),
    );
    const envFile = join(folder, FILE.env);
    const added = Object.entries(env).filter(
      ([name, value]) => name !== 'PATH' && this.env[name] !== value && !value.includes('\n'),
    );
    writeFileSync(envFile, added.map(([name, value]) => `${name}=${value}\n`).join(''));
    const variables: Environment = {
      [VARIABLE.valgrind]: this.program,
      [VARIABLE.workspace]: this.workspace.tree,
      [VARIABLE.out]: this.workspace.io,
      [VARIABLE.cwd]: this.inside(command.cwd),
      [VARIABLE.envFile]: envFile,
      [VARIABLE.allowAslr]: this.settings['allow-aslr'] ? 'yes' : 'no',
    };
    const [runner = '', ...args] = this.settings.runner.map((word) =>
      word.replace(/\$\{(\w+)\}/g, (_, name: string) => {
        const value = variables[name] ?? this.env[name];
        if (value !== undefined) return value;
        throw new GateError(
          `\`runner\` uses \${${name}}, which is not set. Set it, or use one of ${Object.keys(variables).join(', ')}.`,
        );
      }),
    );
    const program = findProgram(runner, this.settings.project);
    if (!program)
      throw new GateError(
        `The \`runner\` program \`${runner}\` was not found. Install it, or give its path.`,
      );
    return {
      ...command,
      argv: [program, ...args, started, ...command.argv.map((word) => this.inside(word))],
      env: { ...env, ...variables },
    };
  }
}

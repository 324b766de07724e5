import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type Server } from 'node:net';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { GateError, messageOf } from '../model/errors.js';
import { readIfPresent } from './files.js';
import { Preloads } from './preloads.js';
import { killAll } from './process.js';
import { PLACE } from './protocol.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PATH_LENGTH = 40;

export function removeTree(path: string): void {
  try {
    execFileSync('rm', ['-rf', path], { stdio: 'ignore' });
  } catch {
    // A test may leave read-only folders behind.
    execFileSync('chmod', ['-R', 'u+rwX', path], { stdio: 'ignore' });
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Removing a file mostly waits for the disk, so many at once take less than half the time. */
function removeFilesInParallel(folder: string): void {
  const script = 'find "$0" -xdev -type f -print0 | xargs -0 -P 32 -n 500 rm -f';
  spawnSync('sh', ['-c', script, folder], { stdio: 'ignore' });
}

/** The kernel releases an abstract socket's name however its holder dies, which a lock file cannot promise. */
function lock(name: string): Promise<Server | undefined> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy()).unref();
    server.once('error', () => resolve(undefined));
    server.listen(`\0${name}`, () => resolve(server));
  });
}

/**
 * The scratch folder. Every commit is built and run at the one path `tree`, and parked while another is there,
 * so unchanged code gives identical binaries and counts. The path is the same from run to run, so that cached
 * results still apply, and has one length whatever TMPDIR is.
 */
export class Workspace {
  readonly tree: string;
  /** The compiler shims that belong to the copy at `tree`. They have one path too, since builds remember it. */
  readonly compilers: string;
  /** What Valgrind reads and writes outside the tree. */
  readonly io: string;
  readonly pipes: string;
  readonly preloads: Preloads;
  /** Takes the first signal, if it is set. Any other signal ends this process at once. */
  onCancel: ((signal: NodeJS.Signals) => void) | undefined;
  private active: string | undefined;

  private constructor(
    readonly root: string,
    private readonly held: Server,
  ) {
    this.tree = join(root, 'tree');
    this.compilers = join(root, 'compilers');
    this.io = this.folder(PLACE.io);
    this.pipes = this.folder(PLACE.pipes);
    this.preloads = new Preloads(this.io);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
    process.on('exit', this.close);
  }

  static async open(): Promise<Workspace> {
    const uid = process.getuid?.() ?? 0;
    // LD_PRELOAD and most Makefiles cannot take a path with a space or a colon.
    const parent = realpathSync(/^[\w./-]+$/.test(tmpdir()) && existsSync(tmpdir()) ? tmpdir() : '/tmp');
    const scope = readlinkSync('/proc/self/ns/net');
    for (let slot = 10; slot < 100; slot++) {
      const root = join(parent, `grindgate-${uid}-${slot}`).padEnd(PATH_LENGTH, '_');
      const held = await lock(root.slice(-100));
      if (!held) continue;
      // What a killed run left is ours to clear, unless another container's lock may be guarding it.
      if (
        lstatSync(root, { throwIfNoEntry: false })?.uid === uid &&
        readIfPresent(join(root, 'scope')) === scope
      )
        removeTree(root);
      try {
        mkdirSync(root, { mode: 0o700 });
      } catch (error) {
        held.close();
        if ((error as NodeJS.ErrnoException).code === 'EEXIST') continue;
        throw new GateError(
          `Cannot make a scratch folder: ${messageOf(error)}. Set TMPDIR to a writable folder.`,
        );
      }
      writeFileSync(join(root, 'scope'), scope);
      return new Workspace(root, held);
    }
    throw new GateError(
      `No free scratch folder in ${parent}. Remove the old grindgate-* folders, or set TMPDIR.`,
    );
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    if (!this.onCancel) process.exit(128 + constants.signals[signal]);
    this.onCancel(signal);
    this.onCancel = undefined;
  };

  /** While a debugger has the terminal, Ctrl-C is meant for it. */
  async leavingInterrupts<T>(work: Promise<T>): Promise<T> {
    const ignore = (): void => undefined;
    process.on('SIGINT', ignore).off('SIGINT', this.interrupt);
    try {
      return await work;
    } finally {
      process.on('SIGINT', this.interrupt).off('SIGINT', ignore);
    }
  }

  folder(name: string): string {
    const path = join(this.root, name);
    mkdirSync(path, { recursive: true });
    return path;
  }

  parked(name: string): string {
    return join(this.folder('parked'), name);
  }

  /** Puts the named copy at `tree`. For a new name, `tree` is left free. */
  activate(name: string): void {
    if (this.active === name) return;
    for (const [place, ending] of [
      [this.tree, ''],
      [this.compilers, '.compilers'],
    ] as const) {
      if (this.active && existsSync(place)) renameSync(place, this.parked(this.active + ending));
      if (existsSync(this.parked(name + ending))) renameSync(this.parked(name + ending), place);
    }
    this.active = name;
  }

  /** Ends the project's processes. The folder goes when this process exits. */
  endWork(): void {
    killAll(this.root);
    this.onCancel = undefined;
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    killAll(this.root);
    removeFilesInParallel(this.root);
    removeTree(this.root);
    this.held.close();
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  };
}

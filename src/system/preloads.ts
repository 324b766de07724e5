import { join } from 'node:path';
import { getOrCreate } from '../model/collections.js';
import { GateError } from '../model/errors.js';
import { findProgram, packagedFile } from './files.js';
import { runProgram } from './process.js';

export type PreloadName =
  | 'preload'
  | 'start'
  | 'steady'
  | 'work'
  | 'faults'
  | 'trials/calls'
  | 'loss'
  | 'held'
  | 'allocators'
  | 'fortified'
  | 'balance';

const EXTRA_FLAGS: Partial<Record<PreloadName, string[]>> = {
  'trials/calls': ['-O1', '-fexceptions', '-fno-omit-frame-pointer'],
  work: ['-O1'],
  fortified: ['-O2', '-foptimize-sibling-calls', '-fno-stack-protector'],
  loss: ['-mgeneral-regs-only'],
  // The constructor in start.c must run before that of any other library.
  start: ['-Wl,-z,initfirst'],
  steady: ['-Wl,-z,initfirst'],
};

const MORE_SOURCES: Partial<Record<PreloadName, string[]>> = {
  preload: ['children', 'coroutines', 'launcher', 'servers', 'handover', 'sample'],
  start: ['forks'],
  held: ['holders'],
  'trials/calls': [
    'holders',
    'trials/native',
    'trials/copies',
    'trials/confine',
    'trials/trial',
    'trials/sites',
  ],
  steady: ['start', 'forks', 'clocks'],
};

export const MUSL_ADVICE =
  'grindgate needs glibc. Run this job on Debian, Ubuntu or Fedora, and build the tests for glibc there.';

/** Holds libraries from earlier checks, by the command that compiled them. */
export interface LibraryStore {
  /** Returns whether the library is now at `to`. */
  take(command: string[], to: string): boolean;
  keep(command: string[], library: string): void;
}

export function machineCompiler(): string {
  const compiler = ['cc', 'gcc', 'clang'].map((program) => findProgram(program)).find(Boolean);
  if (!compiler)
    throw new GateError('No C compiler found. Install one: `sudo apt-get install build-essential`.');
  return compiler;
}

async function compile(name: PreloadName, library: string, store?: LibraryStore): Promise<string> {
  const compiler = machineCompiler();
  // -fno-builtin, or the compiler may turn our own malloc into a call to itself.
  const flags = [
    '-w',
    '-U_FORTIFY_SOURCE',
    '-fno-builtin',
    '-fno-optimize-sibling-calls',
    '-shared',
    '-fPIC',
    '-Wl,-z,now',
  ];
  const command = [
    compiler,
    ...flags,
    ...(EXTRA_FLAGS[name] ?? []),
    // As one translation unit, the system's headers are read once.
    ...(MORE_SOURCES[name] ?? []).flatMap((source) => ['-include', packagedFile(`runtime/${source}.c`)]),
    packagedFile(`runtime/${name}.c`),
    '-ldl',
    '-lpthread',
  ];
  if (store?.take(command, library)) return library;
  const result = await runProgram([...command, '-o', library]);
  if (result.stderr.includes('grindgate needs glibc'))
    throw new GateError(`${compiler} builds for another C library, such as musl. ${MUSL_ADVICE}`);
  if (!result.ok)
    throw new GateError(
      `${compiler} cannot build a small C library:\n${result.stderr}Install the C library's headers: \`sudo apt-get install libc6-dev\`.`,
    );
  store?.keep(command, library);
  return library;
}

/** The libraries in runtime/, each built once, with the machine's own compiler and C library. */
export class Preloads {
  store: LibraryStore | undefined;
  private readonly compiled = new Map<PreloadName, Promise<string>>();

  constructor(private readonly folder: string) {}

  get(name: PreloadName): Promise<string> {
    const library = join(this.folder, `grindgate-${name.replace(/\/.*/, '')}.so`);
    return getOrCreate(this.compiled, name, () => compile(name, library, this.store));
  }

  /** Starts on libraries that will be needed later. A failure shows where one is first needed. */
  prepare(...names: PreloadName[]): void {
    for (const name of names) this.get(name).catch(() => undefined);
  }

  /** Waits until no compiler is writing to the folder. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.compiled.values());
  }
}

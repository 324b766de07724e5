import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { getOrCreate } from '../model/collections.js';
import { GateError } from '../model/errors.js';
import { findProgram, packagedFile } from './files.js';
import { runProgram } from './process.js';
import { PLACE } from './protocol.js';

export interface Library {
  flags?: string[];
  /** The files of other folders that it is made of too, as patterns. They come before its own. */
  borrows?: string[];
  isOnlyForX86?: true;
}

/** The constructor in start/entry.c must run before that of any other library. */
const STARTS_FIRST = '-Wl,-z,initfirst';

/** Each is made of the C files in the folder of runtime/ that has its name. */
export const LIBRARIES = {
  preload: {},
  start: { flags: [STARTS_FIRST] },
  steady: { flags: [STARTS_FIRST], borrows: ['start/*.c'] },
  work: { flags: ['-O1'] },
  faults: { borrows: ['common/descriptor-holders.c'] },
  trials: {
    flags: ['-O1', '-fexceptions', '-fno-omit-frame-pointer'],
    borrows: ['common/descriptor-holders.c', 'isolation/*.c'],
    isOnlyForX86: true,
  },
  detours: { flags: ['-O1', '-fexceptions'], borrows: ['isolation/*.c'], isOnlyForX86: true },
  hooks: {},
  resources: { flags: ['-O2', '-foptimize-sibling-calls', '-fno-stack-protector'] },
  allocators: {},
  fortified: { flags: ['-O2', '-foptimize-sibling-calls', '-fno-stack-protector'] },
  balance: {},
  trace: {},
  traps: {},
} satisfies Record<string, Library>;

export type PreloadName = keyof typeof LIBRARIES;

export function libraryFile(name: PreloadName): string {
  return `${PLACE.library}${name}.so`;
}

/** Their order decides where the library's strings lie, which can move a test's count by a few instructions. */
export function sourcesOf(name: PreloadName): string[] {
  const { borrows = [] }: Library = LIBRARIES[name];
  return [...borrows, `${name}/*.c`].flatMap((pattern) =>
    globSync(pattern, { cwd: packagedFile('runtime'), absolute: true }).sort(),
  );
}

export function flagsOf(name: PreloadName): string[] {
  const { flags = [] }: Library = LIBRARIES[name];
  // -fno-builtin, or the compiler may turn our own malloc into a call to itself.
  return ['-U_FORTIFY_SOURCE', '-fno-builtin', '-fno-optimize-sibling-calls', '-fPIC', ...flags];
}

/** As one translation unit, for which the system's headers are read only once. */
export function asOneUnit(sources: string[]): string[] {
  return [...sources.slice(0, -1).flatMap((source) => ['-include', source]), ...sources.slice(-1)];
}

export function unitArguments(name: PreloadName): string[] {
  return [...flagsOf(name), '-shared', '-Wl,-z,now', ...asOneUnit(sourcesOf(name)), '-ldl', '-lpthread'];
}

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

async function compile(library: string, command: string[], store?: LibraryStore): Promise<string> {
  const [compiler = ''] = command;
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
  private readonly compiled = new Map<string, Promise<string>>();

  constructor(private readonly folder: string) {}

  async get(name: PreloadName): Promise<string> {
    const library = join(this.folder, libraryFile(name));
    // No warning may fail a user's check, even where `cc` adds -Werror. `npm run lint:runtime` looks for them.
    return (
      this.compiled.get(library) ?? this.compile(library, [machineCompiler(), '-w', ...unitArguments(name)])
    );
  }

  compile(output: string, command: string[]): Promise<string> {
    return getOrCreate(this.compiled, output, () => compile(output, command, this.store));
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

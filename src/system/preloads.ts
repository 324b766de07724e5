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
  | 'balance';

const EXTRA_FLAGS: Partial<Record<PreloadName, string[]>> = {
  'trials/calls': ['-O1', '-fexceptions', '-fno-omit-frame-pointer'],
  work: ['-O1'],
  loss: ['-mgeneral-regs-only'],
  // The constructor in start.c must run before that of any other library.
  start: ['-Wl,-z,initfirst'],
  steady: ['-Wl,-z,initfirst'],
};

const MORE_SOURCES: Partial<Record<PreloadName, string[]>> = {
  preload: ['children', 'coroutines', 'launcher', 'servers', 'handover', 'sample'],
  start: ['forks'],
  held: ['holders'],
  'trials/calls': ['holders', 'trials/isolate', 'trials/trial', 'trials/sites'],
  steady: ['start', 'forks', 'clocks'],
};

export const MUSL_ADVICE =
  'grindgate needs glibc. Run this job on Debian, Ubuntu or Fedora, and build the tests for glibc there.';

const compiled = new Map<string, Promise<string>>();

async function compile(name: PreloadName, library: string): Promise<string> {
  const compiler = ['cc', 'gcc', 'clang'].map((program) => findProgram(program)).find(Boolean);
  if (!compiler)
    throw new GateError('No C compiler found. Install one: `sudo apt-get install build-essential`.');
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
  const result = await runProgram([
    compiler,
    ...flags,
    ...(EXTRA_FLAGS[name] ?? []),
    // As one translation unit, the system's headers are read once.
    ...(MORE_SOURCES[name] ?? []).flatMap((source) => ['-include', packagedFile(`runtime/${source}.c`)]),
    packagedFile(`runtime/${name}.c`),
    '-o',
    library,
    '-ldl',
    '-lpthread',
  ]);
  if (result.stderr.includes('grindgate needs glibc'))
    throw new GateError(`${compiler} builds for another C library, such as musl. ${MUSL_ADVICE}`);
  if (!result.ok)
    throw new GateError(
      `${compiler} cannot build a small C library:\n${result.stderr}Install the C library's headers: \`sudo apt-get install libc6-dev\`.`,
    );
  return library;
}

/** Builds one of the libraries in runtime/, once, with the machine's own compiler and C library. */
export function preload(name: PreloadName, folder: string): Promise<string> {
  const library = join(folder, `grindgate-${name.replace(/\/.*/, '')}.so`);
  return getOrCreate(compiled, library, () => compile(name, library));
}

/** Forgets what was built in a folder that is about to be removed. */
export function forgetPreloads(): void {
  compiled.clear();
}

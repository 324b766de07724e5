// What the compilers of a build read, and who made that.
import { basename } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import { isInside } from '../../system/files.js';
import { realPath, type Trace, type Use } from './read.js';

const COMPILER = /^(cc1\w*|clang[^/]*|ccache|rustc|(.*-)?as)$/;

/** The files in the tree that one process used. */
export interface ProcessFiles {
  program: string;
  isCompiler: boolean;
  read: Set<string>;
  written: Set<string>;
}

const known = new WeakMap<Trace, ProcessFiles[]>();

function filesByProcess({ uses }: Trace, tree: string): ProcessFiles[] {
  const [all, real] = [new Map<number, ProcessFiles>(), new Map<string, string>()];
  const SETS: Partial<Record<Use['kind'], 'read' | 'written'>> = {
    read: 'read',
    input: 'read',
    wrote: 'written',
    output: 'written',
  };
  for (const { kind, process, path } of uses) {
    const set = SETS[kind];
    if (kind !== 'began' && !(set && isInside(path, tree))) continue;
    const files = getOrCreate(all, process, () => ({
      program: kind === 'began' ? path : '',
      isCompiler: kind === 'began' && COMPILER.test(basename(path)),
      read: new Set<string>(),
      written: new Set<string>(),
    }));
    if (set) files[set].add(getOrCreate(real, path, () => realPath(path)));
  }
  return [...all.values()];
}

export function processesIn(traces: Trace[], tree: string): ProcessFiles[] {
  return traces.flatMap((trace) => getOrCreate(known, trace, () => filesByProcess(trace, tree)));
}

export function compiledFiles(traces: Trace[], tree: string): Set<string> {
  return new Set(processesIn(traces, tree).flatMap(({ isCompiler, read }) => (isCompiler ? [...read] : [])));
}

/** The project's programs that wrote a file which was then compiled, each with one such file. */
export function generatorsIn(traces: Trace[], tree: string): Map<string, string> {
  const own = processesIn(traces, tree).filter(
    ({ program, written }) => isInside(program, tree) && written.size > 0,
  );
  const compiled = own.length > 0 ? compiledFiles(traces, tree) : new Set();
  return new Map(
    own.flatMap(({ program, written }) =>
      [...written].filter((path) => compiled.has(path)).map((path): [string, string] => [program, path]),
    ),
  );
}

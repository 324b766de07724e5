// Follows a program back, through the processes that wrote it and what they read, to the project's own files.
import { join, relative } from 'node:path';
import { byText, getOrCreate } from '../../model/collections.js';
import { isElf } from '../../system/elf.js';
import { findProgram, isFile, isInside } from '../../system/files.js';
import type { TestCommand } from '../test-command.js';
import { realPath, type Trace, type Use } from './read.js';

const TAKES: Use['kind'][] = ['began', 'loaded', 'read', 'input'];
const MAKES: Use['kind'][] = ['wrote', 'output'];

/** By path: what each of the processes that wrote it had read. */
function inputsByOutput(traces: Trace[], tree: string): Map<string, Set<string>[]> {
  const made = new Map<string, Set<string>[]>();
  const real = new Map<string, string>();
  for (const { uses } of traces) {
    const taken = new Map<number, Set<string>>();
    for (const { kind, process, path } of uses) {
      const isTaken = TAKES.includes(kind);
      if ((!isTaken && !MAKES.includes(kind)) || path.startsWith('/dev/')) continue;
      const inputs = getOrCreate(taken, process, () => new Set());
      const file = isInside(path, tree) ? getOrCreate(real, path, () => realPath(path)) : path;
      if (isTaken) inputs.add(file);
      else getOrCreate(made, file, () => []).push(inputs);
    }
  }
  return made;
}

/** `original` holds the commit's own files, of which `tree` was a copy before the build. */
export function withSources(
  tests: TestCommand[],
  traces: Trace[],
  tree: string,
  original: string,
): TestCommand[] {
  if (!traces.every(({ complete }) => complete)) return tests;
  const made = inputsByOutput(traces, tree);
  const own = new Map<string, string[]>();
  const ownName = (path: string): string[] =>
    getOrCreate(own, path, () =>
      isInside(path, tree) && isFile(join(original, relative(tree, path))) ? [relative(tree, path)] : [],
    );
  const sourcesOf = (program: string): string[] => {
    const reached = new Set(isElf(program) ? [realPath(program)] : []);
    for (const path of reached)
      for (const inputs of made.get(path) ?? []) for (const input of inputs) reached.add(input);
    return [...reached].slice(1).flatMap(ownName).sort(byText);
  };
  const known = new Map<string, string[]>();
  return tests.map((test) => {
    const program = findProgram(test.argv[0] ?? '', test.cwd, '') ?? '';
    const sources = getOrCreate(known, program, () => sourcesOf(program));
    return sources.length > 0 ? { ...test, sources } : test;
  });
}

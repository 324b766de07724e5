// Sorts out the processes that one test started.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { groupBy } from '../../../model/collections.js';
import { isElf } from '../../../system/elf.js';
import { isFile } from '../../../system/files.js';
import type { Forked } from '../../launch/forked.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import type { XmlProcess } from './valgrind-xml.js';

export function executableOf({ argv: [program = ''] }: XmlProcess, { test, machine }: PreparedTest): string {
  return resolve(test.cwd, machine.valgrind.outside(program));
}

/** A path that we cannot find may be relative to a folder that the test moved to, so it counts as the project's. */
export function isForeign(process: XmlProcess, prepared: PreparedTest): boolean {
  const path = executableOf(process, prepared);
  // The preload has the same rule for a program in a temporary folder.
  const isBuilt = (): boolean =>
    prepared.frames.isBuilt(path) ||
    (/^(\/var)?\/tmp\//.test(path) && readFileSync(path).includes(prepared.machine.workspace.root));
  return !process.argv[0]?.includes('/') || (isFile(path) && !(isElf(path) && isBuilt()));
}

/** Gives a process that a server forked, and those that it forks in turn, the command that was asked for. */
export function asAsked(processes: XmlProcess[], forked: Map<number, Forked>): XmlProcess[] {
  const byId = groupBy(processes, (process) => `${process.pid} ${process.argv.join(' ')}`);
  const askedFor = (process: XmlProcess, depth = 0): string[] | undefined => {
    const parent = byId.get(`${process.parent} ${process.argv.join(' ')}`)?.[0];
    // After an exec, the same id has a second file, with a command of its own.
    const isFirst = processes.find(({ pid }) => pid === process.pid) === process;
    return (
      (isFirst ? forked.get(process.pid)?.argv : undefined) ??
      (parent && depth < 100 ? askedFor(parent, depth + 1) : undefined)
    );
  };
  if (forked.size === 0) return processes;
  return processes.map((process) => ({
    ...process,
    argv: askedFor(process) ?? process.argv,
    parent: forked.get(process.pid)?.parent ?? process.parent,
  }));
}

/** A forked child repeats its parent's leaks, so each family of processes counts a leak once. */
export function families(processes: XmlProcess[]): XmlProcess[][] {
  const byId = groupBy(processes, (process) => `${process.pid} ${process.argv.join(' ')}`);
  const eldest = (process: XmlProcess, depth = 0): XmlProcess => {
    const parent = byId.get(`${process.parent} ${process.argv.join(' ')}`)?.[0];
    return parent && depth < 100 ? eldest(parent, depth + 1) : process;
  };
  return [...groupBy(processes, (process) => eldest(process)).values()];
}

// Reads what runtime/trace/ wrote: what the processes of one command started, read and wrote.
import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import { readElf } from '../../system/elf.js';
import { EVENT } from '../../system/protocol.js';

const USES = [
  'began',
  'loaded',
  'read',
  'found',
  'missed',
  'listed',
  'wrote',
  'removed',
  'input',
  'output',
] as const;

/** One use of a path. runtime/protocol.h explains the kinds. */
export interface Use {
  kind: (typeof USES)[number];
  /** Counts the programs as they begin, so it changes with an exec. */
  process: number;
  /** Absolute, or the name of a pipe. */
  path: string;
}

export interface Trace {
  /** In order. A look-up, or a read of the system's files, is listed only for the first process that made it. */
  uses: Use[];
  /** Each argument that some program was given. */
  arguments: string[];
  /** False if some process, such as a static program, may have used paths that are not listed. */
  complete: boolean;
}

export const NO_TRACE: Trace = { uses: [], arguments: [], complete: false };

const USE_BY_LETTER = new Map<string, Use['kind']>(USES.map((kind) => [EVENT[kind], kind]));

/** Follows the links in as much of the path as exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** Where `..` leads depends on the links before it. Other links stay, since they may come to point elsewhere. */
export function tidied(path: string): string {
  if (!path.startsWith('/')) return path;
  const end = `${path}/`.lastIndexOf('/../');
  return end < 0 ? resolve(path) : resolve(realPath(path.slice(0, end + 3)), `.${path.slice(end + 3)}`);
}

export function readTrace(bytes: Buffer): Trace {
  const trace: Trace = { uses: [], arguments: [], complete: true };
  const paths = new Map<string, string>();
  const processes = new Map<string, number>();
  let count = 0;
  const execs = new Set<string>();
  // A child may begin before or after its parent tells of it.
  const [awaited, early] = [new Set<string>(), new Set<string>()];

  let start = 0;
  for (let end; (end = bytes.indexOf(0, start)) >= 0; start = end + 1) {
    const [, letter = '', id = '', text = ''] =
      /^(.)(\d+) (.*)$/s.exec(bytes.toString('utf8', start, end)) ?? [];
    const kind = USE_BY_LETTER.get(letter);
    if (kind === 'began') {
      processes.set(id, count++);
      if (!execs.delete(id) && !awaited.delete(id)) early.add(id);
    }
    if (kind) {
      const path = getOrCreate(paths, text, () => tidied(text));
      trace.uses.push({ kind, path, process: getOrCreate(processes, id, () => count++) });
      // A name that is not UTF-8 cannot be found again.
      if (path.includes('\uFFFD')) trace.complete = false;
    } else if (letter === EVENT.argument) trace.arguments.push(text);
    else if (letter === EVENT.execFailed) execs.delete(id);
    else if (letter === EVENT.exec && !execs.has(id)) execs.add(id);
    else if (letter !== EVENT.spawned) trace.complete = false;
    else if (!early.delete(id)) awaited.add(id);
  }
  trace.complete &&= count > 0 && start === bytes.length && execs.size + awaited.size === 0;
  return trace;
}

/** The C library lists folders for these out of the trace's sight. */
const WALKS_FOLDERS = /^(glob|n?ftw|fts\d*_open|wordexp)(64)?$/;
const walkers = new Map<string, boolean>();

/** Whether one of its programs may have listed a folder that `uses` does not name. */
export function walksUnseen({ uses }: Trace): boolean {
  const walks = (path: string): boolean =>
    readElf(path)
      ?.imports()
      .some((name) => WALKS_FOLDERS.test(name)) ?? false;
  return [...pathsOf(uses, 'began')].some((path) =>
    path.startsWith('/usr/') ? getOrCreate(walkers, path, () => walks(path)) : walks(path),
  );
}

export function pathsOf(uses: Use[], ...kinds: Use['kind'][]): Set<string> {
  return new Set(uses.filter(({ kind }) => kinds.includes(kind)).map(({ path }) => path));
}

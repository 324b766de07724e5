// Reads what runtime/start/fork-server.c leaves of the processes that a server forked.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../model/collections.js';
import { readIfPresent, readStart } from '../../system/files.js';
import { FILE, PLACE, SUFFIX } from '../../system/protocol.js';

/** Valgrind's own files give the server's parent and arguments, in place of these. */
export interface Forked {
  /** The process that stood in for it. */
  asker: number;
  parent: number;
  /** The server's folder. */
  server: string;
  argv: string[];
}

const TRACE_MARK = `(${PLACE.forkMark})`;
const NOT_VALGRINDS = [SUFFIX.forked, SUFFIX.ready, SUFFIX.native];
const MOST_LOADING_BYTES = 4 << 20;

export function forkedIds(folder: string): number[] {
  return readdirSync(folder).flatMap((name) => (name.endsWith(SUFFIX.forked) ? parseInt(name) : []));
}

export function readForked(folder: string): Map<number, Forked> {
  return new Map(
    forkedIds(folder).map((pid) => {
      const text = readIfPresent(join(folder, `${pid}${SUFFIX.forked}`)) ?? '';
      const [asker, parent, server = '', ...argv] = text.split('\0').slice(0, -1);
      return [pid, { asker: Number(asker), parent: Number(parent), server, argv }];
    }),
  );
}

/** `names` are the files in the run's folder. A process without one from Valgrind has not been checked. */
export function wereForksSound(forked: Map<number, Forked>, names: string[]): boolean {
  const written = new Set(
    names.flatMap((name) =>
      NOT_VALGRINDS.some((suffix) => name.endsWith(suffix)) ? [] : Number(/\d+/.exec(name)?.[0]),
    ),
  );
  return !names.includes(FILE.afresh) && [...forked.keys()].every((pid) => written.has(pid));
}

/** The trace of system calls as a fresh start would give it: with the loader's, and without the server's. */
export function asFreshTrace(log: string, forked: Map<number, Forked>): string {
  const servers = unique([...forked.values()].map(({ server }) => server));
  const loading = servers.map((server) => {
    const path = join(server, FILE.log);
    const text = readStart(path, Math.min(statSync(path).size, MOST_LOADING_BYTES)).toString();
    return text.slice(0, text.lastIndexOf('\n', text.indexOf(TRACE_MARK)) + 1);
  });
  // Where several processes share the log, it is never taken to be all that the run depends on.
  const isOnlyProcess = forked.size === 1 && !log.slice(log.indexOf(TRACE_MARK)).includes('clone(fork)');
  const start = isOnlyProcess ? log.indexOf('\n', log.indexOf(TRACE_MARK)) + 1 : 0;
  return loading.join('') + log.slice(start);
}

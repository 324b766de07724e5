// Puts into the project's terms how a function stood when it let go of a resource: its last lines, and its ways to the holder.
import { relative } from 'node:path';
import type { Code, Loss, WayTo } from '../../../model/ledger.js';
import type { Frame } from '../../../model/snapshot.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import type { Resolve } from '../common/observations.js';
import type { Entry, ProcessLedger } from './parser.js';

/** The ledger keeps only the low bits of a line's number. */
const LINES = 2 ** 16;
const MOST_ACQUIRING = 12;

export interface Reading {
  prepared: PreparedTest;
  process: ProcessLedger;
  resolve: Resolve;
  /** Makes a path the same on every machine. */
  shown: (text: string) => string;
}

/** The lines of the function in which this stack ends. */
export function linesAt(
  { prepared, process }: Reading,
  id: number | undefined,
  lows: number[] = [],
): number[] {
  const { path, line: end = 0 } = process.stackOf(id)[0]?.frames.at(-1) ?? {};
  return lows.map((low) => {
    const line = low + Math.round((end - low) / LINES) * LINES;
    return prepared.frames.origin({ path, line })?.line ?? line;
  });
}

/** The project's own instructions in a stack. */
function codeIn(
  { prepared, process, resolve }: Reading,
  id: number | undefined,
): { frame: Frame; code: Code }[] {
  return process.stackOf(id).flatMap(({ frames, address }) => {
    const code = { object: relative(prepared.frames.tree, frames[0]?.object ?? ''), address };
    return resolve(frames).flatMap((frame) => (frame.own ? { frame, code } : []));
  });
}

export function waysOf(reading: Reading, entry: Entry): Loss['ways'] {
  const placed = (ways: Entry['ways'] = []): WayTo[] =>
    ways.flatMap(({ stack, ...way }) => {
      const [{ frame, code } = {}] = codeIn(reading, stack);
      return frame && code ? { ...way, code, file: frame.file ?? '', line: frame.line ?? 0 } : [];
    });
  return (
    entry.ways && {
      last: placed(entry.ways),
      detached: placed(entry.detachedWays),
      previous: placed(entry.previousWays),
      taken: codeIn(reading, entry.taken).map(({ frame }) => frame),
      lines: linesAt(reading, entry.ways[0]?.stack, entry.waysLines),
      previousLines: linesAt(reading, entry.previous, entry.previousLines),
      acquiring: codeIn(reading, entry.acquired)
        .slice(0, MOST_ACQUIRING)
        .map(({ code }) => code),
    }
  );
}

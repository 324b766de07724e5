import type { CallProfile } from '../../../model/snapshot.js';
import { plainName } from '../../launch/frames.js';

/** Reads the flat profile and the call graph that `gprof -b` prints. */
export function parseGprof(text: string): CallProfile {
  const [flat = '', graph = ''] = text.split(/^\s*Call graph.*$/m);
  const functions = [
    ...flat.matchAll(/^ *[\d.]+ +[\d.]+ +([\d.]+) +(?:(\d+) +[\d.]+ +[\d.]+ +)?(\S.*)$/gm),
  ].map(([, seconds, calls, name = '']) => ({
    name: plainName(name),
    calls: Number(calls ?? 0),
    seconds: Number(seconds) || 0,
  }));
  const arcs = graph.split(/^-{20,}$/m).flatMap((block) => {
    const primary = /^\[\d+\] +[\d.]+ +[\d.]+ +[\d.]+ +(?:[\d+]+ +)?(\S.*?)(?: <cycle \d+>)? \[\d+\]$/m.exec(
      block,
    );
    if (!primary?.[1] || primary[1].startsWith('<cycle')) return [];
    const caller = plainName(primary[1]);
    const below = block.slice(primary.index + primary[0].length);
    return [
      ...below.matchAll(/^ +(?:[\d.]+ +[\d.]+ +)?(\d+)(?:\/\d+)? +(\S.*?)(?: <cycle \d+>)? \[\d+\]$/gm),
    ].map(([, calls, callee = '']) => ({
      caller,
      callee: plainName(callee),
      calls: Number(calls),
    }));
  });
  // The flat profile leaves out a function's calls to itself.
  for (const arc of arcs) {
    const recursive = arc.caller === arc.callee && functions.find(({ name }) => name === arc.callee);
    if (recursive) recursive.calls += arc.calls;
  }
  return { functions, arcs };
}

// Tells which functions of a profile the change edits.
import { changedFunctions, changedLines } from '../evidence/changed-code.js';
import type { Commits } from '../evidence/commits.js';
import { shortName } from '../model/patterns.js';
import type { Profile } from '../model/snapshot.js';

export type Measured = Profile['functions'][number];
export type IsChanged = (item: Measured) => boolean;

/** A function that ran a changed line counts too: that may have been inlined into it. */
export function changeRule(commits: Commits): IsChanged {
  const lines = new Map([...changedLines(commits.sources)].map(([file, some]) => [file, new Set(some)]));
  const functions = changedFunctions(commits);
  return ({ name, file = '', lines: ran = [] }) =>
    ran.some(([line]) => lines.get(file)?.has(line)) ||
    functions.some(
      ({ file: own, span }) =>
        own === file &&
        span.name === shortName(name) &&
        ran.some(([line]) => line >= span.first && line <= span.last),
    );
}

/** Callgrind lists a function's first instruction first. */
export function firstLine({ lines = [] }: Measured): number | undefined {
  return lines.find(([line]) => line > 0)?.[0];
}

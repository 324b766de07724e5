// Tells which functions of a profile the change edits.
import { shortName } from '../../model/patterns.js';
import type { Profile } from '../../model/snapshot.js';
import { functionAt, type Outline } from '../../source/outline.js';
import { changedFunctions, changedLines } from '../commits/changed-code.js';
import type { Commits } from '../commits/commits.js';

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

/** The first line that it ran, apart from what was inlined into it. The order of callgrind's lines can vary between runs. */
export function firstLine({ name, lines = [] }: Measured, source: Outline): number | undefined {
  const ran = lines.map(([line]) => line).filter((line) => line > 0);
  const [listed, short] = [ran[0], shortName(name)];
  if (listed === undefined) return undefined;
  const spans = ran.map((line) => functionAt(source, line, short));
  // A macro may have given it another name.
  const own = spans.find((span) => span?.name === short) ?? spans[0];
  return own ? Math.min(...ran.filter((_, at) => spans[at] === own)) : listed;
}

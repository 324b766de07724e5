// A known defect that happens more often than it did.
import type { Commits } from '../evidence/commits.js';
import { groupBy, sum } from '../model/collections.js';
import { isResource } from '../model/names.js';
import type { Run } from '../model/snapshot.js';
import { number, plural } from '../model/wording.js';
import type { Match } from './matching.js';
import type { Sighting } from './sightings.js';

export interface Growth {
  /** Why it only warns, if it does. */
  excuse: string | undefined;
  note: string;
  sightings: [Sighting, ...Sighting[]];
}

function counts(runs: Run[], sightings: Sighting[]): number[] {
  const byRun = groupBy(sightings, ({ run }) => run);
  return runs.map((run) => sum(byRun.get(run) ?? [], ({ seen }) => seen.count));
}

function excuseFor(
  commits: Commits,
  sightings: [Sighting, ...Sighting[]],
  before: Run[],
): string | undefined {
  const [{ run, seen }] = sightings;
  if (before.some(({ outcome }) => outcome !== run.outcome)) return 'the test ends differently on the base';
  if (commits.testChanged(run.test)) return "the test's own source or data changed";
  const hasNewCaller = sightings.some(({ spots }) =>
    spots.some((spot) => commits.sources.touches(spot.file, spot.line, spot.line)),
  );
  return seen.kind === 'uninitialised' && !hasNewCaller
    ? 'the compiler decides how often an uninitialised value is used'
    : undefined;
}

/** One entry for each test in which the defect happens more often. */
export function growthsOf(commits: Commits, { base, head }: Match): Growth[] {
  const { sources, counterparts } = commits;
  // Threads and injected faults make a count a matter of chance, and a new test adds no finding.
  const comparable = head.filter(
    ({ run, spots }) =>
      commits.traits(run).exactCounts &&
      !spots.some((spot) => counterparts.isNewFunction(spot) && sources.isTestCode('head', spot)),
  );
  const keyOf = ({ run }: Sighting): string => `${run.tool} ${run.test}`;
  const baseByRun = groupBy(base, keyOf);
  return [...groupBy(comparable, keyOf)].flatMap(([key, sightings]): Growth[] => {
    const { test, tool } = sightings[0].run;
    const before = commits.runs('base', test, tool).filter((run) => !run.idle && !run.unchecked);
    const after = commits
      .runs('head', test, tool)
      .filter(({ outcome }) => outcome === sightings[0].run.outcome);
    const [was, is] = [
      Math.max(...counts(before, baseByRun.get(key) ?? [])),
      Math.min(...counts(after, sightings)),
    ];
    if (before.length === 0 || is <= was) return [];
    const excuse = excuseFor(commits, sightings, before);
    const { kind } = sightings[0].seen;
    const amount = plural(is, kind === 'fd-leak' ? 'descriptor' : isResource(kind) ? 'block' : 'time');
    return [
      {
        excuse,
        sightings,
        note: `The base has this too, but it grew from ${number(was)} to ${amount} in ${test}.`,
      },
    ];
  });
}

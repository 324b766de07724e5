import type { Commits } from '../evidence/commits.js';
import type { Spot } from '../evidence/sources.js';
import { getOrCreate, groupBy, sum } from '../model/collections.js';
import { isResource, type Side } from '../model/names.js';
import { shortName } from '../model/patterns.js';
import type { Frame, Observation, Run } from '../model/snapshot.js';
import { handsOver, isWrapper } from '../source/ownership.js';

/** An observation, placed in the source. */
export interface Sighting {
  side: Side;
  run: Run;
  seen: Observation;
  /** The project's own frames, innermost first, and their places. */
  frames: Frame[];
  spots: Spot[];
  /** The position of the innermost frame that is no mere allocation wrapper. */
  site: number;
  /** The position of the first frame that does not hand the block on, and so had to release it. */
  owner: number;
  /** The product handed the block to a test. */
  heldByTest: boolean;
}

export function sightingsOf(commits: Commits, side: Side): Sighting[] {
  const { sources } = commits;
  const roles = new Map<Spot, 'wraps' | 'hands-over' | 'keeps'>();
  const roleAt = (spot: Spot): string =>
    getOrCreate(roles, spot, () => {
      const { within, statement } = spot;
      if (!within || !statement) return 'keeps';
      if (isWrapper(within.source, within.span, statement)) return 'wraps';
      return handsOver(within.source, within.span, statement) ? 'hands-over' : 'keeps';
    });

  const place = (run: Run, seen: Observation): Sighting => {
    const frames = seen.stack.filter(
      (frame) => frame.own && !/^(\w+::)*__r(ust|g)_\w*alloc/.test(frame.function ?? ''),
    );
    const spots = frames.map((frame) => sources.spot(side, frame));
    const isTest = (frame: Frame | undefined): boolean =>
      frame !== undefined &&
      (sources.isTestCode(side, frame) || shortName(frame.function ?? '') === seen.case);
    let [site, owner] = [0, 0];
    if (isResource(seen.kind)) {
      const last = spots.length - 1;
      const firstWhere = (stops: (spot: Spot, at: number) => boolean): number =>
        Math.max(
          0,
          spots.findIndex((spot, at) => at === last || stops(spot, at)),
        );
      site = firstWhere((spot) => roleAt(spot) !== 'wraps');
      owner = firstWhere((spot, at) => at >= site && (roleAt(spot) === 'keeps' || isTest(frames[at])));
    }
    return { side, run, seen, frames, spots, site, owner, heldByTest: owner > site && isTest(frames[owner]) };
  };

  return commits.tests(side).flatMap((test) =>
    [...groupBy(commits.runs(side, test), (run) => run.tool).values()].flatMap((attempts) => {
      // A failed assertion abandons what the test holds, so a flaky test is judged by the attempts that pass.
      const passes = side === 'head' && attempts.some((run) => run.outcome === 'passed');
      return attempts
        .filter((run) => !run.unchecked)
        .flatMap((run) =>
          run.observations
            .filter(({ kind }) => !passes || run.outcome === 'passed' || !isResource(kind))
            .map((seen) => place(run, seen)),
        );
    }),
  );
}

/** Adds up over the tests. Repeats and other tools saw the same blocks again, so each test counts its largest run. */
export function total(sightings: Sighting[], value: (seen: Observation) => number | undefined): number {
  return sum(groupBy(sightings, ({ run }) => run.test).values(), (ofTest) =>
    Math.max(
      ...[...groupBy(ofTest, ({ run }) => run).values()].map((ofRun) =>
        sum(ofRun, ({ seen }) => value(seen)),
      ),
    ),
  );
}

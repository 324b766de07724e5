// Whether the base loses the same under the same fault.
import type { FollowUp } from '../../../model/follow-up.js';
import { hasGaps, type FaultTrial, type Run } from '../../../model/snapshot.js';
import type { Commits } from '../../commits/commits.js';
import type { Place, Places } from '../sightings/places.js';
import {
  failingPlace,
  faultKey,
  ownPlace,
  productCall,
  suspectsIn,
  type ProductCall,
  type Suspect,
} from './suspects.js';

export type Standing = 'new' | 'existing' | 'revealed' | 'unconfirmed';

/** A statement that the change rewrote has no counterpart, and stands for any of its function. */
function continues(old: Place | undefined, now: Place | undefined): boolean {
  if (!old || !now) return false;
  return old.now ? old.key === now.key : old.function === now.function || old.isFunctionGone;
}

const functionsOf = ({ places }: ProductCall): string => places.map((place) => place.function).join('\n');

export class FaultControl {
  private readonly old: Suspect[];
  private readonly tried: Set<string>;
  /** Those that were tried in a search that ran to its end. */
  private readonly triedInFull: Set<string>;
  /** Those that end in a crash, in the product or in the test's own code. */
  private readonly fatal: Set<string>;
  /** The stacks of functions under which a trial gave no answer. */
  private readonly silent: Set<string>;
  private readonly isWhole: boolean;

  /** `answers` are the searches of the same test on the base's product. Those of the last one's tree count. */
  constructor(
    private readonly commits: Commits,
    places: Places,
    test: string,
    answers: FollowUp[],
  ) {
    const tree = answers.at(-1)?.tree ?? 'base';
    const runsOf = (some: FollowUp[]): Run[] =>
      some.flatMap((item) => (item.tree === tree && item.run) || []);
    const keyOf = (trial: FaultTrial): string => faultKey(trial, productCall(places.of(tree, trial.stack)));
    const keysIn = (some: Run[]): Set<string> =>
      new Set(some.flatMap(({ trials = [] }) => trials.map(keyOf)));
    const runs = runsOf(answers);
    // A baseline may hold failed calls of its own.
    this.old =
      runs.length > 0
        ? runs.flatMap((run) => suspectsIn(places, tree, run))
        : commits
            .runs('base', test)
            .filter(({ observations }) => observations.some(({ trial }) => trial))
            .flatMap((run) => suspectsIn(places, 'base', run));
    this.tried = keysIn(runs);
    this.triedInFull = keysIn(runs.filter((run) => !hasGaps(run)));
    this.fatal = new Set(
      runs
        .flatMap(({ observations }) => observations)
        .flatMap(({ kind, trial }) => (kind === 'crash' && trial ? keyOf(trial) : [])),
    );
    this.silent = new Set(
      runs
        .flatMap(({ unanswered = [] }) => unanswered)
        .map(({ trial }) => functionsOf(productCall(places.of(tree, trial.stack)))),
    );
    this.isWhole = runsOf(answers.filter(({ narrow }) => !narrow)).some((run) => !hasGaps(run));
  }

  /** Whether no wider search could change its standing. Another `new` in its function could, for an exception. */
  settles(now: Suspect): boolean {
    const isTried = this.triedInFull.has(faultKey(now.trial, now.fault));
    return isTried && (now.trial.kind !== 'exception' || this.standingOf(now) === 'existing');
  }

  /** What stands in a new function may have been taken out of its caller. */
  private isContinued(old: Place | undefined, now: Place | undefined, { places }: ProductCall): boolean {
    const outwards = now ? places.slice(places.indexOf(now)) : [];
    const host = outwards.findIndex(
      ({ spot: { within } }) => !within || this.commits.counterparts.predecessor(within),
    );
    return outwards.slice(0, Math.max(host, 0) + 1).some((place) => continues(old, place));
  }

  private isSameDefect(old: Suspect, now: Suspect): boolean {
    return (
      old.sighting.seen.kind === now.sighting.seen.kind &&
      this.isContinued(ownPlace(old), ownPlace(now), now.own)
    );
  }

  /** An unchanged function that loses a block only in a later round got it from an earlier one. Its changed caller lost it. */
  withCause(now: Suspect): Suspect {
    const { fault, meeting, isOnlySometimes } = now;
    if (!meeting || !isOnlySometimes || !this.isUntouched(now)) return now;
    const steps = fault.places
      .slice(meeting.fault)
      .findIndex(({ spot }) => !this.commits.counterparts.isUnchanged(spot));
    return steps < 0 ? now : { ...now, meeting: { fault: meeting.fault + steps, own: meeting.own + steps } };
  }

  private isUntouched({ fault, own, meeting }: Suspect): boolean {
    const places = [
      ...fault.places.slice(0, meeting && meeting.fault + 1),
      ...own.places.slice(0, meeting && meeting.own + 1),
    ];
    return places.every(({ spot }) => this.commits.counterparts.isUnchanged(spot));
  }

  standingOf(now: Suspect): Standing {
    if (!this.commits.base) return 'new';
    // One more `new` does not make a function unsafe that any exception already leaves with a leak.
    const wasUnsafe = (old: Suspect): boolean =>
      old.trial.kind === 'exception' && failingPlace(old)?.function === failingPlace(now)?.function;
    if (now.trial.kind === 'exception' && this.old.some(wasUnsafe)) return 'existing';
    const key = faultKey(now.trial, now.fault);
    if (now.sighting.seen.kind === 'crash' && this.fatal.has(key)) return 'existing';
    const alike = this.old.filter((old) => this.isSameDefect(old, now));
    if (this.tried.has(key)) {
      const same = alike.filter((old) => faultKey(old.trial, old.fault) === key);
      if (same.some((old) => old.sighting.seen.count >= now.sighting.seen.count)) return 'existing';
      // A site in a loop has two trials, and the base may have had time for only one.
      if (this.triedInFull.has(key)) return 'new';
    } else if (alike.some((old) => this.isContinued(failingPlace(old), failingPlace(now), now.fault)))
      return 'existing';
    if (this.isUntouched(this.withCause(now))) return 'revealed';
    if (this.silent.has(functionsOf(now.fault))) return 'unconfirmed';
    const within = failingPlace(now)?.spot.within;
    return this.isWhole || (within && !this.commits.counterparts.predecessor(within) && this.old.length === 0)
      ? 'new'
      : 'unconfirmed';
  }
}

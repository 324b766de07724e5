// Whether the base loses the same under the same fault.
import type { Commits } from '../evidence/commits.js';
import type { FollowUp } from '../model/follow-up.js';
import { hasGaps, type Run } from '../model/snapshot.js';
import type { Place, Places } from './places.js';
import { failingPlace, faultKey, ownPlace, productCall, suspectsIn, type Suspect } from './fault-suspects.js';

export type Standing = 'new' | 'existing' | 'revealed' | 'unconfirmed';

/** A statement that the change rewrote has no counterpart, and stands for any of its function. */
function continues(old: Place | undefined, now: Place | undefined): boolean {
  if (!old || !now) return false;
  return old.now ? old.key === now.key : old.function === now.function || old.isFunctionGone;
}

function isSameDefect(old: Suspect, now: Suspect): boolean {
  const [was, is] = [old.sighting.seen.kind, now.sighting.seen.kind];
  return was === is && continues(ownPlace(old), ownPlace(now));
}

/** A baseline from a release that restarted each test has the fault's stack among the related ones. */
function withTrials(run: Run): Run {
  const observations = run.observations.map((seen) => ({
    ...seen,
    trial: seen.fault
      ? { call: '', kind: 'allocation' as const, stack: seen.related.at(-1)?.stack ?? [] }
      : undefined,
  }));
  return { ...run, observations };
}

export class FaultControl {
  private readonly old: Suspect[];
  private readonly tried: Set<string>;
  private readonly isWhole: boolean;

  /** `answer` is the search of the same test on the base's product, if one was made. */
  constructor(
    private readonly commits: Commits,
    places: Places,
    test: string,
    answer: FollowUp | undefined,
  ) {
    const { tree = 'base', run } = answer ?? {};
    const stored = run
      ? []
      : commits.runs('base', test).filter(({ observations }) => observations.some(({ fault }) => fault));
    this.old = [run ?? [], stored.map(withTrials)]
      .flat()
      .flatMap((item) => suspectsIn(places, run ? tree : 'base', item));
    this.tried = new Set(
      run?.trials?.map((trial) => faultKey(trial, productCall(places.of(tree, trial.stack)))),
    );
    this.isWhole = run !== undefined && !hasGaps(run);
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
    const alike = this.old.filter((old) => isSameDefect(old, now));
    if (this.tried.has(key)) {
      const same = alike.filter((old) => faultKey(old.trial, old.fault) === key);
      if (same.some((old) => old.sighting.seen.count >= now.sighting.seen.count)) return 'existing';
      // A site in a loop has two trials, and the base may have had time for only one.
      if (this.isWhole) return 'new';
    } else if (alike.some((old) => continues(failingPlace(old), failingPlace(now)))) return 'existing';
    if (this.isUntouched(now)) return 'revealed';
    const within = failingPlace(now)?.spot.within;
    return this.isWhole || (within && !this.commits.counterparts.predecessor(within) && this.old.length === 0)
      ? 'new'
      : 'unconfirmed';
  }
}

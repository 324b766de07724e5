// Keeps count of which of the control's sightings account for which of the head's.
import { getOrCreate, groupBy } from '../../../model/collections.js';
import type { Question } from '../../../model/follow-up.js';
import type { Claim } from '../../answers.js';
import type { Sighting } from '../sightings/sightings.js';

export interface Rule {
  /** Only sightings with the same key are paired. One without a key takes no part. */
  key: (sighting: Sighting) => string | undefined;
  accepts?: (old: Sighting, now: Sighting) => boolean;
  /** Has the last word on what `accepts` lets through, since it may cost a measurement. */
  refuses?: (old: Sighting, now: Sighting) => Claim;
  /** An old sighting may account for another one, though it has been used. */
  reuses?: boolean;
}

/** So that a rule with a broad key stays linear. */
const MOST_TRIES = 64;

export class Tally {
  private readonly used = new Map<Sighting, number>();
  private readonly partners = new Map<Sighting, Sighting[]>();

  /** Where `isCountable` says no, one sighting accounts for the other whatever their counts. */
  constructor(private readonly isCountable: (old: Sighting, now: Sighting) => boolean) {}

  /** How many of its blocks, descriptors or errors are not paired. */
  left(sighting: Sighting): number {
    return Math.max(0, sighting.seen.count - (this.used.get(sighting) ?? 0));
  }

  unpaired(sightings: Sighting[]): Sighting[] {
    return sightings.filter((sighting) => this.left(sighting) > 0);
  }

  partnersOf(sighting: Sighting): Sighting[] {
    return this.partners.get(sighting) ?? [];
  }

  private join(old: Sighting, now: Sighting, whole: boolean): void {
    const count = whole || !this.isCountable(old, now) ? Infinity : Math.min(this.left(old), this.left(now));
    for (const [one, other] of [
      [old, now],
      [now, old],
    ] as const) {
      this.used.set(one, (this.used.get(one) ?? 0) + count);
      getOrCreate(this.partners, one, () => []).push(other);
    }
  }

  /** Applies the rules in turn, each to what the ones before it left. Returns the questions that the pairs rest on. */
  pair(olds: Sighting[], news: Sighting[], rules: Rule[]): Question[] {
    const questions: Question[] = [];
    for (const { key, accepts = (): boolean => true, refuses, reuses = false } of rules) {
      // One that has a partner already has grown, and is less likely to continue a second one.
      const waiting = this.unpaired(news).sort(
        (a, b) => Number(this.partners.has(a)) - Number(this.partners.has(b)),
      );
      if (waiting.length === 0) break;
      const keyOf = (sighting: Sighting): string | undefined => {
        const name = key(sighting);
        return name === undefined ? name : `${sighting.family}\n${name}`;
      };
      const buckets = groupBy((reuses ? olds : this.unpaired(olds)).toReversed(), keyOf);
      buckets.delete(undefined);
      const isFree = (old: Sighting): boolean => reuses || this.left(old) > 0;
      for (const now of waiting) {
        const bucket: Sighting[] = buckets.get(keyOf(now)) ?? [];
        for (let last; (last = bucket.at(-1)) && !isFree(last);) bucket.pop();
        for (const old of bucket.slice(-MOST_TRIES).reverse()) {
          if (this.left(now) === 0 || !isFree(old) || !accepts(old, now)) continue;
          const refusal = refuses?.(old, now);
          questions.push(...(refusal?.questions ?? []));
          if (!refusal?.holds) this.join(old, now, reuses);
        }
      }
    }
    return questions;
  }
}

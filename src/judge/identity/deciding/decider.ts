// Decides, for each of the head's sightings, how much of it the base does not account for.
import type { Question } from '../../../model/follow-up.js';
import { hasGaps } from '../../../model/snapshot.js';
import { SCREENER } from '../../../model/tools.js';
import { ledgerQuestions } from '../pairing/needs.js';
import type { TestPair, TestPairs } from '../pairing/test-pairs.js';
import { accessesOf, racingAccesses } from '../sightings/races.js';
import { ChangedTests } from './changed-tests.js';
import { asExisting, isUntouched, outcomeFor, restingOn, testsFault, type Decision } from './decision.js';
import { isLibrarysOwn } from './in-library.js';
import { KnownDefects } from './known.js';

export class Decider {
  readonly changedTests: ChangedTests;
  private readonly known: KnownDefects;
  private readonly oldAccesses: Set<string>;

  constructor(private readonly pairs: TestPairs) {
    const old = pairs.all.flatMap(({ sightings }) => sightings.base);
    this.known = new KnownDefects(pairs);
    this.changedTests = new ChangedTests(pairs, this.known);
    this.oldAccesses = racingAccesses(old);
  }

  private decide(pair: TestPair, decision: Decision): Decision {
    const { commits } = this.pairs;
    const { sighting } = decision;
    const traits = commits.traits(sighting.run);
    if (!commits.base) return { ...decision, testsLine: testsFault(sighting) };
    if (sighting.isStillHeld) return { ...decision, count: sighting.seen.count };
    if (sighting.family === 'race')
      return {
        ...decision,
        count: accessesOf(sighting).every((key) => this.oldAccesses.has(key)) ? 0 : sighting.seen.count,
      };
    if (!traits.exactCounts && decision.count === 0) return decision;
    const asked = restingOn(decision, traits.exactCounts ? [] : this.known.questionsAbout(sighting));
    if (!traits.exactCounts && this.known.covers(sighting)) return asExisting(asked);
    // An unchanged test is its own control, so its surplus is new.
    return pair.isSameTest || traits.dependsOnScheduling ? asked : this.changedTests.decide(pair, asked);
  }

  /** A base whose test stops early says nothing about the code that it never reached. */
  private afterBaseStopped({ runs }: TestPair, decision: Decision): Decision {
    const { sighting, count, excuse, testsLine, partners } = decision;
    if (
      count === 0 ||
      excuse ||
      runs.base.length === 0 ||
      runs.base.some((run) => run.outcome === 'passed' && !hasGaps(run))
    )
      return decision;
    const endsAlike = runs.base.every(
      (run) =>
        run.outcome === sighting.run.outcome &&
        outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run) &&
        run.failures.length === sighting.run.failures.length &&
        (run.gaps?.length ?? 0) <= (sighting.run.gaps?.length ?? 0),
    );
    const wasReached = runs.base.some((run) => sighting.seen.case && outcomeFor(sighting, run) === 'passed');
    const isOld =
      partners.length > 0 ||
      (testsLine === undefined && isUntouched(sighting)) ||
      sighting.places.every((place) => !place.isChanged);
    return !endsAlike && !wasReached && isOld ? { ...decision, excuse: 'base-stopped' } : decision;
  }

  /** What the base never released either is old, whatever still points to it there. */
  private afterStalePointers({ subjects }: TestPair, decision: Decision): Decision {
    const { sighting, count, excuse } = decision;
    const { loss, isStillHeld } = sighting;
    if (count === 0 || excuse || !loss || isStillHeld) return decision;
    // A new line that puts another resource in its place has no stale pointer to clear.
    const isReplaced = loss.isReplaced && loss.place.isNewOrGone;
    const isOld = !isReplaced && this.pairs.refinement.heldOn(subjects.base, sighting) >= count;
    return isOld ? { ...decision, excuse: 'was-hidden' } : decision;
  }

  private afterLibraries({ runs }: TestPair, decision: Decision): Decision {
    const { sighting, count, excuse } = decision;
    const isExcused = count > 0 && !excuse && isLibrarysOwn(sighting.seen, runs.head);
    return isExcused ? { ...decision, excuse: 'in-library' } : decision;
  }

  decisionsOf(pair: TestPair): { decisions: Decision[]; questions: Question[] } {
    const { tally, sightings } = pair;
    // The surplus goes first: it decides whether the commits are crossed, and the rest is then decided by that too.
    const roots = sightings.head
      .filter(({ seen }) => !seen.indirect)
      .sort((a, b) => Math.sign(tally.left(b)) - Math.sign(tally.left(a)));
    const decisions = roots.map((sighting) => {
      const first = {
        sighting,
        count: tally.left(sighting),
        partners: tally.partnersOf(sighting),
        questions: [],
      };
      const decision = this.afterBaseStopped(pair, this.decide(pair, first));
      return this.afterLibraries(pair, this.afterStalePointers(pair, decision));
    });
    return {
      decisions,
      questions: [
        ...(pair.tool === SCREENER ? ledgerQuestions(this.pairs, pair) : []),
        ...decisions.flatMap(({ questions }) => questions),
      ],
    };
  }
}

// Decides, for each of the head's sightings, how much of it the base does not account for.
import type { Question } from '../../../model/follow-up.js';
import { hasGaps } from '../../../model/snapshot.js';
import type { TestPair, TestPairs } from '../pairing/test-pairs.js';
import { lossQuestions, ownerFor, type LossPlace } from '../sightings/losses.js';
import { accessesOf, racingAccesses } from '../sightings/races.js';
import type { Sighting } from '../sightings/sightings.js';
import { testsFault } from './blame.js';
import { ChangedTests } from './changed-tests.js';
import { asExisting, isUntouched, outcomeFor, restingOn, type Decision } from './decision.js';
import { isLibrarysOwn } from './in-library.js';
import { KnownDefects } from './known.js';

export class Decider {
  readonly changedTests: ChangedTests;
  private readonly known: KnownDefects;
  private readonly oldAccesses: Set<string>;

  constructor(private readonly pairs: TestPairs) {
    const old = pairs.all.flatMap(({ sightings }) => sightings.base);
    const continued = pairs.all.flatMap(({ sightings, ledger }) =>
      sightings.head.filter((now) => ledger.partnersOf(now).some(({ seen }) => !seen.indirect)),
    );
    this.known = new KnownDefects(pairs.commits, pairs.losses, old, new Set(continued));
    this.changedTests = new ChangedTests(pairs, this.known);
    this.oldAccesses = racingAccesses(old);
  }

  private decide(pair: TestPair, decision: Decision): Decision {
    const { commits } = this.pairs;
    const { sighting } = decision;
    const traits = commits.traits(sighting.run);
    if (!commits.base) return { ...decision, testsLine: testsFault(sighting, decision.losses) };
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
      (testsLine === undefined && isUntouched(this.pairs, decision)) ||
      sighting.places.every((place) => this.pairs.isUnchanged(place));
    return !endsAlike && !wasReached && isOld ? { ...decision, excuse: 'base-stopped' } : decision;
  }

  private afterPossibleLeak({ sightings, ledger }: TestPair, decision: Decision): Decision {
    const { sighting, count, excuse, losses } = decision;
    if (count === 0 || excuse || sighting.seen.kind !== 'leak-definite') return decision;
    const isUnchanged = [...sighting.places, ...losses.map(({ place }) => place)].every((place) =>
      this.pairs.isUnchanged(place),
    );
    const diesAtHome = losses.length > 0 && losses.every((loss) => ownerFor(sighting, loss) !== undefined);
    const wasPossible = (old: Sighting): boolean =>
      old.seen.kind === 'leak-possible' && old.path === sighting.path && ledger.left(old) >= count;
    return isUnchanged && diesAtHome && sightings.base.some(wasPossible)
      ? { ...decision, excuse: 'was-possible' }
      : decision;
  }

  private afterLibraries({ runs }: TestPair, decision: Decision): Decision {
    const { sighting, count, excuse } = decision;
    const isExcused = count > 0 && !excuse && isLibrarysOwn(sighting.seen, runs.head);
    return isExcused ? { ...decision, excuse: 'in-library' } : decision;
  }

  private withNewLossesFirst(decision: Decision): Decision {
    const { sighting, count, losses } = decision;
    if (count === 0 || losses.length < 2) return decision;
    const rank = (loss: LossPlace): number => Number(this.known.isOldLoss(sighting, loss));
    return {
      ...restingOn(decision, this.known.questionsAbout(sighting)),
      losses: losses.toSorted((a, b) => rank(a) - rank(b) || b.count - a.count),
    };
  }

  decisionsOf(pair: TestPair): { decisions: Decision[]; questions: Question[] } {
    const { ledger, sightings } = pair;
    const { losses } = this.pairs;
    // The surplus goes first: it decides whether the commits are crossed, and the rest is then decided by that too.
    const roots = sightings.head
      .filter(({ seen }) => !seen.indirect)
      .sort((a, b) => Math.sign(ledger.left(b)) - Math.sign(ledger.left(a)));
    const decisions = roots.map((sighting) => {
      const first = {
        sighting,
        count: ledger.left(sighting),
        partners: ledger.partnersOf(sighting),
        losses: losses.of(sighting),
        questions: [],
      };
      const decision = this.afterBaseStopped(pair, this.decide(pair, first));
      return this.withNewLossesFirst(this.afterLibraries(pair, this.afterPossibleLeak(pair, decision)));
    });
    return {
      decisions,
      questions: [
        ...lossQuestions(ledger.unpaired(roots)),
        ...decisions.flatMap(({ questions }) => questions),
      ],
    };
  }
}

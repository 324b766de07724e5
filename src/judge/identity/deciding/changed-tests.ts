// Decides about what a changed test shows: by the place of loss, by crossing the commits, and last by the source text.
import { getOrCreate } from '../../../model/collections.js';
import type { Question } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { Claim } from '../../answers.js';
import type { Crossed, CrossedRun, TestPair, TestPairs } from '../pairing/test-pairs.js';
import { productPath, type Sighting } from '../sightings/sightings.js';
import { testsFault } from './blame.js';
import { asExisting, isHeldByTest, isUntouched, outcomeFor, restingOn, type Decision } from './decision.js';
import type { KnownDefects } from './known.js';

/** The product's paths that lose more under the base's tests. */
interface Growth {
  paths: Set<string>;
  questions: Question[];
}

export class ChangedTests {
  private readonly crossings = new Map<TestPair, Crossed>();
  private readonly grown = new Map<TestPair, Growth>();
  /** Sightings on the base's product, under the head's tests, that the head shows too. */
  readonly persisting: Sighting[] = [];

  constructor(
    private readonly pairs: TestPairs,
    private readonly known: KnownDefects,
  ) {}

  decide(pair: TestPair, given: Decision): Decision {
    // With no change to the product, the head already is the head's tests on the base's product.
    if (!this.pairs.edits.touchProduct) return given.count > 0 ? this.byChangedTest(given, []) : given;
    const crossed = this.onOldProduct(pair, given);
    const decision = restingOn(given, crossed?.questions ?? []);
    if (crossed?.isPending) return decision;
    const measured = crossed?.measured && this.withOldProduct(decision, crossed.measured);
    return measured ?? (decision.count > 0 ? this.withoutOldProduct(pair, decision) : decision);
  }

  /** For a decision that is about to ask whether the known defects cover it. */
  private restingOnKnown(decision: Decision): Decision {
    return restingOn(decision, this.known.questionsAbout(decision.sighting));
  }

  /** Whether the change adds a line of test code in this stack. An old call that now leaks is not the test's doing. */
  private isNewCall({ places, entry }: Sighting): boolean {
    return places.slice(entry).some(({ spot }) => this.pairs.commits.counterparts.isNewStatement(spot));
  }

  /** It has no partner on the base, or one from another call, so the change may have swapped one leak for another. */
  private isInDoubt(decision: Decision): boolean {
    const { sighting, count, partners } = decision;
    const callOf = ({ places, entry }: Sighting): string | undefined => places[entry]?.spot.statement?.text;
    const isSameCall = partners.every((old) => callOf(old) === callOf(sighting));
    return count > 0 || (!isSameCall && sighting.entry > 0 && !isUntouched(this.pairs, decision));
  }

  /** The run of the head's tests on the base's product, if it says anything about this sighting. */
  private onOldProduct(pair: TestPair, decision: Decision): Crossed | undefined {
    if (!this.crossings.has(pair) && !this.isInDoubt(decision)) return undefined;
    const { omitted } = this.pairs.places.crossing('head-tests');
    if (decision.sighting.places.some(({ spot: { within } }) => within && omitted.has(within.span)))
      return undefined;
    return getOrCreate(this.crossings, pair, () => this.pairs.crossed(pair, 'head-tests'));
  }

  /** Whether the base's tests lose more of this on the head's product than on their own. */
  private growsUnderOldTests(pair: TestPair, sighting: Sighting): Claim {
    const other = this.crossings.get(pair);
    if (pair.runs.base.length === 0 || other?.isPending || other?.measured)
      return { holds: false, questions: [] };
    const growth = getOrCreate(this.grown, pair, (): Growth => {
      const { measured, questions } = this.pairs.crossed(pair, 'base-tests');
      const isFair = measured && pair.runs.base.every(({ outcome }) => outcome === measured.run.outcome);
      const surplus = isFair ? measured.ledger.unpaired(measured.sightings) : [];
      return { paths: new Set(surplus.filter(({ seen }) => !seen.indirect).map(productPath)), questions };
    });
    return { holds: growth.paths.has(productPath(sighting)), questions: growth.questions };
  }

  /** The product's share is measured. What is left is the changed tests' doing. */
  private withOldProduct(decision: Decision, { run, ledger }: CrossedRun): Decision | undefined {
    const { sighting } = decision;
    const [count, partners] = [ledger.left(sighting), ledger.partnersOf(sighting)];
    // A case that ends otherwise may not have come as far, or may have abandoned what it held.
    const isFair = outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run);
    const isOldCode = isUntouched(this.pairs, decision);
    if (count > 0) {
      if (!isFair) return undefined;
      const surplus = { ...decision, count, partners };
      const mayBeOldPlace =
        isResource(sighting.seen.kind) && isOldCode && !isHeldByTest(decision) && this.isNewCall(sighting);
      if (!mayBeOldPlace) return surplus;
      return this.restingOnKnown(this.known.covers(sighting) ? asExisting(surplus) : surplus);
    }
    if (!isFair && !isOldCode) return undefined;
    this.persisting.push(...partners);
    return decision.count > 0 ? this.byChangedTest(decision, partners) : decision;
  }

  /** The base's product shows it too. `twins` are its sightings there. */
  private byChangedTest(decision: Decision, twins: Sighting[]): Decision {
    const { sighting, losses } = decision;
    const testsLine = testsFault(sighting, losses);
    if (testsLine !== undefined) return this.byTestsFault(decision, testsLine, twins);
    const isOld =
      this.known.covers(sighting) ||
      (isHeldByTest(decision) && this.known.has(sighting)) ||
      twins.some((twin) => twin.path !== sighting.path && this.known.coversByText(twin));
    return this.restingOnKnown(isOld ? asExisting(decision) : { ...decision, excuse: 'proven' });
  }

  /** `twins` is absent if the product could not be ruled out as the cause. */
  private byTestsFault(decision: Decision, testsLine: number, twins?: Sighting[]): Decision {
    const { sighting } = decision;
    const line = sighting.places[testsLine];
    const isOld =
      this.known.has(sighting, testsLine) ||
      twins?.some(
        (twin) => line && twin.places.includes(line) && this.known.has(twin, twin.places.indexOf(line)),
      );
    if (isOld) return asExisting(decision);
    const hidden = twins && this.wasHidden(sighting);
    const excuse = hidden?.holds ? 'was-hidden' : undefined;
    return restingOn({ ...decision, testsLine, excuse }, hidden?.questions ?? []);
  }

  /** A stale word may point to a leaked block on the base, and hide it until another case overwrites that word. */
  private wasHidden(sighting: Sighting): Claim | undefined {
    const { pairs } = this;
    const { run, seen } = sighting;
    const mayBe =
      seen.kind === 'leak-definite' &&
      pairs.commits.runs('base', run.test).length > 0 &&
      pairs.isCaseUnchanged(sighting) &&
      !this.isNewCall(sighting);
    return mayBe ? pairs.releases.wasNeverFreed(sighting) : undefined;
  }

  /** The head's tests could not be run on the base's product. */
  private withoutOldProduct(pair: TestPair, decision: Decision): Decision {
    const { sighting, losses, partners } = decision;
    const isOwnControl = pair.runs.base.length > 0 && this.pairs.isCaseUnchanged(sighting);
    if (isOwnControl && partners.length > 0) return decision;
    const testsLine = testsFault(sighting, losses);
    if (testsLine !== undefined) return this.byTestsFault(decision, testsLine);
    // The same line of test code may lose it on the base, in another program.
    if (isHeldByTest(decision))
      return this.known.has(sighting, Math.max(sighting.entry, sighting.site))
        ? asExisting(decision)
        : decision;

    const [isKnown, isOldCode] = [this.known.covers(sighting), isUntouched(this.pairs, decision)];
    if (!isKnown && (isOwnControl || !isOldCode)) return this.restingOnKnown(decision);
    const growth = this.growsUnderOldTests(pair, sighting);
    const asked = restingOn(this.restingOnKnown(decision), growth.questions);
    if (growth.holds) return asked;
    if (!isKnown) return { ...asked, excuse: 'unchanged-code' };
    const owner = sighting.places[sighting.owner]?.spot;
    const isSure =
      losses.length > 0 ||
      isOldCode ||
      !isResource(sighting.seen.kind) ||
      (owner !== undefined && this.pairs.commits.counterparts.hasSameStatements(owner));
    // An old call loses more than it did, and either the product or the test may be the cause.
    const hasGrown =
      (partners.length > 0 && !isOldCode) ||
      (pair.runs.base.length > 0 && partners.length === 0 && !this.isNewCall(sighting));
    return isSure && !hasGrown ? asExisting(asked) : { ...asked, excuse: 'like-old' };
  }
}

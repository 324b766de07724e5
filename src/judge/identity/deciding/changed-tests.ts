// Decides about what a changed test shows: by the place of loss, by crossing the commits, and last by the source text.
import { getOrCreate } from '../../../model/collections.js';
import { isResource } from '../../../model/names.js';
import type { CrossedRun, TestPair, TestPairs } from '../pairing/test-pairs.js';
import { productPath, type Sighting } from '../sightings/sightings.js';
import { testsFault } from './blame.js';
import { asExisting, isHeldByTest, isUntouched, outcomeFor, type Decision } from './decision.js';
import type { KnownDefects } from './known.js';

export class ChangedTests {
  private readonly crossings = new Map<TestPair, ReturnType<TestPairs['crossed']>>();
  private readonly grown = new Map<TestPair, Set<string>>();
  /** Sightings on the base's product, under the head's tests, that the head shows too. */
  readonly persisting: Sighting[] = [];

  constructor(
    private readonly pairs: TestPairs,
    private readonly known: KnownDefects,
  ) {}

  decide(pair: TestPair, decision: Decision): Decision {
    // With no change to the product, the head already is the head's tests on the base's product.
    if (!this.pairs.edits.touchProduct)
      return decision.count > 0 ? this.byChangedTest(decision, []) : decision;
    const crossed = this.onOldProduct(pair, decision);
    if (crossed === 'pending') return decision;
    const measured = crossed && this.withOldProduct(decision, crossed);
    return measured ?? (decision.count > 0 ? this.withoutOldProduct(pair, decision) : decision);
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
  private onOldProduct(pair: TestPair, decision: Decision): ReturnType<TestPairs['crossed']> {
    if (!this.crossings.has(pair) && !this.isInDoubt(decision)) return undefined;
    const { omitted } = this.pairs.places.crossing('head-tests');
    if (decision.sighting.places.some(({ spot: { within } }) => within && omitted.has(within.span)))
      return undefined;
    return getOrCreate(this.crossings, pair, () => this.pairs.crossed(pair, 'head-tests'));
  }

  /** Whether the base's tests lose more of this on the head's product than on their own. */
  private growsUnderOldTests(pair: TestPair, sighting: Sighting): boolean {
    if (pair.runs.base.length === 0 || this.crossings.get(pair)) return false;
    return getOrCreate(this.grown, pair, () => {
      const crossed = this.pairs.crossed(pair, 'base-tests');
      const isFair =
        typeof crossed === 'object' && pair.runs.base.every(({ outcome }) => outcome === crossed.run.outcome);
      return new Set(
        isFair
          ? crossed.ledger
              .unpaired(crossed.sightings)
              .filter(({ seen }) => !seen.indirect)
              .map(productPath)
          : [],
      );
    }).has(productPath(sighting));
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
      const isOldPlace =
        isResource(sighting.seen.kind) &&
        isOldCode &&
        !isHeldByTest(decision) &&
        this.isNewCall(sighting) &&
        this.known.covers(sighting);
      return { ...decision, count: isOldPlace ? 0 : count, partners };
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
    return isOld ? asExisting(decision) : { ...decision, excuse: 'proven' };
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
    return { ...decision, testsLine, excuse: twins && this.wasHidden(sighting) ? 'was-hidden' : undefined };
  }

  /** A stale word may point to a leaked block on the base, and hide it until another case overwrites that word. */
  private wasHidden(sighting: Sighting): boolean {
    const { pairs } = this;
    const { run, seen } = sighting;
    return (
      seen.kind === 'leak-definite' &&
      pairs.commits.runs('base', run.test).length > 0 &&
      pairs.isCaseUnchanged(sighting) &&
      !this.isNewCall(sighting) &&
      pairs.releases.wasNeverFreed(sighting, run.test)
    );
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
    if ((!isKnown && (isOwnControl || !isOldCode)) || this.growsUnderOldTests(pair, sighting))
      return decision;
    if (!isKnown) return { ...decision, excuse: 'unchanged-code' };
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
    return isSure && !hasGrown ? asExisting(decision) : { ...decision, excuse: 'like-old' };
  }
}

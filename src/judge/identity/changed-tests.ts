// Judges what a changed test shows: by the place of loss, by crossing the commits, and last by the source text.
import { getOrCreate } from '../../model/collections.js';
import { isResource } from '../../model/names.js';
import { testsFault } from './blame.js';
import { asExisting, isHeldByTest, isUntouched, outcomeFor, type Judgement } from './judgement.js';
import type { KnownDefects } from './known.js';
import { productPath, type Sighting } from './sightings.js';
import type { CrossedRun, Trial, Trials } from './trials.js';

export class ChangedTests {
  private readonly crossings = new Map<Trial, ReturnType<Trials['crossed']>>();
  private readonly grown = new Map<Trial, Set<string>>();
  /** Sightings on the base's product, under the head's tests, that the head shows too. */
  readonly persisting: Sighting[] = [];

  constructor(
    private readonly trials: Trials,
    private readonly known: KnownDefects,
  ) {}

  judge(trial: Trial, judgement: Judgement): Judgement {
    // With no change to the product, the head already is the head's tests on the base's product.
    if (!this.trials.edits.touchProduct)
      return judgement.count > 0 ? this.byChangedTest(judgement, []) : judgement;
    const crossed = this.onOldProduct(trial, judgement);
    if (crossed === 'pending') return judgement;
    const measured = crossed && this.withOldProduct(judgement, crossed);
    return measured ?? (judgement.count > 0 ? this.withoutOldProduct(trial, judgement) : judgement);
  }

  /** Whether the change adds a line of test code in this stack. An old call that now leaks is not the test's doing. */
  private isNewCall({ places, entry }: Sighting): boolean {
    return places.slice(entry).some(({ spot }) => this.trials.commits.counterparts.isNewStatement(spot));
  }

  /** It has no partner on the base, or one from another call, so the change may have swapped one leak for another. */
  private isInDoubt(judgement: Judgement): boolean {
    const { sighting, count, partners } = judgement;
    const callOf = ({ places, entry }: Sighting): string | undefined => places[entry]?.spot.statement?.text;
    const isSameCall = partners.every((old) => callOf(old) === callOf(sighting));
    return count > 0 || (!isSameCall && sighting.entry > 0 && !isUntouched(this.trials, judgement));
  }

  /** The run of the head's tests on the base's product, if it says anything about this sighting. */
  private onOldProduct(trial: Trial, judgement: Judgement): ReturnType<Trials['crossed']> {
    if (!this.crossings.has(trial) && !this.isInDoubt(judgement)) return undefined;
    const { omitted } = this.trials.places.crossing('head-tests');
    if (judgement.sighting.places.some(({ spot: { within } }) => within && omitted.has(within.span)))
      return undefined;
    return getOrCreate(this.crossings, trial, () => this.trials.crossed(trial, 'head-tests'));
  }

  /** Whether the base's tests lose more of this on the head's product than on their own. */
  private growsUnderOldTests(trial: Trial, sighting: Sighting): boolean {
    if (trial.runs.base.length === 0 || this.crossings.get(trial)) return false;
    return getOrCreate(this.grown, trial, () => {
      const crossed = this.trials.crossed(trial, 'base-tests');
      const isFair =
        typeof crossed === 'object' &&
        trial.runs.base.every(({ outcome }) => outcome === crossed.run.outcome);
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
  private withOldProduct(judgement: Judgement, { run, ledger }: CrossedRun): Judgement | undefined {
    const { sighting } = judgement;
    const [count, partners] = [ledger.left(sighting), ledger.partnersOf(sighting)];
    // A case that ends otherwise may not have come as far, or may have abandoned what it held.
    const isFair = outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run);
    const isOldCode = isUntouched(this.trials, judgement);
    if (count > 0) {
      if (!isFair) return undefined;
      const isOldPlace =
        isResource(sighting.seen.kind) &&
        isOldCode &&
        !isHeldByTest(judgement) &&
        this.isNewCall(sighting) &&
        this.known.covers(sighting);
      return { ...judgement, count: isOldPlace ? 0 : count, partners };
    }
    if (!isFair && !isOldCode) return undefined;
    this.persisting.push(...partners);
    return judgement.count > 0 ? this.byChangedTest(judgement, partners) : judgement;
  }

  /** The base's product shows it too. `twins` are its sightings there. */
  private byChangedTest(judgement: Judgement, twins: Sighting[]): Judgement {
    const { sighting, losses } = judgement;
    const testsLine = testsFault(sighting, losses);
    if (testsLine !== undefined) return this.byTestsFault(judgement, testsLine, twins);
    const isOld =
      this.known.covers(sighting) ||
      (isHeldByTest(judgement) && this.known.has(sighting)) ||
      twins.some((twin) => twin.path !== sighting.path && this.known.coversByText(twin));
    return isOld ? asExisting(judgement) : { ...judgement, excuse: 'proven' };
  }

  /** `twins` is absent if the product could not be ruled out as the cause. */
  private byTestsFault(judgement: Judgement, testsLine: number, twins?: Sighting[]): Judgement {
    const { sighting } = judgement;
    const line = sighting.places[testsLine];
    const isOld =
      this.known.has(sighting, testsLine) ||
      twins?.some(
        (twin) => line && twin.places.includes(line) && this.known.has(twin, twin.places.indexOf(line)),
      );
    if (isOld) return asExisting(judgement);
    return { ...judgement, testsLine, excuse: twins && this.wasHidden(sighting) ? 'was-hidden' : undefined };
  }

  /** A stale word may point to a leaked block on the base, and hide it until another case overwrites that word. */
  private wasHidden(sighting: Sighting): boolean {
    const { trials } = this;
    const { run, seen } = sighting;
    return (
      seen.kind === 'leak-definite' &&
      trials.commits.runs('base', run.test).length > 0 &&
      trials.isCaseUnchanged(sighting) &&
      !this.isNewCall(sighting) &&
      trials.releases.wasNeverFreed(sighting, run.test)
    );
  }

  /** The head's tests could not be run on the base's product. */
  private withoutOldProduct(trial: Trial, judgement: Judgement): Judgement {
    const { sighting, losses, partners } = judgement;
    const isOwnControl = trial.runs.base.length > 0 && this.trials.isCaseUnchanged(sighting);
    if (isOwnControl && partners.length > 0) return judgement;
    const testsLine = testsFault(sighting, losses);
    if (testsLine !== undefined) return this.byTestsFault(judgement, testsLine);
    // The same line of test code may lose it on the base, in another program.
    if (isHeldByTest(judgement))
      return this.known.has(sighting, Math.max(sighting.entry, sighting.site))
        ? asExisting(judgement)
        : judgement;

    const [isKnown, isOldCode] = [this.known.covers(sighting), isUntouched(this.trials, judgement)];
    if ((!isKnown && (isOwnControl || !isOldCode)) || this.growsUnderOldTests(trial, sighting))
      return judgement;
    if (!isKnown) return { ...judgement, excuse: 'unchanged-code' };
    const owner = sighting.places[sighting.owner]?.spot;
    const isSure =
      losses.length > 0 ||
      isOldCode ||
      !isResource(sighting.seen.kind) ||
      (owner !== undefined && this.trials.commits.counterparts.hasSameStatements(owner));
    // An old call loses more than it did, and either the product or the test may be the cause.
    const hasGrown =
      (partners.length > 0 && !isOldCode) ||
      (trial.runs.base.length > 0 && partners.length === 0 && !this.isNewCall(sighting));
    return isSure && !hasGrown ? asExisting(judgement) : { ...judgement, excuse: 'like-old' };
  }
}

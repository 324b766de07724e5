// Decides about what a changed test shows: by its place of loss, and by crossing the commits.
import { getOrCreate, sum } from '../../../model/collections.js';
import type { Question } from '../../../model/follow-up.js';
import type { Loss } from '../../../model/ledger.js';
import { isResource } from '../../../model/names.js';
import type { Claim } from '../../answers.js';
import { isTouched } from '../pairing/needs.js';
import type { Crossed, CrossedRun, TestPair, TestPairs } from '../pairing/test-pairs.js';
import { productPath, type Sighting } from '../sightings/sightings.js';
import {
  asExisting,
  isHeldByTest,
  isUntouched,
  outcomeFor,
  restingOn,
  testsFault,
  type Decision,
} from './decision.js';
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
    return places.slice(entry).some(({ isNewOrGone }) => isNewOrGone);
  }

  /** It has no partner on the base, or one from another call, so the change may have swapped one leak for another. */
  private isInDoubt(decision: Decision): boolean {
    const { sighting, count, partners } = decision;
    const callOf = ({ places, entry }: Sighting): string | undefined => places[entry]?.spot.statement?.text;
    const isSameCall = partners.every((old) => callOf(old) === callOf(sighting));
    const { file = '', line = 0 } = sighting.loss?.place.spot ?? {};
    const isAtEditedLine = !isHeldByTest(sighting) && this.pairs.commits.sources.touches(file, line, line);
    return count > 0 || isAtEditedLine || (!isSameCall && sighting.entry > 0 && !isUntouched(sighting));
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
      const surplus = isFair ? measured.tally.unpaired(measured.sightings) : [];
      return { paths: new Set(surplus.filter(({ seen }) => !seen.indirect).map(productPath)), questions };
    });
    return { holds: growth.paths.has(productPath(sighting)), questions: growth.questions };
  }

  /** A new line of the product writes over it. On the base's product the test does that itself, as by a default copy. */
  private isAnotherDefect({ loss }: Sighting, twins: Sighting[]): boolean {
    const isByTest = ({ isReplaced, stack }: Loss): boolean =>
      isReplaced === true && this.pairs.places.of('head-tests', stack)[0]?.isTest === true;
    const isByNewLine = loss?.isReplaced === true && loss.place.isNewOrGone && !loss.place.isTest;
    return isByNewLine && twins.some(({ entries = [] }) => entries.some(isByTest));
  }

  /** The product's share is measured. What is left is the changed tests' doing. */
  private withOldProduct(decision: Decision, { run, tally }: CrossedRun): Decision | undefined {
    const { sighting } = decision;
    const [count, partners] = [tally.left(sighting), tally.partnersOf(sighting)];
    // A case that ends otherwise may not have come as far, or may have abandoned what it held.
    const isFair = outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run);
    const isOldCode = isUntouched(sighting);
    if (count > 0) {
      if (!isFair) return undefined;
      const testsLine = this.isNewCall(sighting) && sighting.loss ? testsFault(sighting) : undefined;
      const surplus = { ...decision, count, partners, testsLine };
      const mayBeOldPlace =
        isResource(sighting.seen.kind) && isOldCode && !isHeldByTest(sighting) && this.isNewCall(sighting);
      if (!mayBeOldPlace) return surplus;
      return this.restingOnKnown(this.known.covers(sighting) ? asExisting(surplus) : surplus);
    }
    if (!isFair && !isOldCode) return undefined;
    if (decision.count > 0 && this.isAnotherDefect(sighting, partners)) return decision;
    this.persisting.push(...partners);
    return decision.count > 0 ? this.byChangedTest(decision, partners) : decision;
  }

  /** The base's product shows it too. `twins` are its sightings there. */
  private byChangedTest(decision: Decision, twins: Sighting[]): Decision {
    const { sighting } = decision;
    const testsLine = testsFault(sighting);
    if (testsLine !== undefined) return this.byTestsFault(decision, testsLine, twins);
    const isOld =
      this.known.covers(sighting) ||
      (isHeldByTest(sighting) && this.known.has(sighting)) ||
      twins.some((twin) => twin.path !== sighting.path && this.known.covers(twin));
    return this.restingOnKnown(isOld ? asExisting(decision) : { ...decision, excuse: 'proven' });
  }

  private byTestsFault(decision: Decision, testsLine: number, twins?: Sighting[]): Decision {
    const { sighting } = decision;
    const line = sighting.places[testsLine];
    const isOld =
      this.known.has(sighting, testsLine) ||
      this.known.passedOldPlace(sighting) ||
      twins?.some(
        (twin) => line && twin.places.includes(line) && this.known.has(twin, twin.places.indexOf(line)),
      );
    const decided = isOld ? asExisting(decision) : { ...decision, testsLine };
    return sighting.story?.passedThrough ? this.restingOnKnown(decided) : decided;
  }

  /** The head's tests could not be run on the base's product. */
  private withoutOldProduct(pair: TestPair, decision: Decision): Decision {
    const { sighting, partners } = decision;
    const isOwnControl = pair.runs.base.length > 0 && this.pairs.isCaseUnchanged(sighting);
    if (isOwnControl && partners.length > 0) return decision;
    const testsLine = testsFault(sighting);
    if (testsLine !== undefined) return this.byTestsFault(decision, testsLine);

    const [isKnown, isOldCode] = [this.known.covers(sighting), isUntouched(sighting)];
    if (!isKnown && (isOwnControl || !isOldCode)) return this.restingOnKnown(decision);
    const growth = this.growsUnderOldTests(pair, sighting);
    const asked = restingOn(this.restingOnKnown(decision), growth.questions);
    if (growth.holds) return asked;
    if (!isKnown) return { ...asked, excuse: 'unchanged-code' };
    if (!isResource(sighting.seen.kind) || !sighting.story) {
      const hasGrown =
        partners.length > 0 ? !isOldCode : pair.runs.base.length > 0 && !this.isNewCall(sighting);
      const isSure = isOldCode || !isResource(sighting.seen.kind);
      return isSure && !hasGrown ? asExisting(asked) : { ...asked, excuse: 'like-old' };
    }
    return this.losesMoreThroughChange(pair, decision) ? asked : asExisting(asked);
  }

  /** At an old place of loss, each time that the test makes an old call into changed code. */
  private losesMoreThroughChange({ runs, sightings }: TestPair, { sighting, partners }: Decision): boolean {
    if (runs.base.length === 0 || (partners.length === 0 && this.isNewCall(sighting)) || !isTouched(sighting))
      return false;
    const perCall = (some: Sighting[]): number =>
      sum(some, ({ seen }) => seen.count) / Math.max(1, ...some.map(({ testCalls = 1 }) => testCalls));
    const now = sightings.head.filter(
      ({ path, family }) => path === sighting.path && family === sighting.family,
    );
    return perCall(now) > perCall(partners);
  }
}

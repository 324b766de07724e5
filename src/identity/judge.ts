// Decides, by the order of evidence in docs/matching.md, what each of the head's sightings is.
import { getOrCreate } from '../model/collections.js';
import { isResource } from '../model/names.js';
import type { Run } from '../model/snapshot.js';
import { testsFault } from './blame.js';
import { KnownDefects } from './known.js';
import { ownerFor, type LossPlace } from './losses.js';
import { accessesOf, racingAccesses } from './races.js';
import { productPath, type Sighting } from './sightings.js';
import type { CrossedRun, Trial, Trials } from './trials.js';

/** Why something that the base's tests do not show is still not this change's doing. */
export type Excuse =
  /** The base's product shows it under the head's tests. */
  | 'proven'
  /** That could not be run, and none of its code changed. */
  | 'unchanged-code'
  /** The base's test ended before it came this far. */
  | 'base-stopped'
  /** The base loses blocks from the same statement, and no measurement tells the two apart. */
  | 'like-old'
  /** A stray word that looked like a pointer kept it "possibly lost" on the base, and none of its code changed. */
  | 'was-possible';

export interface Judgement {
  sighting: Sighting;
  /** How many of its blocks, descriptors or errors the base does not account for. */
  count: number;
  /** The control's sightings that account for the rest. */
  partners: Sighting[];
  excuse?: Excuse | undefined;
  /** The position of the test's own line, when the test is at fault. */
  testsLine?: number | undefined;
  /** The places of loss, the new ones first. */
  losses: LossPlace[];
}

function outcomeFor({ seen }: Sighting, run: Run): string | undefined {
  return seen.case && run.cases.length > 0
    ? run.cases.find(({ name }) => name === seen.case)?.outcome
    : run.outcome;
}

export class Judge {
  private readonly known: KnownDefects;
  private readonly oldAccesses: Set<string>;
  private readonly crossings = new Map<Trial, ReturnType<Trials['crossed']>>();
  private readonly grown = new Map<Trial, Set<string>>();
  /** Sightings on the base's product, under the head's tests, that the head shows too. */
  readonly persisting: Sighting[] = [];

  constructor(private readonly trials: Trials) {
    const old = trials.all.flatMap(({ sightings }) => sightings.base);
    const continued = trials.all.flatMap(({ sightings, ledger }) =>
      sightings.head.filter((now) => ledger.partnersOf(now).some(({ seen }) => !seen.indirect)),
    );
    this.known = new KnownDefects(trials.commits, trials.losses, old, new Set(continued));
    this.oldAccesses = racingAccesses(old);
  }

  /** Whether the base's tests show this defect, for another caller or fewer times. */
  private isKnown(sighting: Sighting): boolean {
    const losses = this.trials.losses.of(sighting);
    if (losses.length > 0) return losses.every((loss) => this.known.isOldLoss(sighting, loss));
    return this.known.has(sighting, sighting.places[sighting.owner]?.isTest ? undefined : sighting.owner);
  }

  /** Whether the functions that got the block and lost it are as on the base. */
  private isUntouched(sighting: Sighting): boolean {
    const losses = this.trials.losses.of(sighting);
    const [loss] = losses;
    const reach = loss ? (ownerFor(sighting, loss) ?? sighting.entry) + 1 : sighting.entry;
    const code = [
      ...sighting.places.slice(0, reach),
      ...sighting.origins.flat(),
      ...losses.map(({ place }) => place),
    ].filter(({ isTest }) => !isTest);
    return code.length > 0 && code.every((place) => this.trials.isUnchanged(place));
  }

  /** It has no partner on the base, or one from another call, and the change may have swapped one leak for another. */
  private isInDoubt({ ledger }: Trial, sighting: Sighting): boolean {
    const callOf = ({ places, entry }: Sighting): string | undefined => places[entry]?.spot.statement?.text;
    const isSameCall = ledger.partnersOf(sighting).every((old) => callOf(old) === callOf(sighting));
    return ledger.left(sighting) > 0 || (!isSameCall && sighting.entry > 0 && !this.isUntouched(sighting));
  }

  /** The run of the head's tests on the base's product, if it says anything about this sighting. */
  private onOldProduct(trial: Trial, sighting: Sighting): ReturnType<Trials['crossed']> {
    const { omitted } = this.trials.places.crossing('head-tests');
    if (sighting.places.some(({ spot: { within } }) => within && omitted.has(within.span))) return undefined;
    const known = this.crossings.get(trial);
    if (known !== undefined || !this.isInDoubt(trial, sighting)) return known;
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
  private withOldProduct(
    trial: Trial,
    judgement: Judgement,
    { run, ledger }: CrossedRun,
  ): Judgement | undefined {
    const { sighting, losses } = judgement;
    const [count, partners] = [ledger.left(sighting), ledger.partnersOf(sighting)];
    // A case that ends otherwise may not have come as far, or may have abandoned what it held.
    const isFair = outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run);
    if (count > 0) {
      if (!isFair) return undefined;
      const isOldPlace =
        !this.trials.isCaseUnchanged(sighting) &&
        this.isKnown(sighting) &&
        this.isUntouched(sighting) &&
        losses.every(({ place }) => !place.isTest) &&
        !sighting.places[sighting.owner]?.isTest &&
        isResource(sighting.seen.kind);
      return { ...judgement, count: isOldPlace ? 0 : count, partners };
    }
    if (!isFair && !this.isUntouched(sighting)) return undefined;
    this.persisting.push(...partners);
    return trial.ledger.left(sighting) > 0 ? this.byChangedTest(judgement, partners) : judgement;
  }

  /** The base's product shows it too. `twins` are its sightings there. */
  private byChangedTest(judgement: Judgement, twins: Sighting[]): Judgement {
    const { sighting, losses } = judgement;
    const testsLine = testsFault(sighting, losses);
    if (testsLine !== undefined) return this.byTestsFault(judgement, testsLine, twins);
    const isOld =
      this.isKnown(sighting) ||
      (losses.some(({ place }) => place.isTest) && this.known.has(sighting)) ||
      twins.some(
        (twin) =>
          twin.path !== sighting.path &&
          this.known.has(twin, twin.places[twin.owner]?.isTest ? undefined : twin.owner),
      );
    return isOld ? { ...judgement, count: 0 } : { ...judgement, excuse: 'proven' };
  }

  private byTestsFault(judgement: Judgement, testsLine: number, twins: Sighting[] = []): Judgement {
    const { sighting } = judgement;
    const line = sighting.places[testsLine];
    const isOld =
      this.known.has(sighting, testsLine) ||
      twins.some(
        (twin) => line && twin.places.includes(line) && this.known.has(twin, twin.places.indexOf(line)),
      );
    return isOld ? { ...judgement, count: 0 } : { ...judgement, testsLine };
  }

  /** The head's tests could not be run on the base's product. */
  private withoutOldProduct(trial: Trial, judgement: Judgement): Judgement {
    const { sighting, losses } = judgement;
    const testsLine = testsFault(sighting, losses);
    if (trial.runs.base.length > 0 && this.trials.isCaseUnchanged(sighting) && judgement.partners.length > 0)
      return judgement;
    if (testsLine !== undefined) return this.byTestsFault(judgement, testsLine);
    const isHeldByTest =
      losses.length > 0
        ? losses.some(({ place }) => place.isTest)
        : isResource(sighting.seen.kind) && sighting.places[sighting.owner]?.isTest;
    // The same line of test code loses it on the base, in another program.
    if (isHeldByTest)
      return this.known.has(sighting, Math.max(sighting.entry, sighting.site))
        ? { ...judgement, count: 0 }
        : judgement;
    const [isKnown, isUntouched] = [this.isKnown(sighting), this.isUntouched(sighting)];
    if (!isKnown && !isUntouched) return judgement;
    if (this.growsUnderOldTests(trial, sighting)) return judgement;
    if (!isKnown)
      return this.trials.isCaseUnchanged(sighting) && trial.runs.base.length > 0
        ? judgement
        : { ...judgement, excuse: 'unchanged-code' };
    const owner = sighting.places[sighting.owner]?.spot;
    const isPlain = isUntouched || (owner && this.trials.commits.counterparts.hasSameStatements(owner));
    return losses.length > 0 || isPlain || !isResource(sighting.seen.kind)
      ? { ...judgement, count: 0 }
      : { ...judgement, excuse: 'like-old' };
  }

  private decide(trial: Trial, judgement: Judgement): Judgement {
    const { commits, edits } = this.trials;
    const { sighting } = judgement;
    const traits = commits.traits(sighting.run);
    if (!commits.base) return { ...judgement, testsLine: testsFault(sighting, judgement.losses) };
    if (sighting.family === 'race')
      return {
        ...judgement,
        count: accessesOf(sighting).every((key) => this.oldAccesses.has(key)) ? 0 : sighting.seen.count,
      };
    if (!traits.exactCounts && (judgement.count === 0 || this.isKnown(sighting)))
      return { ...judgement, count: 0 };
    if (trial.isSameTest || traits.dependsOnScheduling) return judgement;
    if (!edits.touchProduct) return judgement.count > 0 ? this.byChangedTest(judgement, []) : judgement;

    const crossed = this.onOldProduct(trial, sighting);
    if (crossed === 'pending') return judgement;
    return (
      (crossed && this.withOldProduct(trial, judgement, crossed)) ??
      (judgement.count > 0 ? this.withoutOldProduct(trial, judgement) : judgement)
    );
  }

  /** A base whose test stops early says nothing about the code that it never reached. */
  private afterBaseStopped({ runs }: Trial, judgement: Judgement): Judgement {
    const { sighting, count, excuse, testsLine, partners } = judgement;
    if (
      count === 0 ||
      excuse ||
      runs.base.length === 0 ||
      runs.base.some(({ outcome }) => outcome === 'passed')
    )
      return judgement;
    const endsAlike = runs.base.every(
      (run) =>
        run.outcome === sighting.run.outcome &&
        outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run) &&
        run.failures.length === sighting.run.failures.length,
    );
    const wasReached = runs.base.some((run) => sighting.seen.case && outcomeFor(sighting, run) === 'passed');
    const isOld =
      partners.length > 0 ||
      (testsLine === undefined && this.isUntouched(sighting)) ||
      sighting.places.every((place) => this.trials.isUnchanged(place));
    return !endsAlike && !wasReached && isOld ? { ...judgement, excuse: 'base-stopped' } : judgement;
  }

  private afterPossibleLeak({ sightings, ledger }: Trial, judgement: Judgement): Judgement {
    const { sighting, count, excuse, losses } = judgement;
    if (count === 0 || excuse || sighting.seen.kind !== 'leak-definite') return judgement;
    const isUnchanged = [...sighting.places, ...losses.map(({ place }) => place)].every((place) =>
      this.trials.isUnchanged(place),
    );
    const diesAtHome = losses.length > 0 && losses.every((loss) => ownerFor(sighting, loss) !== undefined);
    const wasPossible = (old: Sighting): boolean =>
      old.seen.kind === 'leak-possible' && old.path === sighting.path && ledger.left(old) >= count;
    return isUnchanged && diesAtHome && sightings.base.some(wasPossible)
      ? { ...judgement, excuse: 'was-possible' }
      : judgement;
  }

  judge(trial: Trial): Judgement[] {
    const { ledger, sightings } = trial;
    const { losses } = this.trials;
    // The surplus goes first: it decides whether the commits are crossed, and the rest is then judged by that too.
    const roots = sightings.head
      .filter(({ seen }) => !seen.indirect)
      .sort((a, b) => Math.sign(ledger.left(b)) - Math.sign(ledger.left(a)));
    losses.request(ledger.unpaired(roots));
    const judged = roots.map((sighting) => {
      const first = {
        sighting,
        count: ledger.left(sighting),
        partners: ledger.partnersOf(sighting),
        losses: losses.of(sighting),
      };
      return this.afterPossibleLeak(trial, this.afterBaseStopped(trial, this.decide(trial, first)));
    });
    return judged.map((judgement) => {
      const { sighting, count } = judgement;
      if (count === 0 || judgement.losses.length < 2) return judgement;
      const rank = (loss: LossPlace): number => Number(this.known.isOldLoss(sighting, loss));
      return {
        ...judgement,
        losses: judgement.losses.toSorted((a, b) => rank(a) - rank(b) || b.count - a.count),
      };
    });
  }
}

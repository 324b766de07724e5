// Decides, by the rules in docs/verdict.md, what each of the head's sightings is.
import { hasGaps } from '../../model/snapshot.js';
import { testsFault } from './blame.js';
import { ChangedTests } from './changed-tests.js';
import { isLibrarysOwn } from './in-library.js';
import { asExisting, isUntouched, outcomeFor, type Judgement } from './judgement.js';
import { KnownDefects } from './known.js';
import { ownerFor, type LossPlace } from './losses.js';
import { accessesOf, racingAccesses } from './races.js';
import type { Sighting } from './sightings.js';
import type { Trial, Trials } from './trials.js';

export class Judge {
  readonly changedTests: ChangedTests;
  private readonly known: KnownDefects;
  private readonly oldAccesses: Set<string>;

  constructor(private readonly trials: Trials) {
    const old = trials.all.flatMap(({ sightings }) => sightings.base);
    const continued = trials.all.flatMap(({ sightings, ledger }) =>
      sightings.head.filter((now) => ledger.partnersOf(now).some(({ seen }) => !seen.indirect)),
    );
    this.known = new KnownDefects(trials.commits, trials.losses, old, new Set(continued));
    this.changedTests = new ChangedTests(trials, this.known);
    this.oldAccesses = racingAccesses(old);
  }

  private decide(trial: Trial, judgement: Judgement): Judgement {
    const { commits } = this.trials;
    const { sighting } = judgement;
    const traits = commits.traits(sighting.run);
    if (!commits.base) return { ...judgement, testsLine: testsFault(sighting, judgement.losses) };
    if (sighting.family === 'race')
      return {
        ...judgement,
        count: accessesOf(sighting).every((key) => this.oldAccesses.has(key)) ? 0 : sighting.seen.count,
      };
    if (!traits.exactCounts && (judgement.count === 0 || this.known.covers(sighting)))
      return asExisting(judgement);
    // An unchanged test is its own control, so its surplus is new.
    return trial.isSameTest || traits.dependsOnScheduling
      ? judgement
      : this.changedTests.judge(trial, judgement);
  }

  /** A base whose test stops early says nothing about the code that it never reached. */
  private afterBaseStopped({ runs }: Trial, judgement: Judgement): Judgement {
    const { sighting, count, excuse, testsLine, partners } = judgement;
    if (
      count === 0 ||
      excuse ||
      runs.base.length === 0 ||
      runs.base.some((run) => run.outcome === 'passed' && !hasGaps(run))
    )
      return judgement;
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
      (testsLine === undefined && isUntouched(this.trials, judgement)) ||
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

  private afterLibraries({ runs }: Trial, judgement: Judgement): Judgement {
    const { sighting, count, excuse } = judgement;
    const isExcused = count > 0 && !excuse && isLibrarysOwn(sighting.seen, runs.head);
    return isExcused ? { ...judgement, excuse: 'in-library' } : judgement;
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
      const decided = this.afterBaseStopped(trial, this.decide(trial, first));
      return this.afterLibraries(trial, this.afterPossibleLeak(trial, decided));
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

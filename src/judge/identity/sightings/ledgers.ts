// The ledgers that have been measured, with their stacks in the head's terms.
import { getOrCreate, groupBy } from '../../../model/collections.js';
import { pathOf, type Question, type Tree } from '../../../model/follow-up.js';
import type { Held, Ledger, Loss, Release, Resource, Unreleased } from '../../../model/ledger.js';
import type { Run } from '../../../model/snapshot.js';
import type { Answers } from '../../answers.js';
import type { Place, Places } from './places.js';

/** One test on one tree. */
export interface Subject {
  tree: Tree;
  test: string;
  /** Its attempts that were checked to their end. */
  runs: Run[];
}

/** `unreleased` has the ordinals of all that its stack acquired and did not release. */
export type Placed<T> = T & { places: Place[]; unreleased: number[] };
export type Freed = Release & { places: Place[]; by: Place[] };

export interface Fates {
  losses: Placed<Loss>[];
  held: Placed<Held>[];
  /** Absent in what a release without the ledger stored. */
  releases: Freed[] | undefined;
  /** Its places of loss are right. */
  isExact: boolean;
}

const MOST_FATES = 100;

const stackKey = ({ resource, allocated }: Unreleased): string => `${resource ?? ''}\n${pathOf(allocated)}`;

export function resourceOf(kind: string): Resource {
  return kind === 'fd-leak' ? 'descriptor' : kind === 'leak-mapping' ? 'mapping' : undefined;
}

export const questionOf = (ask: Question['ask'], { tree, test }: Subject): Question => ({ ask, tree, test });

export class Ledgers {
  private readonly known = new Map<string, Fates | undefined>();
  private releases: Map<string | undefined, Freed[]> | undefined;

  constructor(
    private readonly places: Places,
    private readonly answers: Answers,
  ) {}

  /** A run that ended otherwise than memcheck's did may have taken another course. */
  answer(ask: Question['ask'], subject: Subject): Ledger | undefined {
    const answer = this.answers.to(questionOf(ask, subject));
    const isAlike = !answer?.outcome || subject.runs.some(({ outcome }) => outcome === answer.outcome);
    return isAlike && (answer?.losses ?? answer?.releases ?? answer?.accesses) ? answer : undefined;
  }

  of(subject: Subject): Fates | undefined {
    const { tree, test, runs } = subject;
    return getOrCreate(this.known, `${tree} ${runs.length} ${test}`, () => {
      const [exact, plain] = [this.answer('losses', subject), this.answer('fates', subject)];
      const ledger = exact ?? plain;
      const byStack = groupBy([...(ledger?.losses ?? []), ...(ledger?.held ?? [])], stackKey);
      const placed = <T extends Unreleased>(record: T): Placed<T> => ({
        ...record,
        places: this.places.of(tree, record.allocated),
        unreleased: (byStack.get(stackKey(record)) ?? [])
          .slice(0, MOST_FATES)
          .flatMap(({ turns }) => turns?.ordinals ?? []),
      });
      return (
        ledger && {
          losses: (ledger.losses ?? []).map(placed),
          held: (ledger.held ?? []).map(placed),
          releases: (ledger.releases ?? plain?.releases)?.map((release) => this.freed(tree, release)),
          isExact: exact !== undefined || ledger.isUnoptimised === true,
        }
      );
    });
  }

  /** The releases, in any test of either commit, of what has this innermost frame. */
  releasesFrom(site: Place | undefined): Freed[] {
    this.releases ??= groupBy(
      this.answers.all.flatMap(({ tree, releases = [] }) =>
        tree === 'base' || tree === 'head' ? releases.map((release) => this.freed(tree, release)) : [],
      ),
      ({ places }) => places[0]?.key,
    );
    return this.releases.get(site?.key) ?? [];
  }

  private freed(tree: Tree, release: Release): Freed {
    const { allocated, released = [] } = release;
    return { ...release, places: this.places.of(tree, allocated), by: this.places.of(tree, released) };
  }

  /** What must be asked to learn the fates. Any ledger tells those. */
  askForFates(subject: Subject): Question[] {
    return subject.runs.length === 0 || this.of(subject) ? [] : [questionOf('fates', subject)];
  }

  /** What must be asked to learn the places of loss too. */
  askForLosses(subject: Subject): Question[] {
    return subject.runs.length === 0 || this.of(subject)?.isExact ? [] : [questionOf('losses', subject)];
  }
}

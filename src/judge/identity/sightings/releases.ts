// Whether an acquisition is released more often on one tree than on another. A mended leak must not pay for a new one.
import { getOrCreate } from '../../../model/collections.js';
import type { Claim } from '../../answers.js';
import type { Commits } from '../../commits/commits.js';
import type { Ledgers, Subject } from './ledgers.js';
import { folded } from './matching.js';
import { caseIn, keysOf } from './places.js';
import { caseKey, siteKey, type Sighting } from './sightings.js';

const MOST_HELPERS = 2;

export class Releases {
  /** For each tree and test: how many were released, by case and by every inner part of the stacks that acquired them. */
  private readonly counts = new Map<string, Map<string, number> | undefined>();

  constructor(
    private readonly commits: Commits,
    private readonly ledgers: Ledgers,
  ) {}

  private freed(subject: Subject): Map<string, number> | undefined {
    return getOrCreate(this.counts, `${subject.tree} ${subject.test}`, () => {
      const releases = this.ledgers.of(subject)?.releases;
      const counts = new Map<string, number>();
      for (const { resource = '', places, count } of releases ?? []) {
        const name = `${resource} ${caseIn(places)?.function ?? ''}`;
        // A statement that allocated may now call a helper that does, so a stack also counts without its first frames.
        for (let start = 0; start <= MOST_HELPERS; start++) {
          let key = name;
          for (const place of places.slice(start))
            counts.set((key += `\n${place.key}`), (counts.get(key) ?? 0) + count);
        }
      }
      return releases && counts;
    });
  }

  /** How many more the second run releases than the first: from this stack up to its site, and from the whole of it. */
  private rises(sighting: Sighting, subjects: Subject[]): number[] | undefined {
    const [before, after] = subjects.map((subject) => this.freed(subject));
    if (!before || !after) return undefined;
    const { resource = '', places, site, entry } = sighting;
    return [site + 1, Math.max(entry, site) + 1].map((depth) => {
      const key = `${resource} ${caseKey(sighting)}\n${keysOf(folded(places.slice(0, depth)))}`;
      return (after.get(key) ?? 0) - (before.get(key) ?? 0);
    });
  }

  /** Whether the change edits the line at which this was lost, or one that releases others from its stack. */
  isFateEdited(subject: Subject, { loss, places }: Sighting): boolean {
    const path = keysOf(folded(places));
    const releasing = (this.ledgers.of(subject)?.releases ?? []).filter(
      (freed) => keysOf(freed.places) === path,
    );
    return [loss?.place, ...releasing.map(({ by }) => by[0])].some(
      (place) => place?.now && this.commits.sources.touches(place.now.file, place.now.line, place.now.line),
    );
  }

  areDifferent(earlier: Subject, later: Subject, old: Sighting, now: Sighting): Claim {
    const upToOwner = ({ places, site, owner }: Sighting): Sighting['places'] =>
      places.slice(0, Math.max(site, owner) + 1);
    const survives = old.places.length > 0 && upToOwner(old).every((place) => place.now);
    const existed = now.places.length > 0 && upToOwner(now).every(({ isNewOrGone }) => !isNewOrGone);
    const isExtracted = now.places.slice(now.site + 1).some(({ key }) => key === siteKey(old));
    if ((isExtracted || !survives) && !existed) return { holds: false, questions: [] };
    const questions = [earlier, later].flatMap((subject) => this.ledgers.askForFates(subject));
    const [mended, broken] = [old, now].map((sighting) => this.rises(sighting, [earlier, later]));
    const mayBeMended = survives && !isExtracted;
    if (!mended || !broken) return { holds: mayBeMended, questions };
    return {
      holds: (mayBeMended && mended.some((rise) => rise > 0)) || (existed && broken.some((rise) => rise < 0)),
      questions,
    };
  }
}

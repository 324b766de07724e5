// Whether an allocation is freed more often on one tree than on another. A mended leak must not pay for a new one.
import { getOrCreate, sum } from '../../../model/collections.js';
import type { Question, Tree } from '../../../model/follow-up.js';
import { isLeak, type Side } from '../../../model/names.js';
import { CLOSES, FORGETS, RELEASES } from '../../../source/releasing.js';
import type { Answers, Claim } from '../../answers.js';
import type { Commits } from '../../commits/commits.js';
import type { Sources } from '../../commits/sources.js';
import { caseIn, keysOf, type Places } from './places.js';
import { caseKey, siteKey, type Sighting } from './sightings.js';

const MOST_HELPERS = 2;

const freedOn = (tree: Tree, { run: { test } }: Sighting): Question => ({ ask: 'releases', tree, test });

/** Whether the change closes something that it did not, or stops forgetting something. */
function addsClose(sources: Sources): boolean {
  const worth = (side: Side, file: string | null, start: number, count: number): number =>
    sum(
      sources.outline(side, file ?? '').code.slice(start - 1, start - 1 + count),
      (code) => Number(CLOSES.test(code) || RELEASES.test(code)) - Number(FORGETS.test(code)),
    );
  return sources.files.some(({ base, head, hunks }) =>
    hunks.some(
      ({ baseStart, baseCount, headStart, headCount }) =>
        worth('head', head, headStart, headCount) > worth('base', base, baseStart, baseCount),
    ),
  );
}

export class Releases {
  /** For each tree and test: the blocks freed, by case and by every inner part of their allocation stacks. */
  private readonly counts = new Map<string, Map<string, number> | undefined>();
  private addsClose: boolean | undefined;

  constructor(
    private readonly commits: Commits,
    private readonly places: Places,
    private readonly answers: Answers,
  ) {}

  private freed(question: Question): Map<string, number> | undefined {
    const { tree, test } = question;
    return getOrCreate(this.counts, `${tree} ${test}`, () => {
      const releases = this.answers.to(question)?.releases;
      const counts = new Map<string, number>();
      for (const { allocated, count } of releases ?? []) {
        const places = this.places.of(tree, allocated);
        const name = caseIn(places)?.function ?? '';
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

  /** By how many blocks the second run frees more than the first: from this stack up to its owner, and from the whole of it. */
  private rises(sighting: Sighting, questions: Question[]): number[] | undefined {
    const [before, after] = questions.map((question) => this.freed(question));
    if (!before || !after) return undefined;
    return [sighting.owner + 1, Math.max(sighting.entry, sighting.owner) + 1].map((depth) => {
      const key = `${caseKey(sighting)}\n${keysOf(sighting.places.slice(0, depth))}`;
      return (after.get(key) ?? 0) - (before.get(key) ?? 0);
    });
  }

  /** Whether the base is measured to free no more of this allocation than the head does. */
  wasNeverFreed(now: Sighting): Claim {
    const questions = [freedOn('base', now), freedOn('head', now)];
    return { holds: this.rises(now, questions)?.every((rise) => rise >= 0) ?? false, questions };
  }

  areDifferent(earlier: Tree, later: Tree, old: Sighting, now: Sighting): Claim {
    const { counterparts, sources } = this.commits;
    const upToOwner = ({ places, owner }: Sighting): Sighting['places'] => places.slice(0, owner + 1);
    const survives = old.places.length > 0 && upToOwner(old).every((place) => place.now);
    const existed =
      now.places.length > 0 &&
      upToOwner(now).every((place) => place.now && !counterparts.isNewStatement(place.now));
    const isExtracted = now.places.slice(now.site + 1).some(({ key }) => key === siteKey(old));
    if (isExtracted || (!survives && !existed)) return { holds: false, questions: [] };
    // Descriptors are not counted, so the diff has to tell.
    if (!isLeak(old.seen.kind))
      return { holds: survives && (this.addsClose ??= addsClose(sources)), questions: [] };
    const questions = [freedOn(earlier, old), freedOn(later, now)];
    const [mended, broken] = [old, now].map((sighting) => this.rises(sighting, questions));
    if (!mended || !broken) return { holds: survives, questions };
    return {
      holds: (survives && mended.some((rise) => rise > 0)) || (existed && broken.some((rise) => rise < 0)),
      questions,
    };
  }
}

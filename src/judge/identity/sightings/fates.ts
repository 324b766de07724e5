// Corrects what memcheck saw of a test's resources by what the ledger saw: which are held and not lost, where each of
// the others was lost, and which memcheck has no word for.
import { groupBy, sum } from '../../../model/collections.js';
import { isLeak, isResource } from '../../../model/names.js';
import type { Observation, Run } from '../../../model/snapshot.js';
import type { Fates, Ledgers, Subject } from './ledgers.js';
import { Losses } from './losses.js';
import { isLoss, match, type Entry, type Share } from './matching.js';
import { entryIn, type Places } from './places.js';
import { sightingOf, type Sighting } from './sightings.js';
import { originOf, shortfalls, stillHeld, totals, type StillHeld } from './still-held.js';

export const KINDS = {
  block: 'leak-definite',
  descriptor: 'fd-leak',
  mapping: 'leak-mapping',
  thread: 'leak-possible',
};

/** The C library's record of a thread. The ledger tells of the thread itself. */
const isThreadsTable = ({ seen }: Sighting): boolean =>
  seen.stack.some(({ function: name = '' }) => /^(_dl_allocate_tls|allocate_dtv)$/.test(name));

const isRefinable = ({ seen }: Sighting): boolean =>
  isResource(seen.kind) && !seen.indirect && !seen.fault && seen.kind !== 'leak-reachable';

export class Refinement {
  constructor(
    private readonly places: Places,
    private readonly ledgers: Ledgers,
  ) {}

  private lossesOf({ tree }: Subject): Losses {
    return new Losses(this.places, tree, (site) => this.ledgers.releasesFrom(site));
  }

  /** One sighting for each place at which these were lost. */
  private asLost(sighting: Sighting, shares: Share[], losses: Losses | undefined): Sighting[] {
    const { seen, entry: testCall } = sighting;
    const placed = shares.flatMap(({ entry, count }) =>
      isLoss(entry) ? { entry, count, story: losses?.storyOf(entry) } : [],
    );
    const byPlace = [
      ...groupBy(
        placed,
        ({ story }) => `${story?.loss?.place.key ?? ''} ${story?.loss?.moment ?? ''}`,
      ).values(),
    ];
    const weight = (some: typeof placed): number =>
      sum(some, ({ entry, count }) => ((entry.bytes ?? 0) * count) / entry.count);
    return byPlace.map((same) => {
      const [{ entry, story }] = same;
      const count = sum(same, (share) => share.count);
      const isWhole = count === seen.count;
      const isTogether = same.every((share) => share.entry.turns?.of === entry.turns?.of);
      const owner =
        story && sighting.places.findIndex((place) => place.function === entry.places[story.owner]?.function);
      return {
        ...sighting,
        seen: {
          ...seen,
          // The pointer that made it "possibly lost" was a stale one.
          kind: seen.kind === 'leak-possible' && !entry.resource ? 'leak-definite' : seen.kind,
          indirect: (seen.kind === 'leak-possible' && entry.indirect) || undefined,
          count,
          bytes: seen.bytes && (isWhole ? seen.bytes : Math.round(weight(same))),
        },
        owner: owner === undefined || owner < 0 ? sighting.site : owner,
        loss: story?.loss,
        story,
        entries: same.map((share) => share.entry),
        turns:
          entry.turns && isTogether
            ? {
                of: entry.turns.of,
                unreleased: entry.unreleased,
                ordinals: same.flatMap((share) => share.entry.turns?.ordinals ?? []),
              }
            : undefined,
        testCalls: entry.calls?.[Math.min(entryIn(entry.places), testCall)],
      };
    });
  }

  /** What a running function or a library holds is no finding. Nor is a block that only the optimiser let go of. */
  private asHeld(sighting: Sighting, { entry, count }: Share): Sighting[] {
    if (isLoss(entry)) return [];
    const { seen } = sighting;
    const part: Observation = {
      ...seen,
      count,
      bytes: seen.bytes && Math.round((seen.bytes * count) / seen.count),
    };
    if (entry.by === 'frame' || (entry.by === 'library' && seen.kind === 'fd-leak')) return [];
    if (seen.kind === 'fd-leak')
      return [{ ...sighting, family: 'fd-leak kept', seen: { ...part, tolerated: 'kept' } }];
    return seen.kind === 'leak-definite' && entry.by === 'static' ? [] : [{ ...sighting, seen: part }];
  }

  /** A sighting of what memcheck did not report. */
  private sightingFor(
    subject: Subject,
    run: Run,
    entry: Entry,
    kind = KINDS[entry.resource ?? 'block'],
  ): Sighting {
    const { resource, allocated, count, bytes, path } = entry;
    const seen: Observation = {
      kind,
      message: resource === 'descriptor' ? `Open file descriptor: ${path ?? ''}` : '',
      stack: allocated,
      related: [],
      count,
      bytes: isLeak(kind) ? bytes : undefined,
    };
    const sighting = sightingOf(this.places, subject.tree, run, seen);
    return {
      ...sighting,
      resource,
      family: resource === 'thread' ? resource : sighting.family,
      isLedgers: true,
    };
  }

  /**
   * `fates` may be another tree's, which then only says what is held. `isKept` tells the held entries that stay as
   * memcheck saw them. Returns the entries that memcheck has no sighting for, too.
   */
  private refine(
    sightings: Sighting[],
    fates: Fates,
    losses: Losses | undefined,
    isKept: (entry: Entry) => boolean = () => false,
  ): { refined: Sighting[]; rest: Entry[] } {
    const knowsThreads = fates.releases !== undefined;
    const known = sightings.filter((sighting) => !(knowsThreads && isThreadsTable(sighting)));
    const { shares, rest } = match(known.filter(isRefinable), [...fates.losses, ...fates.held]);
    const refined = known.flatMap((sighting) => {
      const own = shares.get(sighting);
      if (!own) return sighting;
      const held = own.filter(({ entry }) => !isLoss(entry) && !isKept(entry));
      const lost = this.asLost(sighting, own, losses);
      const { seen } = sighting;
      const unknown = seen.count - sum([...held, ...lost.map((part) => part.seen)], ({ count }) => count);
      const bytes = seen.bytes && Math.round((seen.bytes * unknown) / seen.count);
      return [
        ...lost,
        ...held.flatMap((share) => this.asHeld(sighting, share)),
        ...(unknown > 0 ? [{ ...sighting, seen: { ...seen, count: unknown, bytes } }] : []),
      ];
    });
    return { refined, rest };
  }

  /** The lost entries for which memcheck has no sighting. A block among them is one that a stale pointer hid from it. */
  private unseen(subject: Subject, rest: Entry[], losses: Losses | undefined): Sighting[] {
    const run = subject.runs.find(({ left }) => left) ?? subject.runs[0];
    return rest.flatMap((entry) => {
      if (
        !run ||
        !isLoss(entry) ||
        (entry.indirect && entry.resource !== 'descriptor' && entry.resource !== 'mapping')
      )
        return [];
      const isExpected = entry.resource === 'descriptor' ? run.left?.descriptors : entry.resource;
      return this.asLost(this.sightingFor(subject, run, entry), [{ entry, count: entry.count }], losses).map(
        (sighting) => ({ ...sighting, isHidden: !isExpected && !entry.isHandedIn }),
      );
    });
  }

  private asStillHeld(head: Subject, run: Run, { entry, isLost }: StillHeld): Sighting {
    const isMemory = !entry.resource || entry.resource === 'mapping';
    const sighting = this.sightingFor(head, run, entry, isMemory && !isLost ? 'leak-reachable' : undefined);
    const tolerated = entry.resource === 'descriptor' && !isLost ? 'kept' : undefined;
    return { ...sighting, seen: { ...sighting.seen, tolerated }, isStillHeld: true };
  }

  ofHead(head: Subject, base: Subject, sightings: Sighting[]): Sighting[] {
    const [fates, before, [run]] = [this.ledgers.of(head), this.ledgers.of(base), head.runs];
    if (!fates || !run) return sightings;
    const losses = fates.isExact ? this.lossesOf(head) : undefined;
    const shortfall = shortfalls(fates, before);
    const { refined, rest } = this.refine(
      sightings,
      fates,
      losses,
      (entry) => !entry.resource && shortfall(entry) > 0,
    );
    // Memcheck lists every open descriptor, but only the blocks that it takes for lost.
    const unreported = [
      ...rest.flatMap((entry) => (isLoss(entry) || entry.resource === 'descriptor' ? [] : entry)),
      ...fates.held.filter(({ resource }) => resource === 'descriptor'),
    ];
    const held = stillHeld(this.places, unreported, before, shortfall).map((one) =>
      this.asStillHeld(head, run, one),
    );
    const heldOrigins = new Set(held.map(originOf));
    const isAmongHeld = (sighting: Sighting): boolean =>
      (sighting.seen.tolerated === 'kept' || sighting.seen.kind === 'leak-reachable') &&
      heldOrigins.has(originOf(sighting));
    // A block that memcheck does not show may be one that the user has suppressed, unless it shows as reachable.
    const reachable = new Set(
      run.left?.blocks?.map(({ stack }) => this.places.of('head', stack)[0]?.function),
    );
    const unseen = this.unseen(head, rest, losses).filter(
      (sighting) =>
        !sighting.isHidden || (shortfall(sighting) > 0 && reachable.has(sighting.places[0]?.function)),
    );
    return [...refined.filter((sighting) => !isAmongHeld(sighting)), ...held, ...unseen];
  }

  /** For the base or a crossed tree. Without a ledger of its own, it is taken to hold what the head holds. */
  ofControl(control: Subject, head: Subject, sightings: Sighting[]): Sighting[] {
    const [fates, heads] = [this.ledgers.of(control), this.ledgers.of(head)];
    if (!fates)
      return heads
        ? this.refine(sightings, heads, undefined).refined.map((one) => ({
            ...one,
            turns: undefined,
            testCalls: undefined,
          }))
        : sightings;
    const losses = fates.isExact && control.tree === 'base' ? this.lossesOf(control) : undefined;
    // What is not taken from the head's sightings must not be taken from these.
    const { refined, rest } = heads
      ? this.refine(sightings, fates, losses)
      : this.refine(sightings, { ...fates, held: [], releases: undefined }, losses);
    const unseen = this.unseen(control, rest, losses);
    return [...refined, ...unseen.map((sighting) => (heads ? sighting : { ...sighting, isHidden: true }))];
  }

  /** How many like this the base ends up holding. */
  heldOn(base: Subject, sighting: Sighting): number {
    return totals(this.ledgers.of(base)?.held ?? [])(sighting);
  }
}

// The defects that the base's own tests show. A changed test that reaches one of them adds nothing new.
import { getOrCreate } from '../../../model/collections.js';
import type { Question } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { Commits } from '../../commits/commits.js';
import { lossQuestions, ownerFor, type Losses, type LossPlace } from '../sightings/losses.js';
import { siteIn, type Place } from '../sightings/places.js';
import { blockOrigins, siteKey, type Sighting } from '../sightings/sightings.js';

const inProduct = (place: Place | undefined): string => (!place || place.isTest ? 'a test' : place.key);

/** A bad access is its site, the callers up to its block's owner, and where the block was allocated and freed. */
function accessKey(sighting: Sighting): string {
  const { family, places, owner, entry } = sighting;
  const callers = places.slice(1, Math.min(owner + 1, entry)).map(({ key }) => key);
  const block = blockOrigins(sighting).map((origin) => inProduct(origin[siteIn(origin)]));
  return [family, siteKey(sighting), ...callers, ...block].join('\n');
}

const holderKey = (sighting: Sighting, place: Place | undefined): string =>
  [sighting.family, siteKey(sighting), place?.key].join('\n');

function lossKey(sighting: Sighting, loss: LossPlace): string {
  const owner = ownerFor(sighting, loss);
  return holderKey(sighting, owner === undefined ? owner : sighting.places[owner]);
}

export class KnownDefects {
  /** By bad access, and for a leak by its site with each statement of its stack. */
  private readonly byKey = new Map<string, Sighting[]>();
  private readonly lossKeys = new Map<string, Set<string>>();

  /** `old` has the base's sightings, and `continued` those of the head that were paired with them. */
  constructor(
    private readonly commits: Commits,
    private readonly losses: Losses,
    old: Sighting[],
    private readonly continued: Set<Sighting>,
  ) {
    for (const sighting of [...continued, ...old]) {
      const { seen, places } = sighting;
      const keys = isResource(seen.kind)
        ? [...places, undefined].map((place) => holderKey(sighting, place))
        : [accessKey(sighting)];
      for (const key of seen.indirect ? [] : keys) getOrCreate(this.byKey, key, () => []).push(sighting);
    }
  }

  private like(sighting: Sighting, key: string): Sighting[] {
    const isCertain = sighting.seen.kind !== 'leak-possible';
    const found = this.byKey.get(key) ?? [];
    return isCertain && found.every(({ seen }) => seen.kind === 'leak-possible') ? [] : found;
  }

  /** Whether the base loses blocks from this site, through the statement at `owner` if one is given. */
  has(sighting: Sighting, owner?: number): boolean {
    const key = isResource(sighting.seen.kind)
      ? holderKey(sighting, owner === undefined ? owner : sighting.places[owner])
      : accessKey(sighting);
    return this.like(sighting, key).length > 0;
  }

  /** Whether the base's tests show this defect, for another caller or fewer times. */
  covers(sighting: Sighting): boolean {
    const losses = this.losses.of(sighting);
    return losses.length > 0
      ? losses.every((loss) => this.isOldLoss(sighting, loss))
      : this.coversByText(sighting);
  }

  coversByText(sighting: Sighting): boolean {
    return this.has(sighting, sighting.places[sighting.owner]?.isTest ? undefined : sighting.owner);
  }

  /** What `covers` and `isOldLoss` rest on: where an old leak like this one is lost, if that is known of none. */
  questionsAbout(sighting: Sighting): Question[] {
    return this.losses.of(sighting).flatMap((loss) => {
      const peers = this.peers(sighting, lossKey(sighting, loss));
      return peers.some((peer) => this.losses.of(peer).length > 0) ? [] : lossQuestions(peers.slice(0, 1));
    });
  }

  private peers(sighting: Sighting, key: string): Sighting[] {
    return this.like(sighting, key).filter((other) => this.continued.has(other));
  }

  /** The old leaks that the head still shows were measured too, and say which places of loss are old. */
  isOldLoss(sighting: Sighting, loss: LossPlace): boolean {
    const { counterparts } = this.commits;
    const key = lossKey(sighting, loss);
    if (this.like(sighting, key).length === 0) return false;
    const oldPlaces = getOrCreate(this.lossKeys, key, () => {
      return new Set(
        this.peers(sighting, key).flatMap((peer) => {
          // A stack that grew has both old and new places of loss. Only one that has a single place proves it old.
          const places = this.losses.of(peer).map(({ place }) => place);
          const isMixed = new Set(places.map((place) => place.key)).size > 1;
          return places
            .filter(({ spot }) => !isMixed || !counterparts.isNewStatement(spot))
            .map((place) => place.key);
        }),
      );
    });
    return oldPlaces.size > 0
      ? oldPlaces.has(loss.place.key)
      : ownerFor(sighting, loss) !== undefined && counterparts.isUnchanged(loss.place.spot);
  }
}

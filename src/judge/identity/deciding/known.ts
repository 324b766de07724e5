// The defects that the base's own tests show. A changed test that reaches one of them adds nothing new.
import { getOrCreate } from '../../../model/collections.js';
import type { Question } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { TestPair, TestPairs } from '../pairing/test-pairs.js';
import { siteIn, type Place } from '../sightings/places.js';
import { blockOrigins, siteKey, type Sighting } from '../sightings/sightings.js';

/** No more of the base's tests than this are measured to learn whether one place of loss is old. */
const MOST_WITNESSES = 3;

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

/** What is given up, or tied into a cycle, is lost there whoever acquired it. */
const isByPlaceAlone = ({ loss }: Sighting): boolean => loss?.moment === 'forget' || loss?.moment === 'cycle';

function lossKey(
  sighting: Sighting,
  place = sighting.loss?.place,
  owner = sighting.places[sighting.owner],
): string {
  return [sighting.family, 'lost at', place?.key, isByPlaceAlone(sighting) ? '' : inProduct(owner)].join(
    '\n',
  );
}

/** What a container loses is one defect, whoever filled it. */
function lossKeys(sighting: Sighting): string[] {
  const { loss, story } = sighting;
  return [lossKey(sighting), ...(story?.container ? [lossKey(sighting, loss?.place, story.container)] : [])];
}

/** A Rust container that does not drop what it holds loses it wherever the container itself is dropped. */
const dropKeys = ({ family, story }: Sighting): string[] =>
  story?.droppedWith ? [[family, 'dropped with', story.droppedWith.key].join('\n')] : [];

interface Old {
  sighting: Sighting;
  pair: TestPair;
  /** It is the head's, and the base accounts for all of it. */
  isContinued: boolean;
}

export class KnownDefects {
  /** By bad access; and for a leak by its place of loss, and by its site with each statement of its stack. */
  private readonly byKey = new Map<string, Old[]>();
  private readonly leaks: Old[] = [];

  constructor(private readonly pairs: TestPairs) {
    for (const pair of pairs.all) {
      const { sightings, tally } = pair;
      const continued = sightings.head.filter((now) =>
        tally.partnersOf(now).some(({ seen }) => !seen.indirect),
      );
      for (const sighting of continued) this.add({ sighting, pair, isContinued: true });
      for (const sighting of sightings.base) this.add({ sighting, pair, isContinued: false });
    }
  }

  private add(old: Old): void {
    const { sighting, pair, isContinued } = old;
    const { seen, places, loss } = sighting;
    if (seen.indirect) return;
    const keys = isResource(seen.kind)
      ? [...places, undefined].map((place) => holderKey(sighting, place))
      : [accessKey(sighting)];
    // A stack that grew may have new places of loss beside its old ones.
    const isOldPlace = !isContinued || pair.tally.left(sighting) === 0 || !loss?.place.isNewOrGone;
    if (loss && isOldPlace) keys.push(...lossKeys(sighting), ...dropKeys(sighting));
    if (isResource(seen.kind)) this.leaks.push(old);
    for (const key of keys) getOrCreate(this.byKey, key, () => []).push(old);
  }

  private like(sighting: Sighting, key: string): Old[] {
    const isCertain = sighting.seen.kind !== 'leak-possible';
    const found = this.byKey.get(key) ?? [];
    return isCertain && found.every((old) => old.sighting.seen.kind === 'leak-possible') ? [] : found;
  }

  private hasAny(sighting: Sighting, keys: string[]): boolean {
    return keys.some((key) => this.like(sighting, key).length > 0);
  }

  /** Whether the base loses resources from this site, through the statement at `owner` if one is given. */
  has(sighting: Sighting, owner?: number): boolean {
    const key = isResource(sighting.seen.kind)
      ? holderKey(sighting, owner === undefined ? owner : sighting.places[owner])
      : accessKey(sighting);
    return this.like(sighting, key).length > 0;
  }

  /** Whether only a copy outlived the destructor that loses it on the base. */
  passedOldPlace(sighting: Sighting): boolean {
    const { passedThrough, keeper } = sighting.story ?? {};
    return !!passedThrough && this.like(sighting, lossKey(sighting, passedThrough, keeper)).length > 0;
  }

  /** Whether the base's tests show this defect, for another caller or fewer times. */
  covers(sighting: Sighting): boolean {
    const { loss, story, places, entry, site, owner } = sighting;
    const owning = places[owner]?.isTest ? undefined : owner;
    // Its type has no way to release it, so it is lost wherever the type is used.
    if (story?.fault === 'type' && this.has(sighting, owning)) return true;
    if (this.hasAny(sighting, dropKeys(sighting))) return true;
    if (story?.fault === 'callee' && !loss?.isGivenUpByTest) return this.hasSameCallee(sighting);
    if (!loss) return this.has(sighting, entry > 0 ? entry - 1 : site);
    if (this.hasAny(sighting, lossKeys(sighting)) || this.passedOldPlace(sighting)) return true;
    const peers = this.like(sighting, holderKey(sighting, places[owner]));
    return peers.length > 0 && peers.every((old) => !old.sighting.loss) && !loss.place.isChanged;
  }

  /** The base loses such a resource though it too leaves it to a callee, and no changed function had a hand in this one. */
  private hasSameCallee(sighting: Sighting): boolean {
    const isOld = sighting.story?.others.every(({ isTest, isChanged }) => isTest || !isChanged) ?? false;
    const peers = this.like(sighting, holderKey(sighting, undefined));
    return isOld && peers.some((old) => old.sighting.story?.fault === 'callee');
  }

  /** What `covers` rests on: where the old leaks that are like this one are lost. */
  questionsAbout(sighting: Sighting): Question[] {
    const { loss, story, places, owner } = sighting;
    if (!story || (story.fault === 'place' && loss?.place.isNewOrGone && !story.passedThrough)) return [];
    const isByOwner = story.fault === 'place' && !places[owner]?.isTest && !story.passedThrough;
    const alike = this.like(sighting, holderKey(sighting, isByOwner ? places[owner] : undefined));
    if (story.fault !== 'callee' && this.hasAny(sighting, lossKeys(sighting))) return [];
    // What a container loses, or a function gives up, may come from anywhere.
    const isFromAnywhere =
      story.droppedWith !== undefined ||
      (loss?.place.isTest === false &&
        (isByPlaceAlone(sighting) || story.container !== undefined || places[owner]?.isTest));
    const others = isFromAnywhere ? this.leaks.filter((old) => old.sighting.family === sighting.family) : [];
    const witnesses = [...alike, ...others].filter(
      ({ sighting: old, pair, isContinued }) => isContinued || pair.tally.partnersOf(old).length === 0,
    );
    const subjects = new Set(
      witnesses.map(({ pair, isContinued }) => pair.subjects[isContinued ? 'head' : 'base']),
    );
    return [...subjects]
      .slice(0, MOST_WITNESSES)
      .flatMap((subject) => this.pairs.ledgers.askForLosses(subject));
  }
}

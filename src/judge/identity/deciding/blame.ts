// Whether a defect is the test's own fault or the product's.
import { isResource } from '../../../model/names.js';
import { holderOf, returnsPointer } from '../../../source/ownership.js';
import { CLOSES, FORGETS, RELEASES } from '../../../source/releasing.js';
import { ownerFor, type LossPlace } from '../sightings/losses.js';
import { entryIn } from '../sightings/places.js';
import type { Sighting } from '../sightings/sightings.js';

/** A test that hands its object to a destructor did its part, even if the destructor then leaves the object. */
function triesToRelease({ places, entry }: Sighting, owner: number, until: number | undefined): boolean {
  const { within, statement } = places[owner]?.spot ?? {};
  if (!within || !statement) return false;
  const lines = within.source.code.slice(
    statement.first - 1,
    until && until >= statement.first ? until : within.span.last,
  );
  // Rust drops a value unless the test says otherwise, or holds a raw pointer.
  if (within.file.endsWith('.rs')) {
    const callee = places[entry - 1]?.spot.within;
    if (!callee || lines.some((code) => FORGETS.test(code))) return false;
    if (!returnsPointer(callee.span)) return true;
  }
  const holder = new RegExp(`[(,&\\s]${holderOf(statement) ?? '$^'}\\s*([,);]|as\\b)`);
  return lines.some((code) => (RELEASES.test(code) || CLOSES.test(code)) && holder.test(code));
}

/** The position of the test's own line if the test is at fault, and nothing if the product is. */
export function testsFault(sighting: Sighting, losses: LossPlace[]): number | undefined {
  const { places, seen, entry, origins } = sighting;
  if (!isResource(seen.kind)) {
    // With two stacks, the first is where the block was freed. A test that frees it and then passes it on misuses it.
    const [freed = []] = origins.length > 1 ? origins : [];
    const [call, freeing] = [places[entry], freed[entryIn(freed)]];
    const isMisuse = call && freeing && freeing.key !== call.key && entryIn(freed) === 0;
    return entry === 0 || isMisuse ? 0 : undefined;
  }
  const loss = losses.find(({ place }) => place.isTest);
  if (losses.length > 0 && !loss) return undefined;
  const owner = loss ? ownerFor(sighting, loss) : sighting.owner;
  if (owner === undefined || !places[owner]?.isTest) return undefined;
  const until = loss?.place.function === places[owner].function ? loss.place.spot.line : undefined;
  return triesToRelease(sighting, owner, until) ? undefined : owner;
}

// Whose fault a loss is. The function in which the last copy died may have done all that it could.
import { hasDestructorsShape, returnsRaw } from '../../../source/signatures.js';
import type { Freed } from './ledgers.js';
import type { Place } from './places.js';

export type Fault =
  /** The function at the place of loss. */
  | 'place'
  /** Its type: nothing is seen to release such a resource, on either commit. */
  | 'type'
  /** Something that the function called. It gave the resource to what releases others like it, or is safe Rust. */
  | 'callee';

export const isRust = (place: Place | undefined): boolean => place?.spot.file.endsWith('.rs') ?? false;

export const givesRaw = (place: Place | undefined): boolean =>
  !!place?.spot.within && returnsRaw(place.spot.within.span);

export const hasFunction = (places: Place[], wanted: Place | undefined): boolean =>
  places.some((place) => place.function === wanted?.function);

export interface Circumstances {
  acquiring: Place[];
  /** The frame that says what it is for. */
  site: Place | undefined;
  /** Where its last copy died at a function's end. A doctest has no such place. */
  place: Place | undefined;
  /** The last function that had it before that one. */
  handler: Place | undefined;
  /** Those of other resources from its site. */
  releases: Freed[];
  /** It was part of an object on the stack, or the handler released something that it held. */
  wasTakenApart: boolean;
}

export function faultOf({ acquiring, site, place, handler, releases, wasTakenApart }: Circumstances): Fault {
  const upToSite = acquiring.slice(0, site && !site.isTest ? acquiring.indexOf(site) + 1 : 1);
  const isEverReleased = releases.some(({ places }) =>
    upToSite.every(({ key }, at) => places[at]?.key === key),
  );
  const loser = acquiring.findIndex((other) => other.function === place?.function);
  const isProducts = handler !== undefined && !handler.isTest;
  // Rust drops a value by itself, unless it is a raw pointer.
  const isSafeRust =
    isRust(place ?? acquiring[0]) && !givesRaw(acquiring.at(loser - 1)) && (loser !== 0 || isProducts);
  const span = isProducts && !hasFunction(acquiring, handler) ? handler.spot.within?.span : undefined;
  // What a test acquires by itself has no type of the product's.
  const wasDestroyed =
    acquiring.some(({ isTest }) => !isTest) && (wasTakenApart || (span && hasDestructorsShape(span)));
  if (!isEverReleased) return isSafeRust || wasDestroyed ? 'type' : 'place';
  const isReleaser = isProducts && releases.some(({ by }) => hasFunction(by, handler));
  return isReleaser || (isSafeRust && (place?.isTest ?? true)) ? 'callee' : 'place';
}

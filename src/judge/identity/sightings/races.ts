// Which two of several racing accesses meet is chance, so a race is old if the base has races at both of its accesses.
import { siteKey, type Sighting } from './sightings.js';

export function accessesOf(sighting: Sighting): string[] {
  const other = sighting.origins[sighting.seen.related.findIndex(({ conflicting }) => conflicting)]?.[0];
  return [siteKey(sighting), ...(other ? [other.key] : [])];
}

export function racingAccesses(sightings: Sighting[]): Set<string> {
  return new Set(sightings.filter(({ family }) => family === 'race').flatMap(accessesOf));
}

// Finds, among what the ledger saw the trials lose, the losses that memcheck reported for one failed call.
import type { Ledger, Loss, Moment } from '../../../model/ledger.js';
import type { Frame } from '../../../model/snapshot.js';
import type { Commits } from '../../commits/commits.js';
import { Edits } from '../../commits/edits.js';
import type { Leak } from '../draft.js';
import { resourceOf } from '../sightings/ledgers.js';
import { Losses, type Story } from '../sightings/losses.js';
import { folded } from '../sightings/matching.js';
import { keysOf, Places } from '../sightings/places.js';

/** It gives a function that tells the story of any of this ledger's losses, which are the head's. */
export function storiesOf(places: Places, ledger: Ledger): (loss: Loss) => Story {
  const releases = (ledger.releases ?? []).map((release) => ({
    ...release,
    places: places.of('head', release.allocated),
    by: places.of('head', release.released ?? []),
  }));
  const losses = new Losses(places, 'head', (site) =>
    releases.filter((release) => release.places[0]?.key === site?.key),
  );
  return (loss) => losses.storyOf({ ...loss, places: places.of('head', loss.allocated), unreleased: [] });
}

/** It gives a function to ask about each of the ledger's leaks. */
export function lossesUnderFault(
  commits: Commits,
  ledger: Ledger,
): (leak: Leak) => { loss: Loss; moment: Moment }[] {
  const places = new Places(commits, new Edits(commits));
  const keys = (stack: Frame[] = []): string => `\n${keysOf(folded(places.of('head', stack)))}\n`;
  const storyOf = storiesOf(places, ledger);
  return ({ seen, fault }) =>
    (ledger.losses ?? [])
      .filter(
        ({ failedCall, allocated, resource }) =>
          failedCall &&
          resource === resourceOf(seen.kind) &&
          keys(failedCall).includes(keys(fault?.failing)) &&
          keys(allocated).includes(keys(fault?.acquiring)),
      )
      .map((loss) => ({ loss, moment: storyOf(loss).loss?.moment ?? loss.moment }));
}

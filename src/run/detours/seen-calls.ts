// Which of the changed code each of a test's inputs leads to.
import { groupBy, unique } from '../../model/collections.js';
import type { Call } from '../../model/detours.js';
import type { Offer } from './calls.js';
import type { Stop } from './guide.js';

/** A call that only stores its input is followed for this many more stops. */
const MOST_STOPS_LATER = 4;

export interface SeenCall {
  call: Call;
  text: string;
  /** The watched spots that it runs. */
  ran: string[];
}

const names = (ran: Stop['ran']): string[] =>
  unique(ran.map(({ spot }) => `${spot.line}:${spot.column} ${spot.file}`));

/** A call that runs none of them gets those of the first later call that does, unless that one has an input of its own. */
export function callsSeen(stops: Stop[], offers: Offer[]): SeenCall[] {
  const byStop = groupBy(offers, ({ stop }) => stop);
  return [...groupBy(stops, ({ process }) => process).values()].flatMap((all) =>
    all.flatMap((stop, at) => {
      const own = stop.ran.filter(({ under }) => under === stop.spot);
      const next = all
        .slice(at, at + 1 + MOST_STOPS_LATER)
        .filter((other) => other === stop || !byStop.has(other));
      const after = next.flatMap(({ ran }) => ran);
      const later = own.length > 0 ? undefined : after[0]?.under;
      const ran = names(later ? after.filter(({ under }) => under === later) : own);
      return (byStop.get(stop) ?? []).map(({ call, argument }) => ({
        call: later ? { ...call, later: later.within.name } : call,
        text: argument.text,
        ran,
      }));
    }),
  );
}

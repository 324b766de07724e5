// Measures where a test's lost blocks were lost. The first run samples the test's steps, and each later one looks closer
// at the ranges in which something was lost. A test that takes other steps in each run may so get no place of loss.
import { groupBy, sum, unique } from '../../model/collections.js';
import { pathOf, type Loss } from '../../model/follow-up.js';
import type { Answer } from '../../run/requests/list.js';
import type { Placed } from '../../run/requests/losses.js';
import { ask, type Steps } from '../steps.js';
import { start, timeoutOf, withChoice, type Subject } from './subject.js';

const MOST_RUNS = 4;
const MOST_RANGES = 40;
const SECONDS_PER_RUN = 60;

/** The wanted allocations come first, and each allocation gets one range before any gets a second. */
function rangesToSearch(vague: Placed[], wanted: Set<string>): Placed[] {
  const ranked = [...groupBy(vague, ({ allocated }) => pathOf(allocated))].flatMap(([path, events]) =>
    events.map((event, nth) => ({ event, rank: nth * 2 + (wanted.has(path) ? 0 : 7) })),
  );
  const inOrder = ranked.sort((a, b) => a.rank - b.rank).map(({ event }) => event);
  return [...groupBy(inOrder, ({ since, step }) => `${since} ${step}`).values()]
    .slice(0, MOST_RANGES)
    .map(([first]) => first);
}

export function* measureLosses(subject: Subject, wanted: string[]): Steps<Loss[]> {
  const brief = withChoice(subject, { timeout: Math.min(timeoutOf(subject), SECONDS_PER_RUN) });
  const exact: Placed[] = [];
  let ranges: Placed[] = [];
  for (let count = 0; count < MOST_RUNS && (count === 0 || ranges.length > 0); count++) {
    const { events, timedOut }: Answer<'losses'>['value'] = yield* start(
      brief,
      { libc: 'named', forks: 'memcheck' },
      (run) => ask('losses', { ...run, ranges }),
    );
    const byExactness = groupBy(events, ({ since, step }) => step - since === 1);
    exact.push(...(byExactness.get(true) ?? []).filter(({ stack }) => stack.length > 0));
    ranges = timedOut ? [] : rangesToSearch(byExactness.get(false) ?? [], new Set(wanted));
  }
  const placeOf = ({ allocated, stack, moment, lastLines }: Loss): string =>
    [pathOf(allocated), pathOf(stack), moment, unique(lastLines)].join(' ');
  return [...groupBy(exact, placeOf).values()].map((same) => {
    const [{ allocated, stack, moment, lastLines }] = same;
    return { allocated, stack, moment, lastLines, count: sum(same, ({ count }) => count) };
  });
}

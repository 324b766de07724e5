// Which of the calls that the tests make get their input changed, and how much work each gets.
import type { Commits } from '../../judge/commits/commits.js';
import { covering, groupBy, unique } from '../../model/collections.js';
import type { Lines } from '../../model/request.js';
import type { Reach } from '../../model/report.js';
import type { SeenCall } from '../../run/detours/seen-calls.js';
import type { Wanted } from '../../run/requests/detours.js';
import { bodyOf, functionAt } from '../../source/outline.js';

/** Unasked: how many calls are searched, and the work that they share. A small detour is one unit. */
const [MOST_CALLS, UNITS, LEAST_UNITS] = [6, 2400, 400];
const [UNITS_WHEN_ASKED, MOST_SEEDS, MOST_CALLERS_UP] = [4000, 60, 3];

export interface Seen extends SeenCall {
  test: string;
}

/** The changed functions. For one that no test runs, its callers in the same file too, since an input may lead there. */
export function aimsOf({ sources }: Commits, changed: Lines[], reach: Reach | undefined): Lines[] {
  return changed.flatMap(([file, first, last]): Lines[] => {
    const source = sources.outline('head', file);
    const own = functionAt(source, last);
    const isUntested =
      reach &&
      (reach.run === 0 || reach.notRun.some((range) => range.file === file && range.function === own?.name));
    const found = own && isUntested ? [own] : [];
    for (let step = 0; step < MOST_CALLERS_UP; step++) {
      const names = new Set(found.map(({ name }) => name));
      const isCaller = (body: string): boolean =>
        body.match(/\w+(?=\s*\()/g)?.some((name) => names.has(name)) === true;
      found.push(
        ...source.functions.filter((span) => !found.includes(span) && isCaller(bodyOf(source, span))),
      );
    }
    return [[file, first, last], ...found.slice(1).map((span): Lines => [file, span.first, span.last])];
  });
}

const kindOf = ({ call }: Seen): string => `${call.function} ${call.parameter} ${call.later ?? ''}`;

/** Those that between them run most of the changed code go first, and then one of each other function's. */
export function chooseCalls(all: Seen[], isNamed: boolean): (Wanted & { test: string })[] {
  const byKind = groupBy(
    all.toSorted((a, b) => a.text.length - b.text.length),
    kindOf,
  );
  const reaching = [...byKind.values()].flat().filter(({ ran }) => isNamed || ran.length > 0);
  // A call's longest input is the likeliest to be one that is parsed.
  const best = covering(
    reaching.toSorted((a, b) => b.text.length - a.text.length).map((one) => [one, one.ran]),
  );
  const others = [...groupBy(reaching, kindOf).values()].map(([first, ...rest]) =>
    rest.reduce((most, one) => (one.ran.length > most.ran.length ? one : most), first),
  );
  const firstOfKind = [...groupBy([...best, ...others], kindOf).values()].map(([first]) => first);
  const isStored = ({ call }: Seen): number => Number(call.later !== undefined);
  const chosen = unique([...firstOfKind, ...best])
    .sort((a, b) => isStored(a) - isStored(b))
    .slice(0, isNamed ? undefined : MOST_CALLS);
  return chosen.map((one) => {
    const alike = byKind.get(kindOf(one)) ?? [];
    const seeds = unique(
      [...covering(alike.map((other) => [other, other.ran])), ...alike].map(({ text }) => text),
    );
    const units = isNamed ? UNITS_WHEN_ASKED : Math.max(LEAST_UNITS, UNITS / chosen.length);
    return { test: one.test, call: one.call, seeds: seeds.slice(0, MOST_SEEDS), units };
  });
}

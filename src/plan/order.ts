// Which tests go first.
import { basename, dirname, join, parse } from 'node:path';
import { pathOfChange, type FileChange } from '../model/changes.js';
import { getOrCreate, groupBy } from '../model/collections.js';
import type { Evidence } from '../model/evidence.js';
import type { BuildFacts, TestFacts } from '../model/request.js';
import { isNamedAsTest } from '../model/roles.js';
import type { Run } from '../model/snapshot.js';

/** More than any weight that a test's time or size gives. */
export const WEIGHT_PER_RANK = 1e12;
const [UNRELATED, UNKNOWN, HOLDS_CHANGE, RUNS_CHANGE, IS_CHANGED] = [0, 1, 2, 3, 4];

/** How likely a test is to reach the change, by what it was built from and what it did on the base. */
function closeness(test: TestFacts, changed: Set<string>, onBase: Run[], isNew: boolean): number {
  const isChanged = (path: string | undefined): boolean => path !== undefined && changed.has(path);
  if (isNew || onBase.some(({ inputs }) => inputs?.paths.some(isChanged))) return IS_CHANGED;
  const functions = onBase.flatMap(({ profile }) => profile?.functions ?? []);
  if (functions.length > 0) return functions.some(({ file }) => isChanged(file)) ? RUNS_CHANGE : UNRELATED;
  if (!test.sources) return UNKNOWN;
  const held = test.sources.filter(isChanged);
  return held.some(isNamedAsTest) ? IS_CHANGED : held.length > 0 ? HOLDS_CHANGE : UNRELATED;
}

const rankings = new WeakMap<BuildFacts, Map<string, number>>();

/** With a `time-budget`, the tests of a higher rank go first, on both commits. */
export function ranksOf(head: BuildFacts, { base, changes }: Evidence): Map<string, number> {
  return getOrCreate(rankings, head, () => {
    const changed = new Set(changes.files.map(pathOfChange));
    const [runs, old] = [groupBy(base?.runs ?? [], ({ test }) => test), new Set(base?.tests)];
    return new Map(
      head.tests.map((test) => [
        test.name,
        closeness(test, changed, runs.get(test.name) ?? [], base !== undefined && !old.has(test.name)),
      ]),
    );
  });
}

/**
 * The longest first, so that no core idles behind a late long run. A test that has never been timed goes ahead of those
 * that have, the largest program first. Where time may run out, the short ones go first, so that most are done.
 */
export function urgencyOf({ size = 1e9 }: TestFacts, seconds: number, rank: number | undefined): number {
  const weight = seconds || 1e3 + size;
  return rank === undefined ? weight : rank * WEIGHT_PER_RANK - weight;
}

/** Puts first the cases that are named after a changed file or its folder, as `gz::write::roundtrip` is after `src/gz/write.rs`. */
export function nearestFirst(cases: string[], changes: FileChange[]): string[] {
  const wordsOf = (text: string): string[] =>
    text.split(/[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const words = new Set(
    changes.map(pathOfChange).flatMap((path) => wordsOf(join(basename(dirname(path)), parse(path).name))),
  );
  const isNear = (name: string): boolean =>
    wordsOf(name).some((word) => !/^(tests?)?$/.test(word) && words.has(word));
  const byNearness = groupBy(cases, isNear);
  return [...(byNearness.get(true) ?? []), ...(byNearness.get(false) ?? [])];
}

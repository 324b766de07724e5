// Runs the cases of one long test in several processes at once. That can only confirm a clean result: if any part
// fails, has a finding, or leaves a block that a case in another part could have lost, the test runs whole.
import { isClean, type Case, type Run } from '../../model/snapshot.js';
import { partName, type PreparedTest } from '../launch/prepared-test.js';

/** A shorter part would spend too much of its time starting Valgrind. */
const LEAST_PART_SECONDS = 2;

/** `known` is the same run on the other side, and `share` the seconds of work that each core has. */
export function partsOf(
  prepared: PreparedTest,
  known: Run | undefined,
  costs: Case[],
  share: number,
): PreparedTest[] {
  const { framework, session, test } = prepared;
  if (
    !known ||
    known.narrowed ||
    !confirmClean([known]) ||
    !framework?.part ||
    test.serial ||
    test.argv.length > 1 ||
    test.stdin ||
    known.seconds <= share
  )
    return [];
  const count = Math.min(
    session.settings.jobs,
    known.cases.length,
    Math.floor(known.seconds / LEAST_PART_SECONDS),
  );
  if (count < 2) return [];

  const costOf = new Map(costs.map(({ name, metrics }) => [name, metrics?.instructions ?? 1]));
  const buckets = Array.from({ length: count }, () => ({ names: [] as string[], load: 0 }));
  for (const { name } of known.cases.toSorted(
    (a, b) => (costOf.get(b.name) ?? 1) - (costOf.get(a.name) ?? 1),
  )) {
    const lightest = buckets.reduce((best, next) => (next.load < best.load ? next : best));
    lightest.names.push(name);
    lightest.load += costOf.get(name) ?? 1;
  }
  return buckets.flatMap((_, index) => {
    const { args = [], env = {} } =
      framework.part?.(
        buckets.map(({ names }) => names),
        index,
      ) ?? {};
    return {
      ...prepared,
      argv: [...prepared.argv, ...args],
      env: { ...prepared.env, ...env },
      test: { ...test, name: partName(test, index), isPart: true },
    };
  });
}

/** Whether the parts show that the whole test is clean. */
export function confirmClean(parts: Run[]): boolean {
  return parts.every((part) => isClean(part) && !part.sharesState && part.inputs?.digest !== undefined);
}

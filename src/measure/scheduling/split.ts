// Runs the cases of one long test in several processes at once. That can only confirm a clean result: if any part
// fails, has a finding, or leaves a block that a case in another part could have lost, the test runs whole.
import { byText, sum, unique } from '../../model/collections.js';
import type { Case, Run } from '../../model/snapshot.js';
import { digestInputs } from '../execution/inputs.js';
import { emptyRun } from '../execution/outcome.js';
import type { PreparedTest } from '../execution/prepared-test.js';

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
  const isClean =
    known?.outcome === 'passed' &&
    known.observations.length === 0 &&
    known.inputs?.digest &&
    !known.sharesState;
  if (
    !isClean ||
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
      test: { ...test, name: `${test.name} part ${index + 1}` },
    };
  });
}

export function joinParts(prepared: PreparedTest, tool: string, parts: Run[]): Run {
  const paths = unique(parts.flatMap((part) => part.inputs?.paths ?? [])).sort(byText);
  return {
    ...emptyRun(prepared, tool),
    cases: parts.flatMap(({ cases }) => cases).sort((a, b) => byText(a.name, b.name)),
    idle: parts.every(({ idle }) => idle) || undefined,
    seconds: sum(parts, ({ seconds }) => seconds),
    inputs: { paths, digest: digestInputs(prepared, paths) },
  };
}

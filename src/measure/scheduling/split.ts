// Runs the cases of one long test in several processes at once. That can only confirm a clean result: if any part
// fails, has a finding, or leaves a block that a case in another part could have lost, the test runs whole.
import { byText, sum, unique } from '../../model/collections.js';
import type { Case, Run } from '../../model/snapshot.js';
import { execute } from '../execution/execute.js';
import { digestInputs, inputsOf } from '../execution/inputs.js';
import { emptyRun } from '../execution/outcome.js';
import type { PreparedTest } from '../execution/prepared-test.js';
import { readErrors, xmlLaunch } from '../tools/common/read-errors.js';
import { readValgrindXml } from '../tools/common/valgrind-xml.js';
import { isTraced } from '../tools/tool.js';

/** A shorter part would spend too much of its time starting Valgrind. */
const LEAST_PART_SECONDS = 2;

/** `known` is the test's memcheck run on the other side, and `share` the seconds of work that each core has. */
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

/** Returns nothing unless the part is clean. */
export function measurePart(part: PreparedTest): Promise<Run | undefined> {
  const launch = { ...xmlLaunch(part, 'memcheck', ['--show-leak-kinds=all']), trace: isTraced(part) };
  return execute(part, launch, async (execution) => {
    const run = await readErrors(part, 'memcheck', 'memcheck', execution);
    const left = execution.files(/\.xml$/).flatMap((path) => readValgrindXml(path).errors);
    const holdsState = left.some(({ stacks }) =>
      stacks[0]?.frames.some(
        (frame) => part.frames.ownFile(frame.path) && !/\bmain$/.test(frame.function ?? ''),
      ),
    );
    const inputs = inputsOf(part, execution);
    return run.outcome === 'passed' &&
      !run.unchecked &&
      run.observations.length === 0 &&
      !holdsState &&
      inputs?.digest
      ? { ...run, inputs }
      : undefined;
  });
}

export function joinParts(prepared: PreparedTest, parts: Run[]): Run {
  const paths = unique(parts.flatMap((part) => part.inputs?.paths ?? [])).sort(byText);
  return {
    ...emptyRun(prepared, 'memcheck'),
    cases: parts.flatMap(({ cases }) => cases).sort((a, b) => byText(a.name, b.name)),
    idle: parts.every(({ idle }) => idle) || undefined,
    seconds: sum(parts, ({ seconds }) => seconds),
    inputs: { paths, digest: digestInputs(prepared, paths) },
  };
}

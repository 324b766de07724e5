// Makes the base's runs: only those that the head's results call for, and that are not stored.
import { groupBy } from '../model/collections.js';
import { BuildError, unlessStopped } from '../model/errors.js';
import { comparableRuns, keyOfRun, type Repeat, type Run, type Snapshot } from '../model/snapshot.js';
import { Measurer } from '../run/measurer.js';
import { mayHaveFixed, maySpareScreening } from '../run/scheduling/head-first.js';
import { isPointless } from '../run/scheduling/plan.js';
import { SCREENER, toolNamed } from '../run/tools/list.js';
import { buildBase, type Base } from './base.js';
import type { Head } from './head.js';
import type { CheckSession } from './session.js';
import type { Stage } from './stages.js';

export function withMeasurer(session: CheckSession, base: Base): Base {
  const { revision, snapshot, measurer } = base;
  return {
    ...base,
    measurer: measurer ?? (revision && snapshot && new Measurer(session, revision, snapshot.build.system)),
  };
}

async function extended(
  session: CheckSession,
  given: Base,
  extend: (measurer: Measurer, snapshot: Snapshot) => Promise<Snapshot>,
): Promise<Base> {
  const base = withMeasurer(session, given);
  const { measurer, snapshot } = base;
  if (!measurer || !snapshot) return base;
  try {
    return { ...base, snapshot: await unlessStopped(extend(measurer, snapshot), snapshot) };
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const notice = 'The base no longer builds, so its stored results could not be confirmed.';
    return { ...base, isFinal: true, notices: [...base.notices, notice] };
  }
}

/** A stored run of a whole test says nothing of a sample of it. */
function withoutOtherSamples(stored: Snapshot, head: Snapshot): Snapshot {
  const comparable = new Set(comparableRuns(stored, head));
  // Made again, a sample would come out the same.
  return { ...stored, runs: stored.runs.filter((run) => run.sample ?? comparable.has(run)) };
}

/** The head's runs that have no counterpart on the base, though they could. */
function unanswered(base: Snapshot, head: Snapshot): Run[] {
  const had = groupBy(base.runs, keyOfRun);
  const tests = new Set(base.tests);
  return head.runs.filter(
    ({ test, tool }) =>
      tests.has(test) &&
      !had.has(keyOfRun({ test, tool })) &&
      !isPointless(toolNamed(tool), had.get(keyOfRun({ test, tool: SCREENER.name }))?.[0]),
  );
}

/** Where there was no time to build it, the base is taken to have the head's tests, with none of them run. */
function unbuilt(base: Base, head: Snapshot): Base {
  const snapshot: Snapshot = {
    ...head,
    commit: base.revision?.commit ?? null,
    runs: [],
    omitted: head.runs.map(({ test, tool }) => ({ test, tool, seconds: 0 })),
  };
  return { ...base, snapshot, isFinal: true };
}

export async function measureBase(
  session: CheckSession,
  found: Base,
  head: Head,
  stage: Stage,
): Promise<Base> {
  const { snapshot: known, isSelected, rank } = head;
  const built = await unlessStopped(buildBase(session, found, known.build.system), undefined);
  if (!built?.snapshot || built.isFinal) return built ?? unbuilt(found, known);

  const base = { ...built, snapshot: withoutOtherSamples(built.snapshot, known) };
  const sparesScreening = session.startUp.isOn('head-first');
  const byTest = groupBy(known.runs, ({ test }) => test);
  const isSpared = (test: string, tool: string): boolean =>
    sparesScreening && tool === SCREENER.name && maySpareScreening(byTest.get(test) ?? []);
  const stored = groupBy(base.snapshot.runs, ({ test }) => test);
  const balances = new Map(base.snapshot.balances);
  const isNeedless = ({ test, tool }: Run): boolean =>
    isSpared(test, tool) &&
    (!stage.isLast || !mayHaveFixed(byTest.get(test) ?? [], stored.get(test) ?? [], balances.get(test)));
  if (!base.measurer && unanswered(base.snapshot, known).every(isNeedless)) return base;

  const omitted = new Set(known.omitted?.map(keyOfRun));
  return extended(session, base, (measurer, snapshot) =>
    measurer.measure(snapshot, {
      wants: (test, tool) =>
        isSelected(test) &&
        stage.has(tool) &&
        !omitted.has(keyOfRun({ test: test.name, tool: tool.name })) &&
        (byTest.has(test.name) || !known.tests.includes(test.name)) &&
        // What may have been fixed is the least urgent thing, and the counts tell where to look.
        (stage.isLast || !isSpared(test.name, tool.name)),
      known,
      rank,
      sparesScreening,
    }),
  );
}

export function repeatOnBase(session: CheckSession, base: Base, repeats: Repeat[]): Promise<Base> {
  return extended(session, base, (measurer, snapshot) => measurer.repeat(snapshot, repeats));
}

/** Screens the tests that were spared or belong to other shards: one of them may show a defect that seems new. */
export async function completeBase(session: CheckSession, base: Base, head: Head): Promise<Base> {
  const { snapshot: stored, isFinal } = base;
  const [first] = head.snapshot.runs;
  const done = new Set(stored?.runs.flatMap(({ test, tool }) => (tool === first?.tool ? test : [])));
  if (!stored || isFinal || stored.tests.every((test) => done.has(test))) return base;
  const omitted = new Set(
    head.snapshot.omitted?.flatMap(({ test, tool }) => (tool === first?.tool ? test : [])),
  );
  return extended(session, base, (measurer, snapshot) =>
    measurer.measure(snapshot, {
      wants: (test, tool) => !omitted.has(test.name) && (tool.name === first?.tool || !head.isSelected(test)),
      known: head.snapshot,
      rank: head.rank,
    }),
  );
}

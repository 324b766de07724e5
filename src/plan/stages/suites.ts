// Which first runs each commit gets. The base gets only those that the head's results call for, and that are not stored.
import { Edits } from '../../judge/commits/edits.js';
import type { Comparison } from '../../judge/judge.js';
import type { Evidence } from '../../model/evidence.js';
import { isAboutCounts } from '../../model/follow-up.js';
import { usesShortcut } from '../../model/instruments.js';
import { newFindings } from '../../model/report.js';
import { plainly, type TestFacts } from '../../model/request.js';
import { comparableRuns, keyOfRun, type Run, type Snapshot } from '../../model/snapshot.js';
import { chosenTools, factsOf, SCREENER } from '../../model/tools.js';
import { endForHead } from '../budget.js';
import { buildOf, type Known } from '../known.js';
import { planShards } from '../shards.js';
import { isPointless, mayHaveFixed, maySpareScreening, seenOn } from '../sparing.js';
import type { Stage } from '../task.js';
import { keyOfFirstRun, suiteTasks } from './suite.js';

/** With a `time-budget`, the first tool's findings are settled before the other tools run. */
export interface Phase {
  name: string;
  has(tool: string): boolean;
  isLast: boolean;
}

export const EVERY_TOOL: Phase = { name: 'every tool', has: () => true, isLast: true };

/** Whether a test is this shard's. Without `shard`, every test is. */
function selection(known: Known): (test: Pick<TestFacts, 'name' | 'isSerial'>) => boolean {
  const { shard } = known.settings;
  return shard ? planShards(buildOf(known, plainly('head'))?.tests ?? [], shard) : () => true;
}

/** The base's results, if they are stored, spare the head the runs whose inputs did not change. */
export function headRuns(phase: Phase, isWanted: (test: string) => boolean = () => true): Stage {
  return (known, moment) => {
    const { settings, evidence, base } = known;
    const name = `the head, under ${phase.name}`;
    // What an earlier phase ended for lack of time would only be ended again.
    const hopeless = new Set(
      evidence.head.omitted?.flatMap(({ test, tool, seconds }) =>
        seconds > 0 && !known.done.has(keyOfFirstRun(name, test, tool)) ? test : [],
      ),
    );
    const isSelected = selection(known);
    const isCounted =
      settings.functions.length === 0 && chosenTools(settings).some(({ givesBalance }) => givesBalance);
    return suiteTasks(known, moment, {
      name,
      side: 'head',
      wants: (test, tool) =>
        isSelected(test) && phase.has(tool) && isWanted(test.name) && !hopeless.has(test.name),
      // A baseline may come from another machine, so its runs never stand in for the head's.
      other: settings.baseline ? undefined : evidence.base,
      had: evidence.head.runs,
      wantsBalance: usesShortcut(settings, 'head-first') && base.hasFiles && !base.isFinal && !isCounted,
      until: endForHead(known, moment),
    });
  };
}

/** A stored run of a whole test says nothing of a sample of it. Made again, a sample would come out the same. */
function usableRuns(base: Snapshot, head: Snapshot): Run[] {
  const comparable = new Set(comparableRuns(base, head));
  return base.runs.filter((run) => run.sample ?? comparable.has(run));
}

export function baseRuns(phase: Phase): Stage {
  return (known, moment) => {
    const { base, head } = known.evidence;
    if (!base || known.base.isFinal) return [];
    const had = usableRuns(base, head);
    const [onHead, onBase] = [seenOn(head), seenOn({ ...base, runs: had })];
    const sparesScreening = usesShortcut(known.settings, 'head-first');
    const isSpared = (test: string, tool: string): boolean =>
      sparesScreening && tool === SCREENER && maySpareScreening(onHead(test).runs);
    const [baseTests, headTests] = [new Set(base.tests), new Set(head.tests)];
    const callsForBuild = ({ test, tool }: Run): boolean => {
      const { runs } = onBase(test);
      if (!baseTests.has(test) || runs.some((run) => run.tool === tool)) return false;
      if (
        isPointless(
          tool,
          runs.find((run) => run.tool === SCREENER),
        )
      )
        return false;
      return !isSpared(test, tool) || (phase.isLast && mayHaveFixed(onHead(test), onBase(test)));
    };
    if (!buildOf(known, plainly('base')) && !head.runs.some(callsForBuild)) return [];

    const [omitted, isSelected] = [new Set(head.omitted?.map(keyOfRun)), selection(known)];
    return suiteTasks(known, moment, {
      name: `the base, under ${phase.name}`,
      side: 'base',
      wants: (test, tool) =>
        isSelected(test) &&
        phase.has(tool) &&
        !omitted.has(keyOfRun({ test: test.name, tool })) &&
        (onHead(test.name).runs.length > 0 || !headTests.has(test.name)) &&
        // What may have been fixed is the least urgent thing, and the counts tell where to look.
        (phase.isLast || !isSpared(test.name, tool)),
      other: head,
      had,
      sparesScreening,
    });
  };
}

/** Where the tests are unchanged, each is its own control. Otherwise a finding may be an old one from another test. */
function needsWholeBase({ head, partial }: Evidence, { report, questions, commits }: Comparison): boolean {
  if (newFindings(report).length === 0 && questions.every(isAboutCounts)) return false;
  const isOwnControl = (run: Run): boolean =>
    run.observations.length === 0 ||
    (factsOf(run.tool).exactCounts === true &&
      commits.runs('base', run.test, run.tool)[0]?.command === run.command);
  return partial === true || new Edits(commits).touchTests || !head.runs.every(isOwnControl);
}

/** Screens the base's tests that were spared or belong to other shards: one of them may show a defect that seems new. */
export function restOfBase(phase: Phase): Stage {
  return (known, moment) => {
    const { evidence } = known;
    const { base, head } = evidence;
    if (!base || known.base.isFinal) return [];
    const [had, first] = [usableRuns(base, head), head.runs[0]?.tool];
    const underFirst = (runs: Pick<Run, 'test' | 'tool'>[] = []): Set<string> =>
      new Set(runs.flatMap(({ test, tool }) => (tool === first ? test : [])));
    const [screened, omitted] = [underFirst(had), underFirst(head.omitted)];
    const isNeeded = (): boolean =>
      !base.tests.every((test) => screened.has(test)) && needsWholeBase(evidence, moment.judged(evidence));
    if (!moment.hasBegun && !isNeeded()) return [];
    const isSelected = selection(known);
    return suiteTasks(known, moment, {
      name: `the rest of the base, under ${phase.name}`,
      side: 'base',
      wants: (test, tool) => !omitted.has(test.name) && (tool === first || !isSelected(test)),
      other: head,
      had,
    });
  };
}

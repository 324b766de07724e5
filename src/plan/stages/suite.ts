// The first runs of one commit's tests: which may run now, and how urgent each is.
import { groupBy, sum, unique } from '../../model/collections.js';
import type { Side } from '../../model/names.js';
import { plainly, type TestFacts } from '../../model/request.js';
import { keyOfRun, type Run, type Snapshot } from '../../model/snapshot.js';
import { SCREENER, variantOf } from '../../model/tools.js';
import { buildOf, withSnapshot, type Known } from '../known.js';
import { areAllShortAndClean } from '../measure/memcheck.js';
import { subjectOf, withHabits } from '../measure/subject.js';
import { ranksOf, urgencyOf } from '../order.js';
import { maySpareScreening, seenOn, standsAlone, type Seen } from '../sparing.js';
import type { Moment, Task } from '../task.js';
import { toBuild } from './builds.js';
import { firstRun, withFirstRun, type Before, type Ended } from './first-run.js';

export interface Suite {
  /** Tells this pass over the tests from the others. */
  name: string;
  side: Side;
  wants: (test: TestFacts, tool: string) => boolean;
  /** The other commit's results. They tell how long tests take, and what need not run again. */
  other: Snapshot | undefined;
  /** The runs that it has already. */
  had: Run[];
  sparesScreening?: boolean;
  wantsBalance?: boolean;
  until?: number;
}

/** With few tests, a core would idle if each test's tools took turns. */
const TESTS_PER_CORE = 4;

export function keyOfFirstRun(suite: string, test: string, tool: string): string {
  return `${suite}: ${keyOfRun({ test, tool })}`;
}

export function suiteTasks(known: Known, moment: Moment, suite: Suite): Task[] {
  const { settings, evidence, done } = known;
  const { name, side, until } = suite;
  const need = { purpose: name, isForTool: true, until };
  const all = buildOf(known, plainly(side))?.tests;
  if (!all) return toBuild(known, moment, plainly(side), need);

  const keyOf = (test: string, tool: string): string => keyOfFirstRun(name, test, tool);
  const had = new Set(suite.had.map(keyOfRun));
  const planned = all.flatMap((test) =>
    test.tools
      .filter(
        (tool) =>
          done.has(keyOf(test.name, tool)) ||
          (suite.wants(test, tool) && !had.has(keyOfRun({ test: test.name, tool }))),
      )
      .map((tool) => ({ test, tool, key: keyOf(test.name, tool) })),
  );
  const counted = (now: Known): { done: number; total: number } => ({
    done: sum(planned, ({ key }) => Number(now.done.has(key))),
    total: planned.length,
  });
  const open = planned.filter(({ key }) => !done.has(key));
  const variant = unique(planned.map(({ tool }) => variantOf(tool))).find((one) =>
    open.some(({ tool }) => variantOf(tool) === one),
  );
  if (!variant) return [];
  const place = { tree: side, variant };
  const builds = toBuild(known, moment, place, need);
  if (builds.length > 0 || (side === 'base' && known.base.isFinal)) return builds;

  const built = buildOf(known, place);
  const inVariant = new Map(built?.tests.map((test) => [test.name, test]));
  const [own, other] = [seenOn(evidence[side]), seenOn(suite.other)];
  const head = buildOf(known, plainly('head'));
  const ranks = head && settings['time-budget'] ? ranksOf(head, evidence) : undefined;
  const others = {
    isLikelyClean: areAllShortAndClean(evidence.head.runs),
    needsSuppressions: [...known.habits.values()].some(({ needsSuppressions }) => needsSuppressions),
  };
  const announcement = {
    id: `${name} ${variant}`,
    event: { kind: 'measure' as const, side, ...counted(known) },
  };
  const isSparable = (test: TestFacts, tool: string): boolean =>
    suite.sparesScreening === true &&
    tool === SCREENER &&
    standsAlone(test, all) &&
    maySpareScreening(other(test.name).runs);
  const runOf = ({ runs }: Seen, tool: string): Run | undefined => runs.find((run) => run.tool === tool);

  /** The task for the first of the tools. The rest follow it, so their time counts too. */
  const taskOf = (test: TestFacts, tools: [string, ...string[]]): Task => {
    const [tool] = tools;
    const before: Before = {
      own: own(test.name),
      other: other(test.name),
      history: { ...others, other: runOf(other(test.name), tool) },
      isSparable: isSparable(test, tool),
      wantsBalance: suite.wantsBalance === true && standsAlone(test, all),
      changes: evidence.changes.files,
      end: moment.end,
    };
    const seconds = sum(tools, (one) => (runOf(before.other, one) ?? runOf(before.own, SCREENER))?.seconds);
    return {
      key: keyOf(test.name, tool),
      urgency: urgencyOf(test, seconds, ranks && (ranks.get(test.name) ?? 0)),
      until,
      announcement,
      *steps() {
        const facts = inVariant.get(test.name);
        const subject = subjectOf(known, place, facts ?? test);
        // A build that is missing here was ended for lack of time.
        const ended: Ended = facts
          ? yield* firstRun(subject, tool, before)
          : built
            ? { result: 'left out' }
            : { result: 'stopped', seconds: 0 };
        return (now) => ({
          ...withSnapshot(withHabits(now, [subject]), side, (snapshot) =>
            withFirstRun(snapshot, { test: test.name, tool }, ended),
          ),
          news: [
            ...now.news,
            {
              kind: 'run',
              side,
              test: test.name,
              tool,
              result: ended.result,
              parts: ended.parts ?? 1,
              ...counted(now),
            },
          ],
        });
      },
    };
  };

  const byTest = [
    ...groupBy(
      open.filter(({ tool }) => variantOf(tool) === variant),
      ({ test }) => test,
    ),
  ];
  const areFew = new Set(planned.map(({ test }) => test)).size < settings.jobs * TESTS_PER_CORE;
  const free = byTest.filter(([test]) => !test.isSerial);
  // Tests that must run alone follow the others, in their order.
  return (free.length > 0 ? free : byTest.slice(0, 1)).flatMap(([test, left]) => {
    // A screening that may be spared comes last, since the other runs decide that.
    const tools = left
      .map(({ tool }) => tool)
      .sort((a, b) => Number(isSparable(test, a)) - Number(isSparable(test, b))) as [string, ...string[]];
    // Two runs of one test would fight over its files, unless it is known to write none.
    const isContained = runOf(other(test.name), SCREENER)?.inputs?.digest !== undefined;
    const allAtOnce =
      areFew && isContained && !test.isSerial && !tools.some((tool) => isSparable(test, tool));
    return allAtOnce ? tools.map((tool) => taskOf(test, [tool])) : taskOf(test, tools);
  });
}

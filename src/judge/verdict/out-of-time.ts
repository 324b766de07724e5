// What a check that ran out of time, or was cancelled, may still claim. A finding that could not be compared with the
// base must not block, and must not pass in silence either.
import { groupBy, unique } from '../../model/collections.js';
import type { DoubtReason } from '../../model/doubt.js';
import { isAboutCounts } from '../../model/follow-up.js';
import type { Regression } from '../../model/report.js';
import { isClean, type Run } from '../../model/snapshot.js';
import { duration, firstFew, number } from '../../model/wording.js';
import { repeatsFor } from './repeats.js';
import type { Facts, Rule } from './rule.js';

const NOT_CONFIRMED =
  'The check ended before it could be compared with the base, so it may be old, and does not block.';

/** A finding blocks without these: they only explain it, or concern counts. */
const NOT_DECISIVE: DoubtReason[] = [
  'needs-detail',
  'unexplained-finding',
  'unexplained-count',
  'moved-count',
  'over-limit',
  'ranges-close',
];

/** The tests whose runs that decide what is new, or that confirm it, were not made. */
function unsettledTests({ commits, doubts, questions }: Facts): Set<string> {
  const { head } = commits;
  const isUnanswered = (run: Run): boolean =>
    !isClean(run) && commits.lacksCounterpart(run) && (head.stopped ?? run.sample) !== undefined;
  const decisive = doubts.filter(({ reason }) => !NOT_DECISIVE.includes(reason));
  const open = [
    ...repeatsFor(commits, decisive),
    ...questions.filter((question) => question.ask !== 'losses' && !isAboutCounts(question)),
  ];
  return new Set([...head.runs.filter(isUnanswered), ...(head.stopped ? open : [])].map(({ test }) => test));
}

/** The tests whose count is over its limit, and was not confirmed. */
function unrepeatedTests({ commits, doubts, questions }: Facts): Set<string> {
  const over = doubts.filter(({ reason }) => reason === 'over-limit' || reason === 'ranges-close');
  const open = [...repeatsFor(commits, over), ...questions.filter(({ ask }) => ask === 'work')];
  return new Set(commits.head.stopped ? open.map(({ test }) => test) : []);
}

export const omissions: Rule = ({ commits }) => {
  const { head } = commits;
  const cause = head.stopped === 'cancelled' ? 'The check was cancelled' : '`time-budget` ran out';
  const uncompared = head.runs.filter((run) => head.stopped && run.metrics && commits.lacksCounterpart(run));
  const unchecked = [...groupBy([...(head.omitted ?? []), ...uncompared], ({ test }) => test)].map(
    ([test, some]) => {
      const checked = unique(commits.runs('head', test).map(({ tool }) => tool)).filter(
        (tool) => !some.some((run) => run.tool === tool),
      );
      const tools = unique(some.map(({ tool }) => tool)).join(' and ');
      const shown = head.omitted?.find((run) => run.test === test && run.shown)?.shown;
      if (shown) {
        const result =
          shown.observations.length > 0
            ? 'Its findings are from that time'
            : 'It showed nothing in that time';
        return {
          test,
          why: `${cause} after it had run under ${shown.tool} for ${duration(shown.seconds)}. ${result}.`,
        };
      }
      return {
        test,
        why:
          checked.length > 0
            ? `It ran under ${checked.join(' and ')}. ${cause} before it had run under ${tools} on both commits.`
            : `${cause} before it had finished.`,
      };
    },
  );
  return { unchecked };
};

/** Says what its slices leave open, if anything. */
function gapsOfSlices({ sample, sharesState }: Run): string[] {
  const { missed = [], uncompared = [] } = sample?.cases ?? {};
  const named = (cases: string[]): string => firstFew(cases.map((name) => `\`${name}\``));
  return [
    missed.length > 0 &&
      `${number(missed.length)} of them could not be checked that way, or in that time: ${named(missed)}.`,
    uncompared.length > 0 && `There was no time to compare what shows in ${named(uncompared)} with the base.`,
    sharesState && 'Some keep blocks in a global, which a case in another process might have lost.',
  ].filter((text) => typeof text === 'string');
}

export const samples: Rule = ({ commits }) => ({
  unchecked: commits.tests('head').flatMap((test) => {
    const [run] = commits.decidingRuns('head', test);
    const sample = run?.sample;
    if (!sample) return [];
    if (sample.cases) {
      const gaps = gapsOfSlices(run);
      const how = `To fit \`time-budget\`, its ${number(sample.started)} cases ran in separate processes.`;
      return gaps.length > 0 ? { test, why: [how, ...gaps].join(' ') } : [];
    }
    const { measured, started } = sample;
    const isPaired = commits.runs('base', test).some((run) => run.sample);
    const why = `To fit \`time-budget\`, a sample of ${number(measured)} of its ${number(started)} processes was measured${isPaired ? ', the same on both commits' : ''}.`;
    return { test, why };
  }),
});

export function confirmedRegressions(facts: Facts): Regression[] {
  const unrepeated = unrepeatedTests(facts);
  return facts.overLimit.filter(({ test }) => !unrepeated.has(test));
}

export const unconfirmed: Rule = (facts) => {
  const unsettled = unsettledTests(facts);
  const findings = facts.findings.filter(
    ({ status, tests }) => status === 'new' && tests.every((test) => unsettled.has(test)),
  );
  const advice = facts.commits.head.stopped === 'cancelled' ? '' : ' Raise `time-budget`.';
  return {
    warnings: findings.map((finding) => ({ finding, note: NOT_CONFIRMED })),
    unchecked: unique([...findings.flatMap(({ tests }) => tests), ...unrepeatedTests(facts)]).map((test) => ({
      test,
      why: `What it shows could not be confirmed against the base.${advice}`,
    })),
  };
};

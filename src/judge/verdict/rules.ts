// Every rule of the verdict. To add one, add a record here, and a scenario in __tests__/replay/.
// They apply from the top down, and the report keeps that order.
import { groupBy } from '../../model/collections.js';
import { kindFacts } from '../../model/names.js';
import { uncheckedTests } from '../../model/report.js';
import { CANCELLED, firstFew, plural } from '../../model/wording.js';
import * as notes from './notes.js';
import * as time from './out-of-time.js';
import { stillBlocking, type Rule } from './rule.js';
import * as unchecked from './unchecked.js';

export const RULES: Record<string, Rule> = {
  // What only warns.
  // A sanitizer's test mostly fails on the defect that another test shows at its line.
  'a failure that no tool could see into warns beside a defect that blocks': ({ defects, unexplained }) => ({
    warnings: defects.some(({ blocking }) => blocking) ? unexplained.map((finding) => ({ finding })) : [],
  }),
  'what there was no time to confirm does not block, and its test is unchecked': time.unconfirmed,

  // What is named as unchecked.
  'a test for which there was no time is unchecked': time.omissions,
  'a test of which only a sample ran is unchecked': time.samples,
  'a test whose failed calls or corpus gave no answer is unchecked': ({ unsearched }) => ({
    unchecked: unsearched,
  }),
  'a suite that could not be started is unchecked': ({ commits }) => ({
    unchecked: commits.head.unchecked ?? [],
  }),
  'a changed folder with a build of its own is unchecked': unchecked.changedButUnbuilt,
  'an undeclared test that starts to fail is unchecked': unchecked.startsFailing,
  'changed code that a feature left out is unchecked': unchecked.changedButUncompiled,
  'a test whose runs fall short is unchecked': unchecked.eachTest(
    unchecked.couldNotBeMeasured,
    unchecked.failsPartWay,
    unchecked.hasGapsEveryTime,
    unchecked.failsUnderOneTool,
    unchecked.wentIdle,
    unchecked.startsSkipping,
  ),

  // What is an error.
  'a cancelled check is an error': ({ commits }) => ({
    errors: commits.head.stopped === 'cancelled' ? [CANCELLED] : [],
  }),
  'a part of the project that no longer builds is an error': unchecked.newlyFailedBuild,
  'a name in `functions` that no test ran is an error': unchecked.unmatchedFunctions,
  'a check that checked nothing is an error, unless a finding blocks': unchecked.nothingChecked,

  // What blocks.
  'a new finding that `fail-on` names blocks': (facts, earlier) => ({
    blocks: [...groupBy(stillBlocking(facts, earlier), ({ kind }) => kind)].map(([kind, same]) =>
      plural(same.length, `new ${kindFacts(kind).noun}`),
    ),
  }),
  'a confirmed count over its limit blocks': (facts) => {
    const regressions = time.confirmedRegressions(facts);
    return {
      regressions,
      blocks: regressions.length > 0 ? [`${plural(regressions.length, 'regression')} over the limit`] : [],
    };
  },
  'an unchecked test blocks under `fail-on: unchecked`': ({ policy }, earlier) => {
    const { length } = policy.failOn.includes('unchecked') ? uncheckedTests(earlier) : [];
    return { blocks: length > 0 ? [plural(length, 'unchecked test')] : [] };
  },

  // What gets a note.
  'a test that skips itself or does not pass gets a note': notes.outcomes,
  'a test whose cases need a process each gets a note': notes.casesApart,
  'changed code that is not built here gets a note': notes.notBuiltHere,
  "a run's own notes are passed on": notes.ofRuns,
  'a test that was not checked on the base gets a note': notes.uncheckedOnBase,
  'a test that the base has and the head does not gets a note': ({ commits: { base, head } }) => {
    const lost = (base?.tests ?? []).filter((test) => !head.tests.includes(test));
    return {
      notices: lost.length > 0 ? [`The base has tests that the head does not: ${firstFew(lost, 10)}.`] : [],
    };
  },
};

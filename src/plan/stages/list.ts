// A check, from its first build to its last search.
import type { Settings } from '../../config/read.js';
import { isClean } from '../../model/snapshot.js';
import { chosenTools } from '../../model/tools.js';
import { firstOf, type Stage } from '../task.js';
import { buildHeadAndProve, listBase } from './builds.js';
import { findFixes } from './fixes.js';
import { toAnswer } from './questions.js';
import { toRepeat } from './repeats.js';
import { exactLines, forcedBranches, namedSearches, otherSearches, withSanitizer } from './searches.js';
import { readStacks, watchChange } from './sources.js';
import { baseRuns, EVERY_TOOL, headRuns, restOfBase, type Phase } from './suites.js';
import { findUncompiled } from './uncompiled.js';

/** An answer often makes a repeat needless. Where time may run out, though, a place of loss matters least. */
const settle: Stage = (known, moment) => {
  const unread = readStacks(known);
  if (unread.length > 0) return unread;
  const { questions, repeats } = moment.judged(known.evidence);
  const canWait = known.settings['time-budget'] && questions.every((question) => question.ask === 'losses');
  const both = [() => toAnswer(known, moment, questions), () => toRepeat(known, moment, repeats)];
  return firstOf(...(canWait ? both.toReversed() : both));
};

function againstBase(phase: Phase): Stage[] {
  return [listBase, baseRuns(phase), readStacks, restOfBase(phase), settle];
}

/** Where time may run out, findings are settled before anything is counted. */
function firstToolFirst(settings: Settings): Stage[] {
  const [first, second] = chosenTools(settings);
  if (!settings['time-budget'] || !first || !second) return [];
  const phase: Phase = { name: first.name, has: (tool) => tool === first.name, isLast: false };
  const unlessClean =
    (stage: Stage): Stage =>
    (known, moment) =>
      moment.hasBegun || !known.evidence.head.runs.every(isClean) ? stage(known, moment) : [];
  return [headRuns(phase), ...againstBase(phase).map(unlessClean)];
}

export function stagesOfCheck(settings: Settings): Stage[] {
  return [
    buildHeadAndProve,
    readStacks,
    watchChange,
    findUncompiled,
    ...firstToolFirst(settings),
    headRuns(EVERY_TOOL),
    ...againstBase(EVERY_TOOL),
    namedSearches,
    withSanitizer,
    otherSearches,
    exactLines,
    forcedBranches,
    readStacks,
    findFixes,
  ];
}

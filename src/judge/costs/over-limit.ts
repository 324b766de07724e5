// Whether one figure is over its limit.
import { doubt, type Doubt } from '../../model/doubt.js';
import type { Question } from '../../model/follow-up.js';
import type { Regression } from '../../model/report.js';
import type { Run } from '../../model/snapshot.js';
import { number } from '../../model/wording.js';
import { valueOf, type Figure, type Figures } from './figures.js';

/** Ranges that lie this many of their widths apart need no more runs. */
const CLEAR_WIDTHS = 3;

export type Judgement = { figure: Figure; doubt?: Doubt | undefined; questions?: Question[] | undefined } & (
  | { kind: 'within' }
  /** It rose past its limit, but only by where things lie in memory. */
  | { kind: 'layout' }
  /** It may be over its limit, but it differs from run to run, or its test does other work than on the base. */
  | { kind: 'unsteady' | 'edited' }
  | { kind: 'over'; regression: Regression }
);

function rangeOf(runs: Run[], figure: Figure): { min: number; max: number; width: number } {
  const values = runs.flatMap((run) => valueOf(run, figure) ?? []);
  const [min, max] = [Math.min(...values), Math.max(...values)];
  return { min, max, width: max - min };
}

export function judgeMaximum(figures: Figures, figure: Figure, most: number): Judgement {
  const [[base], runs] = [figures.runs('base', figure), figures.runs('head', figure)];
  const [head, { min, max }] = [runs[0], rangeOf(runs, figure)];
  if (!head || max <= most) return { kind: 'within', figure };
  const doubted = { figure, doubt: doubt('over-limit', head) };
  if (min <= most) return { kind: 'unsteady', ...doubted };
  const values = { base: valueOf(base, figure) ?? null, head: valueOf(head, figure) ?? min };
  return { kind: 'over', ...doubted, regression: { ...figure, ...values, limit: `at most ${number(most)}` } };
}

/** A rise of less than `floor` is within any limit. */
export function judgeRise(figures: Figures, figure: Figure, percent: number, floor: number): Judgement {
  const [baseRuns, headRuns] = [figures.runs('base', figure), figures.runs('head', figure)];
  const [[base], [head]] = [baseRuns, headRuns];
  if (!base || !head || (figures.edited.has(head.test) && figures.edited.leaveProductAlone))
    return { kind: 'within', figure };
  const [before, own] = [rangeOf(baseRuns, figure), rangeOf(headRuns, figure)];
  const isOver = (rise: number, from: number): boolean => rise * 100 > from * percent && rise >= floor;
  const subject = figures.subject(figure, base, head);
  const asked = { figure, questions: subject.questions };
  // The whole count must still rise by as much, since inlining can move a cost into the project's share.
  const share = figures.withoutFramework(figure, base, subject.tree ? subject.run : head);
  const risen = share && isOver(share[1] - share[0], share[0]) ? share : undefined;
  const exceeds = (rise: number): boolean => isOver(rise, risen?.[0] ?? before.min);
  if (!subject.tree) return { kind: exceeds(own.max - before.min) ? 'edited' : 'within', ...asked };

  const [was, is] = [valueOf(base, figure) ?? 0, valueOf(subject.run, figure) ?? 0];
  const width = Math.max(before.width, own.width);
  // A crossed tree runs once, and is taken to vary as much as the commits do.
  const after = subject.tree === 'head' ? own : { min: is - width, max: is + width };
  const doubted = { ...asked, doubt: doubt('over-limit', head) };
  if (!exceeds(after.max - before.min)) return { kind: 'within', ...(width > 0 ? doubted : asked) };

  const gap = after.min - before.max;
  if (!exceeds(gap)) return { kind: 'unsteady', ...doubted };
  // Layout is measured in instructions, so another metric is excused in the same proportion.
  const instructions = valueOf(subject.run, { ...figure, metric: 'instructions' }) ?? is;
  const moved = figures.layoutCost(figure, base, subject.run, subject.tree);
  const layout = (moved.cost * is) / instructions;
  const questions = [...subject.questions, ...moved.questions];
  if (layout > 0 && !exceeds(is - was - layout + width)) return { kind: 'layout', figure, questions };
  return {
    kind: 'over',
    figure,
    questions,
    doubt: doubt(gap > CLEAR_WIDTHS * width ? 'over-limit' : 'ranges-close', head),
    regression: {
      ...figure,
      // Of two ranges, the nearest ends: the rise is at least that.
      base: risen?.[0] ?? before.max,
      head: risen?.[1] ?? after.min,
      limit: `+${percent}%${risen ? ", without the test framework's own instructions" : ''}`,
      crossed: subject.tree !== 'head' || undefined,
    },
  };
}

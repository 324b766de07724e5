// Finds the samples by which one figure is judged, and asks for the runs that are missing.
import { groupBy } from '../../model/collections.js';
import { keyOfQuestion, type FollowUp, type Question, type Tree } from '../../model/follow-up.js';
import type { Metric, Side } from '../../model/names.js';
import type { Run } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';
import { comparableRuns } from './counted-runs.js';
import { EditedTests } from './edited-tests.js';
import { riseInWork } from './layout.js';
import { isMostlyFramework, ownShare } from './own-share.js';

/** A metric of a case, or of the whole test when `case` is absent. */
export interface Figure {
  test: string;
  case: string | undefined;
  metric: Metric;
}

/** Where the head's product does the base's work. `run` is absent if it does so nowhere. */
export type Subject = { tree: 'head' | 'base-tests'; run: Run } | { tree: undefined };

function partOf(run: Run | undefined, { case: name }: Figure): Pick<Run, 'metrics' | 'work'> | undefined {
  return name === undefined ? run : run?.cases.find((item) => item.name === name);
}

export function valueOf(run: Run | undefined, figure: Figure): number | undefined {
  return partOf(run, figure)?.metrics?.[figure.metric];
}

export class Figures {
  private readonly asked = new Map<string, Question>();
  private readonly answers: Map<string, FollowUp[]>;
  readonly edited: EditedTests;

  constructor(
    private readonly commits: Commits,
    followUps: FollowUp[],
  ) {
    this.answers = groupBy(followUps, keyOfQuestion);
    this.edited = new EditedTests(commits);
  }

  get questions(): Question[] {
    return [...this.asked.values()];
  }

  private ask(question: Question): Run | undefined {
    const [answer] = this.answers.get(keyOfQuestion(question)) ?? [];
    if (!answer) this.asked.set(keyOfQuestion(question), question);
    return answer?.run?.outcome === 'passed' && !answer.run.unchecked ? answer.run : undefined;
  }

  /** Those of the first tool that gives the figure. */
  runs(side: Side, figure: Figure): Run[] {
    const all = comparableRuns(this.commits, side, figure.test).filter(
      (run) => valueOf(run, figure) !== undefined,
    );
    return all.filter(({ tool }) => tool === all[0]?.tool);
  }

  subject(figure: Figure, base: Run, head: Run): Subject {
    const { test, tool } = head;
    if (!this.edited.has(test)) return { tree: 'head', run: head };
    const crossed = this.edited.canBeCrossed
      ? this.ask({ ask: 'count', tree: 'base-tests', test, tool })
      : undefined;
    const isSameWork = crossed?.command === base.command && crossed.sample?.digest === base.sample?.digest;
    if (isSameWork && valueOf(crossed, figure) !== undefined) return { tree: 'base-tests', run: crossed };
    const isWaiting = this.asked.has(keyOfQuestion({ ask: 'count', tree: 'base-tests', test, tool }));
    const isKept =
      figure.case !== undefined &&
      (!isWaiting || this.commits.head.stopped) &&
      this.edited.keepsCase(test, figure.case);
    return isKept ? { tree: 'head', run: head } : { tree: undefined };
  }

  /** The count without the framework's, on the base and on `subject`. Nothing unless the framework's is most of it. */
  withoutFramework(figure: Figure, base: Run, subject: Run): [number, number] | undefined {
    const { sources } = this.commits;
    const isWhole =
      figure.metric === 'instructions' &&
      figure.case === undefined &&
      !base.cases.some(({ metrics }) => metrics);
    if (!isWhole || !isMostlyFramework(base)) return undefined;
    const [was, is] = [ownShare(sources, base), ownShare(sources, subject)];
    return was === undefined || is === undefined ? undefined : [was, is];
  }

  /** The instructions by which the figure rose only because things lie elsewhere in memory. It is 0 if that is not known. */
  layoutCost(figure: Figure, base: Run, head: Run, tree: Tree): number {
    if (!head.profile) return 0;
    const [before, after] = (
      [
        [base, 'base'],
        [head, tree],
      ] as const
    ).map(([run, on]) => {
      const work = partOf(this.ask({ ask: 'work', tree: on, test: run.test, tool: run.tool }), figure)?.work;
      const instructions = partOf(run, figure)?.metrics?.instructions;
      return work && instructions !== undefined ? { work, instructions } : undefined;
    });
    return before && after
      ? Math.max(0, after.instructions - before.instructions - riseInWork(before, after))
      : 0;
  }
}

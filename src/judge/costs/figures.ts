// Finds the samples by which one figure is judged.
import type { Question, Tree } from '../../model/follow-up.js';
import type { Metric, Side } from '../../model/names.js';
import type { Run } from '../../model/snapshot.js';
import type { Answers } from '../answers.js';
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
export type Subject = { questions: Question[] } & (
  { tree: 'head' | 'base-tests'; run: Run } | { tree: undefined }
);

function partOf(run: Run | undefined, { case: name }: Figure): Pick<Run, 'metrics' | 'work'> | undefined {
  return name === undefined ? run : run?.cases.find((item) => item.name === name);
}

export function valueOf(run: Run | undefined, figure: Figure): number | undefined {
  return partOf(run, figure)?.metrics?.[figure.metric];
}

export class Figures {
  readonly edited: EditedTests;

  constructor(
    private readonly commits: Commits,
    private readonly answers: Answers,
  ) {
    this.edited = new EditedTests(commits);
  }

  private passedRun(question: Question): Run | undefined {
    const run = this.answers.to(question)?.run;
    return run?.outcome === 'passed' && !run.unchecked ? run : undefined;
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
    if (!this.edited.has(test)) return { tree: 'head', run: head, questions: [] };
    const questions: Question[] = this.edited.canBeCrossed
      ? [{ ask: 'count', tree: 'base-tests', test, tool }]
      : [];
    const [crossed] = questions.map((question) => this.passedRun(question));
    const isSameWork = crossed?.command === base.command && crossed.sample?.digest === base.sample?.digest;
    if (isSameWork && valueOf(crossed, figure) !== undefined)
      return { tree: 'base-tests', run: crossed, questions };
    const isWaiting = this.answers.openAmong(questions).length > 0;
    const isKept =
      figure.case !== undefined &&
      (!isWaiting || this.commits.head.stopped) &&
      this.edited.keepsCase(test, figure.case);
    return isKept ? { tree: 'head', run: head, questions } : { tree: undefined, questions };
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
  layoutCost(figure: Figure, base: Run, head: Run, tree: Tree): { cost: number; questions: Question[] } {
    if (!head.profile) return { cost: 0, questions: [] };
    const workOn = (on: Tree, { test, tool }: Run): Question => ({ ask: 'work', tree: on, test, tool });
    const [before, after] = (
      [
        [base, 'base'],
        [head, tree],
      ] as const
    ).map(([run, on]) => {
      const work = partOf(this.passedRun(workOn(on, run)), figure)?.work;
      const instructions = partOf(run, figure)?.metrics?.instructions;
      return work && instructions !== undefined ? { work, instructions } : undefined;
    });
    return {
      cost:
        before && after
          ? Math.max(0, after.instructions - before.instructions - riseInWork(before, after))
          : 0,
      questions: [workOn('base', base), workOn(tree, head)],
    };
  }
}

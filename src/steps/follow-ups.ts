// Makes the extra builds and runs that the comparison asks for.
import { checkOutCrossed, type Overlay } from '../checkout/crossed-tree.js';
import type { Commits } from '../judge/commits/commits.js';
import { planCrossing, type Crossing } from '../judge/commits/crossing.js';
import { Edits } from '../judge/commits/edits.js';
import { groupBy } from '../model/collections.js';
import { BuildError } from '../model/errors.js';
import {
  keyOfQuestion,
  type CrossedTree,
  type FollowUp,
  type Question,
  type Tree,
} from '../model/follow-up.js';
import { hasEnding } from '../model/roles.js';
import { answer } from '../run/follow-ups/answer.js';
import { Measurer } from '../run/measurer.js';
import type { Session } from '../run/session.js';
import type { Base } from './base.js';
import type { Head } from './head.js';

/** A new test program needs the build files that name it, and they may name the product's new sources too. */
function withBuildFiles({ sources, capabilities }: Commits, crossing: Crossing): Overlay | undefined {
  const { product, tests } = crossing;
  const files = new Map(crossing.files);
  let hasBuildFile = false;
  for (const { [product]: ours, [tests]: theirs } of sources.files) {
    if (!theirs || files.has(theirs)) continue;
    if (capabilities.isBuildFile(theirs)) hasBuildFile = true;
    if (capabilities.isBuildFile(theirs) || !ours)
      files.set(theirs, hasEnding(theirs, 'compiled') ? '' : undefined);
  }
  return hasBuildFile ? { removed: crossing.removed, files } : undefined;
}

/** Builds each tree on first use, and keeps it for later questions. */
export class FollowUps {
  readonly all: FollowUp[] = [];
  private readonly measurers = new Map<Tree, Measurer | undefined>();

  constructor(
    private readonly session: Session,
    private readonly head: Head,
  ) {}

  private async crossed(
    tree: CrossedTree,
    base: Base,
    commits: Commits,
    wanted: string[],
  ): Promise<Measurer | undefined> {
    if (!base.revision) return undefined;
    const crossing = planCrossing(commits, new Edits(commits), tree);
    const revisions = { base: base.revision, head: this.session.checkout.head };
    const overlays = [crossing, withBuildFiles(commits, crossing) ?? []].flat();
    for (const overlay of overlays) {
      const revision = await checkOutCrossed(
        tree,
        revisions[crossing.product],
        revisions[crossing.tests],
        overlay,
      );
      const measurer = new Measurer(this.session, revision, this.head.snapshot.build.system);
      try {
        const built = new Set((await measurer.build()).tests.map(({ name }) => name));
        if (overlay === overlays.at(-1) || wanted.every((test) => built.has(test))) return measurer;
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
      }
    }
    return undefined;
  }

  async measurerOf(
    tree: Tree,
    base: Base,
    commits: Commits,
    wanted: string[],
  ): Promise<Measurer | undefined> {
    if (tree === 'head') return this.head.measurer;
    if (tree === 'base') return base.measurer;
    if (!this.measurers.has(tree)) this.measurers.set(tree, await this.crossed(tree, base, commits, wanted));
    return this.measurers.get(tree);
  }

  /** A question that cannot be answered is kept too, so that it is not asked again. One that time cut off stays open. */
  async ask(questions: Question[], base: Base, commits: Commits): Promise<void> {
    for (const [tree, some] of groupBy(questions, (question) => question.tree)) {
      const measurer = await this.measurerOf(
        tree,
        base,
        commits,
        some.map(({ test }) => test),
      );
      const answers = groupBy(measurer ? await answer(this.session, measurer, some) : [], keyOfQuestion);
      const unanswered = (question: Question): FollowUp[] =>
        this.session.deadline.isOver() ? [] : [{ ...question, wanted: undefined }];
      this.all.push(
        ...some.flatMap((question) => answers.get(keyOfQuestion(question))?.[0] ?? unanswered(question)),
      );
    }
  }
}

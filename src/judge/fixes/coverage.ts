// Which statements of the functions that a fix concerns were run, and by which tests.
import { groupBy, unique } from '../../model/collections.js';
import type { Fix } from '../../model/fixes.js';
import type { Lines, LinesRun, Point } from '../../model/request.js';
import { jumps } from '../../source/flow.js';
import { lineAt, nodesAt, type Body, type Node } from '../../source/syntax.js';

export const linesOf = ({ file, span }: Body): Lines => [file.path, span.first, span.last];

const pointsIn = (points: Point[], { file, span }: Body): Point[] =>
  points.filter(([path, line]) => path === file.path && span.first <= line && line <= span.last);

function statementsAt(body: Body, points: Point[]): Set<Node> {
  return new Set(
    [...groupBy(pointsIn(points, body), ([, line]) => line)].flatMap(([line, same]) => {
      const [nodes, start] = [nodesAt(body, line), body.file.lineStarts[line - 1] ?? 0];
      return same.flatMap(([, , column]) =>
        column === 0 || nodes.length === 1
          ? nodes
          : (nodes.findLast((node) => node.start < start + column) ?? []),
      );
    }),
  );
}

export class Coverage {
  /** `tests` has those that are known. `alsoRan` ran only in a trial. */
  constructor(
    private readonly tests: ReadonlyMap<string, LinesRun>,
    private readonly alsoRan: Point[],
  ) {}

  /** What the test ran of these functions. Nothing if that is not known. */
  reachedBy(test: string, bodies: Body[]): string[] | undefined {
    const ran = this.tests.get(test)?.ran;
    return ran && bodies.flatMap((body) => pointsIn(ran, body).map(String));
  }

  ranIn(body: Body): Set<Node> {
    return statementsAt(body, [...this.alsoRan, ...[...this.tests.values()].flatMap(({ ran }) => ran)]);
  }

  notRun(bodies: Body[], patched: Node[]): NonNullable<Fix['notRun']> {
    return bodies.flatMap((body) => {
      const [ran, present] = [
        this.ranIn(body),
        statementsAt(
          body,
          [...this.tests.values()].flatMap((test) => test.present),
        ),
      ];
      // A jump may have no code of its own, and the fix that stands before it has run.
      for (const node of patched.filter(jumps)) ran.add(node);
      const gaps: NonNullable<Fix['notRun']> = [];
      let isOpen = false;
      for (const node of unique(body.nodes.filter((one) => present.has(one) && one.kind !== 'label'))) {
        const [last, to] = [gaps.at(-1), lineAt(body.file, (node.children[0]?.start ?? node.end) - 1)];
        if (!ran.has(node) && isOpen && last) last.to = to;
        else if (!ran.has(node)) gaps.push({ file: body.file.path, from: lineAt(body.file, node.start), to });
        isOpen = !ran.has(node);
      }
      return gaps;
    });
  }
}

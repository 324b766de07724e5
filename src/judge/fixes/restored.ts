// The fix for a release that the change removed: the same statements again.
import type { Place } from '../../model/report.js';
import { mentions } from '../../source/expressions.js';
import { styleOf } from '../../source/layout.js';
import { around, lineAt, nodesAt, within, type Node } from '../../source/syntax.js';
import type { Sources } from '../commits/sources.js';
import type { Edit } from './edits.js';
import { onlyClearsUp } from './ownership.js';
import { Project } from './project.js';

/** Whether the change writes this name anywhere in the product, and so may have given it another owner. */
function isRewritten(sources: Sources, name: string): boolean {
  return sources.files.some(({ head, hunks }) => {
    const code = head && !sources.isTestFile(head) ? sources.outline('head', head).code : [];
    return hunks.some(({ headStart, headCount }) =>
      code.slice(headStart - 1, headStart - 1 + headCount).some((line) => line.split(/\W+/).includes(name)),
    );
  });
}

/**
 * Only the releases at the start or the end of a run of removed lines come back. Any more would undo what the author meant.
 * `isInDoubt` if no new release would be safe. The old one then is, only if nothing else about it has changed.
 */
export function restored(
  project: Project,
  sources: Sources,
  { file, line }: Place,
  isInDoubt: boolean,
): Edit[] {
  const change = sources.change('head', file);
  const hunk = change?.hunks.find(
    ({ headStart, headCount }) => headStart <= line && line < headStart + Math.max(1, headCount),
  );
  const body = project.bodyAt({ file, line });
  if (!change?.base || !hunk || !body) return [];
  const { lines } = sources.outline('base', change.base);
  const [first, last] = [hunk.baseStart, hunk.baseStart + hunk.baseCount - 1];
  const old = new Project(new Map([[file, lines.join('\n')]]), () => false).bodyAt({ file, line: first });
  if (!old) return [];
  const linesOf = (node: Node): [number, number] => [
    lineAt(old.file, node.start),
    lineAt(old.file, node.end - 1),
  ];
  const isRemoved = (node: Node): boolean => linesOf(node)[0] >= first && linesOf(node)[1] <= last;
  const touched = Array.from({ length: hunk.baseCount }, (_, at) => nodesAt(old, first + at)).flat();
  const statements = [...new Set(touched.map((node) => around(node).findLast(isRemoved) ?? node))];
  const isRelease = (node: Node): boolean => isRemoved(node) && onlyClearsUp(project, body, node);
  const leading = statements.slice(0, [...statements.map(isRelease), false].indexOf(false));
  const [some, at] =
    leading.length > 0
      ? [leading, hunk.headStart]
      : [
          statements.slice(statements.findLastIndex((node) => !isRelease(node)) + 1),
          hunk.headStart + hunk.headCount,
        ];
  const [[from] = [0], [, to] = [0, 0]] = [some[0] && linesOf(some[0]), some.slice(-1).map(linesOf)[0]];
  const text = lines
    .slice(from - 1, to)
    .map((one) => one + styleOf(body.file).lineEnd)
    .join('');
  const start = body.file.lineStarts[at - 1] ?? 0;
  // The change may have given the resource to something else in its place.
  const released = some
    .flatMap(within)
    .flatMap(({ code }) => /(?:\(|delete(?:\[\])? )([\w>.-]+)\)?;/.exec(code)?.[1] ?? []);
  const following = body.file.code.slice(start, body.file.lineStarts[hunk.headStart + hunk.headCount - 1]);
  if (some.length === 0 || /[^\t-~]/.test(text) || released.some((name) => mentions(following, name)))
    return [];
  const names = released.map((one) => one.replace(/.*[.>]/, ''));
  if (isInDoubt && (names.length === 0 || names.some((name) => isRewritten(sources, name)))) return [];
  return [{ body, node: body.root, before: [], splice: { file, start, end: start, text } }];
}

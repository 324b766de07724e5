// The fix for a release that the change removed: the same lines again.
import type { Place } from '../../model/report.js';
import { styleOf } from '../../source/layout.js';
import { lineAt, nodesAt, sourceFile } from '../../source/syntax.js';
import type { Sources } from '../commits/sources.js';
import type { Candidate } from './edits.js';
import { onlyClearsUp } from './ownership.js';
import { Project } from './project.js';

/** Only where a whole run of removed lines did nothing else. Any more would undo what the author meant. */
export function restored(project: Project, sources: Sources, { file, line }: Place): Candidate[] {
  const change = sources.change('head', file);
  const hunk = change?.hunks.find(({ headStart, headCount }) => headCount === 0 && headStart === line);
  const body = project.bodyAt({ file, line });
  if (!change?.base || !hunk || !body) return [];
  const { lines } = sources.outline('base', change.base);
  const [first, last] = [hunk.baseStart, hunk.baseStart + hunk.baseCount - 1];
  const old = new Project(new Map([[file, lines.join('\n')]]), () => false).bodyAt({ file, line: first });
  const removed = lines
    .slice(first - 1, last)
    .map((text) => text + styleOf(body.file).lineEnd)
    .join('');
  if (!old || /[^\t-~]/.test(removed) || sourceFile(file, removed).code.trim() === '') return [];
  const nodes = Array.from({ length: hunk.baseCount }, (_, at) => nodesAt(old, first + at)).flat();
  const isWhole = nodes.every(
    (node) => lineAt(old.file, node.start) >= first && lineAt(old.file, node.end - 1) <= last,
  );
  const isRelease = nodes.every(
    (node) => onlyClearsUp(project, body, node) || /^(unsigned |int |size_t )+\w+;$/.test(node.code),
  );
  const start = body.file.lineStarts[line - 1] ?? 0;
  return isWhole && isRelease
    ? [
        {
          edits: [{ body, node: body.root, before: [], splice: { file, start, end: start, text: removed } }],
          concernsCallers: true,
        },
      ]
    : [];
}

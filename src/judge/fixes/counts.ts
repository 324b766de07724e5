// Fixes for an object with a count of references, whose first reference was never given back.
import type { Holder } from '../../model/holders.js';
import { assignedTo, mentions } from '../../source/expressions.js';
import { jumps, reachedFrom } from '../../source/flow.js';
import { around, lineAt } from '../../source/syntax.js';
import type { Candidate } from './edits.js';
import { endOf } from './last-path.js';
import { ownFramesOf, siteOf, type Lost } from './lost.js';
import { releasingAll } from './parts.js';
import { assigns, doubtsAbout } from './safety.js';

/** The variable that was given the first reference gives it back, once its function has no more use for it. */
export function afterLastUse(lost: Lost): Candidate[] {
  const { project, loss, holders } = lost;
  const sharing = (loss.counted ?? []).map((frame) => project.bodyAt(frame));
  const frames = ownFramesOf(loss);
  const at = frames.findIndex((frame) => sharing.includes(project.bodyAt(frame)));
  const [site, type] = [siteOf(project, frames[at]), holders.acquiring[at - 1]];
  const name = site && /(\w+) = /.exec(site.node.code)?.[1];
  if (!site || !name || !type || assignedTo(site.node.code, name) === undefined) return [];
  const { body, node: made } = site;
  const declared = body.nodes.find(({ code }) => mentions(code, name)) ?? made;
  const steps: Holder['steps'] = [
    { by: 'variable', name, isParameter: false, line: lineAt(body.file, declared.end - 1), type },
  ];
  const uses = [...reachedFrom(body, made, (node) => assigns(node, name))].filter(
    (node) => mentions(node.code, name) && !assigns(node, name),
  );
  const last = around(uses.toSorted((a, b) => a.start - b.start).at(-1)).find(
    ({ parent }) => parent === made.parent,
  );
  const node =
    last && !jumps(last) ? made.parent?.children[made.parent.children.indexOf(last) + 1] : undefined;
  const place = node?.kind === 'end' ? endOf(body, made.parent) : node;
  // The function's other releases of it are on paths that have left by then.
  const mustRun =
    place &&
    doubtsAbout(
      lost,
      { body, node: place },
      { text: name, type, steps },
      { leaves: false, hasCondition: true },
    );
  return mustRun
    ? releasingAll({ ...lost, children: [] }, { body, node: place }, steps)
        .slice(0, 1)
        .map((before) => ({ edits: [{ body, node: place, before }], mustRun }))
    : [];
}

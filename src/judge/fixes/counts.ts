// Fixes for an object with a count of references, one of which was never given back.
import type { Holder, Type } from '../../model/holders.js';
import { assignedTo, mentions } from '../../source/expressions.js';
import { jumps, reachedFrom } from '../../source/flow.js';
import { around, lineAt } from '../../source/syntax.js';
import type { Candidate } from './edits.js';
import { endOf } from './last-path.js';
import { ownFramesOf, siteOf, type Lost, type Site } from './lost.js';
import { releasingAll } from './parts.js';
import { assigns, doubtsAbout } from './safety.js';

/** The variable that was given the first reference may be the one to give it back, or that which was given the last. */
export function afterLastUse(lost: Lost): Candidate[] {
  const { project, loss, holders } = lost;
  const sharing = (loss.counted ?? []).map((frame) => project.bodyAt(frame));
  const frames = ownFramesOf(loss);
  const at = frames.findIndex((frame) => sharing.includes(project.bodyAt(frame)));
  const held = holders.last[0]?.steps.at(-1)?.type;
  return [
    ...givingBack(lost, siteOf(project, frames[at]), holders.acquiring[at - 1]),
    ...givingBack(lost, siteOf(project, loss.counted?.[1]), held),
  ];
}

/** Once the function has no more use for the variable that this statement assigns. */
function givingBack(lost: Lost, site: Site | undefined, type: Type | undefined): Candidate[] {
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

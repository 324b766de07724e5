// Fixes for a block whose variable has been moved on from its start, as by `text++` or `strsep(&text, ",")`.
import type { Holder } from '../../model/holders.js';
import { assignedTo, copies, mentions, patternOf } from '../../source/expressions.js';
import { reachedFrom } from '../../source/flow.js';
import { lineAt, within, type Body, type Node } from '../../source/syntax.js';
import { declaration, freshName, type Candidate } from './edits.js';
import { atExits } from './exits.js';
import { acquiredIn, type Lost } from './lost.js';
import { releasingAll } from './parts.js';
import { acquirerOf } from './raw-releases.js';
import { POINTER, rootOf, variable } from './terms.js';

function moves({ code }: Node, name: string): boolean {
  const [pattern, value] = [patternOf(name), assignedTo(code, name) ?? ''];
  const steps = new RegExp(
    `${pattern} ?\\+\\+|(?<!\\*)${pattern} ?[-+]=|\\+\\+ ?${pattern}(?! ?[-.[])|\\bstrsep ?\\(&${pattern}`,
  );
  return (
    steps.test(code) ||
    new RegExp(`^(${pattern} ?[-+](?!>)|(str|mem)(r?chr|str|pbrk) ?\\(${pattern})`).test(value)
  );
}

/** Whether the variable may point past the start in another run, whatever it did in this one. */
export function isMoved(lost: Lost, body: Body, holder: Pick<Holder, 'steps'>): boolean {
  const made = acquiredIn(lost, body);
  const later = made && lost.loss.resource === undefined ? [...reachedFrom(body, made)] : [];
  return holder.steps.length === 1 && later.some((node) => moves(node, rootOf(holder).name));
}

/** A second variable keeps the start, unless the function has one for that. */
export function byItsStart(lost: Lost): Candidate[] {
  const { project, loss, holders } = lost;
  const body = project.bodyAt(loss.variable?.[0] ?? loss.stack[0]);
  const made = body && acquiredIn(lost, body);
  const name = made?.kind === 'simple' && /^[\w *]*?(\w+) = [^=]*$/.exec(made.code)?.[1];
  if (!body || !name || made.parent?.kind !== 'block' || body.file.language === 'rust') return [];
  const line = lineAt(body.file, (body.nodes.find(({ code }) => mentions(code, name)) ?? made).start);
  const holder = holders.last.find((one) => one.steps.length === 1 && rootOf(one).name === name) ?? {
    ...{ file: body.file.path, line, isInside: true, result: holders.last[0]?.result },
    steps: [{ by: 'variable' as const, name, isParameter: false, line, type: POINTER }],
  };
  const type = holder.steps[0]?.type ?? POINTER;
  const isKept = [...reachedFrom(body, made, (node) => moves(node, name))].some(({ code }) =>
    copies(code, name),
  );
  if (isKept || !isMoved(lost, body, holder) || (type === POINTER && !acquirerOf(lost).includes('dup')))
    return [];
  const start = variable(freshName(body, `${name}_start`), type);
  const [declared, scope] = [declaration(body, type.name, start.text, name), within(made.parent)];
  const next = made.parent.children[made.parent.children.indexOf(made) + 1];
  if (!declared || !next) return [];
  return atExits(lost, body, holder, releasingAll(lost, { body, node: next }, start.steps))
    .filter(({ edits }) => edits.every(({ node }) => scope.includes(node)))
    .map((candidate) => ({
      ...candidate,
      edits: [{ body, node: made, before: [], after: [declared] }, ...candidate.edits],
    }));
}

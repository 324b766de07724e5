// The path that a function took before it lost something, and the places on it where a release could go.
import { unique } from '../../model/collections.js';
import { callsOf, mentions } from '../../source/expressions.js';
import { jumps, reachedFrom } from '../../source/flow.js';
import { expanded } from '../../source/macros.js';
import { around, nodesAt, textOf, within, type Body, type Node } from '../../source/syntax.js';
import { acquiredIn, siteOf, type Lost } from './lost.js';
import { releases } from './ownership.js';
import { assigns, declarationOf } from './safety.js';
import type { Term } from './terms.js';

export const isTail = ({ file, span }: Body, node: Node): boolean =>
  file.language === 'rust' &&
  node.kind !== 'end' &&
  node.kind !== 'loop' &&
  !file.code.slice(node.start, node.end).endsWith(';') &&
  (node.parent?.kind !== 'block' || node.parent.children.at(-2) === node) &&
  (node.kind === 'simple' || span.header.includes('->'));

/** Where code goes that is to run when the block ends. */
export function endOf(body: Body, block: Node | undefined): Node | undefined {
  const last = block?.kind === 'block' ? block.children.at(-2) : undefined;
  return last && (jumps(last) || isTail(body, last))
    ? last
    : block?.kind === 'block'
      ? block.children.at(-1)
      : undefined;
}

/** The statements that ran last, the latest first. */
export function lastRun({ loss }: Lost, body: Body): Node[] {
  return (loss.lastLines.length > 0 ? loss.lastLines : (loss.ways?.lines ?? [])).flatMap((line) =>
    nodesAt(body, line).toReversed(),
  );
}

/** What the statement stands for, if it is the use of a macro that may return. */
export function returningMacro({ project }: Lost, body: Body, node: Node): Body | undefined {
  const [use] = node.kind === 'simple' ? callsOf(textOf(body, node)) : [];
  const macro = use?.start === 0 && body.file.language !== 'rust' ? project.macro(use.name) : undefined;
  return use && macro && mentions(macro.text, 'return') ? expanded(macro, use.arguments) : undefined;
}

/** The statement by which the function was left, or else its end. Nothing if it was lost while the function went on. */
export function exitOf(lost: Lost, body: Body): Node | undefined {
  if (lost.loss.moment === 'overwrite' || lost.loss.moment === 'call') return undefined;
  const [latest] = lastRun(lost, body);
  const isResult = (node: Node): boolean =>
    around(node).every((outer) => outer.kind === 'block' || isTail(body, outer));
  // Nothing ran after it, so if something should have, a macro in it returned.
  const isCutShort = (node: Node): boolean =>
    node.kind === 'simple' &&
    !reachedFrom(body, node, ({ kind }) => kind === 'simple').has(body.root.children.at(-1) ?? node);
  const isExit = (node: Node): boolean =>
    /^(return|throw)\b/.test(node.code) ||
    lost.loss.moment === 'exception' ||
    (returningMacro(lost, body, node) !== undefined && body.root.children.at(-2) !== node) ||
    (body.file.language === 'rust' && (node.code.includes('?') || isResult(node))) ||
    (isCutShort(node) && (node.parent?.kind !== 'block' || node.parent.children.at(-2) === node));
  return latest && isExit(latest) ? latest : endOf(body, body.root);
}

/** The latest jump among the statements that ran. One that is all that its `if` does may have no code of its own. */
export function jumpAmong(ran: Node[]): Node | undefined {
  const isJump = ({ code }: Node): boolean => /^(goto|break|continue)\b/.test(code);
  const silentIn = (node: Node, at: number): Node[] => {
    const [later, following] = [
      ran.slice(0, at).at(-1),
      node.parent?.children[node.parent.children.indexOf(node) + 1],
    ];
    const wentOn =
      later && (within(node).includes(later) || (following && within(following).includes(later)));
    return wentOn
      ? []
      : node.children.flatMap((child) => (child.kind === 'block' ? child.children.slice(0, 1) : child));
  };
  return ran.flatMap((node, at) => (node.kind === 'branch' ? silentIn(node, at) : node)).find(isJump);
}

/** Where the variable's value may be done with, the likeliest first. */
export function placesFor(lost: Lost, body: Body, term: Term): Node[] {
  const [ran, declared] = [lastRun(lost, body), declarationOf(body, term)];
  const exit = exitOf(lost, body);
  const acquired = acquiredIn(lost, body) ?? declared;
  // An overwrite's own statement may be the one that acquired it, a round before.
  const made = ran.findIndex(
    (node, at) =>
      node === acquired && (exit !== undefined || ran.slice(0, at).some((later) => later !== node)),
  );
  const since = ran.slice(0, made < 0 ? undefined : made);
  const jump = jumpAmong(since);
  const blocks = (node: Node | undefined): (Node | undefined)[] =>
    around(node)
      .filter((outer) => outer.kind === 'block' && (!exit || !within(outer).includes(exit)))
      .map((block) => endOf(body, block));
  const round = around(acquired).find((outer) => outer.parent?.kind === 'loop');
  const isNew = acquired && assigns(acquired, term.text) && round && (!exit || !within(round).includes(exit));
  const left = around(jump).find(({ kind }) => kind === 'loop' || kind === 'switch');
  const isMissing =
    jump &&
    (jump.code.startsWith('goto') || (left && acquired && !within(left).includes(acquired))) &&
    !body.nodes.some((one) => one.start > jump.start && releases(lost.project, body, one, term.text));
  // It is done with where it was unlinked, and the function may go on for others that were not.
  const taking = siteOf(
    lost.project,
    lost.loss.ways?.taken?.find((frame) => lost.project.bodyAt(frame) === body),
  );
  const isAfter =
    taking && declared && taking.node.start > declared.start && taking.node.parent !== declared.parent;
  return unique([
    ...(isAfter && !within(taking.node.parent ?? body.root).includes(exit ?? body.root)
      ? blocks(taking.node).slice(0, 1)
      : []),
    ...(isMissing ? [exit] : []),
    jump,
    ...(isNew ? [endOf(body, round)] : []),
    exit,
    ...blocks(acquired),
    ...(exit ? since.slice(0, 3).flatMap((node) => blocks(node).slice(0, 1)) : []),
  ]).filter((node) => node !== undefined);
}

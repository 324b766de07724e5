// Fixes for what a call was to take over, and did not because it failed.
import type { Holder } from '../../model/holders.js';
import { callsOf, mentions } from '../../source/expressions.js';
import { leadingTo, reachedFrom } from '../../source/flow.js';
import { unindented, type Code } from '../../source/layout.js';
import { around, type Body, type Node } from '../../source/syntax.js';
import { declaration, freshName, header, type Candidate } from './edits.js';
import { siteOf, type Lost, type Site } from './lost.js';
import { keeperIn, returnsNothing, type Keeper } from './ownership.js';
import { releasingAll } from './parts.js';
import { assigns } from './safety.js';
import { termOf } from './terms.js';

type Handover = Omit<Keeper, 'store'> & { node: Node };

/** It is lost only when this call fails, so the call does something with it when it works. */
function failedHandover({ project, loss }: Lost, body: Body): Handover | undefined {
  const frames = loss.failedCall?.filter(({ own }) => own) ?? [];
  const at = frames.findIndex((frame) => project.bodyAt(frame) === body);
  const [node, callee] = [siteOf(project, frames[at])?.node, project.bodyAt(frames[at - 1])];
  const success = /^return \(?(\d+|true|[A-Z]\w*)\)? ?;/.exec(callee?.root.children.at(-2)?.code ?? '')?.[1];
  return node && callee && success ? { node, callee, success } : undefined;
}

/** The statement whose callee takes the variable over unless it fails, if the function does not ask whether it did. */
function unaskedKeeper(lost: Lost, { body, node }: Site, name: string): Handover | undefined {
  const leading = leadingTo(body, node, (one) => assigns(one, name));
  const isUnasked = ({ node: other, callee }: Handover): boolean =>
    other.kind === 'simple' &&
    (other === node || leading.has(other)) &&
    !returnsNothing(callee) &&
    !around(node).some((outer) => outer.kind === 'branch' && outer.start > other.start);
  const isFollowedUp = ({ node: other }: Handover): boolean =>
    [...reachedFrom(body, other)].some((later) => leading.has(later) && mentions(later.code, name));
  const byText = body.nodes.flatMap((other): Handover[] => {
    const kept = leading.has(other) || other === node ? keeperIn(lost.project, body, other, name) : undefined;
    return kept ? [{ ...kept, node: other }] : [];
  });
  const measured = [failedHandover(lost, body) ?? []].flat().filter((one) => !isFollowedUp(one));
  return [...measured, ...byText].findLast(isUnasked);
}

/** Releases it only if the call that was to take it over fails. */
export function ifRefused(
  site: Site,
  { success, callee }: Omit<Keeper, 'store'>,
  code: Code[],
  type: string | undefined,
  statement = unindented(site.body, site.node.start, site.node.end),
): Code[] | undefined {
  const { body, node } = site;
  const isPointer = /\*\s*\)?\s*\w+\s*\($/.test(
    callee.span.header.slice(0, callee.span.header.lastIndexOf(callee.span.name)) + 'f(',
  );
  if (!success && !isPointer) return undefined;
  const failed = (value: string): Code => ({
    head: header(body, 'if', !success || /true$/i.test(success) ? `!${value}` : `${value} != ${success}`),
    body: code,
  });
  const [call] = callsOf(node.code).filter(({ name }) => name === callee.span.name);
  const [before, after] = [node.code.slice(0, call?.start), node.code.slice(call?.end)];
  const [, variable] = /(\w+) = $/.exec(before) ?? [];
  if (!call || after !== ';') return undefined;
  if (variable) return [statement, failed(variable)];
  if (before === '') return [failed(statement.replace(/\s*;$/, ''))];
  const name = freshName(body, 'result');
  const kept =
    before === 'return ' && type && declaration(body, type, name, statement.replace(/^return\s*|\s*;$/g, ''));
  return kept ? [kept, failed(name), `return ${name};`] : undefined;
}

/** Nothing unless a call on the way here was to take the holder over, and the function never asked whether it did. */
export function ifKeeperFails(
  lost: Lost,
  site: Site,
  holder: Holder,
  given?: Code[][],
): Candidate[] | undefined {
  const { body } = site;
  const name = termOf(body, holder.steps)?.text ?? '';
  const kept = lost.project.isTest(body) ? undefined : unaskedKeeper(lost, site, name);
  if (!kept) return undefined;
  const { node } = kept;
  return (given ?? releasingAll(lost, { body, node }, holder.steps)).flatMap((code) => {
    const instead = ifRefused({ body, node }, kept, code, holder.result?.name);
    return instead ? { edits: [{ body, node, before: [], instead }] } : [];
  });
}

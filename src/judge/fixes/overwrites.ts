// Fixes for a holder that was given another value.
import type { Holder } from '../../model/holders.js';
import { assignedTo, bare, callsOf, mentions, NOTHING, patternOf } from '../../source/expressions.js';
import { jumps } from '../../source/flow.js';
import type { Code } from '../../source/layout.js';
import { around, within, type Body, type Node } from '../../source/syntax.js';
import { declaration, header, type Candidate, type Edit } from './edits.js';
import { atExits } from './exits.js';
import { guarded } from './guards.js';
import { ifKeeperFails } from './handovers.js';
import { isOwned } from './lending.js';
import { acquiredIn, isCounted, type Lost, type Site } from './lost.js';
import { atObjectsEnd, throughOwners } from './owners.js';
import { releasingAll } from './parts.js';
import { releasesOf } from './releases.js';
import { emptiedTooEarly, keepingOldBlock, nameFor, resizes } from './resizes.js';
import { declarationOf, doubtsAbout } from './safety.js';
import { fieldOf, rootOf, termOf, variable, type Term } from './terms.js';

/** The last statement from this one on that may still read the old value, through a parameter that may be the same object. */
function lastThroughTwin({ body, node }: Site, term: Term): Node {
  const kinds = fieldOf(term)?.owner.names ?? [];
  const declared = body.span.header.slice(body.span.header.lastIndexOf('(')).split(',');
  const twins = body.span.parameters.filter(
    (name) =>
      name !== rootOf(term).name &&
      declared.some((one) => mentions(one, name) && kinds.some((kind) => mentions(one, kind))),
  );
  const uses = ({ code }: Node, names: string[]): boolean => names.some((name) => mentions(code, name));
  const copies = body.nodes.flatMap((one) => (uses(one, twins) && /[*&] ?(\w+) =/.exec(one.code)?.[1]) || []);
  const siblings = node.parent?.kind === 'block' ? node.parent.children : [];
  return (
    siblings.findLast(
      (one) => one.start > node.start && within(one).some((inner) => uses(inner, [...twins, ...copies])),
    ) ?? node
  );
}

/** The new value may be made from the old one, so that goes only afterwards. */
function afterwards(lost: Lost, site: Site, term: Term): Edit[][] {
  const { body, node } = site;
  const old = variable(nameFor(site, term, 'old'), term.type);
  const kept = declaration(body, term.type.name, old.text, term.text);
  const copy = term.isOptional ? { ...old, isOptional: true } : old;
  const pattern = new RegExp(patternOf(term.text), 'g');
  const own = releasesOf(lost, site, term).map((release) => guarded(lost, site, term, release));
  const renamed = (code: Code): Code =>
    typeof code === 'string'
      ? code.replace(pattern, copy.text)
      : { ...code, head: code.head.replace(pattern, copy.text), body: code.body.map(renamed) };
  const last = lastThroughTwin(site, term);
  const mayLeave = body.nodes.some((one) => one.start >= node.start && one.end <= last.end && jumps(one));
  return kept && node.kind !== 'loop' && !mayLeave
    ? own.map((code) => [
        { body, node, before: [kept] },
        { body, node: last, before: [], after: code.map(renamed) },
      ])
    : [];
}

function beforeStatement(lost: Lost, site: Site, term: Term, value: string): Candidate[] {
  const { body, node } = site;
  const mustRun = doubtsAbout(lost, site, term, { leaves: true });
  if (!mustRun || !(lost.project.isTest(body) || isOwned(lost, term))) return [];
  const isLent = body.span.parameters.some(
    (name) =>
      mentions(value, name) &&
      new RegExp(`\\*[\\w\\s]*\\b${name}\\b`).test(body.span.header) &&
      name !== rootOf(term).name,
  );
  const isShared =
    (term.steps.length > 1 || rootOf(term).isParameter) &&
    !lost.project.isTest(body) &&
    body.file.language !== 'rust';
  const codes = term.steps.some(({ by }) => by === 'element')
    ? releasesOf(lost, site, term).map((release) => guarded(lost, site, term, release))
    : releasingAll(lost, site, term.steps);
  // A condition may not come to the assignment.
  const emptied =
    node.kind === 'simple' ? [] : [`${term.text} = ${term.type.kind === 'number' ? '-1' : 'NULL'};`];
  const first = (code: Code[]): Edit[] => [{ body, node, before: [...code, ...emptied] }];
  const edits =
    mentions(value, term.text) ||
    isCounted(lost) ||
    lastThroughTwin(site, term) !== node ||
    (body.file.language === 'rust' && callsOf(value).length > 0)
      ? afterwards(lost, site, term)
      : isShared && isLent && /^\w+$/.test(bare(value))
        ? codes.map((code) =>
            first([{ head: header(body, 'if', `${term.text} != ${bare(value)}`), body: code }]),
          )
        : [
            ...(isShared && (isLent || /\bnew\b/.test(value)) ? afterwards(lost, site, term) : []),
            ...codes.map(first),
          ];
  return edits.map((all) => ({ edits: all, mustRun, concernsCallers: isShared }));
}

/** A constructor, or a function like one: what it finds in its object is no value to release. */
export const setsUp = ({ span: { name, header }, file }: Body): boolean =>
  /(?<!re_?|de|un)init/i.test(name) ||
  (file.language === 'c++' &&
    (header.includes(`${name}::${name}`) ||
      header
        .trim()
        .replace(/^explicit /, '')
        .startsWith(`${name}(`)));

export function atOverwrite(lost: Lost, given: Site, holder: Holder): Candidate[] {
  const { body } = given;
  const array = termOf(
    body,
    holder.steps.slice(
      0,
      holder.steps.findLastIndex(({ by }) => by === 'element'),
    ),
  );
  const indexIn = ({ code }: Node): string | undefined =>
    array && new RegExp(`${patternOf(array.text)}\\[([^\\]+-]+)\\]`).exec(code)?.[1];
  const termAt = (node: Node): Term | undefined => termOf(body, holder.steps, indexIn(node));
  const node =
    within(given.node).find((one) => assignedTo(one.code, termAt(one)?.text ?? '\0') !== undefined) ??
    given.node;
  const [site, term] = [{ body, node }, termAt(node)];
  if (!term) return [];
  const value = assignedTo(node.code, term.text);
  // The statement names the element in another way, so the measured index may not be its own next time.
  if (array && value === undefined && /\[\d+\]/.test(term.text)) return [];
  if (resizes(value ?? '', term) && !lost.loss.isReplaced) return keepingOldBlock(lost, site, term);
  const handedOn =
    NOTHING.test(value ?? '') && (emptiedTooEarly(lost, site, term) ?? ifKeeperFails(lost, site, holder));
  if (handedOn) return handedOn;
  const isLocal = !holder.steps.some(({ by }) => by === 'target') && !(array && rootOf(term).isParameter);
  const before = (code: Code[]): Candidate[] => [{ edits: [{ body, node, before: code }] }];
  // What a pointer to a pointer leads to is the caller's to release, and so is an object that a function sets up.
  if (holder.steps.at(-1)?.by === 'target' || (!isLocal && setsUp(body))) return [];
  if (isLocal && holder.steps.length > 1 && declarationOf(body, term) === node)
    return [...atObjectsEnd(lost, site, holder), ...atExits(lost, body, holder)];
  if (value === undefined && holder.steps.length > 1)
    return isLocal || callsOf(node.code).length > 0
      ? [...throughOwners(lost, site, holder, before), ...beforeStatement(lost, site, term, '')]
      : beforeStatement(lost, site, term, '');
  const isOwnRound =
    isLocal && acquiredIn(lost, body) === node && around(node).some(({ kind }) => kind === 'loop');
  const isDeclared = /^(let\b|[\w:<> ]+[ *]+\w+ =)/.test(node.code);
  const inRound =
    isLocal && (isOwnRound || isDeclared || NOTHING.test(value ?? '')) ? atExits(lost, body, holder) : [];
  return [
    ...(isOwnRound || isDeclared ? inRound : []),
    ...(isDeclared ? [] : beforeStatement(lost, site, term, value ?? '')),
    ...(isOwnRound || isDeclared ? [] : inRound),
  ];
}

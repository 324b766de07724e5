// Whether a variable or a field may, on some path, hold what it does not own. The tests may never take that path.
import type { Type } from '../../model/holders.js';
import { assignedTo, bare, callsOf, isSame, mentions, NOTHING } from '../../source/expressions.js';
import { alwaysFollows } from '../../source/flow.js';
import { around, closing, within, type Body, type Node } from '../../source/syntax.js';
import { ownFramesOf, type Lost, type Site } from './lost.js';
import { fieldsIn, keeperIn, onlyClearsUp, releases, returnsNothing, stores } from './ownership.js';
import type { Project } from './project.js';
import { leavesStale } from './staleness.js';
import { fieldOf, type Term } from './terms.js';

const OWNERSHIP_FLAG =
  /(^|_)(own(s|ed|ing)?|borrow\w*|extern(al)?|shared|managed|(should|must|needs?)_?(free|close|delete))(_|$)|[a-z](Own|Borrow)/;

/** The expressions that a statement may give the variable: each arm of `?:`, and each of Rust's `if` or `match`. */
export function valuesIn(node: Node, name: string): string[] {
  const value = assignedTo(node.code, name);
  const isResult = (one: Node): boolean =>
    one.kind === 'simple' && !one.code.endsWith(';') && !/^(return|continue|break|panic)\b/.test(one.code);
  if (value === undefined) return [];
  const isChoice = /^(if|match|unsafe)\b/.test(value) && node.children.length > 0;
  const all = isChoice
    ? within(node)
        .filter(isResult)
        .map(({ code }) => code)
    : (/^[^?]*\? (.*) : (.*)$/.exec(bare(value))?.slice(1) ?? [value]);
  return all.map(bare).filter((one) => !NOTHING.test(one));
}

/** Whether the value is the result of a call or of `new`, or a variable that only ever has such results. */
export function isMade(body: Body, value: string, seen: string[] = []): boolean {
  if (!/^\w+$/.test(value)) return /^new\b/.test(value) || callsOf(value).length > 0;
  const values = body.nodes.flatMap((node) => valuesIn(node, value)).filter((one) => !seen.includes(one));
  const isFilledIn = body.nodes.some(({ code }) => mentions(code, `&${value}`));
  return (
    !body.span.parameters.includes(value) &&
    !values.includes(value) &&
    (values.length > 0 || isFilledIn) &&
    values.every((one) => isMade(body, one, [...seen, value]))
  );
}

/**
 * The statements, in the functions that made the resource for this one, by which another run's might not be this
 * function's own: they return something else in its place, or give it to another object too.
 */
export function doubtsAboutMakers({ project, loss, holders }: Lost, body: Body): Site[] {
  const callers = ownFramesOf(loss).map((frame) => project.bodyAt(frame));
  const makers = callers
    .slice(0, Math.max(0, callers.indexOf(body)))
    .filter((maker, at) => maker && holders.acquiring[at]?.name !== 'void');
  const created = body.nodes.flatMap(({ code }) => /\bnew (?:\w+::)*(\w+)/.exec(code)?.[1] ?? []);
  const constructors = created.flatMap((name) =>
    project.mentioning(name).filter(({ span }) => span.name === name),
  );
  const givesAway = (maker: Body, node: Node, name: string): boolean =>
    stores(node, name) || keeperIn(project, maker, node, name) !== undefined;
  return [
    ...constructors.flatMap((maker) =>
      maker.nodes.filter((node) => givesAway(maker, node, 'this')).map((node) => ({ body: maker, node })),
    ),
    ...makers.flatMap((maker) => {
      if (!maker) return [];
      const results = maker.nodes.flatMap((node) => /^return (.*);$/.exec(node.code)?.[1] ?? []).map(bare);
      const isPointer = /\*[\s\w:]*\(/.test(maker.span.header);
      const isLent = (value: string): boolean => isPointer && !NOTHING.test(value) && !isMade(maker, value);
      const isDoubt = (node: Node): boolean =>
        isLent(bare(/^return (.*);$/.exec(node.code)?.[1] ?? '0')) ||
        results.some(
          (name) =>
            /^[a-z]\w*$/.test(name) && isPointer && (stores(node, name) || valuesIn(node, name).some(isLent)),
        );
      return maker.nodes.filter(isDoubt).map((node) => ({ body: maker, node }));
    }),
  ];
}

/** A function that says nothing of whether it kept its argument, and keeps it only on some paths. */
export function keepsSometimes(project: Project, body: Body, node: Node, name: string): boolean {
  const { callee, store } = keeperIn(project, body, node, name) ?? {};
  const end = callee?.root.children.at(-1);
  if (!callee || !store || !end || !returnsNothing(callee)) return false;
  return [end, ...callee.nodes.filter(({ code }) => code.startsWith('return'))].some(
    (exit) => !alwaysFollows(callee, exit, (one) => one === store),
  );
}

/** The product's functions that have to do with such an object. */
function usersOf(project: Project, { names }: Type, field: string): Body[] {
  const users = new Set(names.flatMap((name) => project.mentioning(name.replace(/<.*/, ''))));
  return project
    .mentioning(field)
    .filter((body) => !project.isTest(body) && (users.has(body) || body.file.language !== 'c'));
}

/** By an assignment, in a constructor's list, or in one of Rust's literals. */
function valuesOfField(body: Body, field: string): string[] {
  const { file, root, span, nodes } = body;
  const assigned = nodes.flatMap((node) =>
    fieldsIn(node, field).flatMap((one) =>
      /[.>]/.test(one) || (file.language === 'c++' && !span.parameters.includes(one))
        ? valuesIn(node, one)
        : [],
    ),
  );
  const opening = new RegExp(`\\)\\s*:.*?\\b${field}\\s*[({]`, 's').exec(span.header);
  const start = opening ? opening.index + opening[0].length : 0;
  const listed = opening ? [span.header.slice(start, closing(span.header, start - 1))] : [];
  const literals =
    file.language === 'rust'
      ? file.code
          .slice(root.start + 1, root.end)
          .matchAll(new RegExp(`\\b[A-Z]\\w* \\{(?:[^;]*?,)?\\s*${field}\\s*(?:[,}]|:([^,\\n}]+))`, 'g'))
      : [];
  return [...assigned, ...listed, ...[...literals].map(([, value = field]) => value)]
    .map(bare)
    .filter((value) => value !== '' && !NOTHING.test(value));
}

/** Whether the object, and not whoever gave it the pointer, is the one to release what the field holds. */
export function isOwned({ project, loss }: Lost, term: Term): boolean {
  const field = fieldOf(term);
  if (!field) return true;
  const { name, owner } = field;
  const users = usersOf(project, owner, name);
  const released = users.flatMap((body) =>
    body.nodes
      .filter((node) => fieldsIn(node, name).some((one) => releases(project, body, node, one)))
      .map((node) => ({ body, node })),
  );
  const isUnderFlag = ({ body, node }: Site): boolean =>
    around(node).some(
      (outer) =>
        outer.kind === 'branch' &&
        onlyClearsUp(project, body, outer) &&
        owner.fields.some(
          ([other]) =>
            other !== name &&
            fieldsIn(outer, other).some((one) => /[.>]/.test(one) || body.file.language === 'c++'),
        ),
    );
  if (
    released.some((site) => isUnderFlag(site) || leavesStale(project, site, name)) ||
    owner.fields.some(([other, type]) => OWNERSHIP_FLAG.test(other) && !type.includes('*'))
  )
    return false;

  const making = ownFramesOf(loss).map((frame) => project.bodyAt(frame));
  const storing = (loss.stored ?? []).map((frame) => project.bodyAt(frame));
  // It was seen to take over what its caller had made.
  const takesOver = (body: Body): boolean => storing.includes(body) && !making.includes(body);
  const isLent = (body: Body, value: string): boolean => {
    if (!body.span.parameters.includes(value))
      return (
        /^["&]|^[\w>.-]+ \+ |^std(in|out|err)$|^STD\w+_FILENO$/.test(value) ||
        (/^\w+$/.test(value) && !isMade(body, value) && released.length === 0) ||
        owner.fields.some(([other, type]) => type === '?' && isSame(value.replace(/.*(->|\.)/, ''), other))
      );
    return (
      mentions(body.span.header.match(/\bconst\b[^,()]*/g)?.join() ?? '', value) ||
      (!takesOver(body) && released.length === 0)
    );
  };
  const isGeneric =
    /^(const )?void \*$/.test(term.type.name) &&
    !making.some((body) => body && storing.includes(body) && !project.isTest(body));
  return (
    !users.some((body) => valuesOfField(body, name).some((value) => isLent(body, value))) &&
    (!isGeneric || released.length > 0)
  );
}

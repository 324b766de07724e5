// What the text suggests that a statement or a function does with a resource. It only chooses what to try, and what not to.
import { unique } from '../../model/collections.js';
import { callsOf, callsWith, copies, NOTHING, patternOf } from '../../source/expressions.js';
import { reachedFrom } from '../../source/flow.js';
import { CLOSES, RELEASES } from '../../source/releasing.js';
import { around, within, type Body, type Node } from '../../source/syntax.js';
import type { Project } from './project.js';

const MOST_CALLS_DEEP = 3;
/** With more arguments than the object, these words tell of one of its entries. */
const ON_AN_ENTRY = /_(put|del)$/;
const STORES = /^(push|emplace|insert|reset)(_\w+)?$/;

export const soundsLikeRelease = (name: string): boolean =>
  RELEASES.test(`${name}(`) || CLOSES.test(`${name}(`) || /^munmap$|decref|_put$/i.test(name);

/** The same, or the name of a function that ends an object and leaves its memory to the caller. */
export const soundsLikeEnd = (name: string): boolean =>
  soundsLikeRelease(name) || /^~|_(done|end|term|final|deinit|uninit|shutdown)\w*$/i.test(name);

export const isDestructor = ({ span }: Body): boolean => /^~|^drop$/.test(span.name);

export const returnsNothing = ({ file, span }: Body): boolean =>
  file.language === 'rust' ? !span.header.includes('->') : /\bvoid\s+[\w:]+\s*\(/.test(span.header);

/** A parameter, with the variables that are given it or a cast of it. */
function namesOf(body: Body, position: number): string[] {
  const name = body.span.parameters.filter((one) => one !== 'self' || body.file.language !== 'rust')[
    position
  ];
  const aliases = body.nodes.flatMap(
    ({ code }) => (name && copies(code, name) && /^[\w *]*?(\w+) =/.exec(code)?.[1]) || [],
  );
  return name ? [name, ...aliases] : [];
}

export function releases(
  project: Project,
  body: Body,
  { code }: Node,
  expression: string,
  depth = 0,
): boolean {
  const pattern = patternOf(expression);
  if (new RegExp(`\\bdelete( ?\\[ ?\\])? ?\\(?${pattern}\\)? ?;`).test(code)) return true;
  // A macro may stand for a cast.
  const uncast = code.replace(
    new RegExp(`(?<=[(,] ?)(\\w+) ?\\((${pattern})\\)`, 'g'),
    (all, macro: string, inner: string) => (depth > 0 && !project.named(macro, body) ? inner : all),
  );
  return callsWith(uncast, expression).some(([{ callee: path, name, arguments: given }, position]) => {
    // Rust makes a slice, which only borrows, by a call with the same name as a `Vec`'s.
    if (name.includes('from_raw_parts') && !/\b(Vec|String)::/.test(path)) return false;
    const callee = project.named(name, body);
    return callee && depth < MOST_CALLS_DEEP
      ? releasesParameter(project, callee, position, depth + 1)
      : soundsLikeRelease(name) && (given.length === 1 || !ON_AN_ENTRY.test(name));
  });
}

export function releasesParameter(project: Project, body: Body, position: number, depth = 0): boolean {
  return namesOf(body, position).some((name) =>
    body.nodes.some((node) => releases(project, body, node, name, depth)),
  );
}

/** A statement that does nothing but release things, and forget them. */
export function onlyClearsUp(project: Project, body: Body, node: Node): boolean {
  const isRelease = (code: string): boolean => {
    const [call] = callsOf(code);
    const callee = call && project.named(call.name, body);
    const isCall = !!call && /^(\(void\) ?)?$/.test(code.slice(0, call.start));
    return (
      /^delete\b/.test(code) ||
      (isCall && (soundsLikeRelease(call.name) || (!!callee && releasesParameter(project, callee, 0))))
    );
  };
  const statements = within(node).filter(
    ({ kind, code }) => kind === 'simple' || (kind === 'branch' && /^drop\b/.test(code)),
  );
  return (
    statements.length > 0 &&
    statements.every(({ code }) => isRelease(code) || NOTHING.test(/^[^=]+= ?(.*);$/.exec(code)?.[1] ?? ''))
  );
}

/** Whether it releases the expression for good. Rust may also take a value back for a while, and give it up again. */
export function isRelease(project: Project, body: Body, node: Node, expression: string): boolean {
  const statement = around(node).find(({ code }) => code.endsWith(';')) ?? node;
  return (
    releases(project, body, node, expression) &&
    (body.file.language !== 'rust' || !/^let\b|ManuallyDrop/.test(statement.code))
  );
}

/** How a function takes over what it is given. */
export interface Keeping {
  /** What it returns once it has, if that is a constant. */
  success: string | undefined;
  /** The statement by which it does. */
  store: Node;
}

export type Keeper = Keeping & { callee: Body };

/** Whether the function stores its parameter in something that outlasts the call. */
export function keeping(project: Project, body: Body, position: number, depth = 0): Keeping | undefined {
  for (const name of namesOf(body, position))
    for (const node of body.nodes) {
      const inner = depth < MOST_CALLS_DEEP ? keeperIn(project, body, node, name, depth + 1) : undefined;
      if (!inner && !stores(node, name)) continue;
      if (inner && node.code.startsWith('return')) return { ...inner, store: node };
      const isFailure = (other: Node): boolean => within(node).includes(other) && inner !== undefined;
      const results = [...reachedFrom(body, node, isFailure)].flatMap((later) =>
        isFailure(later) ? [] : (/^return \(?(.*?)\)? ?;/.exec(later.code)?.[1] ?? []),
      );
      const [success = '', ...others] = unique(results);
      const isConstant = /^(-?\d+|true|[A-Z]\w*)$/.test(success) && others.length === 0;
      return { success: isConstant ? success : undefined, store: node };
    }
  return undefined;
}

/** Into a field, an element, or what a pointer leads to. */
export function stores({ code }: Node, expression: string): boolean {
  const isInObject = /^(\*|[^=]*(->|\.|\]))[^=]*=/.test(code) || /^(m_\w+|\w+_) =/.test(code);
  return (
    (isInObject && copies(code, expression)) ||
    callsWith(code, expression).some(([{ name }]) => STORES.test(name))
  );
}

/** The project's function, called by this statement, that takes the expression over. */
export function keeperIn(
  project: Project,
  body: Body,
  { code }: Node,
  expression: string,
  depth = 0,
): Keeper | undefined {
  for (const [{ name }, position] of callsWith(code, expression)) {
    const callee = project.named(name, body);
    const kept = callee && callee !== body && keeping(project, callee, position, depth);
    if (kept) return { ...kept, callee };
  }
  return undefined;
}

/** The expressions for a field of any object, in a statement. */
export const fieldsIn = ({ code }: Node, field: string): string[] =>
  code.match(new RegExp(`(?:\\w+(?:\\[[^\\]]*\\])?(?:->|\\.))*\\b${field}\\b`, 'g')) ?? [];

// The ways in which control can pass between a function's statements.
import { getOrCreate, groupBy } from '../model/collections.js';
import { around, within, type Body, type Node } from './syntax.js';

const LEAVES = /^(return|throw|co_return)\b|^(_?exit|abort|longjmp) ?\(|^(panic|unreachable|todo) ?!/;
const ENDLESS = /^(for ?\(.*; ?;|while ?\( ?(1|true) ?\)|('\w+: ?)?loop\b)/;

export const jumps = ({ code }: Node): boolean => LEAVES.test(code) || /^(goto|break|continue)\b/.test(code);

const nextRound = (loop: Node): Node[] =>
  !loop.code.startsWith('do')
    ? [loop]
    : [...(/while ?\( ?(0|false) ?\)/.test(loop.code) ? [] : [loop]), ...after(loop)];

/** Where control goes once a statement has run to its end. */
function after(node: Node): Node[] {
  const { parent } = node;
  if (!parent || LEAVES.test(node.code)) return [];
  if (parent.kind === 'loop') return nextRound(parent);
  const next = parent.kind === 'block' ? parent.children[parent.children.indexOf(node) + 1] : undefined;
  return next ? [next] : after(parent);
}

function nextOf(body: Body, node: Node): Node[] {
  const { kind, code, children } = node;
  if (kind === 'block') return children.slice(0, 1);
  if (kind === 'loop')
    return [...children, ...(ENDLESS.test(code) || code.startsWith('do') ? [] : after(node))];
  if (kind === 'switch') {
    const cases = within(node).filter(
      (inner) => inner.kind === 'label' && /^(case|default)\b/.test(inner.code),
    );
    return [...cases, ...(cases.some((one) => one.code.startsWith('default')) ? [] : after(node))];
  }
  if (kind === 'branch') {
    // The block of Rust's `let … else` runs only if the pattern fails.
    const isWhole = /\bif\b/.test(code) ? /\belse\b(?!.*\bif\b)/.test(code) : !/\belse\b|\|/.test(code);
    return [...children, ...(isWhole ? [] : after(node))];
  }
  const [, word, label] = /^(goto|break|continue)\b ?(\w*)/.exec(code) ?? [];
  if (!word) return after(node);
  if (word === 'goto')
    return body.nodes.filter((other) => other.kind === 'label' && /^\w+/.exec(other.code)?.[0] === label);
  const left = around(node).find(
    (outer) => outer.kind === 'loop' || (outer.kind === 'switch' && word === 'break'),
  );
  return !left ? [] : word === 'break' ? after(left) : nextRound(left);
}

const known = new WeakMap<Node, Node[]>();
const arrivals = new WeakMap<Body, Map<Node, { from: Node }[]>>();

const successors = (body: Body, node: Node): Node[] => getOrCreate(known, node, () => nextOf(body, node));

/** The statements after which this one can run. The search does not go back past those that it `stopsAt`. */
export function leadingTo(body: Body, end: Node, stopsAt: (node: Node) => boolean): Set<Node> {
  const byTarget = getOrCreate(arrivals, body, () =>
    groupBy(
      body.nodes.flatMap((from) => successors(body, from).map((to) => ({ from, to }))),
      ({ to }) => to,
    ),
  );
  const before = (node: Node): Node[] => (byTarget.get(node) ?? []).map(({ from }) => from);
  const reached = new Set(before(end));
  for (const node of reached) if (!stopsAt(node)) for (const earlier of before(node)) reached.add(earlier);
  return reached;
}

/** The statements that can run after this one. The search does not go on from those that it `stopsAt`. */
export function reachedFrom(
  body: Body,
  start: Node,
  stopsAt: (node: Node) => boolean = () => false,
): Set<Node> {
  const reached = new Set(successors(body, start));
  for (const node of reached)
    if (!stopsAt(node)) for (const next of successors(body, node)) reached.add(next);
  return reached;
}

/** Whether every way to `node` passes one of the statements that match. */
export function alwaysFollows(body: Body, node: Node, matches: (earlier: Node) => boolean): boolean {
  return !reachedFrom(body, body.root, (earlier) => earlier !== node && matches(earlier)).has(node);
}

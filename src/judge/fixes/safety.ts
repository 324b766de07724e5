// Whether a new release of a variable is safe on the paths that the tests did not take, too.
import { assignedTo, callsWith, copies, mentions, patternOf } from '../../source/expressions.js';
import { alwaysFollows, leadingTo, reachedFrom } from '../../source/flow.js';
import { around, nodesAt, within, type Body, type Node } from '../../source/syntax.js';
import { doubtsAboutMakers, isMade, keepsSometimes, valuesIn } from './lending.js';
import { acquiredIn, isCounted, type Lost, type Site } from './lost.js';
import { isRelease, keeperIn, stores } from './ownership.js';
import { rootOf, type Term } from './terms.js';

const ONLY_READS =
  /^(str(n?(cmp|len|cpy|cat|casecmp)|r?chr|str|to\w+|c?spn|dup|pbrk)|mem(cpy|set|cmp|move|chr)|v?[fs]?n?printf|f?puts|perror|ato\w+|s?scanf|f?(read|write|seek|tell|gets|getc|putc|eof|error|flush|stat)|lseek|assert)$/;

const RAISES_COUNT = /inc_?ref|add_?ref|_ref$|retain|_get$/i;

export const assigns = ({ code }: Node, name: string): boolean =>
  assignedTo(code, name) !== undefined ||
  new RegExp(`[(,] ?(\\([\\w *]+\\) ?)?&(mut )?${patternOf(name)} ?[,)]`).test(code);

export function declarationOf(body: Body, term: Pick<Term, 'steps'>): Node | undefined {
  const { name, line = 0, isParameter } = rootOf(term);
  return isParameter ? undefined : nodesAt(body, line).find(({ code }) => mentions(code, name));
}

export function isInScope({ body, node }: Site, term: Pick<Term, 'steps'>): boolean {
  const declared = declarationOf(body, term);
  if (!declared) return rootOf(term).isParameter;
  const scope = declared.kind === 'simple' || /^let\b/.test(declared.code) ? declared.parent : declared;
  return declared.start < node.start && around(node).some((outer) => outer === scope);
}

/** The statements on the way here that may have put the variable into a caller's object, where it then still is. */
export function storesOnTheWay({ body, node }: Site, name: string): { store: Node; into: string }[] {
  const leading = leadingTo(body, node, (one) => assigns(one, name));
  const mayBeNull = (pointer: string): boolean =>
    body.nodes.some(
      ({ kind, code }) =>
        kind === 'branch' && new RegExp(`(?<![\\w*>.])${pointer} ?([)&|]|[!=]=)`).test(code),
    );
  return [...leading].flatMap((store) => {
    const [, into = '', root = ''] = /^(\*?(\w+)(?:(?:->|\.)\w+)*) = /.exec(store.code) ?? [];
    const isStore =
      stores(store, name) &&
      body.span.parameters.includes(root) &&
      !mayBeNull(root) &&
      !alwaysFollows(body, node, (one) => one === store);
    const changes = (later: Node): boolean =>
      leading.has(later) && later !== store && (assigns(later, into) || assigns(later, root));
    return isStore && ![...reachedFrom(body, store, (one) => assigns(one, name))].some(changes)
      ? { store, into }
      : [];
  });
}

/** Whether another path to here may have put what the field holds into a second object, and left it in the field too. */
export function mayBeShared({ body, node }: Site, { text }: Term): boolean {
  const leading = leadingTo(body, node, (one) => assigns(one, text));
  return [...leading].some(
    (other) => stores(other, text) && !alwaysFollows(body, node, (one) => one === other),
  );
}

interface Placing {
  /** What follows the statement never sees the variable's value: it leaves the function, or assigns another. */
  leaves: boolean;
  /** The release has the function's own condition, which may tell what it owns. */
  hasCondition?: boolean;
  /** The function has the same release on another path, so it suits whatever the variable is given. */
  isItsOwn?: boolean;
  /** The release asks first whether these statements have run. */
  excepted?: Node[];
}

/** Nothing if it is not safe. Otherwise, the statements that might keep the variable, for all that their text says. */
export function doubtsAbout(
  lost: Lost,
  site: Site,
  term: Term,
  { leaves, hasCondition, isItsOwn, excepted = [] }: Placing,
): Site[] | undefined {
  const { project } = lost;
  const { body, node } = site;
  const { text, steps } = term;
  const { name, isParameter } = rootOf(term);
  const filler = acquiredIn(lost, body);
  const setting = new Set([
    declarationOf(body, term),
    ...body.nodes.filter((other) => assigns(other, text) || (other === filler && assigns(other, name))),
  ]);
  const sets = (other: Node): boolean => setting.has(other);
  const isUse = (later: Node): boolean =>
    !within(node).includes(later) && mentions(later.code, text) && !sets(later);
  // A place that comes round again would release it twice.
  const following = leaves ? [] : [...reachedFrom(body, node, sets)];
  if (!isInScope(site, term) || following.some((later) => isUse(later) || (later === node && !sets(node))))
    return undefined;
  if (steps.some(({ by }) => by === 'target')) {
    const before = node.parent?.children[node.parent.children.indexOf(node) - 1];
    const isGone = before && within(before).some((other) => isRelease(project, body, other, text));
    return isGone === true || mayBeShared(site, term) ? undefined : [];
  }
  if (steps.length === 1 && !isParameter && !alwaysFollows(body, node, (other) => assigns(other, text)))
    return undefined;

  const leading = leadingTo(body, node, (one) => one !== node && sets(one));
  const earlier = body.nodes.filter(
    (other) => other !== node && leading.has(other) && mentions(other.code, name),
  );
  const wasReleased = earlier.some((other) => !sets(other) && isRelease(project, body, other, text));
  // A test takes no other path. If it did release the resource, the product is at fault.
  const tookAnother = earlier.some(({ code }) =>
    callsWith(code, text).some(([call]) => RAISES_COUNT.test(call.name)),
  );
  // What it goes on to use, it had only emptied.
  const isGone = earlier
    .filter(({ start }) => start < node.start)
    .slice(-1)
    .some((last) => !sets(last) && isRelease(project, body, last, text));
  if (project.isTest(body))
    return (isCounted(lost) ? wasReleased && !tookAnother : isGone && !hasCondition) ? undefined : [];
  const sometimes = earlier.filter(
    (other) =>
      !sets(other) && !excepted.includes(other) && !alwaysFollows(body, node, (one) => one === other),
  );
  const values = earlier.flatMap((other) => valuesIn(other, text));
  // As with a small buffer on the stack that stands in for a block.
  const isSometimesLent = values.length > 1 && values.some((value) => !isMade(body, value));
  const mayBeGone =
    wasReleased ||
    earlier.some((other) => keepsSometimes(project, body, other, text)) ||
    sometimes.some(
      (other) => stores(other, name) || stores(other, text) || keeperIn(project, body, other, text),
    );
  if (hasCondition) return [];
  if (mayBeGone || isSometimesLent) return undefined;
  const mayKeep = ({ code }: Node): boolean =>
    copies(code, text) ||
    callsWith(code, text).some(([call]) => !ONLY_READS.test(call.name) && !project.named(call.name, body));
  return [
    ...sometimes.filter(mayKeep).map((other) => ({ body, node: other })),
    ...(isItsOwn === true || steps.length > 1 ? [] : doubtsAboutMakers(lost, body)),
  ];
}

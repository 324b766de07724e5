// Whether a new release of a variable is safe on the paths that the tests did not take, too.
import {
  assignedTo,
  bare,
  callsOf,
  callsWith,
  copies,
  mentions,
  NOTHING,
  patternOf,
} from '../../source/expressions.js';
import { alwaysFollows, reachedFrom } from '../../source/flow.js';
import { around, nodesAt, within, type Body, type Node } from '../../source/syntax.js';
import type { Lost, Site } from './lost.js';
import { keeperIn, releases, stores } from './ownership.js';
import { rootOf, type Term } from './terms.js';

const ONLY_READS =
  /^(str(n?(cmp|len|cpy|cat|casecmp)|r?chr|str|to\w+|c?spn|dup|pbrk)|mem(cpy|set|cmp|move|chr)|v?[fs]?n?printf|f?puts|perror|ato\w+|s?scanf|f?(read|write|seek|tell|gets|getc|putc|eof|error|flush|stat)|lseek|assert)$/;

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

/** The statement whose callee takes the variable over unless it fails, if the function does not ask whether it did. */
export function unaskedKeeper({ project }: Lost, { body, node }: Site, name: string): Node | undefined {
  return body.nodes.findLast((other) => {
    const callee =
      other.kind === 'simple' &&
      (other === node || reachedFrom(body, other, (one) => assigns(one, name)).has(node)) &&
      keeperIn(project, body, other, name)?.callee;
    const isAsked = around(node).some((outer) => outer.kind === 'branch' && outer.start > other.start);
    return callee && !/\bvoid\s+[\w:]+\s*\(/.test(callee.span.header) && !isAsked;
  });
}

/** Whether the variable may hold what it was only lent, as with a small buffer on the stack that stands in for a block. */
function isSometimesLent(body: Body, values: string[]): boolean {
  const isMade = (value: string): boolean =>
    /^new\b/.test(value) || (callsOf(value).length > 0 && !value.includes('?'));
  const isPassedOn = (value: string): boolean =>
    /^\w+$/.test(value) && body.nodes.some(({ code }) => isMade(bare(assignedTo(code, value) ?? '')));
  const lent = values.filter((value) => !isMade(value) && !isPassedOn(value));
  return lent.some((value) => value.includes('?')) || (lent.length > 0 && values.length > 1);
}

interface Placing {
  /** What follows the statement never sees the variable's value: it leaves the function, or assigns another. */
  leaves: boolean;
  /** The release has the function's own condition, which may tell what it owns. */
  hasCondition?: boolean;
}

/** Nothing if it is not safe. Otherwise, the statements that might keep the variable, for all that their text says. */
export function doubtsAbout(
  { project }: Lost,
  site: Site,
  term: Term,
  { leaves, hasCondition }: Placing,
): Node[] | undefined {
  const { body, node } = site;
  const { text, steps } = term;
  const { name, isParameter } = rootOf(term);
  const sets = (other: Node): boolean => assigns(other, text) || other === declarationOf(body, term);
  const isUse = (later: Node): boolean =>
    !within(node).includes(later) && mentions(later.code, text) && !sets(later);
  if (!isInScope(site, term) || (!leaves && [...reachedFrom(body, node, sets)].some(isUse))) return undefined;
  if (steps.some(({ by }) => by === 'target') || body.file.language === 'rust') return [];
  if (steps.length === 1 && !isParameter && !alwaysFollows(body, node, (other) => assigns(other, text)))
    return undefined;
  if (project.isTest(body)) return [];

  const earlier = body.nodes.filter(
    (other) =>
      other !== node &&
      mentions(other.code, name) &&
      reachedFrom(body, other, (one) => one !== node && sets(one)).has(node),
  );
  const sometimes = earlier.filter(
    (other) => !sets(other) && !alwaysFollows(body, node, (one) => one === other),
  );
  const values = earlier
    .map(({ code }) => bare(assignedTo(code, text) ?? '0'))
    .filter((value) => !NOTHING.test(value));
  const mayBeGone =
    earlier.some((other) => !sets(other) && releases(project, body, other, text)) ||
    sometimes.some(
      (other) => stores(other, name) || stores(other, text) || keeperIn(project, body, other, text),
    );
  if (!hasCondition && (mayBeGone || isSometimesLent(body, values))) return undefined;
  return sometimes.filter(
    ({ code }) => copies(code, text) || callsWith(code, text).some(([call]) => !ONLY_READS.test(call.name)),
  );
}

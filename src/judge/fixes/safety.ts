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

/**
 * Nothing if it is not safe. Otherwise, the statements that might keep the variable, for all that their text says.
 * `hasCondition` if the release has the function's own condition, which may tell what it owns.
 */
export function doubtsAbout(lost: Lost, site: Site, term: Term, hasCondition: boolean): Node[] | undefined {
  const { project } = lost;
  const { body, node } = site;
  const { text: name, steps } = term;
  if (!isInScope(site, term)) return undefined;
  const sets = (other: Node): boolean => assigns(other, name);
  const isUsedLater = [...reachedFrom(body, node, sets)].some(
    (later) =>
      later !== node &&
      !within(node).includes(later) &&
      mentions(later.code, name) &&
      !sets(later) &&
      later !== declarationOf(body, term),
  );
  const isOverwritten = sets(node);
  if (isUsedLater && !isOverwritten && !/^(return|throw)\b/.test(node.code) && !node.code.includes('?'))
    return undefined;
  if (steps.length > 1 || body.file.language === 'rust') return [];
  if (!rootOf(term).isParameter && !alwaysFollows(body, node, sets)) return undefined;
  if (project.isTest(body)) return [];

  const earlier = body.nodes.filter(
    (other) =>
      other !== node &&
      mentions(other.code, name) &&
      reachedFrom(body, other, (one) => one !== node && sets(one)).has(node),
  );
  const isSometimes = (other: Node): boolean => !alwaysFollows(body, node, (one) => one === other);
  const borrows = (other: Node): boolean => {
    const value = bare(assignedTo(other.code, name) ?? '0');
    return (
      !NOTHING.test(value) &&
      !/^new\b/.test(value) &&
      (value.includes('?') || callsOf(value).length === 0) &&
      !earlier.some((one) => one !== other && releases(project, body, one, value))
    );
  };
  const values = earlier.filter((other) => !NOTHING.test(assignedTo(other.code, name) ?? '0'));
  const isMixed =
    values.some(borrows) &&
    (values.length > 1 || values.some(({ code }) => code.includes('?'))) &&
    !values.every((one) =>
      /^\w+$/.test(bare(assignedTo(one.code, name) ?? ''))
        ? body.nodes.some(
            ({ code }) =>
              code.includes('realloc') && assignedTo(code, bare(assignedTo(one.code, name) ?? '')),
          )
        : !borrows(one),
    );
  const mayBeGone = (other: Node): boolean =>
    !sets(other) &&
    (releases(project, body, other, name) ||
      (isSometimes(other) && (stores(other, name) || keeperIn(project, body, other, name) !== undefined)));
  if (!hasCondition && (isMixed || earlier.some(mayBeGone))) return undefined;
  return earlier.filter(
    (other) =>
      isSometimes(other) &&
      (copies(other.code, name) || callsWith(other.code, name).some(([call]) => !ONLY_READS.test(call.name))),
  );
}

// Pairs the statements of two versions of a function. A line diff cannot: it loses a statement that was
// reformatted, moved or had a variable renamed, and confuses two that read alike.
import { getOrCreate, groupBy } from '../../model/collections.js';
import {
  holderOf,
  isIdentifier,
  similarity,
  statementsOf,
  targetOf,
  type Statement,
} from '../../source/statements.js';
import { candidatePairs } from './candidates.js';
import type { SourceFunction } from './sources.js';

const MOST_USES = 32;

interface Described {
  statement: Statement;
  /** With every name that the other version lacks replaced by `$`, which undoes a renaming. */
  masked: string[];
  shape: string;
  written: string;
  target: string | undefined;
  holder: string | undefined;
}

function describe({ source, span }: SourceFunction, other: SourceFunction): Described[] {
  const vocabulary = new Set(statementsOf(other.source, other.span).flatMap(({ tokens }) => tokens));
  return statementsOf(source, span).map((statement) => {
    const masked = statement.tokens.map((token) =>
      isIdentifier(token) && !vocabulary.has(token) ? '$' : token,
    );
    const written = source.lines
      .slice(statement.first - 1, statement.last)
      .join('')
      .replace(/\s/g, '');
    return {
      statement,
      masked,
      shape: masked.join(' '),
      written,
      target: targetOf(statement)?.join(' '),
      holder: holderOf(statement),
    };
  });
}

/** One version of a function, indexed by its variables. */
interface Version {
  statements: Described[];
  targets: Set<string | undefined>;
  byToken: Map<string, Described[]>;
}

function versionOf(item: SourceFunction, other: SourceFunction): Version {
  const statements = describe(item, other);
  const byToken = new Map<string, Described[]>();
  for (const described of statements)
    for (const token of new Set(described.statement.tokens))
      getOrCreate(byToken, token, () => []).push(described);
  return { statements, byToken, targets: new Set(statements.map(({ target }) => target)) };
}

function usesOf(item: Described, { byToken }: Version): string[] {
  return (byToken.get(item.holder ?? '') ?? [])
    .slice(0, MOST_USES)
    .filter((other) => other !== item)
    .map(({ shape }) => shape);
}

/** What a statement computes, whether it assigns or returns it. */
function valueOf({ statement: { tokens } }: Described): string {
  return tokens.slice(tokens[0] === 'return' ? 1 : tokens.indexOf('=') + 1).join(' ');
}

function likeness(old: Described, now: Described, before: Version, after: Version): number {
  if (old.statement.text === now.statement.text) return old.written === now.written ? 5 : 4;
  const alike = similarity(old.masked, now.masked);
  // A declaration may be split from the call that gave it its value.
  if (old.target !== undefined && old.target === now.target && valueOf(old) === valueOf(now)) return 3.5;
  if (old.target !== undefined && old.target === now.target) return 2 + alike;
  if (alike < 0.6) return 0;
  if (old.target === undefined && now.target === undefined) return 1 + alike;
  if (old.holder === now.holder) return old.shape === now.shape ? 2 : 0;
  // A renamed variable is used as it was before. One that merely took another's place is not.
  if (old.target !== undefined && after.targets.has(old.target)) return 0;
  const [was, is] = [usesOf(old, before), usesOf(now, after)];
  return was.filter((shape) => is.includes(shape)).length * 2 >= was.length ? 1 + alike : 0;
}

/** `extracted` says that the second function was cut out of the first, and so has variables of its own. */
export function align(
  base: SourceFunction,
  head: SourceFunction,
  extracted = false,
): Map<Statement, Statement> {
  const [one, other] = [statementsOf(base.source, base.span), statementsOf(head.source, head.span)];
  const isSame = one.length === other.length && one.every(({ text }, at) => text === other[at]?.text);
  if (isSame && new Set(one.map(({ text }) => text)).size === one.length)
    return new Map(one.map((statement, at) => [statement, other[at] ?? statement]));

  const [was, is] = [versionOf(base, head), versionOf(head, base)];
  const [before, after] = [was.statements, is.statements];
  // Statements that read alike keep their order, if both versions have as many of them.
  const twins = groupBy(after, ({ statement }) => statement.text);
  const inOrder = new Map(
    [...groupBy(before, ({ statement }) => statement.text)].flatMap(([text, same]) =>
      twins.get(text)?.length === same.length
        ? same.map((old, at) => [old, twins.get(text)?.[at]] as const)
        : [],
    ),
  );
  const features = ({ statement, shape }: Described): string[] => [
    statement.text,
    shape,
    ...statement.tokens,
  ];
  const candidates = candidatePairs(before, after, features).flatMap(([from, to]) => {
    const [old, now] = [before[from], after[to]];
    const score =
      old && now && (likeness(old, now, was, is) || Number(extracted && valueOf(old) === valueOf(now)));
    if (!score) return [];
    const neighbours = [-2, -1, 1, 2].filter(
      (step) => before[from + step]?.shape === after[to + step]?.shape,
    );
    return {
      old: old.statement,
      now: now.statement,
      score: score + Number(inOrder.get(old) === now) + neighbours.length / 5 - Math.abs(from - to) / 1e4,
    };
  });
  const pairs = new Map<Statement, Statement>();
  const taken = new Set<Statement>();
  for (const { old, now } of candidates.sort((a, b) => b.score - a.score)) {
    if (pairs.has(old) || taken.has(now)) continue;
    pairs.set(old, now);
    taken.add(now);
  }
  return pairs;
}

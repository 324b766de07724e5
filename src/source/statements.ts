// Cuts a function into statements, so that a finding's place survives any change of layout.
import { getOrCreate } from '../model/collections.js';
import type { Outline, Span } from './outline.js';

export interface Statement {
  first: number;
  last: number;
  tokens: string[];
  /** The tokens, joined by spaces. */
  text: string;
  /** No semicolon ends it: in Rust, it is the value of its block. */
  tail: boolean;
}

const TOKEN = /\w+|->|::|=>|[=!<>+\-*/|&]=|\S/g;
const ACQUIRES = /alloc|dup|\bnew\b|open|create|socket|vec !|to_(string|owned|vec)/i;
const NOT_CALLS = /^(if|while|for|switch|return|sizeof|match|in)$/;
const KEYWORDS = /^(if|while|else|let|mut|const|struct|unsafe|void|return)$/;
const known = new WeakMap<Span, Statement[]>();

export function isIdentifier(token: string | undefined): token is string {
  return token !== undefined && /^[A-Za-z_]/.test(token);
}

function cut(source: Outline, span: Span): Statement[] {
  const statements: Statement[] = [];
  let tokens: string[] = [];
  let [first, last, depth] = [0, 0, 0];
  const end = (tail: boolean): void => {
    if (tokens.some((token) => /\w/.test(token)))
      statements.push({ first, last, tokens, text: tokens.join(' '), tail });
    tokens = [];
    depth = 0;
  };
  for (let line = span.opening; line <= span.last; line++) {
    const code = source.code[line - 1] ?? '';
    if (/^\s*#/.test(code)) continue;
    const found = (line === span.opening ? code.slice(code.indexOf('{') + 1) : code).match(TOKEN) ?? [];
    for (const [index, token] of found.entries()) {
      const isBlock = depth === 0 || index === found.length - 1;
      if (token === ';' && !(depth > 0 && tokens.includes('['))) end(false);
      else if ((token === '{' || token === '}') && isBlock) end(token === '}');
      else {
        if (tokens.length === 0) first = line;
        last = line;
        tokens.push(token);
        if (token === '(' || token === '[') depth++;
        if (token === ')' || token === ']') depth = Math.max(0, depth - 1);
      }
    }
  }
  return statements;
}

export function statementsOf(source: Outline, span: Span): Statement[] {
  return getOrCreate(known, span, () => cut(source, span));
}

/** Of several statements on one line, the one most likely to be in a stack. */
export function statementAt(source: Outline, span: Span, line: number): Statement | undefined {
  const all = statementsOf(source, span);
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((all[middle]?.last ?? 0) < line) low = middle + 1;
    else high = middle;
  }
  const here = all.slice(low, low + 16).filter(({ first }) => first <= line);
  return (
    here.find(({ text }) => ACQUIRES.test(text)) ?? here.find((item) => callsIn(item).length > 0) ?? here[0]
  );
}

export function callsIn({ tokens }: Statement): string[] {
  return tokens.filter(
    (token, at) => isIdentifier(token) && !NOT_CALLS.test(token) && /^[(!]$/.test(tokens[at + 1] ?? ''),
  );
}

/** What a statement assigns to, without its type: `p`, `list -> head`, `* out`. */
export function targetOf({ tokens }: Statement): string[] | undefined {
  let end = tokens.indexOf('=');
  if (end < 0) return undefined;
  if (tokens[0] === 'let' && tokens.slice(0, end).includes(':')) end = tokens.indexOf(':');
  let start = end - 1;
  for (let depth = 0; start > 0; start--) {
    const token = tokens[start];
    if (token === ']' || token === ')') depth++;
    if (token === '[' || token === '(') depth--;
    const continues = depth > 0 || token === '[' || token === '.' || token === '->';
    if (!continues && tokens[start - 1] !== '.' && tokens[start - 1] !== '->') break;
  }
  const isDereference =
    tokens[start - 1] === '*' && !isIdentifier(tokens[start - 2]) && tokens[start - 2] !== '*';
  return tokens.slice(isDereference ? start - 1 : Math.max(start, 0), end);
}

/** The variable that a statement is about: the one assigned to, or else the call's first operand. */
export function holderOf(statement: Statement): string | undefined {
  const target = targetOf(statement);
  const calls = callsIn(statement);
  return (target ?? statement.tokens).find(
    (token) =>
      isIdentifier(token) && !KEYWORDS.test(token) && (target !== undefined || !calls.includes(token)),
  );
}

/** From 0 to 1: the share of adjacent pairs of tokens that two texts have in common. */
export function similarity(one: string[], other: string[]): number {
  const pairs = (tokens: string[]): string[] => tokens.map((token, at) => `${tokens[at - 1] ?? ''} ${token}`);
  const counts = new Map<string, number>();
  for (const pair of pairs(one)) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  let shared = 0;
  for (const pair of pairs(other)) {
    const left = counts.get(pair) ?? 0;
    if (left > 0) shared++;
    counts.set(pair, left - 1);
  }
  return (2 * shared) / (one.length + other.length || 1);
}

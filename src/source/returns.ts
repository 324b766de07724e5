// Finds the statement through which a function or a round of a loop was left, from the lines that ran last.
import type { Outline, Span } from './outline.js';
import { callsIn, statementsOf, type Statement } from './statements.js';

export interface LastStep {
  line: number;
  statements: Statement[];
}

/** `lastLines` has the latest first. This leaves out the ends of the scopes that an exit passes through. */
export function lastSteps(source: Outline, span: Span, lastLines: number[]): LastStep[] {
  const all = statementsOf(source, span);
  return lastLines
    .filter((line) => /\w/.test(source.code[line - 1] ?? '') || source.code[line - 1]?.includes('?'))
    .map((line) => ({ line, statements: all.filter(({ first, last }) => first <= line && line <= last) }))
    .filter(({ statements }) => statements.length > 0);
}

export const says = ({ statements }: LastStep, ...words: string[]): boolean =>
  statements.some(({ tokens }) => words.some((word) => tokens.includes(word)));

/** The closing brace stands for falling off the end. */
export function returnLine(span: Span, [latest]: LastStep[]): number {
  const hasResult = /\bfn\b.*->/s.test(span.header);
  return latest && (hasResult || says(latest, 'return')) ? latest.line : span.last;
}

/** In machine code, `return make();` looks just like a last call whose result is dropped. */
export function returnsCall({ header }: Span, statement: Statement): boolean {
  const { tokens, tail } = statement;
  const isTested = /[!=?|]|& &/.test(tokens.slice(0, tokens.indexOf('(')).join(' '));
  return (
    (tokens[0] === 'return' || (tail && header.includes('->'))) &&
    !isTested &&
    callsIn(statement).length === 1 &&
    tokens.at(-1) === ')'
  );
}

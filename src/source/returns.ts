// Finds the statement through which a function left, from the lines that it ran last.
import type { Outline, Span } from './outline.js';
import { statementsOf } from './statements.js';

/** `lastLines` has the latest first. The closing brace stands for falling off the end. */
export function returnLine(source: Outline, span: Span, lastLines: number[]): number {
  const all = statementsOf(source, span);
  const hasResult = /\bfn\b.*->/s.test(span.header);
  // After the exit come the ends of the scopes that it leaves, which have no statement.
  for (const line of lastLines) {
    const here = all.filter(({ first, last }) => first <= line && line <= last);
    if (here.length === 0 || /^\s*[})\];,]*\s*$/.test(source.code[line - 1] ?? '')) continue;
    const leaves = here.some(
      ({ tokens, tail }) => tokens.includes('return') || (hasResult && (tail || tokens.includes('?'))),
    );
    return leaves || hasResult ? line : span.last;
  }
  return span.last;
}

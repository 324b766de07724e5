// Finds the `return` through which a function left, from the basic blocks that it ran last.
import type { Outline, Span } from './outline.js';
import { statementsOf } from './statements.js';

const BRANCH = /\b(if|else|for|while|switch|case|goto|break|continue)\b|\}/;

/** The line at which straight code that starts at `from` returns or branches. */
function endOfBlock({ code }: Outline, { last }: Span, from: number): { line: number; returns: boolean } {
  for (let line = from; line <= last; line++) {
    const text = code[line - 1] ?? '';
    const returns = /\breturn\b/.test(text);
    if (returns || BRANCH.test(text)) return { line, returns };
  }
  return { line: last, returns: false };
}

/** `lastLines` holds the first line of each block, latest first. The closing brace stands for falling off the end. */
export function returnLine(source: Outline, span: Span, lastLines: number[]): number {
  const final = statementsOf(source, span).at(-1);
  const finalReturn = final?.tokens[0] === 'return' && final.tokens.length > 1 ? final.first : undefined;
  // The latest block is the exit that all returns share. gcc gives it the line of the last statement.
  const [latest, earlier] = lastLines.slice(1).filter((line) => line >= span.first && line < span.last);
  if (latest === undefined) return finalReturn ?? span.last;
  const { line, returns } = endOfBlock(source, span, latest);
  const text = source.code[line - 1] ?? '';
  // In `if (done) return;` one block is the condition, and only a second one is the return.
  const isConditional = /\bif\b.*\breturn\b/.test(text);
  // The function's first block is not in the list.
  const wasTaken =
    !isConditional ||
    (latest === line && (earlier === undefined || endOfBlock(source, span, earlier).line === line));
  return returns && wasTaken ? line : (finalReturn ?? span.last);
}

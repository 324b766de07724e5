// Whether code looks at the results of the calls that can fail.
import { sum } from '../model/collections.js';
import type { Outline, Span } from './outline.js';
import { callsIn, statementsOf, targetOf, type Statement } from './statements.js';

export const ALLOCATING_CALL = /^\w*(malloc|calloc|realloc|allocate|strn?dup)$/i;
export const OPENING_CALL = /^(f?open(at|dir)?|fdopen|tmpfile|socket|dup|f?read|fgets)$/;
const LOOKS = /^(if|while|assert\w*|\?|[A-Z][A-Z_]{3,})$/;
/** Several results may be looked at together. */
const STATEMENTS_AHEAD = 4;

/** As `if (wanted && !(copy = strdup(text)))` does, and `if (wanted) copy = strdup(text)` does not. */
function assignsInCondition({ tokens }: Statement): boolean {
  const openers: (string | undefined)[] = [];
  for (const [at, token] of tokens.slice(0, tokens.indexOf('=')).entries()) {
    if (token === '(') openers.push(tokens[at - 1]);
    if (token === ')') openers.pop();
  }
  return /^(if|while)$/.test(openers[0] ?? '');
}

export function isChecked(source: Outline, span: Span, statement: Statement): boolean {
  const target = targetOf(statement)?.join(' ');
  if (!target) return statement.tokens.some((token) => /^(if|while|\?)$/.test(token));
  const all = statementsOf(source, span);
  const at = all.indexOf(statement);
  const isConditional =
    assignsInCondition(statement) || /\b(NULL|nullptr) [!=]= \(|\) [!=]= (NULL|nullptr)/.test(statement.text);
  return (
    isConditional ||
    all.slice(at + 1, at + 1 + STATEMENTS_AHEAD).some(
      ({ tokens, text }) =>
        tokens.some((token) => token !== 'NULL' && LOOKS.test(token)) &&
        text
          .split(` ${target} `)
          .slice(1)
          .some((rest) => !/^(->|\[|=\s|,)/.test(rest)),
    )
  );
}

/** At least two in three of the calls that match are checked. One whose result is just returned counts as neither. */
export function checksAsRule(sources: Outline[], call: RegExp): boolean {
  const verdicts = sources.flatMap((source) =>
    source.functions.flatMap((span) =>
      statementsOf(source, span)
        .filter(
          (statement) =>
            statement.tokens[0] !== 'return' && callsIn(statement).some((name) => call.test(name)),
        )
        .map((statement) => isChecked(source, span, statement)),
    ),
  );
  return verdicts.length > 0 && sum(verdicts, Number) * 3 >= verdicts.length * 2;
}

/** The code throws or catches, or hands its memory to owners that an exception would destroy. */
export function expectsExceptions(sources: Outline[]): boolean {
  return sources.some(({ code }) =>
    code.some((line) =>
      /\b(catch|throw|bad_alloc|unique_ptr|shared_ptr|make_unique|make_shared|reset\s*\(\s*new)\b/.test(line),
    ),
  );
}

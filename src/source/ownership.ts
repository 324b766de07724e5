// Guesses from the text whose job it was to release a block. It serves where no place of loss was measured: for Rust,
// for descriptors, and for findings that are not in doubt.
import type { Outline, Span } from './outline.js';
import { RELEASES } from './releasing.js';
import { callsIn, isIdentifier, statementsOf, targetOf, type Statement } from './statements.js';

const PLUMBING =
  /alloc|dup$|open$|^(mem(cpy|set|move)|strn?(cpy|len)|abort|_?exit|f?printf|f?puts|perror|assert|die|fatal|panic|vec|new|with_capacity|from|to_(string|owned|vec)|into|unwrap|expect)$/i;
const SCALAR_RESULT = /->\s*([iuf](\d+|size)|bool|char|\(\))\s*$/;
const KEYWORDS = /^(if|while|else|let|mut|const|struct|unsafe|void|return)$/;

/** The variable that comes to hold the block: the one assigned to, or else the call's first operand. */
export function holderOf(statement: Statement): string | undefined {
  const target = targetOf(statement);
  const calls = callsIn(statement);
  return (target ?? statement.tokens).find(
    (token) =>
      isIdentifier(token) && !KEYWORDS.test(token) && (target !== undefined || !calls.includes(token)),
  );
}

function isResult(statement: Statement, span: Span): boolean {
  if (!/\bfn\b/.test(span.header)) return statement.tokens.includes('return');
  const returnsValue = span.header.includes('->') && !SCALAR_RESULT.test(span.header);
  return returnsValue && (statement.tail || statement.tokens.includes('return'));
}

export function returnsPointer({ header, name }: Span): boolean {
  if (/\bfn\b/.test(header)) return /->.*(\*(mut|const)\b|NonNull|RawFd|&'static)/.test(header);
  return /\*\)?\s*(const\s+)?[\w:]*$/.test(header.slice(0, header.lastIndexOf(name)));
}

/** The variable itself, not something read through it or computed from it. */
function passes({ tokens }: Statement, variable: string, from: number): boolean {
  return tokens.some(
    (token, at) =>
      at >= from &&
      token === variable &&
      !/^(\[|->|\.|[=!<>]=|[<>?*/%&|])$/.test(tokens[at + 1] ?? '') &&
      !/^(\.|->|!)$/.test(tokens[at - 1] ?? ''),
  );
}

function leaves(all: Statement[], span: Span, variable: string, seen: Set<string>): boolean {
  if (seen.has(variable) || seen.size > 8) return false;
  seen.add(variable);
  return all.some((statement) => {
    if (!statement.tokens.includes(variable)) return false;
    const calls = callsIn(statement).filter((name) => !/^(Some|Ok|new|into_raw|from)$/.test(name));
    // A function that returns a pointer may pass the block through a call, as in `return p.release()`.
    if (isResult(statement, span))
      return returnsPointer(span)
        ? !statement.text.includes(`${variable} [`)
        : calls.length === 0 && passes(statement, variable, 0);
    const isStore = targetOf(statement) ? calls.length === 0 : /push|append|insert|add/i.test(calls.join());
    const holder = holderOf(statement);
    if (!isStore || !holder || holder === variable) return false;
    if (!passes(statement, variable, statement.tokens.indexOf('=') + 1)) return false;
    return span.parameters.includes(holder) || leaves(all, span, holder, seen);
  });
}

function isComputed({ tokens }: Statement): boolean {
  let depth = 0;
  return tokens.some((token, at) => {
    depth += Number(token === '(') - Number(token === ')');
    return depth === 0 && /^([=!]=|[<>]=|[+*/|&-])$/.test(token) && tokens[at - 1] !== 'return';
  });
}

/** Whether the function gives the block to its caller: as its result, or inside one of its arguments. */
export function handsOver(source: Outline, span: Span, statement: Statement): boolean {
  const holder = holderOf(statement);
  const target = targetOf(statement);
  // A number that is computed from a call's result is not that result.
  if (isResult(statement, span) && !target)
    return returnsPointer(span) || /\bfn\b/.test(span.header) || !isComputed(statement);
  if (!holder) return false;
  if (span.parameters.includes(holder) || holder === 'this') {
    // `log(strdup(name))` hands nothing over; `push(list, item)` and `list->head = ...` do.
    const isOperand = new RegExp(`\\w \\( (& )?${holder}\\b|\\b${holder} (\\.|->) \\w+ \\(`).test(
      statement.text,
    );
    return target ? target.length > 1 : isOperand && !/dup|alloc|open/.test(callsIn(statement)[0] ?? '');
  }
  return leaves(statementsOf(source, span), span, holder, new Set());
}

/** A function like `xmalloc`: it gets what its caller asks for, and says nothing of what the block is for. */
export function isWrapper(source: Outline, span: Span, statement: Statement): boolean {
  // A custom allocator is reached through these, whatever its body looks like.
  if (/^(__r(ust|g)_)?(alloc|alloc_zeroed|realloc)$|^operator\s*new/.test(span.name)) return true;
  if (span.parameters.length === 0 || !handsOver(source, span, statement)) return false;
  if (/(m|c|re|z|x)alloc|strn?dup|memdup/i.test(span.name)) return true;
  const all = statementsOf(source, span);
  const holder = holderOf(statement) ?? '';
  const isSized = statement.tokens.some(
    (token) =>
      span.parameters.includes(token) ||
      (token !== holder &&
        all.some(
          (other) =>
            targetOf(other)?.join() === token && span.parameters.some((name) => other.tokens.includes(name)),
        )),
  );
  const fillsIn = all.some((other) => /->|\./.test(targetOf(other)?.join() ?? ''));
  const isPlain = all.length <= 10 && all.flatMap(callsIn).every((name) => PLUMBING.test(name));
  const isStruct =
    /\bfn\b/.test(span.header) && /\b[A-Z]\w* \{/.test(source.code.slice(span.opening, span.last).join());
  const isUntyped = /\bvoid\s*\*\s*\w+\s*\(/.test(span.header);
  return (
    isSized && (isPlain || isUntyped) && !fillsIn && !isStruct && all.some((other) => isResult(other, span))
  );
}

/** A function like `xfree`: it takes an untyped pointer, so it cannot know what the block holds. */
export function isReleaseWrapper({ name, header, parameters }: Span): boolean {
  const isUntyped = new RegExp(`\\bvoid\\s*\\*+\\s*(const\\s+)?(${parameters.join('|')})\\b`).test(
    header.slice(header.indexOf('(')),
  );
  return parameters.length > 0 && isUntyped && /free$|^operator\s*delete|dealloc/i.test(name);
}

/** Whether a C or C++ function takes pointers, and all of them to constants. */
export function onlyBorrows({ header, name }: Span): boolean {
  const list = header.slice(header.indexOf('(', header.lastIndexOf(name)));
  const pointers = list.split(',').filter((parameter) => /[*&[]/.test(parameter));
  return (
    pointers.length > 0 &&
    pointers.every((parameter) => /\bconst\b[^*&]*[*&[]/.test(parameter)) &&
    !RELEASES.test(`${name}(`)
  );
}

// What a function declares of itself: what it takes, and what it gives back.
import { bodyOf, type Outline, type Span } from './outline.js';
import { callsIn, statementsOf, targetOf, type Statement } from './statements.js';

const PLUMBING =
  /alloc|dup$|open$|^(mem(cpy|set|move)|strn?(cpy|len)|abort|_?exit|f?printf|f?puts|perror|assert|die|fatal|panic)$/i;

const isRust = ({ header }: Span): boolean => /\bfn\b/.test(header);
const parametersOf = ({ header, name }: Span): string =>
  header.slice(header.indexOf('(', header.lastIndexOf(name)));

/** A Rust function that leaves it to its caller to release the result. */
export function returnsRaw({ header }: Span): boolean {
  return /->.*(\*\s*(mut|const)\b|\bNonNull\b|\bRawFd\b|\bc_int\b)/s.test(header);
}

/** Whether a C or C++ function takes pointers, and all of them to constants. */
export function onlyBorrows(span: Span): boolean {
  const pointers = parametersOf(span)
    .split(',')
    .filter((parameter) => /[*&[]/.test(parameter));
  return !isRust(span) && pointers.length > 0 && pointers.every((one) => /\bconst\b[^*&]*[*&[]/.test(one));
}

/** A C or C++ function that no other file can call. */
export function isFilesOwn(file: string, { header }: Span): boolean {
  return /\.(c|cc|cpp|cxx)$/.test(file) && /\bstatic\b/.test(header);
}

/** It takes one thing, which it may change, and gives nothing back. */
export function hasDestructorsShape(span: Span): boolean {
  const isVoid = isRust(span) ? !span.header.includes('->') : /\bvoid\s+[\w:]+\s*\(/.test(span.header);
  return isVoid && span.parameters.length === 1 && !onlyBorrows(span);
}

/** A function like `xfree`. It takes an untyped pointer and never looks inside, so it cannot know what the block holds. */
export function freesBlindly(source: Outline, span: Span): boolean {
  const isUntyped = /\bvoid\s*\*|\*mut u8\b/.test(parametersOf(span));
  return (
    isUntyped &&
    /free|delete|dealloc|release/i.test(span.name) &&
    !/\w\s*\*\s*\w+\s*=\s*\w+\s*;|\)\s*\w+\s*\)\s*->/.test(bodyOf(source, span))
  );
}

/**
 * A function like `xmalloc`: it gets what its caller asks for, and says nothing of what that is for. A finding whose
 * place of loss was not measured is shown at its caller.
 */
export function isWrapper(source: Outline, span: Span, statement: Statement): boolean {
  // A custom allocator is reached through these, whatever its body looks like.
  if (/^(__r(ust|g)_)?(alloc|alloc_zeroed|realloc)$|^operator\s*new/.test(span.name)) return true;
  if (span.parameters.length === 0 || isRust(span)) return false;
  if (/(m|c|re|z|x)alloc|strn?dup|memdup/i.test(span.name)) return true;
  const all = statementsOf(source, span);
  const result = new RegExp(
    `\\breturn (\\([^()]*\\) )?${targetOf(statement)?.join(' ').replace(/\W/g, '.') ?? '$^'}$`,
  );
  const isReturned = statement.tokens[0] === 'return' || all.some(({ text }) => result.test(text));
  const fillsIn = all.some((other) => /->|\./.test(targetOf(other)?.join() ?? ''));
  const isPlain = all.length <= 10 && all.flatMap(callsIn).every((name) => PLUMBING.test(name));
  return isReturned && !fillsIn && (isPlain || /\bvoid\s*\*\s*\w+\s*\(/.test(span.header));
}

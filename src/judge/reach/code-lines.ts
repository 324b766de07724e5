// What the text says of a line: whether it is code at all, and whether callgrind could have seen it run.
import { getOrCreate } from '../../model/collections.js';
import { bodyOf, functionAt, type Outline, type Span } from '../../source/outline.js';
import type { SourceFunction } from '../commits/sources.js';

const NO_CODE = /^(\W|\b(else|do|try|unsafe|loop|default)\b)*$|^\s*(#|(case\b[^;{]*|\w+):\s*\{?\s*$)/;
const DECLARATION =
  /^\s*(?!(return|goto|break|continue|throw|delete|else|co_\w+)\b)([\w:<>,]+[\s*&]+)+\w+(\[\w*\])*(\s*,[\s*]*\w+(\[\w*\])*)*\s*;\s*$|^\s*(let( mut)? \w+(:[^=]*)?;|(static const|constexpr|typedef|using|use)\b)/;

/** Braces, labels, declarations and a function's header have instructions too, and do not count. */
export function isCodeLine(source: Outline, line: number): boolean {
  const span = functionAt(source, line);
  const text = source.code[line - 1] ?? '';
  if (span && line < span.opening) return /^\s*[:,]|\)\s*:\s*\w/.test(text);
  const body = span?.opening === line ? text.slice(text.indexOf('{') + 1) : text;
  const isLiteral = /^\s*"/.test(body);
  return (
    (isLiteral || !NO_CODE.test(body)) && !DECLARATION.test(body) && (span !== undefined || /[(=]/.test(body))
  );
}

const conditionals = new WeakMap<Outline, boolean[]>();

/** Whether an `#if` or a `#[cfg]` may have left the line out of the build. */
export function isConditional(source: Outline, line: number): boolean {
  const byLine = getOrCreate(conditionals, source, () => {
    const open: boolean[] = [];
    return source.code.map((text, at) => {
      const [, directive = '', name] = /^\s*#\s*(\w+)\s*(\w*)/.exec(text) ?? [];
      const isGuard = directive === 'ifndef' && (source.code[at + 1] ?? '').split(/\s+/).includes(name ?? '');
      if (directive.startsWith('if')) open.push(!isGuard);
      if (directive === 'endif') open.pop();
      return open.includes(true);
    });
  });
  const span = functionAt(source, line);
  return byLine[line - 1] === true || /#\[cfg\(/.test(span ? span.header + bodyOf(source, span) : '');
}

/**
 * The functions that may run before or after `main`, where callgrind does not watch, or in the compiler. It misses one
 * that only another file's constructor or `atexit` handler calls.
 */
export function unwatchedFunctions(all: SourceFunction[]): Set<Span> {
  const names = new Set<string>();
  for (const source of new Set(all.map((item) => item.source))) {
    const outside = source.code.filter((_, at) => !functionAt(source, at + 1)).join('\n');
    const roots = [
      ...source.code.join('\n').matchAll(/\b(?:atexit|on_exit)\s*\(\s*&?(\w+)/g),
      ...outside.matchAll(/^[^#\n(]*=\s*(?:\w+::)*(\w+)\s*\(/gm),
      ...outside.matchAll(/^(?:static |const )*(?:\w+::)*(\w+) \w+\s*[;{]/gm),
    ];
    for (const [, name = ''] of roots) names.add(name).add(`~${name}`);
  }
  const found = new Set<Span>();
  const isRoot = ({ span }: SourceFunction): boolean =>
    !found.has(span) && (names.has(span.name) || /\(\(\s*_*(con|de)structor|\bconsteval\b/.test(span.header));
  for (let next; (next = all.filter(isRoot)).length > 0;)
    for (const { source, span } of next) {
      found.add(span);
      for (const name of bodyOf(source, span).match(/\w+(?=\s*\()/g) ?? []) names.add(name);
    }
  return found;
}

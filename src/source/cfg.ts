// Finds the parts of a Rust file that stand under `#[cfg(...)]`, and works out such conditions.
import { withoutCommentsAndStrings } from './outline.js';

/** An option is written as rustc prints it: `unix`, or `feature="std"`. */
export type Condition = string | { operator: string; operands: Condition[] };

export interface Conditional {
  condition: Condition;
  /** Lines, from the attribute's own. */
  first: number;
  last: number;
  /** The modules that it declares as `mod name;`. */
  modules: string[];
}

export function parseCondition(text: string): Condition {
  const tokens = text.match(/\w+\s*=\s*"[^"]*"|\w+\s*\(|\w+|\)/g) ?? [];
  const operands = (): Condition[] => {
    const found: Condition[] = [];
    for (let token; (token = tokens.shift()) && token !== ')';)
      found.push(
        token.endsWith('(')
          ? { operator: token.slice(0, -1).trim(), operands: operands() }
          : token.replace(/\s*=\s*/, '='),
      );
    return found;
  };
  return { operator: 'all', operands: operands() };
}

export function holds(condition: Condition, isSet: (option: string) => boolean): boolean {
  if (typeof condition === 'string') return condition === 'true' || isSet(condition);
  const values = condition.operands.map((operand) => holds(operand, isSet));
  if (condition.operator === 'any') return values.includes(true);
  return values.includes(false) === (condition.operator === 'not');
}

export function optionsIn(condition: Condition): string[] {
  return typeof condition === 'string' ? [condition] : condition.operands.flatMap(optionsIn);
}

/** What has commas of its own. Anything else may be a field, a variant or an arm, which ends at one. */
const ITEM =
  /^(pub\b\s*(\([^)]*\))?\s*)?(fn|impl|struct|enum|union|trait|type|const|static|let|use|mod|extern|unsafe|async)\b/;

/** Where the bracket at `open` is closed, plus one. */
function afterBracket(code: string, open: number): number {
  let depth = 0;
  for (let at = open; at < code.length; at++) {
    const mark = code.charAt(at);
    depth += Number('([{'.includes(mark)) - Number(')]}'.includes(mark));
    if (depth === 0) return at + 1;
  }
  return code.length;
}

/** Where the thing that begins at `start` ends. With `isWholeBlock` that is the end of the block around it. */
function endOfThing(code: string, start: number, isWholeBlock: boolean, endsAtElse: boolean): number {
  let isItem: boolean | undefined;
  for (let at = start; at < code.length;) {
    const mark = code.charAt(at);
    if (')]}'.includes(mark)) return at;
    if (/[\w(]/.test(mark)) isItem ??= ITEM.test(code.slice(at, at + 80));
    if (!isWholeBlock && (mark === ';' || (mark === ',' && !isItem))) return at + 1;
    at = '([{'.includes(mark) ? afterBracket(code, at) : at + 1;
    if (mark === '{' && !isWholeBlock && (endsAtElse || !/^\s*(else\b|[.?;=])/.test(code.slice(at, at + 80))))
      return at;
  }
  return code.length;
}

export function conditionalsIn(text: string): Conditional[] {
  const code = withoutCommentsAndStrings(text);
  const breaks = [...code.matchAll(/\n/g)].map(({ index }) => index);
  const lineAt = (offset: number): number => breaks.findLastIndex((at) => at < offset) + 2;
  const found: Conditional[] = [];
  const add = (condition: Condition, start: number, end: number): void => {
    const modules = code.slice(start, end).match(/(?<=\bmod\s+(r#)?)\w+(?=\s*;)/g) ?? [];
    found.push({ condition, first: lineAt(start), last: lineAt(end - 1), modules });
  };
  // In `cfg_if!`, a branch is taken only if none before it is.
  let earlier: Condition[] = [];
  for (const match of code.matchAll(/(\belse\s+)?(\bif\s+)?#(!?)\[\s*cfg\s*\(/g)) {
    const [start, isElse, isBranch, isInner] = match;
    const open = match.index + start.length - 1;
    const after = afterBracket(code, code.lastIndexOf('[', open));
    const own = parseCondition(text.slice(open + 1, afterBracket(code, open) - 1));
    const end = endOfThing(code, after, Boolean(isInner), Boolean(isBranch));
    const noneOf = (operands: Condition[]): Condition => ({
      operator: 'not',
      operands: [{ operator: 'any', operands }],
    });
    if (isBranch && !isElse) earlier = [];
    add(isBranch ? { operator: 'all', operands: [own, noneOf(earlier)] } : own, match.index, end);
    if (!isBranch) continue;
    earlier = [...earlier, own];
    const otherwise = /^\s*else\s*\{/.exec(code.slice(end, end + 80))?.[0];
    if (otherwise)
      add(noneOf(earlier), end + otherwise.length - 1, afterBracket(code, end + otherwise.length - 1));
  }
  return found;
}

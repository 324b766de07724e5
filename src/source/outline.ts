// Finds the functions in C, C++ and Rust text by their braces. It needs no build and never fails; where macros
// hide a function, callers fall back on the name in the debug info.

export interface Span {
  name: string;
  /** The lines from the function's name to its closing brace. */
  first: number;
  last: number;
  /** The line of its opening brace. */
  opening: number;
  header: string;
  parameters: string[];
}

export interface Outline {
  lines: string[];
  /** The lines without comments and the contents of literals. */
  code: string[];
  functions: Span[];
  /** Line ranges under Rust's `#[cfg(test)]` or `#[test]`. */
  testRanges: [number, number][];
}

const NOISE =
  /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|\br(#+)"[\s\S]*?"\1|\bR"(\w*)\([\s\S]*?\)\2"|"(?:[^"\\]|\\[\s\S]){0,20000}"|'(?:[^'\\\n]|\\[^'\n]{0,9}|\\')'/g;
const NOT_FUNCTIONS =
  /^(if|for|while|switch|catch|return|sizeof|__attribute__|alignas|decltype|noexcept|_Pragma)$/;

export function withoutCommentsAndStrings(text: string): string {
  return text.replace(NOISE, (noise) => {
    const spaces = noise.replace(/[^\n]/g, ' ');
    return noise.startsWith('/') ? spaces : `"${spaces.slice(1, -1)}"`;
  });
}

/** The text without its comments and layout. Literals stay. */
export function bareCode(text: string): string {
  return text
    .replace(NOISE, (noise) => (noise.startsWith('/') ? '' : noise.replace(/\s/g, '\0')))
    .replace(/\s/g, '');
}

/** Blanks directives, and every branch of a conditional that would unbalance the braces. */
function withoutDirectives(code: string[]): string[] {
  const branches: { opened: number; skip: boolean }[] = [];
  let continued = false;
  return code.map((line) => {
    const directive = continued ? '' : /^\s*#\s*(\w+)/.exec(line)?.[1];
    continued = directive !== undefined && line.trimEnd().endsWith('\\');
    const branch = branches.at(-1);
    if (directive?.startsWith('if')) branches.push({ opened: 0, skip: branch?.skip ?? false });
    else if (directive?.startsWith('el') && branch) branch.skip ||= branch.opened !== 0;
    else if (directive === 'endif') branches.pop();
    if (directive !== undefined || branch?.skip) return '';
    if (branch) branch.opened += line.split('{').length - line.split('}').length;
    return line;
  });
}

function parenthesised(text: string, open: number): string {
  for (let at = open, depth = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')' && --depth === 0) return text.slice(open + 1, at);
  }
  return '';
}

function signature(
  header: string,
  rust: boolean,
): { name: string; at: number; parameters: string[] } | undefined {
  if (rust) {
    const match = /\bfn\s+(\w+)[^(]*\(/.exec(header);
    if (!match?.[1]) return undefined;
    const list = parenthesised(header, match.index + match[0].length - 1);
    return { name: match[1], at: match.index, parameters: list.match(/\bself\b|\w+(?=\s*:[^:])/g) ?? [] };
  }
  if (/=\s*$/.test(header) || /\b(namespace|class|struct|enum|union)\b[^()]*$/.test(header)) return undefined;
  const calls = [...header.replace(/\)\s*:[^:].*/s, ')').matchAll(/(operator\s*[^\s(]+|~?\b\w+)\s*\(/g)];
  let end = 0;
  const outer = calls.flatMap((call) => {
    if (call.index < end) return [];
    const list = parenthesised(header, call.index + call[0].length - 1);
    end = call.index + call[0].length + list.length;
    return NOT_FUNCTIONS.test(call[1] ?? '') ? [] : [{ name: call[1] ?? '', at: call.index, list }];
  });
  // In `EXPORT(char *) name(...)` the name is the last; `TEST(suite, name)` is known by its arguments.
  const last = outer.at(-1);
  if (!last) return undefined;
  if (/^[A-Z_]*TEST[A-Z_]*$/.test(last.name))
    return { ...last, name: last.list.replace(/\s/g, ''), parameters: [] };
  return {
    ...last,
    parameters:
      last.list.match(/\w+(?=\s*(?:\[[^\]]*\]\s*)?(?:,|$))/g)?.filter((name) => name !== 'void') ?? [],
  };
}

export function outline(path: string, text: string): Outline {
  const rust = path.endsWith('.rs');
  const code = withoutCommentsAndStrings(text).split('\n');
  const joined = (rust ? code : withoutDirectives(code)).join('\n');
  const result: Outline = { lines: text.split(/\r?\n/), code, functions: [], testRanges: [] };
  const open: { span: Span | undefined; test: number | undefined }[] = [];
  let line = 1;
  let headerStart = 0;
  let inFunction = 0;
  let brackets = 0;
  for (const { 0: mark, index } of joined.matchAll(/[{};\n[\]]/g)) {
    if (mark === '\n') line++;
    else if (mark === '[') brackets++;
    else if (mark === ']') brackets = Math.max(0, brackets - 1);
    // The semicolon of a Rust array type does not end the header.
    if ('\n[]'.includes(mark) || (mark === ';' && brackets > 0)) continue;
    if (mark === '{') {
      const header = inFunction > 0 && !rust ? '' : joined.slice(Math.max(headerStart, index - 4000), index);
      const linesBack = (at: number): number => line - header.slice(at).split('\n').length + 1;
      const found = signature(header, rust);
      const span = found && {
        name: found.name,
        parameters: found.parameters,
        header,
        first: linesBack(found.at),
        opening: line,
        last: line,
      };
      const test = /(#\[[^\]]*\]\s*)*#\[(cfg\((all\()?test\b|(\w+::)?test\b)/.exec(header);
      if (span) inFunction++;
      open.push({ span, test: test ? linesBack(test.index) : undefined });
    } else if (mark === '}') {
      const closed = open.pop();
      if (closed?.test) result.testRanges.push([closed.test, line]);
      if (closed?.span) {
        result.functions.push({ ...closed.span, last: line });
        inFunction--;
      }
    }
    headerStart = index + 1;
  }
  return result;
}

/** The innermost function around a line. Functions are listed as they close, so their last lines ascend. `name` chooses among those that share the line. */
export function functionAt({ functions }: Outline, line: number, name?: string): Span | undefined {
  let [low, high] = [0, functions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((functions[middle]?.last ?? 0) < line) low = middle + 1;
    else high = middle;
  }
  const around = functions.slice(low, low + 20).filter((span) => span.first <= line);
  return around.find((span) => span.name === name) ?? around[0];
}

export function isInTestRange({ testRanges }: Outline, line: number): boolean {
  return testRanges.some(([first, last]) => first <= line && line <= last);
}

export function bodyOf(source: Outline, span: Span): string {
  return source.code
    .slice(span.opening - 1, span.last)
    .join('\n')
    .replace(/^[^{]*\{/, '');
}

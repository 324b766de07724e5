// A function's statements as a tree, with their places in the text. Expressions are not taken apart.
import { withoutCommentsAndStrings, type Span } from './outline.js';

export interface Node {
  /** Each block's last child is its `end`, so that there is a node before which anything can be put. */
  kind: 'simple' | 'block' | 'end' | 'branch' | 'loop' | 'switch' | 'label';
  start: number;
  end: number;
  /** Its own code on one line, without its children, comments and the contents of literals. */
  code: string;
  parent: Node | undefined;
  children: Node[];
}

export interface SourceFile {
  path: string;
  language: 'c' | 'c++' | 'rust';
  text: string;
  /** The same length as the text, with blanks for comments, literals and directives. */
  code: string;
  lineStarts: number[];
}

export interface Body {
  file: SourceFile;
  span: Span;
  root: Node;
  /** In the order of the text. */
  nodes: Node[];
}

export function sourceFile(path: string, text: string): SourceFile {
  const bare = withoutCommentsAndStrings(text);
  const isCpp =
    /\.(cc|cpp|cxx|c\+\+|hh|hpp|hxx|[it]pp|tcc)$/i.test(path) ||
    /\w::\w|\b(class|namespace) \w+ *[:{\n]|\btemplate *<|~\w+\(\)/.test(bare);
  const language = path.endsWith('.rs') ? 'rust' : isCpp && !path.endsWith('.c') ? 'c++' : 'c';
  const code =
    language === 'rust'
      ? bare
      : bare.replace(/^[ \t]*#(?:.*\\\r?\n)*.*/gm, (lines) => lines.replace(/[^\n]/g, ' '));
  return {
    path,
    language,
    text,
    code,
    lineStarts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)],
  };
}

export const lineAt = ({ lineStarts }: SourceFile, offset: number): number =>
  lineStarts.findLastIndex((start) => start <= offset) + 1;

/** The position of the bracket that closes the one at `open`, or the end of the code. */
export function closing(code: string, open: number): number {
  for (let at = open, depth = 0; at < code.length; at++) {
    if ('([{'.includes(code.charAt(at))) depth++;
    else if (')]}'.includes(code.charAt(at)) && --depth === 0) return at;
  }
  return code.length;
}

class Parser {
  constructor(
    private readonly code: string,
    private readonly isRust: boolean,
  ) {}

  private match(pattern: RegExp, at: number): string | undefined {
    return new RegExp(pattern.source, 'y').exec(this.code.slice(at, at + 400))?.[0];
  }

  private skip(at: number): number {
    while (/\s/.test(this.code.charAt(at))) at++;
    return at;
  }

  private node(kind: Node['kind'], start: number, end: number, children: Node[] = []): Node {
    const edges = [start, ...children.flatMap((child) => [child.start, child.end]), end];
    const own = edges.flatMap((from, at) => (at % 2 === 0 ? this.code.slice(from, edges[at + 1]) : []));
    const code = kind === 'block' ? '' : own.join(' ').replace(/\s+/g, ' ').trim();
    const made: Node = { kind, start, end, code, parent: undefined, children };
    for (const child of children) child.parent = made;
    return made;
  }

  /** The first of these marks outside brackets, or `limit`. */
  private find(marks: string, at: number, limit: number): number {
    for (; at < limit && !marks.includes(this.code.charAt(at)); at++)
      if ('([{'.includes(this.code.charAt(at))) at = closing(this.code, at);
    return Math.min(at, limit);
  }

  block(open: number): Node {
    const [close, children] = [closing(this.code, open), [] as Node[]];
    for (
      let at = this.skip(open + 1);
      at < close;
      at = this.skip(Math.max(at + 1, children.at(-1)?.end ?? 0))
    )
      children.push(this.isRust ? this.inRust(at, close, ';') : this.inC(at, close));
    return this.node('block', open, close + 1, [...children, this.node('end', close, close + 1)]);
  }

  private simple(start: number, limit: number): Node {
    const end = this.find(';', start, limit);
    return this.node(
      'simple',
      start,
      end < limit ? end + 1 : start + this.code.slice(start, end).trimEnd().length,
    );
  }

  private inC(start: number, limit: number): Node {
    if (this.code[start] === '{') return this.block(start);
    const label = this.match(/(case\b(::|[^:])*|\w+\s*):(?!:)/, start);
    if (label) return this.node('label', start, start + label.length);
    const word = this.match(/\w+/, start) ?? '';
    if (word === 'do' || word === 'try') {
      const children = [this.inC(this.skip(start + word.length), limit)];
      let end = children[0]?.end ?? limit;
      if (word === 'do') return this.node('loop', start, this.simple(end, limit).end, children);
      for (; this.match(/\s*catch\b/, end); end = children.at(-1)?.end ?? limit)
        children.push(this.block(this.find('{', end, limit)));
      return this.node('branch', start, end, children);
    }
    const header = this.match(/\w+\s*(constexpr\s*)?\(/, start);
    const after = header ? closing(this.code, start + header.length - 1) + 1 : limit;
    const next = this.skip(after);
    // A macro may stand for a loop's header, or for a statement with its semicolon.
    if (!header || !(/^(if|for|while|switch)$/.test(word) || (this.code[next] === '{' && word !== 'return')))
      return header && /^[A-Z_\d]+$/.test(word) && /\w/.test(this.code.charAt(next))
        ? this.node('simple', start, after)
        : this.simple(start, limit);
    const first = this.inC(next, limit);
    const otherwise = word === 'if' && this.match(/\s*else\b/, first.end);
    const children = [
      first,
      ...(otherwise ? [this.inC(this.skip(first.end + otherwise.length), limit)] : []),
    ];
    const kind = word === 'if' ? 'branch' : word === 'switch' ? 'switch' : 'loop';
    return this.node(kind, start, children.at(-1)?.end ?? limit, children);
  }

  private arms(open: number): Node[] {
    const [close, arms] = [closing(this.code, open), [] as Node[]];
    for (let at = open + 1; (at = this.find('=', at, close)) < close; at++) {
      if (this.code[at + 1] !== '>') continue;
      const start = this.skip(at + 2);
      arms.push(this.code[start] === '{' ? this.block(start) : this.inRust(start, close, ','));
      at = (arms.at(-1)?.end ?? close) - 1;
    }
    return arms;
  }

  /** Its children are its blocks and its arms, however deep in an expression they stand. */
  private inRust(start: number, limit: number, separator: string): Node {
    const word = this.match(/('\w+:\s*)?(if|match|unsafe|for|while|loop|fn)\b|(?=\{)/, start);
    const children: Node[] = [];
    let [at, depth, since] = [start, 0, start];
    for (; at < limit && !(depth === 0 && this.code[at] === separator); at++) {
      const mark = this.code.charAt(at);
      if (mark !== '{') {
        depth += Number('(['.includes(mark)) - Number(')]'.includes(mark));
        continue;
      }
      const before = this.code.slice(since, at);
      const isLiteral = /\b[A-Z][a-z]\w*\s*$/.test(before) && !/\b(if|match|while|for)\b/.test(before);
      if (!isLiteral) children.push(...(/\bmatch\b/.test(before) ? this.arms(at) : [this.block(at)]));
      since = at = closing(this.code, at);
      if (word !== undefined && depth === 0 && !this.match(/\}\s*(else\b|[.?;=])/, at)) limit = at + 1;
    }
    const end =
      at < limit && separator === ';' ? at + 1 : start + this.code.slice(start, at).trimEnd().length;
    const kind = children.length === 0 ? 'simple' : /for|while|loop/.test(word ?? '') ? 'loop' : 'branch';
    return this.node(kind, start, end, children);
  }
}

export const within = (node: Node): Node[] => [node, ...node.children.flatMap(within)];

/** Nothing if directives or macros hide how its braces pair up. */
export function parseBody(file: SourceFile, span: Span): Body | undefined {
  const { code, lineStarts } = file;
  const [from = 0, to = code.length] = [lineStarts[span.opening - 1], lineStarts[span.opening]];
  const opens = [...code.slice(from, to).matchAll(/\{/g)].map(({ index }) => from + index);
  // A test may have only a string for a name.
  const named = code.indexOf(/\w+/.exec(span.name)?.[0] ?? '', lineStarts[span.first - 1]);
  const open = opens.find((at) => at > named && lineAt(file, closing(code, at)) === span.last);
  if (open === undefined) return undefined;
  const root = new Parser(code, file.language === 'rust').block(open);
  return { file, span, root, nodes: within(root) };
}

/** The node itself first, and the function's block last. */
export const around = (node: Node | undefined): Node[] => (node ? [node, ...around(node.parent)] : []);

export const textOf = ({ file }: Body, { start, end }: Pick<Node, 'start' | 'end'>): string =>
  file.text.slice(start, end);

/** The statements that have code of their own on this line. */
export function nodesAt({ file, nodes }: Body, line: number): Node[] {
  const [from = 0, to = Infinity] = [file.lineStarts[line - 1], file.lineStarts[line]];
  return nodes.filter(({ kind, start, end, children }) => {
    const edges = [start, ...children.flatMap((child) => [child.start, child.end]), end];
    const hasCode = (at: number, index: number): boolean =>
      index % 2 === 0 &&
      /[\w?]/.test(file.code.slice(Math.max(at, from), Math.min(edges[index + 1] ?? 0, to)));
    return kind !== 'block' && start < to && end > from && edges.some(hasCode);
  });
}

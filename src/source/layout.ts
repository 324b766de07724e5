// Writes new statements into a function as its own file would: with its indentation, braces, spaces and line ends.
import { getOrCreate } from '../model/collections.js';
import { lineAt, type Body, type Node, type SourceFile } from './syntax.js';

/** New code. Our own text has no space between a word and its bracket, and the project's is kept as it is. */
export type Code = string | { head: string; body: Code[]; needsBraces?: boolean; isJoined?: boolean };

export interface Splice {
  file: string;
  start: number;
  end: number;
  text: string;
}

export interface Style {
  lineEnd: string;
  /** Between a function's name and its bracket, and after `if`. */
  beforeCall: string;
  beforeCondition: string;
  /** `char* name` rather than `char *name`. */
  starLeansLeft: boolean;
  /** It indents by spaces, and writes each eight of them as a tab. */
  mixesTabs: boolean;
  /** Where an opening brace stands. */
  brace: 'same-line' | 'own-line' | 'indented';
  /** How the only statement under an `if` is written. */
  single: 'braces' | 'same-line' | 'own-line';
}

const styles = new WeakMap<SourceFile, Style>();

export function styleOf(file: SourceFile): Style {
  return getOrCreate(styles, file, () => {
    /** The first wins a tie. */
    const commonest = <T>(...choices: [T, RegExp][]): T =>
      choices
        .map(([value, pattern]) => ({ value, count: file.code.match(pattern)?.length ?? 0 }))
        .reduce((best, next) => (next.count > best.count ? next : best)).value;
    const isRust = file.language === 'rust';
    const brace = commonest<Style['brace']>(
      ['same-line', /^[ \t]+(if|for|while)\b.*\{\s*$/gm],
      ['own-line', /^([ \t]+)(if|for|while)\b.*\s*\n\1\{/gm],
      ['indented', /^([ \t]+)(if|for|while)\b.*\s*\n\1[ \t]+\{/gm],
    );
    const hasNoBlocks = !/^[ \t]+(if|for|while)\b.*\s*\{\s*$/m.test(file.code);
    return {
      lineEnd: commonest(['\n', /[^\r]\n/g], ['\r\n', /\r\n/g]),
      beforeCall: commonest(
        ['', /^[ \t].*\w\(/gm],
        [' ', /^[ \t].*\w(?<!\b(if|for|while|switch|return)) \(/gm],
      ),
      beforeCondition: commonest([' ', /\b(if|for|while) /g], ['', /\b(if|for|while)\(/g]),
      starLeansLeft: commonest([false, /\w \*+\w/g], [true, /\w\*+ \w/g]),
      mixesTabs: /^ {2,7}\w/m.test(file.code) && commonest([false, /^ {8}/gm], [true, /^\t/gm]),
      brace: hasNoBlocks ? commonest(['same-line', /\) ?\{/g], ['own-line', /^[ \t]+\{/gm]) : brace,
      single: isRust
        ? 'braces'
        : commonest<Style['single']>(
            ['braces', /\bif ?\(.*\)\s*\{\s*\n[^;{}]*;\s*\}/g],
            ['same-line', /\bif ?\(.*\) +\w[^{\n]*;/g],
            ['own-line', /\bif ?\(.*\)\s*\n\s*\w[^{\n]*;/g],
          ),
    };
  });
}

const lineStart = (file: SourceFile, offset: number): number =>
  file.lineStarts[lineAt(file, offset) - 1] ?? 0;
const startsLine = (file: SourceFile, offset: number): boolean =>
  file.text.slice(lineStart(file, offset), offset).trim() === '';

export const indentAt = (file: SourceFile, offset: number): string =>
  /^[ \t]*/.exec(file.text.slice(lineStart(file, offset), offset + 1))?.[0] ?? '';

/** One level of indentation: what the function's first statement has more than its braces, or else the file's least. */
function unitOf({ file, root }: Body): string {
  const first = root.children.find(
    ({ kind, start }) => kind !== 'label' && kind !== 'end' && startsLine(file, start),
  );
  const own = first && indentAt(file, first.start).slice(indentAt(file, root.end - 1).length);
  return own || (/\{\s*\n([ \t]+)\w/.exec(file.code)?.[1] ?? '    ');
}

class Writer {
  private readonly style: Style;
  readonly unit: string;

  constructor(body: Body) {
    [this.style, this.unit] = [styleOf(body.file), unitOf(body)];
  }

  /** The lines after a header that is indented by `indent`. The first goes on the header's own line. */
  braces(body: Code[], indent: string): string[] {
    const { brace } = this.style;
    const outer = brace === 'indented' ? indent + this.unit : indent;
    const opening = brace === 'same-line' ? [' {'] : ['', `${outer}{`];
    return [...opening, ...this.lines(body, outer + this.unit), `${outer}}`];
  }

  lines(all: Code[], indent: string): string[] {
    const { single, brace } = this.style;
    const lines: string[] = [];
    for (const code of all) {
      if (typeof code === 'string') {
        lines.push(...code.split(/\r?\n/).map((line) => line && indent + line));
        continue;
      }
      const { head, body, needsBraces, isJoined } = code;
      const [only] = body;
      const opening = isJoined && brace === 'same-line' ? `${lines.pop() ?? ''} ${head}` : indent + head;
      const [rest = '', ...more] = this.braces(body, indent);
      if (head === '') lines.push(`${indent}{`, ...this.lines(body, indent + this.unit), `${indent}}`);
      else if (
        needsBraces ||
        single === 'braces' ||
        body.length > 1 ||
        typeof only !== 'string' ||
        only.includes('\n')
      )
        lines.push(opening + rest, ...more);
      else
        lines.push(
          ...(single === 'same-line' ? [`${opening} ${only}`] : [opening, indent + this.unit + only]),
        );
    }
    return lines;
  }
}

/** A node's text as it would read at the left margin. */
export function unindented({ file }: Body, start: number, end: number): string {
  const indent = indentAt(file, start);
  return file.text.slice(start, end).replaceAll(`\n${indent}`, '\n');
}

/** With a comment that follows it on its line. */
function endWithComment({ code, text }: SourceFile, end: number): number {
  const rest = /^.*/.exec(text.slice(end, end + 400))?.[0] ?? '';
  const isOpen = rest.includes('/*') && !rest.includes('*/');
  return code.slice(end, end + rest.length).trim() === '' && !isOpen ? end + rest.trimEnd().length : end;
}

/** A branch, a loop or an arm that had one statement gets braces. */
function inBraces(body: Body, node: Node, parent: Node, before: Code[], own: Code[] | undefined): Splice {
  const { file } = body;
  const { lineEnd, brace } = styleOf(file);
  const isArm = file.language === 'rust';
  const start = file.code.slice(0, node.start).trimEnd().length;
  const comma = isArm && file.code[node.end] === ',' ? 1 : 0;
  const end = endWithComment(file, node.end + comma);
  // A header may run over several lines, and `else` may have its own.
  const header = !isArm && parent.children[0] === node ? parent.start : start - 1;
  const [indent, comment] = [indentAt(file, header), file.text.slice(node.end + comma, end)];
  const statements = [...before, ...(own ?? [unindented(body, node.start, node.end)])];
  const [opening = '', ...lines] = new Writer(body).braces(statements, indent);
  lines.push(`${lines.splice(-2, 1).join()}${comment}`, lines.pop() ?? '');
  const between = file.text.slice(start, node.start).trimEnd();
  const following = /^\s*(?=else\b)/.exec(file.text.slice(end, end + 200))?.[0];
  const joinsElse = following !== undefined && (brace === 'same-line' || !following.includes('\n'));
  const text = [opening + between, ...lines].join(lineEnd) + (joinsElse ? ' ' : '');
  return { file: file.path, start, end: end + (joinsElse ? following.length : 0), text };
}

function inPlace(body: Body, node: Node, before: Code[], own?: Code[]): Splice {
  const { file } = body;
  const { parent } = node;
  const [only, ...more] = [...before, ...(own ?? [undefined])];
  if (typeof only === 'string' && more.length === 0 && !only.includes('\n'))
    return { file: file.path, start: node.start, end: node.end, text: only };
  if (parent && parent.kind !== 'block') return inBraces(body, node, parent, before, own);
  const [writer, { lineEnd }, end] = [new Writer(body), styleOf(file), own ? node.end : node.start];
  const codes = [...before, ...(own ?? [])];
  if (!startsLine(file, node.start)) {
    const text = writer.lines(codes, '').map((line) => line.trim());
    const gap = /\s/.test(file.text.charAt(node.start - 1)) ? '' : ' ';
    return { file: file.path, start: node.start, end, text: gap + text.join(' ') + (own ? '' : ' ') };
  }
  const isStatement = ({ kind, start }: Node): boolean =>
    kind !== 'end' && kind !== 'label' && startsLine(file, start);
  const like = isStatement(node)
    ? node
    : parent?.children.findLast((other) => isStatement(other) && other.start < node.start);
  const indent = like ? indentAt(file, like.start) : indentAt(file, node.start) + writer.unit;
  const text = writer.lines(codes, indent).join(lineEnd) + (own ? '' : lineEnd);
  const start = lineStart(file, node.start);
  return { file: file.path, start, end: own ? end : start, text };
}

/** Puts code before a statement. With `own`, that takes the statement's place. */
export function written(body: Body, node: Node, before: Code[], own?: Code[]): Splice {
  const splice = inPlace(body, node, before, own);
  const withTabs = (indent: string): string => indent.replace(/ {8}| {1,7}\t/g, '\t');
  const indents = startsLine(body.file, splice.start) ? /^[ \t]+/gm : /(?<=\n)[ \t]+/g;
  return styleOf(body.file).mixesTabs ? { ...splice, text: splice.text.replace(indents, withTabs) } : splice;
}

export function spliced(text: string, splices: Splice[]): string {
  return splices
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight((rest, { start, end, text: added }) => rest.slice(0, start) + added + rest.slice(end), text);
}

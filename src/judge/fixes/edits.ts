// A fix as changes to statements, and how those become changes to the text.
import { distinct, groupBy } from '../../model/collections.js';
import { mentions } from '../../source/expressions.js';
import { indentAt, spliced, styleOf, written, type Code, type Splice } from '../../source/layout.js';
import type { Body, Node } from '../../source/syntax.js';
import type { Site } from './lost.js';

export interface Edit extends Site {
  before: Code[];
  after?: Code[];
  /** It takes the statement's place. */
  instead?: Code[];
  /** The statement gives a result of this type, which is worked out before the new code runs. */
  result?: string | undefined;
  /** A call within the statement, whose result gets a variable first. */
  hoisted?: { start: number; end: number; name: string; type: string };
  /** It is a change to the text, which takes no notice of the statement. */
  splice?: Splice;
}

/** One way to mend one place. */
export interface Candidate {
  edits: Edit[];
  /** It is safe only if a test ran these statements, and so showed that they leave the resource to it. */
  mustRun?: Site[] | undefined;
  /** It releases part of an object, which its callers may hand in half made. */
  concernsCallers?: boolean;
}

/** What the compiler has said that it needs. */
export interface Needs {
  /** It takes declarations only at the start of a block. */
  blocks?: boolean;
  headers?: string[];
}

export const call = ({ file }: Body, callee: string, ...given: string[]): string =>
  `${callee}${styleOf(file).beforeCall}(${given.join(', ')})`;

export const header = ({ file }: Body, word: string, condition: string): string =>
  file.language === 'rust' ? `${word} ${condition}` : `${word}${styleOf(file).beforeCondition}(${condition})`;

/** Nothing if the type has no name that can be written. */
export function declaration({ file }: Body, type: string, name: string, value: string): string | undefined {
  if (file.language === 'rust') return `let ${name} = ${value};`;
  const isPlain = /^(const )?(void|char|int|bool|size_t)[ *]*$/.test(type);
  const said =
    file.language === 'c++' && !isPlain
      ? 'auto'
      : type
          .replace(/\b(long|short) (unsigned )?int\b/, '$2$1')
          .replace('_Bool', file.code.includes('bool') ? 'bool' : '_Bool');
  const start = !said.endsWith('*')
    ? `${said} `
    : styleOf(file).starLeansLeft
      ? `${said.replace(' *', '*')} `
      : said;
  return said.includes('?') ? undefined : `${start}${name} = ${value};`;
}

/** A name that the function does not use. `ordinal` keeps apart those that several fixes may add to it. */
export function freshName({ file, root, span }: Body, wanted: string, ordinal = 0): string {
  const code = span.header + file.code.slice(root.start, root.end);
  let name = ordinal > 0 ? `${wanted}${ordinal + 1}` : wanted;
  while (mentions(code, name)) name = `new_${name}`;
  return name;
}

/** What a `return`, or the last expression of a Rust block, gives. */
export const resultIn = (statement: string): string => statement.replace(/^return\b\s*|\s*;$/g, '');

type Hoisted = NonNullable<Edit['hoisted']>;

/** The text from `start` to `end`, with a variable in place of each of these calls. */
export function withVariables(
  body: Body,
  { start, end }: Pick<Node, 'start' | 'end'>,
  all: Hoisted[],
): string {
  const inside = all.filter(
    (one) => one.start >= start && one.end <= end && one.end - one.start < end - start,
  );
  const outermost = inside.filter(
    (one) => !inside.some((other) => other.start < one.start && one.end <= other.end),
  );
  const splices = outermost.map((one) => ({
    file: '',
    start: one.start - start,
    end: one.end - start,
    text: one.name,
  }));
  return spliced(body.file.text.slice(start, end), splices).replaceAll(
    `\n${indentAt(body.file, start)}`,
    '\n',
  );
}

const declares = (code: Code): boolean =>
  typeof code === 'string' &&
  /^[\w:]+[ *]+[\w *]*\w( =.*|;)$/s.test(code) &&
  !/^(return|goto|delete)\b/.test(code);

function joined(same: [Edit, ...Edit[]], needs: Needs): Splice | undefined {
  const [{ body, node }] = same;
  const [instead, other] = distinct(same.flatMap((edit) => (edit.instead ? [edit.instead] : [])));
  const hoisted = distinct(same.flatMap((edit) => edit.hoisted ?? [])).sort((a, b) => a.end - b.end);
  const type = same.find(({ result }) => result)?.result;
  const [statement, name] = [withVariables(body, node, hoisted), freshName(body, 'result')];
  const declared = [
    ...hoisted.map((one) => declaration(body, one.type, one.name, withVariables(body, one, hoisted))),
    ...(type ? [declaration(body, type, name, resultIn(statement))] : []),
  ];
  if (other || (instead && type) || declared.includes(undefined)) return undefined;
  const before = [
    ...declared.filter((code) => code !== undefined),
    ...distinct(same.map((edit) => edit.before)).flat(),
  ];
  const after = distinct(same.map((edit) => edit.after ?? [])).flat();
  const returned = node.code.startsWith('return')
    ? `return ${name}${node.code.endsWith(';') ? ';' : ''}`
    : name;
  const isRewritten = instead !== undefined || declared.length + after.length > 0;
  const own = isRewritten && [...before, ...(instead ?? [type ? returned : statement]), ...after];
  const all = own || before;
  const earlier = node.parent?.children[node.parent.children.indexOf(node) - 1];
  const isFirst = node.parent?.kind !== 'block' || (!earlier && own !== false && declares(all[0] ?? ''));
  // A label can mark no declaration, and in C++ a jump can pass none.
  const needsBlock = all.some(declares) && !isFirst && (needs.blocks === true || earlier?.kind === 'label');
  const codes = needsBlock ? [{ head: '', body: all }] : all;
  return own ? written(body, node, [], codes) : written(body, node, codes);
}

/** A header goes after the file's other system headers, outside any condition but the file's guard. */
function included({ file }: Body, name: string): Splice {
  let depth = 0;
  const all = [...file.text.matchAll(/^# *(if|endif|include *[<"]).*\r?\n/gm)].flatMap((found) => {
    depth += Number(found[1] === 'if') - Number(found[1] === 'endif');
    return found[1]?.startsWith('include') ? { found, depth } : [];
  });
  const outermost = all
    .filter((one) => one.depth === Math.min(...all.map((other) => other.depth)))
    .map(({ found }) => found);
  const last = outermost.findLast((found) => found[1]?.endsWith('<')) ?? outermost[0];
  const start = last ? last.index + last[0].length : 0;
  return { file: file.path, start, end: start, text: `#include <${name}>${styleOf(file).lineEnd}` };
}

/** Nothing if two of them change the same text in different ways. */
export function splicesOf(edits: Edit[], needs: Needs): Splice[] | undefined {
  const [first] = edits;
  const made = [
    ...[
      ...groupBy(
        edits.filter(({ splice }) => !splice),
        ({ node }) => node,
      ).values(),
    ].map((same) => joined(same, needs)),
    ...edits.flatMap(({ splice }) => splice ?? []),
    ...(first ? (needs.headers ?? []).map((name) => included(first.body, name)) : []),
  ];
  const all = distinct(made.filter((one) => one !== undefined));
  const overlaps = (a: Splice): boolean =>
    all.some((b) => a !== b && a.file === b.file && a.start < b.end && b.start < a.end);
  return made.includes(undefined) || all.some(overlaps) ? undefined : all;
}

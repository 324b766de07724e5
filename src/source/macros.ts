// The project's macros that take arguments, and what a use of one stands for.
import { callsOf, escaped } from './expressions.js';
import type { Code } from './layout.js';
import { parseBody, sourceFile, textOf, type Body, type Node } from './syntax.js';

export interface Macro {
  parameters: string[];
  /** On one line. */
  text: string;
}

/** Nothing if there are several, since the text does not tell which of them was compiled. */
export function macroIn(sources: Iterable<string>, name: string): Macro | undefined {
  const pattern = new RegExp(
    `^[ \\t]*#\\s*define\\s+${escaped(name)}\\(([^)]*)\\)((?:.*\\\\\\r?\\n)*.*)`,
    'gm',
  );
  const [found, other] = [...sources].flatMap((source) => [...source.matchAll(pattern)]);
  const [, parameters = '', text = ''] = found ?? [];
  return found && !other
    ? {
        parameters: parameters.split(',').map((one) => one.trim()),
        text: text.replace(/\s*(\\\r?\n\s*|\/\*.*?\*\/\s*)+/g, ' ').trim(),
      }
    : undefined;
}

/** The statements, as a function's body. Nothing if the preprocessor would do more than put the arguments in. */
export function expanded({ parameters, text }: Macro, given: string[]): Body | undefined {
  if (/#|\.\.\.|__/.test(parameters.join() + text) || parameters.length !== given.length) return undefined;
  const needsNoBrackets = (value: string): boolean =>
    /^[\w>.-]+$/.test(value) || callsOf(value).some(({ start, end }) => start === 0 && end === value.length);
  const valueOf = (name: string): string => given[parameters.indexOf(name)] ?? name;
  const statements = text
    .replace(/^do ?\{(.*)\} ?while ?\(0\);?$/, '$1')
    .replace(/else \(void\) ?0;?$/, '')
    .replace(/"(?:\\.|[^"])*"|(?<!\w ?)\((\w+)\)|(?<!\w)\w+/g, (all, inner?: string) => {
      if (inner === undefined) return valueOf(all);
      return parameters.includes(inner) && needsNoBrackets(valueOf(inner))
        ? valueOf(inner)
        : `(${valueOf(inner)})`;
    })
    .trim();
  const shell = `void f() {\n${statements.replace(/\s*\n\s*/g, ' ')}${/[;}]$/.test(statements) ? '' : ';'}\n}\n`;
  return parseBody(sourceFile('macro.c', shell), {
    ...{ name: 'f', header: '', parameters: [] },
    ...{ first: 1, opening: 1, last: 3 },
  });
}

/** The same statements, with new code before each `return`. Nothing if it has more than statements and `if`s. */
export function beforeEachReturn(body: Body, added: Code[]): Code[] | undefined {
  const isPlain = ({ kind, children }: Node): boolean =>
    kind === 'branch' ? children.length === 1 : ['simple', 'block', 'end'].includes(kind);
  const codeOf = (node: Node): Code[] => {
    const inner = node.children.flatMap(codeOf);
    if (node.kind === 'simple') return [...(/^return\b/.test(node.code) ? added : []), textOf(body, node)];
    const head = body.file.text.slice(node.start, node.children[0]?.start).trim();
    return node.kind === 'branch' ? [{ head, body: inner }] : inner;
  };
  if (!body.nodes.every(isPlain)) return undefined;
  // Its own variables must not meet those of its next use.
  return body.root.children.length > 2 ? [{ head: '', body: codeOf(body.root) }] : codeOf(body.root);
}

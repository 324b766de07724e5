// Finds a `main` that is compiled only when a macro is defined, as a one-file library's own test often is.
import { withoutCommentsAndStrings } from './outline.js';

const MAIN = /\bmain\s*\([^;{]*\{|^\s*RUN_TESTS\s*\(/gm;

/** The macros that make a condition true. A negated one holds as it is. Nothing if no `-D` of ours should. */
function macrosFor(directive: string, condition: string): string[] | undefined {
  if (directive === 'else' || directive.endsWith('ndef')) return [];
  const [first = ''] = condition.split('||');
  if (/^\s*0\s*$/.test(first)) return undefined;
  const names: string[] =
    first.replace(/!\s*(defined)?\s*\(?\s*\w+/g, '').match(/\b(?!defined\b)[A-Za-z_]\w*/g) ?? [];
  return names.filter((name) => !name.startsWith('__'));
}

/** The fewest macros with which the text has a `main`. Nothing if it has none. */
export function macrosForMain(text: string): string[] | undefined {
  const code = withoutCommentsAndStrings(text);
  const defined = new Set(code.match(/(?<=^[ \t]*#[ \t]*define[ \t]+)\w+/gm));
  const ways = [...code.matchAll(MAIN)].flatMap(({ index }): string[][] => {
    const open: (string[] | undefined)[] = [];
    const directives = /^[ \t]*#[ \t]*((?:el)?if(?:n?def)?|else|endif)\b(.*)/gm;
    for (const [, directive = '', condition = ''] of code.slice(0, index).matchAll(directives)) {
      if (!directive.startsWith('if')) open.pop();
      if (directive !== 'endif') open.push(macrosFor(directive, condition));
    }
    return open.includes(undefined)
      ? []
      : [open.flatMap((names) => names ?? []).filter((name) => !defined.has(name))];
  });
  return ways.sort((a, b) => a.length - b.length)[0];
}

export function isTestMacro(name: string): boolean {
  return /(?<!la|fas|con)test/i.test(name) && !/(^|_)(NO|DISABLE|SKIP)_/i.test(name);
}

/** Those that it asks for, without those that would give it a `main`. */
export function testMacrosIn(text: string): string[] {
  const asked =
    withoutCommentsAndStrings(text).match(/(?<=^[ \t]*#[ \t]*if(def[ \t]+|[ \t]+defined[ \t(]+))\w+/gm) ?? [];
  const forMain = macrosForMain(text) ?? [];
  return asked.filter((name) => isTestMacro(name) && !forMain.includes(name));
}

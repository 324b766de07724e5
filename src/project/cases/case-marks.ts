import { chmodSync, lstatSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { shortName } from '../../model/patterns.js';
import { hasEnding } from '../../model/roles.js';
import type { Frame } from '../../model/snapshot.js';
import { withoutCommentsAndStrings } from '../../source/outline.js';
import { filesUnder } from '../../system/files.js';

export interface MarkedCase {
  name: string;
  /** Relative to the repository's root. */
  file: string;
}

const RUN_MACRO = /\b(?:mu_run_test|mu_run|mu_test|run_test)\s*\(\s*(\w+)\s*[,)]/gi;
const DEFINITION =
  /(?<=^|[;}])[ \t]*(?:(?:static\s+|inline\s+)*(?:const\s+)?\w+[\s*]+(?:const[\s*]+)?(\w+)\s*\(\s*(?:void\s*)?\)|MU_TEST\s*\(\s*(\w+)\s*\))\s*\{/gm;
// clang does not know noipa, which stops gcc from merging or dropping the function.
const MARK = '_Pragma("GCC diagnostic ignored \\"-Wattributes\\"") __attribute__((noinline, noipa, used)) ';

/** Changes a file of our copy, and keeps its time, by which a build decides what to generate again. */
export function rewriteSource(path: string, text: string): void {
  const { mtime, mode } = statSync(path);
  chmodSync(path, mode | 0o200);
  writeFileSync(path, text, 'latin1');
  utimesSync(path, mtime, mtime);
}

/**
 * An optimiser inlines minunit's cases into main, and leaves no symbol to count by. In our copy, each case gets
 * an attribute on its own first line: no line moves, and product code is compiled as ever.
 */
export function markCases(tree: string, dir: string): MarkedCase[] {
  const sources = filesUnder(dir)
    .filter((path) => hasEnding(path, 'compiled') && lstatSync(path).isFile())
    .map((path) => ({ path, text: readFileSync(path, 'latin1') }))
    .filter(({ text }) => /minunit|\bmu_(run|assert)|\brun_test\b/i.test(text))
    .map((source) => ({ ...source, code: withoutCommentsAndStrings(source.text) }));
  const runIn = (code: string): string[] =>
    [...code.replace(/^\s*#.*/gm, '').matchAll(RUN_MACRO)].map(([, name = '']) => name);
  const anywhere = new Set(sources.flatMap(({ code }) => runIn(code)));

  return sources.flatMap(({ path, text, code }) => {
    const order = runIn(code);
    const defined = [...code.matchAll(DEFINITION)]
      .map((match) => ({ name: match[1] ?? match[2] ?? '', at: match.index, text: match[0] }))
      .filter(
        ({ name, text: header }) =>
          (order.includes(name) || (order.length === 0 && anywhere.has(name))) && !/\binline\b/.test(header),
      );
    if (defined.length === 0) return [];
    const pieces = defined.map(({ at }, index) => text.slice(at, defined[index + 1]?.at));
    rewriteSource(path, [text.slice(0, defined[0]?.at), ...pieces].join(MARK));
    return defined
      .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
      .map(({ name }) => ({ name, file: relative(tree, path) }));
  });
}

/** Takes the marks out of the lines that a compiler quotes. */
export function withoutMarks(log: string): string {
  return log.replaceAll(MARK, '');
}

/** minunit prints no names, so its cases are the functions that the build marked. */
export function markedCaseOf(marked: MarkedCase[]): (frame: Frame) => string | undefined {
  const names = new Set(marked.map(({ name, file }) => `${file}:${name}`));
  return (frame) => {
    const name = frame.own ? shortName(frame.function ?? '') : '';
    return names.has(`${frame.file ?? ''}:${name}`) ? name : undefined;
  };
}

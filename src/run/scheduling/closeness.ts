// Guesses, before it has run, how likely a test is to reach a change. With a `time-budget`, the likeliest go first.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { isSourceFile } from '../../model/roles.js';
import type { Snapshot } from '../../model/snapshot.js';
import type { TestCommand } from '../../project/test-command.js';
import { readElf } from '../../system/elf.js';
import { readIfPresent } from '../../system/files.js';

const [UNRELATED, UNKNOWN, HOLDS_CHANGE, RUNS_CHANGE, IS_CHANGED] = [0, 1, 2, 3, 4];
const MOST_SOURCES = 50;

/** `changed` has the paths under `sources` that differ from the base. The higher the result, the closer the test. */
export function closenessTo(
  changed: string[],
  sources: string,
  known: Snapshot | undefined,
): (test: TestCommand) => number {
  const paths = new Set(changed);
  const stems = new Set(changed.map((path) => parse(path).name));
  const code = changed.filter(isSourceFile).slice(0, MOST_SOURCES);
  const defined = new Set(
    code.flatMap((path) => readIfPresent(join(sources, path))?.match(/(?<=^(\w.*[ *])?)\w+(?= ?\()/gm) ?? []),
  );
  return ({ name, argv: [program = '', ...args] }) => {
    const runs = known?.runs.filter(({ test }) => test === name) ?? [];
    const isNamed = [name, ...args].some((word) => stems.has(parse(word).name));
    const isNew = known !== undefined && !known.tests.includes(name);
    if (isNamed || isNew || runs.some(({ inputs }) => inputs?.paths.some((path) => paths.has(path))))
      return IS_CHANGED;
    const functions = runs.flatMap(({ profile }) => profile?.functions ?? []);
    if (functions.some(({ file }) => file && paths.has(file))) return RUNS_CHANGE;
    if (functions.length > 0) return UNRELATED;

    const elf = readElf(program);
    if (!elf?.debugInfo) return UNKNOWN;
    // Debug info names each source of the program. What lies in a shared library shows among its imports.
    const bytes = readFileSync(program);
    const holdsChange = code.some((path) => bytes.includes(`${basename(path)}\0`));
    return holdsChange || elf.imports().some((symbol) => defined.has(symbol)) ? HOLDS_CHANGE : UNRELATED;
  };
}

/** Whether a case is named after a changed file or its folder, as `gz::write::roundtrip` is after `src/gz/write.rs`. */
export function isNamedAfter(changed: string[]): (name: string) => boolean {
  const wordsOf = (text: string): string[] =>
    text.split(/[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const words = new Set(changed.flatMap((path) => wordsOf(join(basename(dirname(path)), parse(path).name))));
  return (name) => wordsOf(name).some((word) => !/^(tests?)?$/.test(word) && words.has(word));
}

// The `case:NAME` entries of `exclude`.
import { lstatSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Settings } from '../../config/read.js';
import { unique } from '../../model/collections.js';
import { hasEnding, isNamedAsTest } from '../../model/roles.js';
import { withoutCommentsAndStrings } from '../../source/outline.js';
import { filesUnder } from '../../system/files.js';
import { rewriteSource } from './case-marks.js';

export const CASE_PREFIX = 'case:';

/** A function of no arguments or of cmocka's one, or a macro that defines a case by its name alone. */
const DEFINITION =
  /(?:\b(?:void|int|char)[\s*]+(?:const[\s*]+)?(?<name>\w+)\s*\(\s*(?:void\s*(?:\*\s*\*\s*\w+\s*)?)?\)|\b(?:MU|START)_TEST\s*\(\s*(?<macroName>\w+)\s*\))\s*\{/g;

export function excludedCases({ exclude }: Settings): string[] {
  return exclude.flatMap((entry) =>
    entry.startsWith(CASE_PREFIX) ? entry.slice(CASE_PREFIX.length).trim() : [],
  );
}

/**
 * Most C frameworks cannot be told to leave out a case, so in our copy the case returns at once. Only test files are
 * changed, and no line moves. Returns the names that were found.
 */
export function emptyCases(dir: string, names: string[]): string[] {
  if (names.length === 0) return [];
  const found = filesUnder(dir)
    .filter(
      (path) => hasEnding(path, 'compiled') && isNamedAsTest(relative(dir, path)) && lstatSync(path).isFile(),
    )
    .flatMap((path) => {
      const text = readFileSync(path, 'latin1');
      const cases = [...withoutCommentsAndStrings(text).matchAll(DEFINITION)]
        .map(({ groups = {}, index, 0: header }) => ({
          name: groups.name ?? groups.macroName ?? '',
          body: index + header.length,
          statement: /^(void\s+\w|\w+_TEST)/.test(header) ? ' if (1) return; ' : ' if (1) return 0; ',
        }))
        .filter(({ name }) => names.includes(name));
      if (cases.length === 0) return [];
      const emptied = cases.reduceRight(
        (rest, { body, statement }) => rest.slice(0, body) + statement + rest.slice(body),
        text,
      );
      rewriteSource(path, emptied);
      return cases.map(({ name }) => name);
    });
  return unique(found);
}

import { basename } from 'node:path';
import { groupBy } from '../model/collections.js';
import type { Lines } from '../model/request.js';

/** Some lines of a commit: the ones that a change touches, or the functions that a question is about. */
export interface Focus {
  isEmpty: boolean;
  hasFile(file: string): boolean;
  hasFileNamedAs(path: string): boolean;
  has(file: string, line: number): boolean;
}

export function focusOn(lines: Lines[]): Focus {
  const byFile = groupBy(lines, ([file]) => file);
  const baseNames = new Set([...byFile.keys()].map((file) => basename(file)));
  return {
    isEmpty: lines.length === 0,
    hasFile: (file) => byFile.has(file),
    hasFileNamedAs: (path) => baseNames.has(basename(path)),
    has: (file, line) => byFile.get(file)?.some(([, first, last]) => first <= line && line <= last) ?? false,
  };
}

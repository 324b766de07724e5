import { resolve } from 'node:path';
import { GateError } from '../model/errors.js';
import { isFile } from '../system/files.js';
import { readSavedText } from './config-file.js';

const MAX_BYTES = 4 << 20;
const SPELLINGS = new Map(
  'Memcheck Helgrind drd Leak Cond Free Param Overlap Jump User CoreMem Mempool FishyValue Race Misc LockOrder ConflictingAccess'
    .split(' ')
    .map((word) => [word.toLowerCase(), word]),
);

/** Valgrind skips a suppression for "memcheck:" without a word, since it knows no tool of that name. */
function respell(line: string): string {
  return line.replace(
    /\w+/g,
    (word) => SPELLINGS.get(word.toLowerCase()) ?? word.replace(/^addr/i, 'Addr').replace(/^value/i, 'Value'),
  );
}

/** Checks the structure, and writes the text as Valgrind wants it. */
export function tidySuppressions(text: string, source: string): string {
  const tidy: string[] = [];
  let position = -1;
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.trim();
    if (line === '' || line.startsWith('#')) continue;
    const refuse = (why: string): GateError =>
      new GateError(
        `${source}, line ${index + 1}: ${why}. \`valgrind --gen-suppressions=all\` prints the format.`,
      );
    if (position < 0 && line !== '{') throw refuse('expected `{` to start a suppression');
    position++;
    if (line === '}' && position < 4)
      throw refuse('a suppression needs a name, a kind and at least one frame');
    if (position === 2 && !/^[\w,-]+\s*:\s*\w+$/.test(line))
      throw refuse('expected a kind such as `Memcheck:Leak`');
    if (position === 2) tidy.push(respell(line.replace(/\s/g, '')));
    else if (/^match-leak-kinds/i.test(line)) tidy.push(line.toLowerCase());
    else tidy.push(line.replace(/^(fun|obj|src)\s*:\s*/i, (_, word: string) => `${word.toLowerCase()}:`));
    if (line === '}') position = -1;
  }
  if (position >= 0) throw new GateError(`${source}: the last suppression has no closing \`}\`. Add it.`);
  return tidy.map((line) => `${line}\n`).join('');
}

export function readSuppressions(given: string[], folders: string[]): string {
  return given
    .map((item) => {
      if (item.includes('\n')) return tidySuppressions(item, '`suppressions`');
      const path = folders.map((folder) => resolve(folder, item)).find(isFile);
      if (!path)
        throw new GateError(
          `The suppression file ${item} does not exist. Give \`suppressions\` its path in the project.`,
        );
      return tidySuppressions(readSavedText(path, MAX_BYTES), item);
    })
    .join('');
}

// Applies `CoreError:FdNotClosed` suppressions, which Valgrind itself reads only from 3.24 on.
import { basename } from 'node:path';
import { matchesName } from '../../../model/patterns.js';
import type { RawFrame } from '../../launch/frames.js';

/** The frame lines of each such suppression, in a text that `tidySuppressions` wrote. */
export function descriptorSuppressions(text: string): string[][] {
  return [...text.matchAll(/^\{\n.*\n\S*:FdNotClosed\n((?:.*\n)+?)\}$/gim)].map(([, lines = '']) =>
    lines.split('\n').filter((line) => /^(fun|obj|src):|^\.\.\.$/.test(line)),
  );
}

/** The XML has demangled names, and a suppression mangled ones. Their identifiers are the same, in the same order. */
function matchesMangled(name: string, pattern: string): boolean {
  const identifiers: string[] = [];
  let rest = pattern.replace(/17h[0-9a-f*]+E?$|Cs\w+?_(?=\d)/g, '');
  for (let found; (found = /(\d+)(?=[a-z_])/i.exec(rest));) {
    const start = found.index + found[0].length;
    identifiers.push(rest.slice(start, start + Number(found[0])));
    rest = rest.slice(start + Number(found[0]));
  }
  const plain = identifiers.filter((word) => /^[\w*]+$/.test(word) && !word.startsWith('_GLOBAL_'));
  return plain.length > 0 && matchesName(name, `*${plain.join('*')}*`);
}

function matchesFrame(
  { function: name = '???', object = '???', path = '', line }: RawFrame,
  written: string,
): boolean {
  const pattern = written.slice(4);
  if (written.startsWith('obj:')) return matchesName(object, pattern);
  if (written.startsWith('src:'))
    return [basename(path), `${basename(path)}:${line ?? 0}`].some((place) => matchesName(place, pattern));
  return /^_[ZR]/.test(pattern) && !name.startsWith('_Z')
    ? matchesMangled(name, pattern)
    : matchesName(name, pattern);
}

/** The lines must match the stack from its innermost frame on. `...` stands for any number of frames. */
export function isSuppressed(stack: RawFrame[], lines: string[]): boolean {
  let positions = [0];
  for (const line of lines) {
    const [first] = positions;
    if (first === undefined) return false;
    positions =
      line === '...'
        ? Array.from({ length: stack.length + 1 - first }, (_, step) => first + step)
        : positions.flatMap((at) => (stack[at] && matchesFrame(stack[at], line) ? at + 1 : []));
  }
  return positions.length > 0;
}

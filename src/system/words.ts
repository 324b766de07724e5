import { parse } from 'shell-quote';

/**
 * Splits a command line as a shell would, leaving globs and `${VAR}` as they are written.
 * Returns nothing when the line needs a real shell: a pipe, a redirection, a list.
 */
export function splitWords(line: string): string[] | undefined {
  const words: string[] = [];
  try {
    for (const word of parse(line, (name) => (name ? `\${${name}}` : '$'))) {
      if (typeof word === 'string') words.push(word);
      else if ('pattern' in word) words.push(word.pattern);
      else if (!('comment' in word)) return undefined;
    }
  } catch {
    return undefined;
  }
  return words;
}

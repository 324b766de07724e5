import { closest } from 'fastest-levenshtein';

export function didYouMean(given: string, choices: readonly string[]): string {
  return `Did you mean \`${closest(given.slice(0, 100), choices)}\`?`;
}

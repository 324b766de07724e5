import { closest, distance } from 'fastest-levenshtein';

export function didYouMean(given: string, choices: readonly string[]): string {
  return `Did you mean \`${closest(given.slice(0, 100), choices)}\`?`;
}

export function isNearMiss(given: string, choices: readonly string[]): boolean {
  return choices.some((choice) => distance(given.slice(0, 100), choice) <= 2);
}

// The settings that were tried and work, for a project in which no test was found.
import type { Suggestion } from '../model/errors.js';
import { oneLine, printable } from './phrases.js';

export function suggestionTitle({ what }: Suggestion): string {
  return `To run ${what}, put this in .grindgate.yml, or under the step's \`with\`:`;
}

export function suggestionTexts(suggestions: Suggestion[] = []): string[] {
  return suggestions.map(
    (one) => `${oneLine(suggestionTitle(one))}\n\n${printable(one.settings).replace(/^/gm, '  ')}`,
  );
}

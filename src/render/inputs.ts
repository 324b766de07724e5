// The words for a changed input, which every form of the report shares.
import type { Finding } from '../model/report.js';
import { clip, plural } from '../model/wording.js';
import { printable } from './phrases.js';

/** `lead` has names between backticks, as a note does. `literal` can be pasted into a test. */
export function inputShown({ input }: Finding): { lead: string; literal: string } | undefined {
  if (!input) return undefined;
  const [name, parameter] = [input.function, input.parameter].map(
    (text) => `\`${clip(text, 80).replaceAll('`', '')}\``,
  );
  const what = input.isCut ? `${plural(input.bytes, 'byte')} that begin like this` : 'this';
  const how = input.isFile ? `a file that holds ${what}` : what;
  return {
    lead: `To see it, call ${name ?? ''} with ${how} as ${parameter ?? ''}:`,
    literal: printable(clip(input.literal, 10_000)),
  };
}

export function inputText(finding: Finding): string {
  const shown = inputShown(finding);
  return shown ? `${shown.lead}\n${shown.literal}` : '';
}

// The words for a changed input, which every form of the report shares.
import type { Finding } from '../model/report.js';
import { clip, plural } from '../model/wording.js';
import { printable } from './phrases.js';

/** `lead` has names between backticks, as a note does. `literal` can be pasted into a test. */
export function inputShown({ input }: Finding): { lead: string; literal: string } | undefined {
  if (!input) return undefined;
  const [name = '', parameter = '', later = ''] = [input.function, input.parameter, input.later ?? ''].map(
    (text) => `\`${clip(text, 80).replaceAll('`', '')}\``,
  );
  const size = plural(input.bytes, 'byte');
  const what = input.isCut
    ? `the ${size} that begin like this`
    : /\\[0x]/.test(input.literal)
      ? `this (${size})`
      : 'this';
  const how = input.isFile
    ? `put ${what} in the file that ${name} reads through ${parameter}`
    : `pass ${what} to ${name} as ${parameter}`;
  return {
    lead: `To see it, ${how}${input.later ? `, and then call ${later}` : ''}:`,
    literal: printable(clip(input.literal, 10_000)),
  };
}

export function inputText(finding: Finding): string {
  const shown = inputShown(finding);
  return shown ? `${shown.lead}\n${shown.literal}` : '';
}

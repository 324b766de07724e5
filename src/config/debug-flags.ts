// The flags in the `grindgate debug` command that a report prints. A report is public, so they hold no secret.
import { mask, MASK, SECRET_WORD } from '../system/secrets.js';
import { allSettings, type Values } from './settings/list.js';

const SECRET_ASSIGNMENT = new RegExp(`(?<=${SECRET_WORD}[\\w-]{0,64}=)(?:"[^"]*"|'[^']*'|[^\\s&;]+)`, 'gi');
const TOO_SHORT_TO_HIDE = /^(\d{0,3}|true|false|yes|no|on|off)$/i;

/** A setting is short, and was written by hand, so here even a plain word after `TOKEN=` is hidden. */
function maskInline(text: string): string {
  return text
    .replace(/(?<=\/\/)[^/\s]*(?=@)/g, MASK)
    .replace(SECRET_ASSIGNMENT, (value) => (TOO_SHORT_TO_HIDE.test(value) ? value : MASK));
}

/** `given` are the inputs or flags as they were written. */
export function debugFlags(given: Record<string, unknown>, values: Values): string[] {
  return allSettings().flatMap(([name, { neededByDebug }]) => {
    if (!neededByDebug || !(name in given)) return [];
    const items = neededByDebug === true ? [given[name]].flat() : neededByDebug(values[name]);
    return items.map((item) => `--${name}=${maskInline(mask(String(item)))}`);
  });
}

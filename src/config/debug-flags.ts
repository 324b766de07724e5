// The flags in the `grindgate debug` command that a report prints. A report is public, so they hold no secret.
import { maskSecrets } from '../system/environment.js';
import type { Environment } from '../system/process.js';
import { allSettings, type Values } from './settings/list.js';

export const MASK = '***';

/** A word in a name that suggests a secret. `DB_PASS` has one, and `AUTHOR` and `TOKENIZER` do not. */
const SECRET_WORD =
  '(?:token|secret|passw(?:or)?d|passphrase|key|credential|(?<![a-z])(?:pass|pwd|pin|auth|private|cookie))s?(?![a-z])';
const SECRET_NAME = new RegExp(SECRET_WORD, 'i');
const SECRET_ASSIGNMENT = new RegExp(`(?<=${SECRET_WORD}[\\w-]{0,64}=)(?:"[^"]*"|'[^']*'|[^\\s&;]+)`, 'gi');
const TOO_SHORT_TO_HIDE = /^(\d{0,3}|true|false|yes|no|on|off)$/i;

/** Long runs of letters and digits, as in a key. Base64 may have slashes in it, and a path seldom has all three kinds. */
function looksRandom(text: string): boolean {
  const hasAll = (run: string, kinds: RegExp[]): boolean => kinds.every((kind) => kind.test(run));
  return (
    (text.match(/[a-z\d]{16,}/gi) ?? []).some((run) => hasAll(run, [/\d/, /[a-z]/i])) ||
    (text.match(/[a-z\d+/]{32,}/gi) ?? []).some((run) => hasAll(run, [/\d/, /[a-z]/, /[A-Z]{2}/]))
  );
}

/** Hides the login in an address, and the value in `TOKEN=value`, wherever they stand in a text. */
function maskInline(text: string): string {
  return text
    .replace(/(?<=\/\/)[^/\s]*(?=@)/g, MASK)
    .replace(SECRET_ASSIGNMENT, (value) => (TOO_SHORT_TO_HIDE.test(value) ? value : MASK));
}

/** `given` are the inputs or flags as they were written, and `caller` is our own environment. */
export function debugFlags(given: Record<string, unknown>, values: Values, caller: Environment): string[] {
  const secrets = [
    ...Object.entries(values.env).filter(([name, value]) => SECRET_NAME.test(name) || looksRandom(value)),
    ...Object.entries(caller).filter(([name]) => SECRET_NAME.test(name) && !/^(OLD)?PWD$/.test(name)),
  ]
    .map(([, value]) => value)
    .filter((value) => value.length >= 6)
    // One secret may be the start of another.
    .sort((a, b) => b.length - a.length);
  const masked = (text: string): string =>
    maskInline(secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), maskSecrets(text, {})));

  return allSettings().flatMap(([name, { neededByDebug }]) => {
    if (!neededByDebug || !(name in given)) return [];
    const items = neededByDebug === true ? [given[name]].flat() : neededByDebug(values[name]);
    return items.map((item) => `--${name}=${masked(String(item))}`);
  });
}

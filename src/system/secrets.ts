// Knows the secrets that this process has met, and hides them in a text. output.ts applies that to all that leaves it.
import { existsSync } from 'node:fs';
import type { Environment } from './process.js';

export const MASK = '***';

/** A word in a name that suggests a secret. `DB_PASS` has one, and `AUTHOR` and `TOKENIZER` do not. */
export const SECRET_WORD =
  '(?:token|secret|passw(?:or)?d|passphrase|key|credential|webhook|(?<![a-z])(?:pass|pwd|pin|pat|auth(?:orization)?|private|cookie))s?(?![a-z])';
const SECRET_NAME = new RegExp(SECRET_WORD, 'i');

/** A shorter value turns up in ordinary text, so it is hidden only where something is set to it. */
const [LEAST_LENGTH, LEAST_ASSIGNED_LENGTH] = [6, 4];
const NO_SECRET = /^(true|false|none|null|(en|dis)abled)$/i;

/** An option, a variable or a query that is given a value. `--key` is left out: it is mostly a key of a table. */
const ASSIGNMENTS = [
  /([-?&][\w-]{0,40}?(?:token|secret|passw(?:or)?d|passphrase|(?:api|access)[-_]?key|credentials?)[= ])([^\s"'`<&;\\]{8,})/gi,
  /((?:TOKEN|SECRET|PASSW(?:OR)?D|PASSPHRASE|_KEY|CREDENTIALS?)=)([^\s"'`<&;\\]{8,})/g,
];
const LOGIN = /(:\/\/[^\s/:@]*:)([^\s/@]+)(?=@)/g;
const GITHUB_TOKEN = /\b(gh[pousr]_|github_pat_)\w{8,}/g;

/** One way to write a secret. One pattern for all would be too large for the engine to make fast. */
interface Form {
  length: number;
  /** Its longest run of letters and digits, which no escaping changes. */
  core: string;
  pattern: RegExp;
}

const known = new Set<string>();
const publicTexts = new Set<string>();
let forms: Form[] | undefined;

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !/^(OLD)?PWD$/.test(name);
}

/** Long runs of letters and digits, as in a key. Base64 may have slashes in it, and a path seldom has all three kinds. */
function looksRandom(text: string): boolean {
  const hasAll = (run: string, kinds: RegExp[]): boolean => kinds.every((kind) => kind.test(run));
  return (
    (text.match(/[a-z\d]{16,}/gi) ?? []).some((run) => hasAll(run, [/\d/, /[a-z]/i])) ||
    (text.match(/[a-z\d+/]{32,}/gi) ?? []).some((run) => hasAll(run, [/\d/, /[a-z]/, /[A-Z]{2}/]))
  );
}

/** In `--token=identifier` or `--token=$NAME`, it is not. */
function looksLikeCredential(value: string): boolean {
  return !/^([a-z_]+|[A-Z_]+)$|^[$*./-]/.test(value);
}

export function learnSecret(value: string | undefined): void {
  if (!value || NO_SECRET.test(value) || value.includes(MASK)) return;
  // A key of many lines is often printed a line at a time.
  const lines = value.split('\n').map((line) => line.trim());
  for (const line of lines.filter(({ length }) => length >= (lines.length > 1 ? 8 : LEAST_ASSIGNED_LENGTH)))
    if (!known.has(line) && ![...publicTexts].some((text) => text.includes(line))) {
      known.add(line);
      forms = undefined;
    }
}

/** A password such as `postgres` is no secret if a program of the project's is named after it. */
export function learnAsPublic(text: string): void {
  publicTexts.add(text);
  for (const value of known) if (text.includes(value) && known.delete(value)) forms = undefined;
}

/** Learns what a command line, or an address, says is a secret. */
export function learnFromText(text: string): void {
  for (const shape of [...ASSIGNMENTS, LOGIN])
    for (const [, , value = ''] of text.matchAll(shape)) if (looksLikeCredential(value)) learnSecret(value);
}

export function learnFromVariables(env: Environment): void {
  for (const [name, value] of Object.entries(env)) {
    // The path of a key file is no secret, and other paths begin with it.
    const isPath = (): boolean => value.includes('/') && existsSync(value.split(':')[0] ?? '');
    if ((isSecretName(name) || (!/\s/.test(value) && looksRandom(value))) && !isPath()) learnSecret(value);
    else learnFromText(value);
  }
}

/** Matches a value as it stands, and as a shell, JSON, XML or an address would escape it. */
function spellings(value: string): string {
  return value.replace(/[^a-z\d]/giu, (character) => {
    const bytes = Buffer.from(character);
    // A tool's file is read a byte to a character.
    const literals = [character, bytes.toString('latin1')].map((text) =>
      text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    );
    return `(?:(?:'?\\\\)?${literals.join("'?|")}|&#?\\w{2,6};|(?:%[\\da-fA-F]{2}){${bytes.length}})`;
  });
}

/** In Base64, as in a header, a value reads in one of three ways. Its ends depend on what stands beside it. */
function encodings(value: string): string[] {
  return [0, 1, 2].map((skipped) => {
    const bytes = Buffer.from(value).subarray(skipped);
    return bytes.subarray(0, bytes.length - (bytes.length % 3)).toString('base64');
  });
}

function formOf(text: string, [before, after] = ['', '']): Form {
  const [core = ''] = text.split(/[^a-z\d]/i).sort((a, b) => b.length - a.length);
  return { length: text.length, core, pattern: new RegExp(before + spellings(text) + after, 'g') };
}

function formsOf(value: string): Form[] {
  if (value.length < LEAST_LENGTH) return [formOf(value, ['(?<==)', '(?![\\w-])'])];
  const encoded = encodings(value).filter(({ length }) => length >= 8);
  return [formOf(value), ...encoded.map((text) => formOf(text, ['[\\w+/]{0,3}', '[\\w+/=]{0,4}']))];
}

function withoutKnown(text: string): string {
  // One secret may be the start of another.
  forms ??= [...known].flatMap(formsOf).sort((a, b) => b.length - a.length);
  return forms.reduce(
    (rest, { core, pattern }) => (rest.includes(core) ? rest.replace(pattern, MASK) : rest),
    text,
  );
}

export function holdsSecret(text: string): boolean {
  return withoutKnown(text) !== text;
}

/** A text that was shortened may end in the start of a secret. */
function withoutCutSecret(text: string): string {
  for (const value of known)
    for (let length = value.length - 1; length >= LEAST_ASSIGNED_LENGTH; length--)
      if (text.endsWith(value.slice(0, length))) return text.slice(0, -length) + MASK;
  return text;
}

export function mask(text: string): string {
  const whole = ASSIGNMENTS.reduce(
    (rest, shape) =>
      rest.replace(shape, (all, name: string, value: string) =>
        looksLikeCredential(value) ? name + MASK : all,
      ),
    withoutKnown(text).replace(GITHUB_TOKEN, MASK).replace(LOGIN, `$1${MASK}`),
  );
  return whole.includes('…')
    ? whole.replace(/[^…]*…/gy, (cut) => `${withoutCutSecret(cut.slice(0, -1))}…`)
    : whole;
}

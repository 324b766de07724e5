import { readFileSync, statSync } from 'node:fs';
import { parseDocument } from 'yaml';
import { GateError, messageOf } from '../model/errors.js';

export const CONFIG_NAMES = ['.grindgate.yml', '.grindgate.yaml'];
const MAX_BYTES = 256 << 10;
const MAX_NESTING = 32;

/** Reads text as editors save it: with a byte order mark, in UTF-16, with any line ending. */
export function readSavedText(path: string, maxBytes: number): string {
  if (statSync(path).size > maxBytes)
    throw new GateError(`${path} is larger than the limit of ${maxBytes >> 10} KB. Make it smaller.`);
  const bytes = readFileSync(path);
  const mark = bytes.subarray(0, 2).toString('hex');
  const text = new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(
    bytes,
  );
  return text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
}

function tooDeep(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    if (depth > MAX_NESTING) return true;
  }
  return /^[ ?-]{128}/m.test(text);
}

export function readYaml(path: string): Record<string, unknown> {
  const text = readSavedText(path, MAX_BYTES);
  if (tooDeep(text))
    throw new GateError(`${path} is nested more than ${MAX_NESTING} deep. No setting needs that.`);
  let data: unknown;
  try {
    // Every scalar stays a string, or a commit such as 1234e56 would turn into a number.
    const document = parseDocument(text, { schema: 'failsafe', customTags: ['null'], logLevel: 'silent' });
    if (document.errors[0]) throw document.errors[0];
    data = document.toJS({ maxAliasCount: 100 }) ?? {};
  } catch (error) {
    throw new GateError(
      `${path} is not valid YAML: ${messageOf(error).trim()}\nA value that starts with * or { needs quotes.`,
    );
  }
  if (typeof data !== 'object' || Array.isArray(data))
    throw new GateError(`${path} must hold \`name: value\` lines, such as \`max-regression: 2%\`.`);
  return data as Record<string, unknown>;
}

import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type * as z from 'zod';
import { GateError, messageOf } from '../model/errors.js';
import { isFile } from './files.js';
import type { Masked } from './output.js';

const MAX_DEPTH = 32;
// A parsed object costs tens of bytes where its text costs two, so size alone does not bound memory.
const BYTES_PER_CONTAINER = 12;

/** Checks the shape before parsing, which is when a hostile file would take the memory. */
function refuseShape(text: Buffer, maxBytes: number): string | undefined {
  let depth = 0;
  let containers = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at];
    if (inString) {
      if (byte === 0x5c) at++;
      else if (byte === 0x22) inString = false;
    } else if (byte === 0x22) inString = true;
    else if (byte === 0x5d || byte === 0x7d) depth--;
    else if (byte === 0x5b || byte === 0x7b) {
      if (++depth > MAX_DEPTH) return `it is nested more than ${MAX_DEPTH} deep`;
      if (++containers > maxBytes / BYTES_PER_CONTAINER) return 'it holds too many values';
    }
  }
  return undefined;
}

/** Reads a stored, versioned JSON file that may have come from anywhere. */
export function readStored<T>(path: string, schema: z.ZodType<T>, what: string, maxMegabytes: number): T {
  const refuse = (why: string): GateError => new GateError(`Cannot read ${path} as ${what}: ${why}.`);
  if (!isFile(path)) throw refuse('there is no such file');
  const maxBytes = maxMegabytes * 2 ** 20;
  if (statSync(path).size > maxBytes) throw refuse(`it is larger than the limit of ${maxMegabytes} MB`);
  const text = readFileSync(path);
  const refusal = refuseShape(text, maxBytes);
  if (refusal) throw refuse(refusal);
  let data: unknown;
  try {
    data = JSON.parse(text.toString('utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    throw refuse(`it is not JSON (${messageOf(error)})`);
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const issue = parsed.error.issues[0];
  if (issue?.path.at(-1) === 'formatVersion')
    throw refuse(
      'its formatVersion is not one that this release knows. Upgrade grindgate, or write the file again',
    );
  throw refuse(`${issue?.path.join('.') ?? ''}: ${issue?.message ?? ''}`);
}

/** A reader never sees half a file. */
export function writeStored(path: string, value: Masked<object>, indent = 0): void {
  mkdirSync(dirname(path), { recursive: true });
  const partial = `${path}.${process.pid}.partial`;
  writeFileSync(partial, `${JSON.stringify(value, null, indent)}\n`);
  renameSync(partial, path);
}

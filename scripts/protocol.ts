// Makes src/system/protocol.ts of runtime/protocol.h. It knows only the few forms that the header uses, and refuses others.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

export const PROTOCOL_MODULE = 'src/system/protocol.ts';
const HEADER = 'runtime/protocol.h';

/** Every field has this size, so a struct has no padding. */
const FIELD_BYTES = 4;

const TEXT = /^#define ([A-Z]+_\w+) (".*")$/;
const NUMBER = /^([A-Z]+_\w+) = (\d+),$/;
const STRUCT = /^struct (\w+) \{$/;
const FIELD = /^u?int32_t (\w+)(?:\[(\w+)\])?;$/;
const WITHOUT_ENTRY = /^(|#pragma once|#include <stdint.h>|enum (\w+ )?\{|\};|\/\*.*|\*.*)$/;
const NOTE = /^\/\* (.+ -> .+: .+) \*\/$/;

export interface Entry {
  name: string;
  /** As source text. For a field, its offset. */
  value: string;
  note: string;
}

export interface Struct {
  name: string;
  bytes: number;
  fields: Entry[];
}

export function readProtocol(header = readFileSync(HEADER, 'utf8')): {
  constants: Entry[];
  structs: Struct[];
} {
  const constants: Entry[] = [];
  const structs: Struct[] = [];
  const lines = header.split('\n').map((line) => line.trim());
  for (const [at, line] of lines.entries()) {
    const fail = (problem: string): never => {
      throw new Error(`${HEADER}:${at + 1}: ${problem}`);
    };
    const note = (): string =>
      NOTE.exec(lines[at - 1] ?? '')?.[1] ??
      fail('Put "/* writer -> reader: meaning. */" on the line above.');
    const [, name, value] = TEXT.exec(line) ?? NUMBER.exec(line) ?? [];
    const [, structName] = STRUCT.exec(line) ?? [];
    const [, field, length] = FIELD.exec(line) ?? [];
    const struct = structs.at(-1);
    if (name && value) constants.push({ name, value, note: note() });
    else if (structName) structs.push({ name: structName, bytes: 0, fields: [] });
    else if (field && struct) {
      const count = length ? constants.find((entry) => entry.name === length)?.value : 1;
      struct.fields.push({ name: field, value: String(struct.bytes), note: note() });
      struct.bytes += FIELD_BYTES * Number(count ?? fail(`${length} is not a constant of this header.`));
    } else if (!WITHOUT_ENTRY.test(line))
      fail(
        'Write a text as `#define GROUP_NAME "text"`, a number as `GROUP_NAME = 1,` and a field as `uint32_t name;`.',
      );
  }
  return { constants, structs };
}

const camelCase = (name: string): string =>
  name.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

const groupOf = ({ name }: Entry): string => name.slice(0, name.indexOf('_'));

function objectOf(entries: Entry[], prefix = ''): string {
  const properties = entries.map(
    ({ name, value, note }) => `/** ${note} */\n${camelCase(name.slice(prefix.length))}: ${value},\n`,
  );
  return `{\n${properties.join('')}}`;
}

export async function protocolModule(): Promise<string> {
  const { constants, structs } = readProtocol();
  const groups = [...new Set(constants.map(groupOf))].map((group) => {
    const members = constants.filter((entry) => groupOf(entry) === group);
    return `export const ${group} = ${objectOf(members, `${group}_`)} as const;`;
  });
  const layouts = structs.map(
    ({ name, bytes, fields }) =>
      `export const ${name.toUpperCase()}_LAYOUT = {\nbytes: ${bytes},\noffsets: ${objectOf(fields)}} as const;`,
  );
  const text = [`// Made by \`npm run bundle\` from ${HEADER}.`, ...groups, ...layouts].join('\n\n');
  return format(text, { ...(await resolveConfig(PROTOCOL_MODULE)), parser: 'typescript' });
}

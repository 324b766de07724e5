// A file's name is bytes, and need not be UTF-8. In a string, each byte that is not has a stand-in: the lone
// surrogate U+DC00 + byte, which no valid text holds.
import { isUtf8 } from 'node:buffer';

const FIRST_STAND_IN = 0xdc00;
const STAND_IN = /([\udc80-\udcff])/gu;
/** What may be one character of several bytes, or else one byte outside ASCII. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(SEQUENCE, (sequence) => {
    const some = Buffer.from(sequence, 'latin1');
    return isUtf8(some)
      ? some.toString()
      : String.fromCharCode(...[...some].map((byte) => FIRST_STAND_IN + byte));
  });
}

export function isUtf8Name(name: string): boolean {
  return name.search(STAND_IN) < 0;
}

/** What Node's file functions must be given for a name from `fromBytes`. */
export function onDisk(name: string): string | Buffer {
  if (isUtf8Name(name)) return name;
  return Buffer.concat(
    name
      .split(STAND_IN)
      .map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - FIRST_STAND_IN) : Buffer.from(part))),
  );
}

/** With such bytes in octal, as git and ls print them. */
export function shownName(name: string): string {
  return name.replace(STAND_IN, (byte) => `\\${(byte.charCodeAt(0) - FIRST_STAND_IN).toString(8)}`);
}

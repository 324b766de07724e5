// Inputs behind a pointer: a string, or a buffer with its length or its end.
import { isUtf8 } from 'node:buffer';
import { readIfPresent } from '../../../system/files.js';
import { ORDER } from '../../../system/protocol.js';
import type { Order, Stop } from '../guide.js';
import type { Parameter } from '../signatures.js';
import { bytes, bytesAt, isText, MOST_BYTES, valueOf, type Argument } from './argument.js';

const NAMED_AS_LENGTH = /len|size|count|bytes|^(n|sz|cb)$/i;
const NAMED_AS_OFFSET = /off|pos|index|idx|start|begin|from|end|col|width|len|size|count|^(at|to|[ijkn])$/i;
const FIRST_READ_BYTES = 256;

/** An object that is passed as bytes may hold pointers, of which no others will do. */
const holdsPointer = (text: string): boolean => /^(.{8})*.{5}[\x50-\x7f]\0\0/s.test(text);

async function stringAt(stop: Stop, address: bigint): Promise<string | undefined> {
  const start = await stop.read(address, FIRST_READ_BYTES);
  const whole =
    start.includes('\0') || start.length < FIRST_READ_BYTES
      ? start
      : await stop.read(address, MOST_BYTES + 1);
  return whole.includes('\0') ? whole.slice(0, whole.indexOf('\0')) : undefined;
}

function isWritable({ process }: Stop, address: bigint): boolean {
  return [...(readIfPresent(`/proc/${process}/maps`) ?? '').matchAll(/^(\w+)-(\w+) .w/gm)].some(
    ([, start, end]) => BigInt(`0x${start ?? ''}`) <= address && address < BigInt(`0x${end ?? ''}`),
  );
}

/** Where a pointer's input ends: at a length, at another pointer, or at a zero. */
interface Extent {
  text: string | undefined;
  order: Order;
  /** The parameter that says so. */
  by?: Parameter;
}

async function extentOf(
  stop: Stop,
  parameter: Parameter,
  all: Parameter[],
  string: string | undefined,
): Promise<Extent> {
  const { register, lengthRegister, kind, isConstant } = parameter;
  const address = stop.registers[register] ?? 0n;
  const upTo = (length: bigint): Promise<string | undefined> => bytesAt(stop, address, length);
  if (lengthRegister !== undefined)
    return {
      text: await upTo(stop.registers[lengthRegister] ?? 0n),
      order: { lengthTarget: lengthRegister },
    };
  const [before, after] = [-1, 1].map((step) => all[all.indexOf(parameter) + step]);
  const isLength = (other: Parameter | undefined): other is Parameter => {
    const value = other?.kind === 'number' ? valueOf(stop, other) : 0n;
    const isNamed = NAMED_AS_LENGTH.test(other?.name ?? '');
    // The size of characters that may be written to is more likely their room.
    const isRoom = !isConstant && kind === 'characters' && /size/i.test(other?.name ?? '');
    return value === BigInt(string?.length ?? -1)
      ? isNamed || other?.size === 8
      : value > 0 && isNamed && !isRoom;
  };
  const isAnothers = /^(characters|bytes)$/.test(all[all.indexOf(parameter) - 2]?.kind ?? '');
  const by = [after, isAnothers ? undefined : before].find(isLength);
  if (by) return { by, text: await upTo(valueOf(stop, by)), order: { lengthTarget: by.register } };
  const span =
    after?.kind === kind && /end|last|limit|stop/i.test(after.name)
      ? (stop.registers[after.register] ?? 0n) - address
      : -1;
  if (after && span > 0)
    return { by: after, text: await upTo(BigInt(span)), order: { endTarget: after.register } };
  return { text: string !== undefined && isText(string) ? string : undefined, order: {} };
}

export async function asPointer(
  stop: Stop,
  parameter: Parameter,
  all: Parameter[],
): Promise<Argument | undefined> {
  const { register, kind, isConstant, isUnicode } = parameter;
  const address = stop.registers[register] ?? 0n;
  const string = parameter.lengthRegister === undefined ? await stringAt(stop, address) : undefined;
  const { text, order, by } = await extentOf(stop, parameter, all, string);
  if (!text || (kind === 'bytes' && holdsPointer(text))) return undefined;
  const isCounted = by !== undefined || parameter.lengthRegister !== undefined;
  const others = all.filter((other) => other !== parameter && other !== by);
  const pointsInside = (other: Parameter): boolean => {
    const offset = (stop.registers[other.register] ?? 0n) - address;
    return other.kind === kind && offset >= 0 && offset <= text.length;
  };
  const mayBeOffset = (other: Parameter): boolean =>
    other.kind === 'number' &&
    (other.size === 8 || NAMED_AS_OFFSET.test(other.name)) &&
    valueOf(stop, other) > 1 &&
    valueOf(stop, other) <= text.length + 1;
  // As with `fwrite`, two numbers may make the length together.
  const isProduct =
    isCounted &&
    kind === 'bytes' &&
    others.some((other) => other.kind === 'number' && /count|nmemb|^n$/.test(other.name));
  if (isProduct || others.some(pointsInside)) return undefined;

  // The function may free or keep what it may write to, so that is changed in place.
  const isInPlace = !isConstant && isWritable(stop, address);
  const keepsLength = others.some(mayBeOffset) || (kind === 'bytes' && !isCounted);
  const fillsBuffer = others.some((other) => /^(characters|bytes)$/.test(other.kind) && !other.isConstant);
  const [least, most] = [
    keepsLength ? text.length : 0,
    keepsLength || isInPlace || fillsBuffer ? text.length : MOST_BYTES,
  ];
  const hasZero = string !== undefined && (isInPlace ? string === text : string.length <= text.length);
  const fit = (given: string): string => {
    const valid = !isUnicode || isUtf8(bytes(given)) ? given : given.replace(/[\x80-\xff]/g, '');
    return (isCounted ? valid : valid.replaceAll('\0', '')).slice(0, most).padEnd(least, ' ');
  };
  const orderFor = (other: string): Order => ({
    ...order,
    kind: isInPlace ? ORDER.overwrite : ORDER.copy,
    target: register,
    length: other.length,
    bytes: bytes(hasZero ? `${other}\0` : other),
  });
  return { parameter, text, isFile: false, fit, orderFor };
}

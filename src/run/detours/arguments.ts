// Reads the inputs among a stopped call's arguments, and puts others in their place. A changed input must be one that a
// caller could pass, so whatever is in doubt about an argument stays as it is.
import { isUtf8 } from 'node:buffer';
import { mkdirSync, readFileSync, readlinkSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { isFile, isInside, readIfPresent } from '../../system/files.js';
import { DESCRIPTOR, ORDER } from '../../system/protocol.js';
import { mask } from '../../system/secrets.js';
import type { Order, Stop } from './guide.js';
import type { Parameter, Signature } from './signatures.js';

/** A longer input is left alone. A recipe can refer to no more than this of the test's own. */
export const MOST_BYTES = 32_000;
const NAMED_AS_LENGTH = /len|size|count|bytes|^(n|sz|cb)$/i;
const [FIRST_READ_BYTES, MOST_PATH_BYTES] = [256, 1024];

/** Each character of its texts stands for a byte. */
export interface Argument {
  parameter: Parameter;
  text: string;
  isFile: boolean;
  /** The nearest input that a caller could pass. */
  fit: (text: string) => string;
  orderFor: (text: string) => Order;
}

const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');
const isText = (text: string): boolean => /^[\t-\r -~\x80-\xff]+$/.test(text);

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

async function bytesAt(stop: Stop, address: bigint, length: bigint): Promise<string | undefined> {
  const text = length > 0 && length <= MOST_BYTES ? await stop.read(address, Number(length)) : '';
  return BigInt(text.length) === length ? text : undefined;
}

function isWritable({ process }: Stop, address: bigint): boolean {
  return [...(readIfPresent(`/proc/${process}/maps`) ?? '').matchAll(/^(\w+)-(\w+) .w/gm)].some(
    ([, start, end]) => BigInt(`0x${start ?? ''}`) <= address && address < BigInt(`0x${end ?? ''}`),
  );
}

/** The file is named as the test's own is, since the product may go by its ending. */
function inFile({ folder }: Stop, name: string, text: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text, 'latin1');
  return Buffer.from(join(folder, name)).toString('latin1');
}

const unchanged = (text: string): string => text;

/** For a stream or a descriptor. */
function asOpenFile(stop: Stop, parameter: Parameter, order: Order, text: string): Argument {
  const orderFor = (other: string): Order => ({
    ...order,
    bytes: bytes(`${inFile(stop, 'input', other)}\0`),
  });
  return { parameter, text, isFile: true, fit: unchanged, orderFor };
}

/** A finding shows part of an input, so only the project's own files and its tests' are read. */
function contentsOf(path: string, root: string): string | undefined {
  const isOurs =
    isFile(path) && [root, tmpdir(), '/tmp'].some((folder) => isInside(realpathSync(path), folder));
  return isOurs && statSync(path).size <= MOST_BYTES ? readFileSync(path, 'latin1') : undefined;
}

function asDescriptor(stop: Stop, parameter: Parameter, fd: number, root: string): Argument | undefined {
  const state = fd >= DESCRIPTOR.first && readIfPresent(`/proc/${stop.process}/fdinfo/${fd}`);
  const [, position] = /^pos:\s*(\d+)\nflags:\s*\d*[04]\n/.exec(state || '') ?? [];
  const text = position && contentsOf(`/proc/${stop.process}/fd/${fd}`, root)?.slice(Number(position));
  return text ? asOpenFile(stop, parameter, { kind: ORDER.descriptor, target: fd }, text) : undefined;
}

/** If the input names a file, that is what is changed. */
function pastName(stop: Stop, named: Argument, root: string): Argument | undefined {
  if (named.text.length > MOST_PATH_BYTES || !isText(named.text)) return named;
  const path = resolve(readlinkSync(`/proc/${stop.process}/cwd`), bytes(named.text).toString());
  if (!isFile(path)) return named;
  const text = contentsOf(path, root);
  const orderFor = (other: string): Order => {
    const order = named.orderFor(inFile(stop, basename(path), other));
    return order.kind === ORDER.overwrite ? { ...order, kind: ORDER.copy } : order;
  };
  return text === undefined ? undefined : { ...named, text, isFile: true, fit: unchanged, orderFor };
}

async function asObject(stop: Stop, parameter: Parameter): Promise<Argument | undefined> {
  const words = bytes(await stop.read(stop.registers[parameter.register] ?? 0n, 16));
  if (words.length < 16 || !parameter.isConstant) return undefined;
  const [start, second, isString] = [
    words.readBigUInt64LE(0),
    words.readBigUInt64LE(8),
    parameter.kind === 'string',
  ];
  const text = await bytesAt(stop, start, isString ? second : second - start);
  const orderFor = (other: string): Order => ({
    kind: isString ? ORDER.string : ORDER.vector,
    target: parameter.register,
    length: other.length,
    bytes: bytes(isString ? `${other}\0` : other),
  });
  return text ? { parameter, text, isFile: false, fit: unchanged, orderFor } : undefined;
}

/** Offsets in libstdc++: of a stream's base class from its table, of the buffer in that, and of a file buffer's `FILE`. */
const [BASE_AT, BUFFER_AT, FILE_AT, DESCRIPTOR_AT] = [-24n, 232n, 104n, 112n];

/** One that reads a string has all of it in its buffer. One that reads a file has none yet. */
async function asInputStream(stop: Stop, parameter: Parameter, root: string): Promise<Argument | undefined> {
  const wordAt = async (address: bigint): Promise<bigint> => {
    const word = bytes(await stop.read(BigInt.asUintN(64, address), 8));
    return word.length === 8 ? word.readBigUInt64LE() : 0n;
  };
  const stream = stop.registers[parameter.register] ?? 0n;
  const buffer = await wordAt(stream + (await wordAt((await wordAt(stream)) + BASE_AT)) + BUFFER_AT);
  const [next, end] = [await wordAt(buffer + 16n), await wordAt(buffer + 24n)];
  const fd = Number(BigInt.asIntN(32, await wordAt((await wordAt(buffer + FILE_AT)) + DESCRIPTOR_AT)));
  const file = asDescriptor(stop, parameter, fd, root);
  if (next === end) return file;
  const text = file ? undefined : await bytesAt(stop, next, end - next);
  const orderFor = (other: string): Order => ({
    kind: ORDER.streamBuffer,
    length: other.length,
    bytes: Buffer.concat([new Uint8Array(BigUint64Array.of(buffer).buffer), bytes(other)]),
  });
  return text ? { parameter, text, isFile: false, fit: unchanged, orderFor } : undefined;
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
    // What follows a buffer that may be written to is as likely its room.
    return value === BigInt(string?.length ?? -1)
      ? isNamed || other?.size === 8
      : value > 0 && isNamed && isConstant;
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

function valueOf({ registers }: Stop, { register, size }: Parameter): bigint {
  return BigInt.asIntN(size * 8, registers[register] ?? 0n);
}

async function asPointer(stop: Stop, parameter: Parameter, all: Parameter[]): Promise<Argument | undefined> {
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
    other.size >= 4 &&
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
  const hasZero = string !== undefined && string.length <= text.length;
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

async function argumentOf(
  stop: Stop,
  parameter: Parameter,
  all: Parameter[],
  root: string,
): Promise<Argument | undefined> {
  const { kind, register } = parameter;
  if (kind === 'other') return undefined;
  if (kind === 'number') return asDescriptor(stop, parameter, Number(valueOf(stop, parameter)), root);
  if (kind === 'istream') return asInputStream(stop, parameter, root);
  if (kind === 'stream') {
    const text = await stop.read(stop.registers[register] ?? 0n, MOST_BYTES + 1, ORDER.readStream);
    return text.length <= MOST_BYTES
      ? asOpenFile(stop, parameter, { kind: ORDER.stream, target: register }, text)
      : undefined;
  }
  const found = await (kind === 'string' || kind === 'vector'
    ? asObject(stop, parameter)
    : asPointer(stop, parameter, all));
  return found && pastName(stop, found, root);
}

export function mayTakeInput({ parameters }: Signature): boolean {
  return parameters.some(({ kind, size }) => kind !== 'other' && (kind !== 'number' || size === 4));
}

/** `root` holds the project's files. An input with a secret is left alone: once changed, it could no longer be masked. */
export async function argumentsAt(
  stop: Stop,
  { parameters, isVariadic }: Signature,
  root: string,
): Promise<Argument[]> {
  const format = isVariadic ? parameters.findLast(({ kind }) => kind === 'characters') : undefined;
  const all: Argument[] = [];
  for (const parameter of parameters.filter((one) => one !== format)) {
    const found = await argumentOf(stop, parameter, parameters, root);
    if (found?.text && mask(found.text) === found.text) all.push(found);
  }
  return all;
}

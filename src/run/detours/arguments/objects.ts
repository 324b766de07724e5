// Inputs in libstdc++'s strings, vectors and streams.
import { ORDER } from '../../../system/protocol.js';
import type { Order, Stop } from '../guide.js';
import type { Parameter } from '../signatures.js';
import { bytes, bytesAt, unchanged, type Argument } from './argument.js';
import { asDescriptor } from './files.js';

export async function asObject(stop: Stop, parameter: Parameter): Promise<Argument | undefined> {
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
export async function asInputStream(
  stop: Stop,
  parameter: Parameter,
  root: string,
): Promise<Argument | undefined> {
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

// An input among a stopped call's arguments. A changed one must be one that a caller could pass, so whatever is in doubt
// about an argument stays as it is.
import type { Order, Stop } from '../guide.js';
import type { Parameter } from '../signatures.js';

/** A longer input is left alone. A recipe can refer to no more than this of the test's own. */
export const MOST_BYTES = 32_000;

/** Each character of its texts stands for a byte. */
export interface Argument {
  parameter: Parameter;
  text: string;
  isFile: boolean;
  /** The nearest input that a caller could pass. */
  fit: (text: string) => string;
  orderFor: (text: string) => Order;
}

export const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');
export const isText = (text: string): boolean => /^[\t-\r -~\x80-\xff]+$/.test(text);

export const unchanged = (text: string): string => text;

export async function bytesAt(stop: Stop, address: bigint, length: bigint): Promise<string | undefined> {
  const text = length > 0 && length <= MOST_BYTES ? await stop.read(address, Number(length)) : '';
  return BigInt(text.length) === length ? text : undefined;
}

export function valueOf({ registers }: Stop, { register, size }: Parameter): bigint {
  return BigInt.asIntN(size * 8, registers[register] ?? 0n);
}

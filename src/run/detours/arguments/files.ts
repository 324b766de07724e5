// Inputs that the product reads from a file: by its name, or through a stream or a descriptor.
import { mkdirSync, readFileSync, readlinkSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { isFile, isInside, readIfPresent } from '../../../system/files.js';
import { DESCRIPTOR, ORDER } from '../../../system/protocol.js';
import type { Order, Stop } from '../guide.js';
import type { Parameter } from '../signatures.js';
import { bytes, isText, MOST_BYTES, unchanged, type Argument } from './argument.js';

const MOST_PATH_BYTES = 1024;

/** The file is named as the test's own is, since the product may go by its ending. */
function inFile({ folder }: Stop, name: string, text: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text, 'latin1');
  return Buffer.from(join(folder, name)).toString('latin1');
}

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

export function asDescriptor(
  stop: Stop,
  parameter: Parameter,
  fd: number,
  root: string,
): Argument | undefined {
  const state = fd >= DESCRIPTOR.first && readIfPresent(`/proc/${stop.process}/fdinfo/${fd}`);
  const [, position] = /^pos:\s*(\d+)\nflags:\s*\d*[04]\n/.exec(state || '') ?? [];
  const text = position && contentsOf(`/proc/${stop.process}/fd/${fd}`, root)?.slice(Number(position));
  return text ? asOpenFile(stop, parameter, { kind: ORDER.descriptor, target: fd }, text) : undefined;
}

/** If the input names a file, that is what is changed. */
export function pastName(stop: Stop, named: Argument, root: string): Argument | undefined {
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

export async function asStream(stop: Stop, parameter: Parameter): Promise<Argument | undefined> {
  const { register } = parameter;
  const text = await stop.read(stop.registers[register] ?? 0n, MOST_BYTES + 1, ORDER.readStream);
  return text.length <= MOST_BYTES
    ? asOpenFile(stop, parameter, { kind: ORDER.stream, target: register }, text)
    : undefined;
}

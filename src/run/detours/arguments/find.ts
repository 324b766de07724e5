// Finds the inputs among a stopped call's arguments.
import { mask } from '../../../system/secrets.js';
import type { Stop } from '../guide.js';
import type { Parameter, Signature } from '../signatures.js';
import { valueOf, type Argument } from './argument.js';
import { asDescriptor, asStream, pastName } from './files.js';
import { asInputStream, asObject } from './objects.js';
import { asPointer } from './pointers.js';

async function argumentOf(
  stop: Stop,
  parameter: Parameter,
  all: Parameter[],
  root: string,
): Promise<Argument | undefined> {
  const { kind } = parameter;
  if (kind === 'other') return undefined;
  if (kind === 'number') return asDescriptor(stop, parameter, Number(valueOf(stop, parameter)), root);
  if (kind === 'istream') return asInputStream(stop, parameter, root);
  if (kind === 'stream') return asStream(stop, parameter);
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

// What a function takes and returns, and in which registers, by its debug info and the x86-64 calling convention.
import { getOrCreate } from '../../model/collections.js';
import { DebugInfo, TAG, type Entry } from '../../system/debug-entries.js';
import { readElf } from '../../system/elf.js';
import { isObject, isPointer, Types } from '../fixes/types.js';
import type { Compiled } from './spots.js';

const [WORD_BYTES, ARGUMENT_REGISTERS, FLOATING] = [8, 6, 4];

export interface Parameter {
  name: string;
  /** `characters` and `bytes` are pointers. `string`, `vector` and `istream` are libstdc++'s, by their address. */
  kind: 'characters' | 'bytes' | 'string' | 'vector' | 'istream' | 'stream' | 'number' | 'other';
  register: number;
  /** The function may not write where it points. */
  isConstant: boolean;
  /** Of a number. */
  size: number;
  /** For a slice or a view: the register with its length. */
  lengthRegister?: number;
  /** It is Rust's `&str`. */
  isUnicode?: boolean;
}

export interface Signature {
  /** Those that are in registers. */
  parameters: Parameter[];
  /** How many registers hold its result. */
  results: number;
  /** Further arguments follow, which a format may describe. */
  isVariadic: boolean;
  /** Rust may return its result through an address, which would move each parameter up by a register. */
  mayMove: boolean;
}

function pointeeKind(types: Types, target: Entry | undefined): Parameter['kind'] {
  const { info } = types;
  const bare = types.bare(target);
  const name = info.name(bare) ?? '';
  if (!bare || /^(unsigned char|signed char|u8|byte)$/.test(name)) return 'bytes';
  if (name === 'char' && types.sizeOf(bare) === 1) return 'characters';
  if (name.startsWith('basic_string<char,') && info.name(bare.parent) === '__cxx11') return 'string';
  if (/^vector<(unsigned char|char|std::byte),/.test(name) && info.name(bare.parent) === 'std')
    return 'vector';
  if (/^basic_(i|istring|if|string)stream<char,/.test(name)) return 'istream';
  return name === '_IO_FILE' ? 'stream' : 'other';
}

/** C++ passes and returns such an object by its address. */
function hasDestructor(types: Types, type: Entry | undefined): boolean {
  const { info } = types;
  const object = types.whole(type);
  return (
    object !== undefined &&
    isObject(object) &&
    (object.children.some(
      (child) => info.name(child)?.startsWith('~') && !info.number(child, 'isArtificial'),
    ) ||
      types.members(object).some((member) => hasDestructor(types, info.typeOf(member))))
  );
}

function isFloating(types: Types, type: Entry | undefined): boolean {
  const bare = types.whole(type);
  const members = bare && isObject(bare) ? types.members(bare) : [];
  return members.length > 0
    ? members.every((member) => isFloating(types, types.info.typeOf(member)))
    : types.info.number(bare, 'encoding') === FLOATING;
}

/** How many registers a value takes, or that it is passed in memory. */
function registersOf(types: Types, type: Entry | undefined): number | 'copied' | 'by-address' {
  const size = types.sizeOf(type);
  if (hasDestructor(types, type)) return 'by-address';
  if (size > 2 * WORD_BYTES) return 'copied';
  return isFloating(types, type) ? 0 : Math.ceil(size / WORD_BYTES);
}

function parameterOf(types: Types, entry: Entry, register: number, isByAddress: boolean): Parameter {
  const { info } = types;
  const type = types.whole(info.typeOf(entry));
  const plain = { name: info.name(entry) ?? '', register, isConstant: false, size: types.sizeOf(type) };
  const pointer = (to: Entry | undefined): Parameter => ({
    ...plain,
    kind: pointeeKind(types, info.typeOf(types.bare(to))),
    isConstant: types.describe(to).pointsToConstant,
  });
  if (isByAddress) return { ...plain, kind: pointeeKind(types, type), isConstant: true };
  if (isPointer(type)) return pointer(type);
  if (type?.tag === TAG.primitive) return { ...plain, kind: 'number' };
  const members = type && isObject(type) && plain.size === 2 * WORD_BYTES ? types.members(type) : [];
  const pointers = members.filter((member) => isPointer(types.bare(info.typeOf(member))));
  if (members.length !== 2 || pointers.length !== 1) return { ...plain, kind: 'other' };
  const [name = '', second] = [info.name(type), Number(info.number(pointers[0], 'offset') === WORD_BYTES)];
  const view = pointer(info.typeOf(pointers[0]));
  const isRusts = /^&(str|\[u8\]|std::path::Path)$/.test(name);
  if (!isRusts && !(view.isConstant && /^(characters|bytes)$/.test(view.kind)))
    return { ...plain, kind: 'other' };
  const registers = { register: register + second, lengthRegister: register + 1 - second };
  return {
    ...view,
    ...registers,
    ...(isRusts && { kind: 'bytes', isConstant: true, isUnicode: name !== '&[u8]' }),
  };
}

function signatureIn(types: Types, entry: Entry, isRust: boolean): Signature {
  const { info } = types;
  const result = registersOf(types, info.typeOf(entry));
  const parameters: Parameter[] = [];
  let next = typeof result === 'number' ? 0 : 1;
  for (const child of entry.children.filter(({ tag }) => tag === TAG.parameter)) {
    const passed = registersOf(types, info.typeOf(child));
    const count = passed === 'copied' ? Number(isRust) : passed === 'by-address' ? 1 : passed;
    if (count === 0 || next + count > ARGUMENT_REGISTERS) continue;
    parameters.push(parameterOf(types, child, next, typeof passed !== 'number'));
    next += count;
  }
  const isList = (child: Entry): boolean => /va_list/.test(types.describe(info.typeOf(child)).name);
  return {
    parameters,
    // Rust returns even two small numbers in two registers.
    results: typeof result !== 'number' ? 1 : isRust && isObject(types.bare(info.typeOf(entry))) ? 2 : result,
    mayMove: isRust && result === 2,
    isVariadic: entry.children.some(
      (child) => child.tag === TAG.further || (child.tag === TAG.parameter && isList(child)),
    ),
  };
}

const [typesByObject, known] = [
  new WeakMap<Compiled['object'], Types | undefined>(),
  new WeakMap<Compiled, Signature | undefined>(),
];

/** It reads an object's debug info only as far as it is asked. */
export function signatureOf(compiled: Compiled): Signature | undefined {
  return getOrCreate(known, compiled, () => {
    try {
      const types = getOrCreate(typesByObject, compiled.object, () => {
        const elf = readElf(compiled.object.path);
        return elf && new Types(new DebugInfo(elf));
      });
      const entry = types?.info.functionAt(compiled.start, compiled.name);
      return types && entry && signatureIn(types, entry, compiled.file.endsWith('.rs'));
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  });
}

export function moved(signature: Signature): Signature {
  const parameters = signature.parameters.map(({ register, lengthRegister, ...rest }) => ({
    ...rest,
    register: register + 1,
    ...(lengthRegister !== undefined && { lengthRegister: lengthRegister + 1 }),
  }));
  const fits = ({ register, lengthRegister = 0 }: Parameter): boolean =>
    Math.max(register, lengthRegister) < ARGUMENT_REGISTERS;
  return { ...signature, parameters: parameters.filter(fits) };
}

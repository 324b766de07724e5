// Names the ledger's ways to a lost resource, which are slots and offsets, by the debug info of the same build.
import { join } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import type { Holder, Holders, Step } from '../../model/holders.js';
import type { Code, Loss, WayTo } from '../../model/ledger.js';
import { DebugInfo, TAG, type Entry } from '../../system/debug-entries.js';
import { Reader } from '../../system/dwarf-reader.js';
import { readElf } from '../../system/elf.js';
import { isObject, isPointer, Types } from './types.js';

const FROM_FRAME_BASE = 0x91;
/** DWARF's one-byte expressions for the frame's top, and for the frame pointer and the stack pointer of both processors. */
const [FRAME_TOP, FRAME_POINTERS, STACK_POINTERS] = [0x9c, [0x56, 0x6d], [0x57, 0x6f]];
/** The return address and the saved frame pointer. */
const FRAME_RECORD_BYTES = 16;
const DESCRIPTOR_BYTES = 4;

type Rest = WayTo['steps'];

/** Every way to the word at `offset` in a value of this type, and on from there. A union may have several. */
function stepsInto(types: Types, type: Entry | undefined, offset: number, rest: Rest): Step[][] {
  const { info } = types;
  const bare = types.whole(type);
  const onwards = (
    step: (inner: Step['type']) => Step[],
    inner: Entry | undefined,
    at: number,
    left: Rest,
  ): Step[][] => stepsInto(types, inner, at, left).map((steps) => [...step(types.describe(inner)), ...steps]);
  const element = (inner: Entry | undefined, at: number, left: Rest, isOfVector = false): Step[][] => {
    const size = types.sizeOf(inner) || Infinity;
    return onwards(
      (it) => [{ by: 'element', index: Math.floor(at / size), isOfVector, type: it }],
      inner,
      at % size,
      left,
    );
  };
  const [next, ...later] = rest;
  if (!bare) return [];
  if (bare.tag === TAG.primitive)
    return !next && offset === 0 && types.sizeOf(bare) === DESCRIPTOR_BYTES ? [[]] : [];
  if (bare.tag === TAG.array) return element(info.typeOf(bare), offset, rest);
  if (isPointer(bare)) {
    if (offset !== 0 || !next) return offset === 0 ? [[]] : [];
    const target = info.typeOf(bare);
    const inTarget = onwards((it) => [{ by: 'target', type: it }], target, next.offset, later);
    // A struct may have been given room for more than itself, and a pointer to one word is seldom to an array.
    const isArray = next.room >= 2 * types.sizeOf(target) && !isObject(types.bare(target));
    return (inTarget.length > 0 && !isArray) || bare.tag !== TAG.pointer
      ? inTarget
      : element(target, next.offset, later);
  }
  if (!isObject(bare)) return [];
  const isLibrarys = types.isLibrarys(bare);
  const item = bare.children.find(({ tag }) => tag === TAG.typeParameter);
  if (isLibrarys && next && item && /^(Vec|vector)</.test(info.name(bare) ?? ''))
    return element(info.typeOf(item), next.offset, later, true);
  return types.members(bare).flatMap((member) => {
    const [start = 0, name, inner] = [info.number(member, 'offset'), info.name(member), info.typeOf(member)];
    if (offset < start || offset >= start + types.sizeOf(inner)) return [];
    const step = (it: Step['type']): Step[] =>
      isLibrarys
        ? [{ by: 'library', type: it }]
        : name
          ? [{ by: 'field', name, isShared: false, type: it }]
          : [];
    return onwards(step, inner, offset - start, rest).map((steps) =>
      steps.map((one) => (one.by === 'field' && bare.tag === TAG.union ? { ...one, isShared: true } : one)),
    );
  });
}

function variablesIn(scope: Entry): Entry[] {
  return scope.children.flatMap((child) =>
    child.tag === TAG.block
      ? variablesIn(child)
      : child.tag === TAG.variable || child.tag === TAG.parameter
        ? child
        : [],
  );
}

/** From the top of the frame. */
function frameBaseOf({ values: { frameBase } }: Entry, { frameSize }: WayTo): number {
  const [code = 0] = Buffer.isBuffer(frameBase) ? frameBase : [];
  if (FRAME_POINTERS.includes(code)) return -FRAME_RECORD_BYTES;
  return STACK_POINTERS.includes(code) ? -frameSize : code === FRAME_TOP ? 0 : NaN;
}

function holdersOn(types: Types, way: WayTo): Holder[] {
  const { info } = types;
  const within = info.functionAt(way.code.address);
  if (!within) return [];
  return variablesIn(within).flatMap((variable) => {
    const [{ location }, name, type] = [variable.values, info.name(variable), info.typeOf(variable)];
    if (!name || !Buffer.isBuffer(location) || location[0] !== FROM_FRAME_BASE) return [];
    const reader = new Reader(location.subarray(1));
    const offset = way.slot - frameBaseOf(within, way) - reader.leb128(true);
    // What is too large for a register is passed by its address, and the location then says to follow that.
    const [followed, ...rest] =
      reader.at < reader.bytes.length ? way.steps : [{ offset, room: 0 }, ...way.steps];
    const isInIt =
      reader.at < reader.bytes.length ? offset === 0 : offset >= 0 && offset < types.sizeOf(type);
    const first: Step = {
      by: 'variable',
      name,
      isParameter: variable.tag === TAG.parameter,
      line: info.number(variable, 'line'),
      type: types.describe(type),
    };
    const result = info.typeOf(within);
    return (isInIt && followed ? stepsInto(types, type, followed.offset, rest) : []).map((steps) => ({
      file: way.file,
      line: way.line,
      steps: [first, ...steps],
      isInside: way.isInside,
      result: result && types.describe(result),
    }));
  });
}

/** `tree` holds the build in which they were measured. What the debug info does not tell is left out. */
export function holdersOf(losses: Pick<Loss, 'ways'>[], tree: string): Holders[] {
  const known = new Map<string, Types | undefined>();
  function reading<T>({ object }: Code, read: (types: Types) => T): T | undefined {
    try {
      const types = getOrCreate(known, object, () => {
        const elf = readElf(join(tree, object));
        return elf && new Types(new DebugInfo(elf));
      });
      return types && read(types);
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
  const named = (ways: WayTo[] = []): Holder[] =>
    ways.flatMap((way) => reading(way.code, (types) => holdersOn(types, way)) ?? []);
  return losses.map(({ ways }) => ({
    last: named(ways?.last),
    detached: named(ways?.detached),
    previous: named(ways?.previous),
    acquiring: (ways?.acquiring ?? []).map((code) =>
      reading(code, (types) => types.describe(types.info.typeOf(types.info.functionAt(code.address)))),
    ),
  }));
}

// What the debug info says of a type.
import { getOrCreate } from '../../model/collections.js';
import type { Type } from '../../model/holders.js';
import { TAG, type DebugInfo, type Entry } from '../../system/debug-entries.js';

const QUALIFIERS = [TAG.typedef, TAG.constant, TAG.volatile, TAG.restrict, TAG.atomic];
const POINTERS = [TAG.pointer, TAG.reference, TAG.movable];
const KEYWORDS = new Map([
  [TAG.struct, 'struct'],
  [TAG.union, 'union'],
  [TAG.enumeration, 'enum'],
]);
const POINTER_BYTES = 8;

export const isPointer = (type: Entry | undefined): boolean => POINTERS.includes(type?.tag ?? 0);
export const isObject = (type: Entry | undefined): boolean =>
  [TAG.struct, TAG.class, TAG.union].includes(type?.tag ?? 0);

export class Types {
  private readonly definitions = new Map<Entry, Entry>();

  constructor(readonly info: DebugInfo) {}

  /** Its typedefs and qualifiers, and last the type behind them. */
  private layers(type: Entry | undefined): (Entry | undefined)[] {
    return QUALIFIERS.includes(type?.tag ?? 0) ? [type, ...this.layers(this.info.typeOf(type))] : [type];
  }

  bare(type: Entry | undefined): Entry | undefined {
    return this.layers(type).at(-1);
  }

  /** With its fields, even if its own unit only declares it. */
  whole(type: Entry | undefined): Entry | undefined {
    const bare = this.bare(type);
    return bare && isObject(bare)
      ? getOrCreate(this.definitions, bare, () => this.info.definitionOf(bare))
      : bare;
  }

  sizeOf(type: Entry | undefined): number {
    const { info } = this;
    const bare = this.whole(type);
    if (bare?.tag !== TAG.array) return info.number(bare, 'size') ?? (isPointer(bare) ? POINTER_BYTES : 0);
    // An array without a length ends its object, and is as long as the block lets it be.
    return bare.children.reduce(
      (size, one) => size * (info.number(one, 'count') ?? (info.number(one, 'lastIndex') ?? Infinity) + 1),
      this.sizeOf(info.typeOf(bare)),
    );
  }

  /** With its base classes, and with every variant of a Rust enum. */
  members(object: Entry): Entry[] {
    return object.children.flatMap((child) =>
      child.tag === TAG.variants || child.tag === TAG.variant
        ? this.members(child)
        : (child.tag === TAG.member || child.tag === TAG.base) && !child.values.isDeclaration
          ? child
          : [],
    );
  }

  isLibrarys(object: Entry): boolean {
    let outermost = object;
    while (outermost.parent?.parent) outermost = outermost.parent;
    return (
      outermost.tag === TAG.namespace && /^(std|core|alloc|__\w+)$/.test(this.info.name(outermost) ?? '')
    );
  }

  private hasPointers(type: Entry | undefined): boolean {
    const bare = this.bare(type);
    if (!bare || bare.tag === TAG.primitive || bare.tag === TAG.enumeration) return false;
    if (bare.tag === TAG.array) return this.hasPointers(this.info.typeOf(bare));
    if (!isObject(bare) || bare.values.isDeclaration) return true;
    return this.members(bare).some((member) => this.hasPointers(this.info.typeOf(member)));
  }

  private declared(type: Entry | undefined): string {
    const { info } = this;
    if (!type) return 'void';
    const [name, keyword] = [info.name(type), KEYWORDS.get(type.tag)];
    if (name) return keyword ? `${keyword} ${name}` : name;
    const inner = this.declared(info.typeOf(type));
    if (type.tag === TAG.pointer) return inner.endsWith('*') ? `${inner}*` : `${inner} *`;
    if (type.tag === TAG.constant) return inner.endsWith('*') ? inner : `const ${inner}`;
    return QUALIFIERS.includes(type.tag) ? inner : '?';
  }

  private namesOf(type: Entry | undefined): string[] {
    return this.layers(type).flatMap((layer) =>
      layer?.tag === TAG.primitive ? [] : (this.info.name(layer) ?? []),
    );
  }

  describe(type: Entry | undefined): Type {
    const { info } = this;
    const bare = this.bare(type);
    const target = isPointer(bare) ? info.typeOf(bare) : undefined;
    const isNumber = bare?.tag === TAG.primitive || bare?.tag === TAG.enumeration;
    return {
      name: this.declared(type),
      kind: isPointer(bare) ? 'pointer' : isObject(bare) ? 'object' : isNumber ? 'number' : 'other',
      names: this.namesOf(type),
      targetNames: isObject(this.bare(target)) ? this.namesOf(target) : [],
      isReference: bare?.tag === TAG.reference || bare?.tag === TAG.movable,
      pointsToConstant: this.layers(target).some((layer) => layer?.tag === TAG.constant),
      pointsToPointers: this.hasPointers(target),
      fields: (bare && isObject(bare) ? this.members(bare) : []).map((member) => [
        info.name(member) ?? '',
        this.declared(info.typeOf(member)),
      ]),
    };
  }
}

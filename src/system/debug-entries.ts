// Decodes `.debug_info`, versions 2 to 5, one unit at a time. `readelf` would print all of a program's, which for C++
// and Rust is hundreds of megabytes, and GDB may not be installed.
import { getOrCreate } from '../model/collections.js';
import { Reader, textAt } from './dwarf-reader.js';
import type { Elf } from './elf.js';

export const TAG = {
  ...{
    array: 0x01,
    class: 0x02,
    enumeration: 0x04,
    parameter: 0x05,
    block: 0x0b,
    member: 0x0d,
    pointer: 0x0f,
  },
  ...{
    reference: 0x10,
    struct: 0x13,
    signature: 0x15,
    typedef: 0x16,
    union: 0x17,
    variant: 0x19,
    base: 0x1c,
  },
  ...{
    dimension: 0x21,
    primitive: 0x24,
    constant: 0x26,
    function: 0x2e,
    typeParameter: 0x2f,
    variants: 0x33,
  },
  ...{
    further: 0x18,
    variable: 0x34,
    volatile: 0x35,
    restrict: 0x37,
    namespace: 0x39,
    movable: 0x42,
    atomic: 0x47,
  },
};

const ATTRIBUTES = {
  ...{
    location: 0x02,
    name: 0x03,
    size: 0x0b,
    low: 0x11,
    high: 0x12,
    folder: 0x1b,
    lastIndex: 0x2f,
    origin: 0x31,
  },
  ...{
    count: 0x37,
    offset: 0x38,
    line: 0x3b,
    isDeclaration: 0x3c,
    frameBase: 0x40,
    specification: 0x47,
    type: 0x49,
    encoding: 0x3e,
    ranges: 0x55,
    isArtificial: 0x34,
  },
};
type Attribute = keyof typeof ATTRIBUTES;
const NAMES = new Map(Object.entries(ATTRIBUTES).map(([name, code]) => [code, name as Attribute]));

type Value = number | Buffer | (() => string);

export interface Entry {
  tag: number;
  parent: Entry | undefined;
  children: Entry[];
  values: Partial<Record<Attribute, Value>>;
}

interface Abbreviation {
  tag: number;
  hasChildren: boolean;
  fields: { name: Attribute | undefined; form: number; constant: number }[];
}

interface Unit {
  start: number;
  end: number;
}

const FORM = {
  ...{ address: 0x01, text: 0x08, signed: 0x0d, name: 0x0e, anyEntry: 0x10, nearEntry: 0x15, indirect: 0x16 },
  ...{ present: 0x19, lineName: 0x1f, constant: 0x21 },
};
/** Each form's size in bytes. */
const sized = (sizes: Record<number, number[]>): Map<number, number> =>
  new Map(Object.entries(sizes).flatMap(([size, forms]) => forms.map((form) => [form, Number(size)])));
const NUMBERS = sized({
  1: [0x0b, 0x0c, 0x25, 0x29],
  2: [0x05, 0x26, 0x2a],
  3: [0x27, 0x2b],
  4: [0x06, 0x17, 0x1c, 0x1d, 0x28, 0x2c, 0x1f20, 0x1f21],
  8: [FORM.address, 0x07, 0x20, 0x24],
  16: [0x1e],
});
const REFERENCES = sized({ 1: [0x11], 2: [0x12], 4: [0x13], 8: [0x14] });
/** The size of its length, or 0 if that varies. */
const BLOCKS = sized({ 0: [0x09, 0x18], 1: [0x0a], 2: [0x03], 4: [0x04] });
const VARYING = new Set([0x0f, 0x1a, 0x1b, 0x22, 0x23, 0x1f01, 0x1f02]);

function abbreviationsAt(bytes: Buffer, at: number): Map<number, Abbreviation> {
  const [reader, all] = [Object.assign(new Reader(bytes), { at }), new Map<number, Abbreviation>()];
  for (let code; (code = reader.leb128());) {
    const made: Abbreviation = { tag: reader.leb128(), hasChildren: reader.byte() > 0, fields: [] };
    for (let name, form; (name = reader.leb128()) + (form = reader.leb128()) > 0;)
      made.fields.push({
        name: NAMES.get(name),
        form,
        constant: form === FORM.constant ? reader.leb128(true) : 0,
      });
    all.set(code, made);
  }
  return all;
}

/** Damaged or unknown data throws a RangeError. */
export class DebugInfo {
  private readonly sections = new Map<string, Buffer>();
  private readonly units: Unit[] = [];
  private readonly entries = new Map<Unit, Map<number, Entry>>();

  constructor(private readonly elf: Pick<Elf, 'section'>) {
    const info = this.section('info');
    for (let start = 0, end; start < info.length; start = end)
      this.units.push({ start, end: (end = start + 4 + info.readUInt32LE(start)) });
  }

  private section(name: string): Buffer {
    return getOrCreate(this.sections, name, () => this.elf.section(`.debug_${name}`));
  }

  private value(reader: Reader, form: number, unit: Unit): Value {
    const [size, reference, block] = [NUMBERS.get(form), REFERENCES.get(form), BLOCKS.get(form)];
    if (size) return reader.unsigned(size);
    if (reference) return unit.start + reader.unsigned(reference);
    if (block !== undefined) {
      const length = block ? reader.unsigned(block) : reader.leb128();
      return reader.bytes.subarray(reader.at, (reader.at += length));
    }
    if (form === FORM.name || form === FORM.lineName) {
      const at = reader.unsigned(4);
      return () => textAt(this.section(form === FORM.name ? 'str' : 'line_str'), at);
    }
    if (form === FORM.text) {
      const text = reader.text();
      return () => text;
    }
    if (VARYING.has(form) || form === FORM.signed) return reader.leb128(form === FORM.signed);
    if (form === FORM.anyEntry) return reader.unsigned(4);
    if (form === FORM.nearEntry) return unit.start + reader.leb128();
    if (form === FORM.indirect) return this.value(reader, reader.leb128(), unit);
    if (form === FORM.present) return 1;
    throw new RangeError(`The form ${form} is unknown.`);
  }

  private read(unit: Unit): Map<number, Entry> {
    return getOrCreate(this.entries, unit, () => {
      const reader = new Reader(this.section('info'));
      const isNewer = reader.bytes.readUInt16LE(unit.start + 4) >= 5;
      const table = reader.bytes.readUInt32LE(unit.start + (isNewer ? 8 : 6));
      const [abbreviations, all] = [abbreviationsAt(this.section('abbrev'), table), new Map<number, Entry>()];
      let parent: Entry | undefined;
      for (reader.at = unit.start + (isNewer ? 12 : 11); reader.at < unit.end;) {
        const [at, abbreviation] = [reader.at, abbreviations.get(reader.leb128())];
        if (!abbreviation) {
          parent = parent?.parent;
          continue;
        }
        const entry: Entry = { tag: abbreviation.tag, parent, children: [], values: {} };
        for (const { name, form, constant } of abbreviation.fields) {
          const value = form === FORM.constant ? constant : this.value(reader, form, unit);
          if (name) entry.values[name] = value;
        }
        all.set(at, entry);
        parent?.children.push(entry);
        if (abbreviation.hasChildren) parent = entry;
      }
      return all;
    });
  }

  private unitAt(at: number): Unit | undefined {
    return this.units.findLast(({ start }) => start <= at);
  }

  /** The units that may have this address. Clang does not say, so then they all may. */
  private unitsWith(address: number): Unit[] {
    const reader = new Reader(this.section('aranges'));
    const unlisted = new Set(this.units);
    for (let end; reader.at < reader.bytes.length; reader.at = end) {
      end = reader.unsigned(4) + reader.at;
      const unit = this.unitAt(reader.bytes.readUInt32LE(reader.at + 2));
      if (unit) unlisted.delete(unit);
      for (reader.at += 12; unit && reader.at < end;) {
        const [low, length] = [reader.unsigned(8), reader.unsigned(8)];
        if (low > 0 && low <= address && address < low + length) return [unit];
      }
    }
    return [...unlisted];
  }

  /** The optimiser may split a function, which then has no one range. Only its `name` finds such a one. */
  functionAt(address: number, name?: string): Entry | undefined {
    for (const unit of this.unitsWith(address))
      for (const entry of this.read(unit).values()) {
        const { low, high, ranges } = entry.values;
        if (name && entry.tag === TAG.function && ranges !== undefined && this.name(entry) === name)
          return entry;
        if (entry.tag !== TAG.function || typeof low !== 'number' || typeof high !== 'number') continue;
        if (low > 0 && low <= address && address < low + high) return entry;
      }
    return undefined;
  }

  /** Compilers describe a class in full in only one of the units that use it. */
  definitionOf(type: Entry): Entry {
    const isIt = (entry: Entry): boolean =>
      entry.tag === type.tag &&
      !entry.values.isDeclaration &&
      this.name(entry) === this.name(type) &&
      this.name(entry.parent?.parent && entry.parent) === this.name(type.parent?.parent && type.parent);
    for (const unit of type.values.isDeclaration ? this.units : [])
      for (const entry of this.read(unit).values()) if (isIt(entry)) return entry;
    return type;
  }

  private entryAt(at: Value | undefined): Entry | undefined {
    const unit = typeof at === 'number' && this.unitAt(at);
    return unit ? this.read(unit).get(at) : undefined;
  }

  /** A definition leaves much to its declaration. */
  get({ values }: Entry, name: Attribute): Value | undefined {
    const declaration = name in values ? undefined : this.entryAt(values.origin ?? values.specification);
    return declaration ? this.get(declaration, name) : values[name];
  }

  name(entry: Entry | undefined): string | undefined {
    const value = entry && this.get(entry, 'name');
    return typeof value === 'function' ? value() : undefined;
  }

  number(entry: Entry | undefined, name: Attribute): number | undefined {
    const value = entry && this.get(entry, name);
    return typeof value === 'number' ? value : undefined;
  }

  /** Nothing stands for `void`. */
  typeOf(entry: Entry | undefined): Entry | undefined {
    return this.entryAt(entry && this.get(entry, 'type'));
  }
}

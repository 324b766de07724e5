// Decodes `.debug_line`, versions 2 to 5. `readelf` would print every row of every library that a program links, with
// bare file names. Here a unit that names no wanted file is passed over.
import { resolve } from 'node:path';
import { Reader, textAt } from './dwarf-reader.js';

export interface LineRow {
  /** The line's code. It may be empty: an optimised statement can begin without an instruction of its own. */
  start: number;
  end: number;
  file: string;
  line: number;
  /** A statement begins here. An instruction that the optimiser moved has no such mark. */
  /** From 1. It is 0 if the compiler does not say. */
  column: number;
  isStatement: boolean;
}

export interface LineSections {
  lines: Buffer;
  lineNames: Buffer;
  names: () => Buffer;
}

export interface Unit {
  /** Its place in the section. */
  offset: number;
  /** Before version 5, a relative path starts at a folder that only `.debug_info` has. */
  paths: string[];
  /** `files` has a name for each of the paths that is wanted. */
  rows(files: (string | undefined)[]): LineRow[];
}

const [CONTENT_PATH, CONTENT_FOLDER] = [1, 2];
const FORM = { text: 0x08, block: 0x09, name: 0x0e, number: 0x0f, lineName: 0x1f };
const FIXED_FORM_SIZES = new Map([
  [0x0b, 1],
  [0x05, 2],
  [0x06, 4],
  [0x07, 8],
  [0x1e, 16],
]);
const OPCODE = {
  extended: 0,
  copy: 1,
  advance: 2,
  line: 3,
  file: 4,
  column: 5,
  statement: 6,
  constant: 8,
  fixed: 9,
};
const [END_SEQUENCE, SET_ADDRESS] = [1, 2];

const within = (folder: string | undefined, path: string): string =>
  !folder || path.startsWith('/')
    ? path
    : folder.startsWith('/')
      ? resolve(folder, path)
      : `${folder}/${path}`;

function olderPaths(reader: Reader): string[] {
  const [folders, paths] = [[''], ['']];
  for (let name; (name = reader.text());) folders.push(name);
  for (let name; (name = reader.text()); reader.leb128(), reader.leb128())
    paths.push(within(folders[reader.leb128()], name));
  return paths;
}

function newerPaths(reader: Reader, sections: LineSections, offsetSize: number): string[] {
  const value = (form: number): string | number => {
    if (form === FORM.text) return reader.text();
    if (form === FORM.number) return reader.leb128();
    if (form === FORM.lineName) return textAt(sections.lineNames, reader.unsigned(offsetSize));
    if (form === FORM.name) return textAt(sections.names(), reader.unsigned(offsetSize));
    const size = form === FORM.block ? reader.leb128() : FIXED_FORM_SIZES.get(form);
    if (size === undefined) throw new RangeError(`The form ${form} is unknown.`);
    return reader.unsigned(size);
  };
  const entries = (): Map<number, string | number>[] => {
    const format = Array.from({ length: reader.byte() }, () => [reader.leb128(), reader.leb128()] as const);
    const length = Math.min(reader.leb128(), reader.bytes.length);
    return Array.from({ length }, () => new Map(format.map(([content, form]) => [content, value(form)])));
  };
  const names = entries().map((entry) => String(entry.get(CONTENT_PATH)));
  const folders = names.map((name, at) => (at === 0 ? name : within(names[0], name)));
  return entries().map((entry) =>
    within(folders[Number(entry.get(CONTENT_FOLDER) ?? 0)], String(entry.get(CONTENT_PATH))),
  );
}

interface Encoding {
  instructionSize: number;
  startsAsStatement: boolean;
  lineBase: number;
  lineRange: number;
  /** For each standard opcode, from 1. */
  operandCounts: number[];
}

function runProgram(reader: Reader, encoding: Encoding, files: (string | undefined)[]): LineRow[] {
  const { instructionSize, startsAsStatement, lineBase, lineRange, operandCounts } = encoding;
  const firstSpecial = operandCounts.length + 1;
  const rows: LineRow[] = [];
  let [address, file, line, isStatement, isDiscarded] = [0, 1, 1, startsAsStatement, false];
  let column = 0;
  let last: LineRow | undefined;
  const addRow = (name: string | undefined): void => {
    if (last) last.end = address;
    last =
      name && line > 0 && !isDiscarded
        ? { start: address, end: address, file: name, line, column, isStatement }
        : undefined;
    if (last) rows.push(last);
  };
  const stepOf = (opcode: number): number =>
    Math.floor((opcode - firstSpecial) / lineRange) * instructionSize;

  while (reader.at < reader.bytes.length) {
    const opcode = reader.byte();
    if (opcode >= firstSpecial) {
      address += stepOf(opcode);
      line += lineBase + ((opcode - firstSpecial) % lineRange);
      addRow(files[file]);
    } else if (opcode === OPCODE.extended) {
      const size = reader.leb128();
      const [end, kind] = [reader.at + size, reader.byte()];
      if (kind === SET_ADDRESS) {
        address = reader.unsigned(size - 1);
        // The linker gives such an address to a function that it left out.
        isDiscarded = address === 0 || address >= 2 ** 47;
      } else if (kind === END_SEQUENCE) {
        addRow(undefined);
        [address, file, line, column, isStatement] = [0, 1, 1, 0, startsAsStatement];
      }
      reader.at = Math.max(end, reader.at);
    } else if (opcode === OPCODE.copy) addRow(files[file]);
    else if (opcode === OPCODE.advance) address += reader.leb128() * instructionSize;
    else if (opcode === OPCODE.line) line += reader.leb128(true);
    else if (opcode === OPCODE.file) file = reader.leb128();
    else if (opcode === OPCODE.column) column = reader.leb128();
    else if (opcode === OPCODE.statement) isStatement = !isStatement;
    else if (opcode === OPCODE.constant) address += stepOf(255);
    else if (opcode === OPCODE.fixed) address += reader.unsigned(2);
    else for (let left = operandCounts[opcode - 1] ?? 0; left > 0; left--) reader.leb128();
  }
  return rows;
}

function readUnit(bytes: Buffer, offsetSize: number, sections: LineSections): Omit<Unit, 'offset'> {
  const reader = new Reader(bytes);
  const version = reader.unsigned(2);
  if (version >= 5) reader.at += 2;
  const program = reader.unsigned(offsetSize) + reader.at;
  const instructionSize = reader.byte();
  if (version >= 4) reader.at++;
  const encoding: Encoding = {
    instructionSize,
    startsAsStatement: reader.byte() !== 0,
    lineBase: bytes.readInt8(reader.at++),
    lineRange: reader.byte(),
    operandCounts: Array.from({ length: reader.byte() - 1 }, () => reader.byte()),
  };
  return {
    paths: version >= 5 ? newerPaths(reader, sections, offsetSize) : olderPaths(reader),
    rows: (files) => runProgram(new Reader(bytes.subarray(program)), encoding, files),
  };
}

/** Throws a RangeError on damaged data. */
export function lineUnits(sections: LineSections): Unit[] {
  const reader = new Reader(sections.lines);
  const units: Unit[] = [];
  while (reader.at < sections.lines.length) {
    const [offset, short] = [reader.at, reader.unsigned(4)];
    const isLong = short === 0xffffffff;
    const length = isLong ? reader.unsigned(8) : short;
    const bytes = sections.lines.subarray(reader.at, (reader.at += length));
    if (length > 0) units.push({ offset, ...readUnit(bytes, isLong ? 8 : 4, sections) });
  }
  return units;
}

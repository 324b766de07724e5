import { closeSync, openSync, readSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { isFile, readStart } from './files.js';

export interface ElfFunction {
  name: string;
  start: number;
  end: number;
}

/** What decides whether Valgrind can check a program, and which framework it uses. */
export interface Elf {
  /** Set if it is not built for this machine's own processor. */
  foreign: '32-bit' | 'other-processor' | undefined;
  dynamic: boolean;
  /** The loader that it names, or '' if it is static. */
  interpreter: string;
  debugInfo: boolean;
  /** Whether any symbol or needed library has this in its name. */
  mentions(text: string): boolean;
  defines(symbol: string): boolean;
  /** The symbols that it takes from shared libraries, without their versions. */
  imports(): string[];
  /** The name of the variable at this address. */
  variableAt(address: number): string | undefined;
  functions(): ElfFunction[];
  /** Empty if there is none. */
  section(name: string): Buffer;
  /** Where the code lies in memory and in the file. */
  code(): { address: number; offset: number; size: number }[];
}

const COMPRESSED = 0x800;
const EXECUTABLE = 4;

let ownHeader: Buffer | undefined;

function readAt(fd: number, offset: number, size: number): Buffer {
  const buffer = Buffer.alloc(Math.min(size, 1 << 28));
  readSync(fd, buffer, 0, buffer.length, offset);
  return buffer;
}

/** Such a program cannot tell us that it has started. */
export function refusesPreloads({ dynamic, foreign, interpreter }: Elf): boolean {
  return !dynamic || foreign !== undefined || interpreter.includes('musl');
}

export function isElf(path: string): boolean {
  return isFile(path) && readStart(path, 4).toString('latin1') === '\x7fELF';
}

/** Reads only the headers and symbol tables. Spawning readelf for each test would cost several times more. */
export function readElf(path: string): Elf | undefined {
  if (!isElf(path)) return undefined;
  const fd = openSync(path, 'r');
  const read = (offset: number, size: number): Buffer => readAt(fd, offset, size);
  try {
    const header = read(0, 64);
    const ours = (ownHeader ??= readStart(process.execPath, 20));
    const wide = header[4] === 2;
    const int = (from: Buffer, at: number, size: number): number =>
      header[5] === 2 ? from.readUIntBE(at, size) : from.readUIntLE(at, size);
    // Offsets fit in six bytes, which is all that a Number holds exactly.
    const word = (from: Buffer, at: number): number =>
      wide ? int(from, header[5] === 2 ? at + 2 : at, 6) : int(from, at, 4);
    const table = (offset: number, at: number): Buffer[] => {
      const [size, count] = [int(header, at, 2), int(header, at + 2, 2)];
      const all = read(offset, size * count);
      return Array.from({ length: count }, (_, index) => all.subarray(index * size, (index + 1) * size));
    };
    const segments = table(word(header, wide ? 32 : 28), wide ? 54 : 42);
    const sections = table(word(header, wide ? 40 : 32), wide ? 58 : 46);
    const contents = (section: Buffer | undefined, from = fd): Buffer =>
      section ? readAt(from, word(section, wide ? 24 : 16), word(section, wide ? 32 : 20)) : Buffer.alloc(0);
    const sectionNames = contents(sections[int(header, wide ? 62 : 50, 2)]);
    const hasName = (names: Buffer, at: number, name: string): boolean =>
      names.toString('latin1', at, at + name.length + 1) === `${name}\0`;
    const named = (name: string): Buffer | undefined =>
      sections.find((section) => hasName(sectionNames, int(section, 0, 4), name));
    const [names, dynamicNames, symbols] = [
      contents(named('.strtab')),
      contents(named('.dynstr')),
      contents(named('.symtab')),
    ];
    const entrySize = wide ? 24 : 16;
    const isDefined = (at: number): boolean => int(symbols, at + (wide ? 6 : 14), 2) !== 0;
    const nameAt = (at: number): string =>
      names.toString('latin1', int(symbols, at, 4), names.indexOf(0, int(symbols, at, 4)));
    const entries = (isWanted: (at: number) => boolean): number[] => {
      const found: number[] = [];
      for (let at = entrySize; at < symbols.length; at += entrySize) if (isWanted(at)) found.push(at);
      return found;
    };
    const typeAt = (at: number): number => int(symbols, at + (wide ? 4 : 12), 1) & 15;
    const extentAt = (at: number): { start: number; end: number } => {
      const start = word(symbols, at + (wide ? 8 : 4));
      return { start, end: start + word(symbols, at + (wide ? 16 : 8)) };
    };
    return {
      foreign:
        header[4] !== ours[4] && !wide ? '32-bit' : header[18] !== ours[18] ? 'other-processor' : undefined,
      dynamic: segments.some((segment) => int(segment, 0, 4) === 3),
      interpreter: contents(named('.interp')).toString('latin1').replace(/\0.*/s, ''),
      debugInfo: names.length > 0 && ['.debug_info', '.zdebug_info', '.gnu_debuglink'].some(named),
      mentions: (text) => names.includes(text) || dynamicNames.includes(text),
      defines: (symbol) =>
        names.includes(`${symbol}\0`) &&
        entries((at) => isDefined(at) && hasName(names, int(symbols, at, 4), symbol)).length > 0,
      imports: () => entries((at) => !isDefined(at)).map((at) => nameAt(at).replace(/@.*/, '')),
      variableAt: (address) =>
        entries((at) => {
          const { start, end } = extentAt(at);
          return typeAt(at) === 1 && start <= address && address < end;
        }).map(nameAt)[0],
      functions: () =>
        entries((at) => typeAt(at) === 2 && isDefined(at)).map((at) => ({
          name: nameAt(at),
          ...extentAt(at),
        })),
      code: () =>
        sections
          .filter((section) => word(section, 8) & EXECUTABLE)
          .map((section) => ({
            address: word(section, wide ? 16 : 12),
            offset: word(section, wide ? 24 : 16),
            size: word(section, wide ? 32 : 20),
          })),
      section(name) {
        const [section, again] = [named(name), openSync(path, 'r')];
        try {
          const bytes = contents(section, again);
          return section && word(section, 8) & COMPRESSED
            ? inflateSync(bytes.subarray(wide ? 24 : 12))
            : bytes;
        } finally {
          closeSync(again);
        }
      },
    };
  } catch {
    return undefined;
  } finally {
    closeSync(fd);
  }
}

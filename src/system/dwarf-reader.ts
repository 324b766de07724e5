/** Steps through DWARF's little-endian data. Reading past the end throws a RangeError. */
export class Reader {
  at = 0;

  constructor(readonly bytes: Buffer) {}

  /** Only the low six bytes count, which is all that a Number holds exactly. */
  unsigned(size: number): number {
    const value = this.bytes.readUIntLE(this.at, Math.min(size, 6));
    this.at += size;
    return value;
  }

  byte(): number {
    return this.bytes.readUInt8(this.at++);
  }

  leb128(isSigned = false): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return isSigned && byte & 64 ? value - scale * 128 : value;
    }
  }

  text(): string {
    const text = textAt(this.bytes, this.at);
    this.at = this.bytes.indexOf(0, this.at) + 1;
    return text;
  }
}

export function textAt(bytes: Buffer, at: number): string {
  const end = bytes.indexOf(0, at);
  if (end < 0) throw new RangeError('A name has no end.');
  return bytes.toString('utf8', at, end);
}

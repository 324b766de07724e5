const MOST_BYTES = 64 << 20;
/** Output without an end of line is sifted in pieces of this size. */
const LONGEST_LINE = 1 << 20;

/** Keeps the lines of a stream that match a pattern. The first and last may be parts of lines, and are always kept. */
export class Sieve {
  /** There were too many, and the rest were dropped. */
  overflowed = false;
  private readonly kept: Buffer[] = [];
  private bytes = 0;
  private unfinished = '';

  constructor(private readonly wanted: RegExp) {}

  add(bytes: Buffer): void {
    if (this.overflowed) return;
    const text = this.unfinished + bytes.toString('latin1');
    const end = text.length > LONGEST_LINE ? text.length : text.lastIndexOf('\n') + 1;
    this.unfinished = text.slice(end);
    const isFirst = this.bytes === 0;
    if (end === 0 || !(isFirst || this.wanted.test(text))) return;
    const lines = text.slice(0, end).split(/(?<=\n)/);
    const kept = lines.filter((line, at) => (isFirst && at === 0) || this.wanted.test(line)).join('');
    this.kept.push(Buffer.from(kept, 'latin1'));
    this.bytes += kept.length;
    this.overflowed = this.bytes > MOST_BYTES;
  }

  lines(): Buffer[] {
    return [...this.kept, Buffer.from(this.unfinished, 'latin1')];
  }
}

import { basename } from 'node:path';
import { getOrCreate } from '../model/collections.js';

/** Some lines of a commit: the ones that a change touches, or the functions that a question is about. */
export class Focus {
  private readonly ranges = new Map<string, [number, number][]>();
  private readonly baseNames = new Set<string>();

  get isEmpty(): boolean {
    return this.ranges.size === 0;
  }

  add(file: string, first: number, last: number): void {
    const ranges = getOrCreate(this.ranges, file, () => []);
    const [from = 0, to = 0] = ranges.at(-1) ?? [];
    if (first < from || last > to) ranges.push([first, last]);
    this.baseNames.add(basename(file));
  }

  hasFile(file: string): boolean {
    return this.ranges.has(file);
  }

  hasFileNamedAs(path: string): boolean {
    return this.baseNames.has(basename(path));
  }

  has(file: string, line: number): boolean {
    return this.ranges.get(file)?.some(([first, last]) => first <= line && line <= last) ?? false;
  }
}

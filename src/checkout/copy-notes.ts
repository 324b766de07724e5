// What the report must say of the copy: what it lacks, and what made it slow.
import { isUtf8 } from 'node:buffer';
import { sum } from '../model/collections.js';
import { firstFew, plural } from '../model/wording.js';

/** Of the first copy alone. Each build gets another, and all are removed, so the check loses several times as much. */
const SLOW_SECONDS = 1;
/** What took a smaller share of the time is not worth leaving out. */
const LEAST_SHARE = 0.1;

/** Bytes that are not UTF-8 are in octal, as git and ls print them. */
function shown(name: Buffer): string {
  return isUtf8(name)
    ? name.toString()
    : name.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
}

/** Paths are from the outermost repository's root. */
export class CopyNotes {
  readonly forbidden: Buffer[] = [];
  readonly misnamedSources: Buffer[] = [];
  readonly misnamedLibraries: Buffer[] = [];
  readonly misnamedSubmodules: string[] = [];
  /** The entries of `do-not-copy` that left something out. */
  readonly unwanted = new Set<string>();
  private readonly costs = new Map<string, { files: number; seconds: number }>();

  /** Counts one file outside git, under the glob that would leave it out. */
  addCost(glob: string, seconds: number): void {
    const cost = this.costs.get(glob) ?? { files: 0, seconds: 0 };
    this.costs.set(glob, { files: cost.files + 1, seconds: cost.seconds + seconds });
  }

  private slowCopy(doNotCopy: string[]): string[] {
    const costs = [...this.costs].sort(([, a], [, b]) => b.seconds - a.seconds);
    const total = sum(costs, ([, { seconds }]) => seconds);
    if (total < SLOW_SECONDS) return [];
    const largest = costs.filter(([, { seconds }], rank) => rank === 0 || seconds >= total * LEAST_SHARE);
    const names = largest.map(([glob, { files }]) => `${glob} (${plural(files, 'file')})`);
    const globs = [...doNotCopy, ...largest.map(([glob]) => glob)].map((glob) => JSON.stringify(glob));
    return [
      `Copying the files that are not in git slowed this check, most of all ${names.join(', ')}. If no build or test needs them, put \`do-not-copy: [${globs.join(', ')}]\` in .grindgate.yml.`,
    ];
  }

  notices(doNotCopy: string[]): string[] {
    const about = (names: string[], text: string, most?: number): string[] =>
      names.length > 0 ? [`${text}: ${firstFew(names, most)}.`] : [];
    return [
      ...about(
        [...this.unwanted],
        'As `do-not-copy` asks, both sides were built and tested without',
        Infinity,
      ),
      ...about(this.forbidden.map(shown), 'These cannot be read, so both sides were built without them'),
      ...about(
        this.misnamedSources.map(shown),
        'The names of these sources are not UTF-8. Until they are renamed, no finding is placed in them, and a test program named after one is not found',
      ),
      ...about(
        this.misnamedLibraries.map(shown),
        'The names of these libraries are not UTF-8, so both sides were built without them',
      ),
      ...about(
        this.misnamedSubmodules,
        'The names of these submodules are not UTF-8. Until they are renamed, both sides get their files as they are now',
      ),
      ...this.slowCopy(doNotCopy),
    ];
  }
}

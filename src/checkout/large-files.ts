// Decides which of a checkout's large ignored folders the builds get.
import { join } from 'node:path';
import { groupBy, sum } from '../model/collections.js';
import { firstFew, plural } from '../model/wording.js';
import { shownName } from '../system/file-names.js';
import { isForbidden } from '../system/files.js';
import type { Workspace } from '../system/workspace.js';
import { filesAt } from './copy.js';
import { isFolderEntry, kindOf, type Entry } from './large-entries.js';
import { Mentions } from './mentions.js';
import { isFreshSource, type LeftoverFilter } from './outputs.js';
import { SingleCopy } from './single-copy.js';
import type { CaptureOptions } from './working-tree.js';

const NO_LEFTOVERS: LeftoverFilter = { isOutputFolder: () => false, isBuildState: () => false };

/** They are in no revision's `sources`. Those that the project may use are copied once, and the rest are left out. */
export class LargeFiles {
  readonly copy: SingleCopy;
  /** Some came in after the cache's key was made, so the results depend on more than that key says. */
  cameLate = false;
  private readonly mentions: Mentions;
  private leftOut: Entry[] = [];

  constructor(
    private readonly root: string,
    workspace: Workspace,
    private readonly options: CaptureOptions,
    time: number,
  ) {
    this.mentions = new Mentions(options.uses);
    this.copy = new SingleCopy(root, workspace.folder('large'), workspace.tree, time);
    workspace.movingFiles = this.copy;
  }

  /** `sources` holds the rest of the head. Returns the files that the builds get. */
  async open(entries: Entry[], sources: string): Promise<string[]> {
    this.leftOut = entries;
    if (entries.length === 0) return [];
    this.mentions.addFiles(sources, filesAt(sources, '', [], NO_LEFTOVERS));
    return this.bringIn(this.takeMentioned());
  }

  /** The base may use what the head does not. `paths` are the files in which it differs. */
  async addUsedBy(sources: string, paths: string[]): Promise<void> {
    if (this.leftOut.length === 0) return;
    this.mentions.addFiles(sources, paths);
    if ((await this.bringIn(this.takeMentioned())).length > 0) this.cameLate = true;
  }

  /** For a build that failed without them. Returns false if there are none. */
  async addRest(): Promise<boolean> {
    if ((await this.bringIn(this.leftOut.splice(0))).length === 0) return false;
    this.cameLate = true;
    return true;
  }

  private takeMentioned(): Entry[] {
    const byUse = groupBy(this.leftOut, (entry) => this.mentions.mayUse(entry));
    const used = byUse.get(true) ?? [];
    this.leftOut = byUse.get(false) ?? [];
    if (used.length === 0 || this.leftOut.length === 0) return used;
    // One downloaded folder may name another.
    for (const { files } of used) this.mentions.addFiles(this.root, files);
    return [...used, ...this.takeMentioned()];
  }

  private async bringIn(entries: Entry[]): Promise<string[]> {
    const isWanted = (path: string): boolean =>
      !isForbidden(path) && isFreshSource(path, this.options.leftovers);
    const wanted = entries.map(({ path, files }) => ({
      path,
      files: files.filter((file) => isWanted(join(this.root, file))),
    }));
    await this.copy.add(wanted);
    return wanted.flatMap(({ files }) => files);
  }

  get notices(): string[] {
    if (this.leftOut.length === 0) return [];
    const count = (entries: Entry[]): number => sum(entries, ({ files }) => files.length);
    const names = [...groupBy(this.leftOut, kindOf)]
      .sort(([, a], [, b]) => count(b) - count(a))
      .map(([kind, [first, second]]) => shownName(isFolderEntry(first) && !second ? `${first.path}/` : kind));
    return [
      `Both sides were built without ${plural(count(this.leftOut), 'file')} outside git, which nothing in the project names: ${firstFew(names)}. If a test needs them, name them in a comment in its source.`,
    ];
  }
}

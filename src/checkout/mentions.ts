// Tells from a project's text whether it could be using a file or a folder. In doubt, it could.
import { readFileSync, readlinkSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { isSourceFile } from '../model/roles.js';
import { onDisk } from '../system/file-names.js';
import { isForbidden, readStart } from '../system/files.js';
import { statsOf } from './copy.js';
import { foldersAbove, isFolderEntry, type Entry } from './large-entries.js';

/** A build neither runs nor reads these. */
const INERT =
  /\.(md|rst|adoc)$|(^|\/)((README|LICENSE|COPYING|NEWS|AUTHORS|CHANGE(S|LOG))(\.txt)?|\.\w*ignore|\.gitattributes)$|^\.github\/workflows\//i;
/** With these, code reaches files whose names it does not know. */
const LISTING_CALL =
  /\b((fd)?opendir|readdir|scandir|n?ftw|fts_open|[ir]?glob|wordexp|listdir|iterdir|walk|read_dir)\s*[(!]|directory_iterator|WalkDir|File::Find|g_dir_open|QDir|include_dir!/;
/** The same for a script or a build file. In a source, these would match comments. */
const LISTING_COMMAND =
  /\bfind\s+["']?[-.$]|GLOB_RECURSE|\*\/|(\bin|\bwildcard)\s+\*(?![.\w])|[.)}"]\/\*(?![.\w])|\bls\b|\b(cp|grep|diff)\s+-\w*[rRa]|\b(tar|rsync|pytest)\s/;
/** The `src/` of `src/list.c` or `src/*.c`, which says nothing of what else is in there. */
const LEADING_FOLDER = /(?<![\w.-])[\w.-]+\/(?=[\w-]|\*\.)/g;
/** The `case` of `case12`. Nearly every source has a `p`, so `p12` stays whole. */
const STEM = /[a-z]{3,}|[a-z\d]+/;
const LARGEST_TEXT = 16 << 20;

/** A name may be put together, as in `zlib-$(VERSION)`, so its first word stands for it. */
function isAmong(words: Set<string>, name: string, pattern = /[a-z]+/): boolean {
  const word = pattern.exec(name.toLowerCase())?.[0];
  return word === undefined || words.has(word);
}

export interface OtherUses {
  /** The commands in the settings. */
  commands: string[];
  /** The other settings, and the environment. */
  values: string[];
  /** Build systems and test runners look there unasked. A folder's path ends in a slash. */
  isSearched: (path: string) => boolean;
}

export class Mentions {
  private readonly words = new Set<string>();
  /** The words that may name a folder as a whole. */
  private readonly lastWords = new Set<string>();
  private readonly endings = new Set<string>();
  private mayReachAnything = false;

  constructor(private readonly uses: OtherUses) {
    for (const command of uses.commands) this.addCode(command);
    for (const value of uses.values) this.addText(value);
  }

  private addText(text: string): void {
    // Compilers take a folder with no space before it.
    const plain = text.replace(/(?<!\w)-(I|L|isystem|iquote)/g, ' ').toLowerCase();
    const lastParts = plain.replace(LEADING_FOLDER, ' ');
    for (const word of plain.match(/[a-z]+/g) ?? []) this.words.add(word);
    for (const word of lastParts.match(new RegExp(STEM, 'g')) ?? []) this.lastWords.add(word);
    for (const ending of plain.match(/\.[a-z]+/g) ?? []) this.endings.add(ending.slice(1));
  }

  private addCode(text: string, isSource = false): void {
    if (LISTING_CALL.test(text) || (!isSource && LISTING_COMMAND.test(text))) this.mayReachAnything = true;
    else this.addText(text);
  }

  addFiles(root: string, paths: string[]): void {
    for (const path of paths) {
      if (this.mayReachAnything) return;
      const full = join(root, path);
      const stats = statsOf(full);
      if (stats?.isSymbolicLink()) this.addText(readlinkSync(onDisk(full), 'latin1'));
      if (!stats?.isFile() || INERT.test(path) || isForbidden(full) || readStart(full, 512).includes(0))
        continue;
      if (stats.size > LARGEST_TEXT) this.mayReachAnything = true;
      else this.addCode(readFileSync(onDisk(full), 'latin1'), isSourceFile(path));
    }
  }

  mayUse(entry: Entry): boolean {
    const { path } = entry;
    const isFolder = isFolderEntry(entry);
    const ending = isFolder ? '' : extname(path);
    return (
      this.mayReachAnything ||
      this.uses.isSearched(isFolder ? `${path}/` : path) ||
      (ending ? isAmong(this.endings, ending) : isAmong(this.words, basename(path))) ||
      foldersAbove(path).some((folder) => isAmong(this.lastWords, basename(folder), STEM))
    );
  }
}

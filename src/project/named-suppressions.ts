// Finds the suppression files that a project's own build, scripts or workflows give to Valgrind.
import { basename, dirname, join, relative } from 'node:path';
import type { Settings } from '../config/read.js';
import { readSuppressions } from '../config/suppression-text.js';
import { groupBy, unique } from '../model/collections.js';
import { GateError } from '../model/errors.js';
import { isInFolder } from '../model/roles.js';
import { firstFew } from '../model/wording.js';
import { filesUnder, isFile, isInside, readIfPresent, readStart } from '../system/files.js';
import { isBuildFile } from './systems/list.js';

const SCRIPT =
  /\.(sh|bash|bats|py|pl|am|in)$|(^|\/)(\.valgrindrc|justfile)$|^\.github\/workflows\/|(^|\/)\.cargo\/config$/i;
const MENTION = /suppressions|\.supp?\b/i;

function textOf(path: string): string {
  try {
    return isFile(path) && readStart(path, 1 << 16).includes('emcheck:')
      ? readSuppressions([path], ['/'])
      : '';
  } catch (error) {
    // Valgrind would refuse it too, so the project cannot be using it.
    if (error instanceof GateError) return '';
    throw error;
  }
}

/** The words on the lines that speak of suppressions, and on the line after each, which may continue it. */
function wordsIn(text: string): string[] {
  const lines = text.split('\n').filter((line) => !/^\s*#/.test(line));
  return lines
    .filter((line, at) => MENTION.test(line) || MENTION.test(lines[at - 1] ?? ''))
    .flatMap((line) => line.match(/[\w.+/-]+/g) ?? []);
}

/** `root` holds one commit's files, and `directory` is the project's folder. The paths are relative to `root`. */
export function namedSuppressions(root: string, directory: string): string[] {
  const files = filesUnder(root)
    .map((path) => relative(root, path))
    .filter((path) => !isInFolder(isInside(path, directory) ? relative(directory, path) : path, 'foreign'));
  const byName = groupBy(files, (path) => basename(path));
  const isOwn = (path: string): boolean => directory === '' || isInside(path, directory);
  const named = files
    .filter((path) => (isBuildFile(path) || SCRIPT.test(path)) && (isOwn(path) || path.startsWith('.')))
    .flatMap((path) =>
      wordsIn(readIfPresent(join(root, path)) ?? '').flatMap((word) => {
        // A variable usually stands before the path, so its last parts must do.
        const same = byName.get(basename(word)) ?? [];
        const near = same.filter((file) =>
          [dirname(path), directory].some((from) => file === join(from, word)),
        );
        return near.length > 0 ? near : same.filter(isOwn);
      }),
    );
  return unique(named).filter((path) => textOf(join(root, path)) !== '');
}

export function withNamedSuppressions(settings: Settings, root: string, directory: string): Settings {
  const added = namedSuppressions(root, directory)
    .map((path) => ({ path, text: textOf(join(root, path)) }))
    .filter(({ text }) => !settings.suppressionText.includes(text));
  if (added.length === 0) return settings;
  return {
    ...settings,
    suppressionText: settings.suppressionText + added.map(({ text }) => text).join(''),
    notices: [
      ...settings.notices,
      `The suppressions that the project's own build names are in use: ${firstFew(added.map(({ path }) => path))}.`,
    ],
  };
}

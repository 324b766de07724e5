// Finds the projects that live below the folder that we were given.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { byText } from '../../model/collections.js';
import { isInFolder, isSourceFile, looksLikeTest } from '../../model/roles.js';
import { filesUnder, isFile, isForbidden, isInside, readIfPresent } from '../../system/files.js';
import { isBuildFile, ownSystems } from '../systems/list.js';
import { BUILD_FOLDER } from '../systems/system.js';
import type { TestCommand } from '../test-command.js';
import { testScripts } from './scripts.js';

const DEEPEST = 3;

const DECLARES_TEST = /^\s*(add_test|enable_testing|test)\s*\(|^(check|tests?)\s*:|^TESTS\b/im;

function buildFilesIn(folder: string): string {
  return readdirSync(folder)
    .filter((name) => isBuildFile(name) && isFile(join(folder, name)))
    .map((name) => readIfPresent(join(folder, name)))
    .join('\n');
}

function mayHaveTests(folder: string, top: string): boolean {
  return (
    ownSystems(folder).some(({ testsInSources }) => testsInSources) ||
    DECLARES_TEST.test(buildFilesIn(folder)) ||
    filesUnder(folder).some((path) => isSourceFile(path) && looksLikeTest(relative(top, path))) ||
    testScripts(folder).length > 0
  );
}

/** The topmost folders below `top` that have a build of their own, and something that looks like a test. */
export function projectsBelow(top: string): string[] {
  const search = (dir: string, depth: number): string[] =>
    readdirSync(dir, { withFileTypes: true })
      .filter(
        (item) =>
          item.isDirectory() &&
          !isInFolder(`${item.name}/`, 'examples', 'extras') &&
          !item.name.includes('\uFFFD'),
      )
      .map((item) => join(dir, item.name))
      .filter((folder) => !isInFolder(`${relative(top, folder)}/`, 'foreign') && !isForbidden(folder))
      .sort(byText)
      .flatMap((folder) => {
        if (ownSystems(folder).some((system) => system.isWhole?.(folder) ?? true))
          return mayHaveTests(folder, top) ? [folder] : [];
        return depth < DEEPEST ? search(folder, depth + 1) : [];
      });
  return search(top, 1);
}

/** The projects below `top` that its own build does not know, and in which none of its tests lies. */
export function unbuiltProjects(top: string, tests: TestCommand[]): string[] {
  const words = new Set(buildFilesIn(top).match(/[\w.+-]+/g));
  const places = tests
    .flatMap(({ cwd, argv }) => [cwd, ...argv])
    .map((path) => path.replace(`/${BUILD_FOLDER}`, ''));
  return projectsBelow(top)
    .filter((folder) => !places.some((place) => isInside(place, folder)))
    .map((folder) => relative(top, folder))
    .filter((name) => !words.has(basename(name)));
}

/** The folder itself if it has a build, or else the projects below it. */
export function projectFolders(top: string): string[] {
  return ownSystems(top).length > 0 || !existsSync(top) ? [top] : projectsBelow(top);
}

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { unique } from '../../model/collections.js';
import { looksLikeTest } from '../../model/roles.js';
import { firstFew } from '../../model/wording.js';
import { readIfPresent } from '../../system/files.js';
import { testsOfRecipe, watchRecipe } from '../recipes/recipe.js';
import { scanTests } from '../discovery/scan.js';
import { inOrderWhereShared } from '../recipes/shared-files.js';
import type { FoundTests, TestCommand } from '../test-command.js';
import { withScanned } from '../discovery/watch.js';
import { choosePreset, testSwitches, withoutDocumentation } from './cmake-options.js';
import { ctestTests, hasCtestTests, type Listing } from './ctest.js';
import { BUILD_FOLDER, CONFIGURES, type BuildContext, type BuildSystem } from './system.js';

/** One option may bring another to light. */
const MOST_ROUNDS = 3;

const cacheIn = (folder: string): string => readIfPresent(join(folder, 'CMakeCache.txt')) ?? '';
const opposite = (item: string): string =>
  item.replace(/(ON|OFF)$/, (value) => (value === 'ON' ? 'OFF' : 'ON'));

/** Turns on options until CTest has a test, and says whether there were any. `configure` makes the command line. */
async function enableTests(
  context: BuildContext,
  folder: string,
  configure: (...options: string[]) => string[],
  which: 'likely' | 'doubtful',
): Promise<boolean> {
  const tried = new Set<string>();
  let failure: Error | undefined;
  for (let round = 0; round < MOST_ROUNDS && !hasCtestTests(folder); round++) {
    const switches = testSwitches(context.dir, cacheIn(folder))[which].filter((item) => !tried.has(item));
    if (switches.length === 0) break;
    for (const item of switches) tried.add(item);
    // One kind of test may need what this machine lacks, and must not take the others with it.
    for (const some of [switches, ...(switches.length > 1 ? switches.map((item) => [item]) : [])]) {
      const exit = await context.run(configure(...some), CONFIGURES);
      if (exit.code === 0 && some === switches) break;
      if (exit.code === 0) continue;
      failure ??= context.failure(configure(...some), exit);
      await context.runOrFail(configure(...some.map(opposite)), CONFIGURES);
    }
  }
  if (failure && !hasCtestTests(folder)) throw failure;
  return tried.size > 0;
}

async function compileTests(context: BuildContext, folder: string): Promise<Listing & FoundTests> {
  const compile = ['cmake', '--build', folder, '--parallel', String(context.settings.jobs)];
  await context.runOrFail(compile);

  const allTargets = async (): Promise<string[]> =>
    (await context.run(['cmake', '--build', folder, '--target', 'help'])).stdout
      .match(/[\w.+/:-]+/g)
      ?.map((name) => name.replace(/:$/, '')) ?? [];
  let listing = await ctestTests(context, folder);
  if (listing.unbuilt.length > 0) {
    // Tests that are left out of the default target: build them by name.
    const targets = await allTargets();
    const wanted = listing.unbuilt.filter((name) => targets.includes(name));
    if (wanted.length > 0) await context.runOrFail([...compile, '--target', ...wanted]);
    listing = await ctestTests(context, folder);
  }
  if (listing.tests.length > 0) return listing;

  // Without CTest, a target such as `check` may build the tests, or run them.
  const programs = scanTests(context).map(({ argv }) => basename(argv[0] ?? ''));
  const wanted = unique(await allTargets()).filter(
    (name) => /^[\w-]+$/.test(name) && !programs.includes(name) && (name === 'check' || looksLikeTest(name)),
  );
  const tests: TestCommand[] = [];
  const failed: NonNullable<FoundTests['failed']> = [];
  for (const target of wanted) {
    const argv = ['cmake', '--build', folder, '--target', target];
    const name = `cmake --target ${target}`;
    const watched = await watchRecipe(context, { name, argv, builds: false }, [
      [...compile, '--target', target],
    ]);
    // An empty CTest has a `test` target too.
    if (watched.error && !(target === 'test' && existsSync(join(folder, 'CTestTestfile.cmake'))))
      failed.push({ command: name, error: watched.error });
    tests.push(...inOrderWhereShared([await testsOfRecipe(context, watched)]));
  }
  const found = withScanned(context, [...new Map(tests.map((test) => [test.name, test])).values()]);
  return { ...listing, tests: found.tests, notices: [...listing.notices, ...found.notices], failed };
}

export const cmake: BuildSystem = {
  name: 'CMake',
  lookedFor: 'CMakeLists.txt',
  needs: { program: 'cmake', install: 'sudo apt-get install cmake' },
  detect: (dir) => existsSync(join(dir, 'CMakeLists.txt')),
  isWhole: (dir) =>
    /^\s*project\s*\(/im.test(readFileSync(join(dir, 'CMakeLists.txt'), 'utf8')) ||
    !existsSync(join(dir, '../CMakeLists.txt')),
  buildFiles: /(^|\/)CMake[^/]*$|\.cmake$/i,
  errorPattern: /^CMake Error at (?<file>.+):(?<line>\d+) .*\n\s*(?<message>.+)/gm,
  leftovers: {
    folders: ['CMakeFiles'],
    markers: ['CMakeCache.txt'],
    files: ['CMakeCache.txt', 'CTestTestfile.cmake'],
    generated: ['Makefile', 'build.ninja'].map((file) => ({ file, beside: 'CMakeCache.txt' })),
  },

  readTestList(context, files) {
    const list = files.find((path) => path.endsWith('/CTestTestfile.cmake'));
    return list === undefined ? undefined : ctestTests(context, dirname(list));
  },

  async build(context) {
    const folder = join(context.dir, BUILD_FOLDER);
    const given = context.settings['build-args'].map((arg) =>
      arg.replace(/(?<=^-DCMAKE_C(XX)?_COMPILER=).*/, (value) => context.shim(value)),
    );
    const preset = given.some((arg) => arg.startsWith('--preset')) ? undefined : await choosePreset(context);
    const start = ['cmake', '-S', '.', '-B', folder, ...(preset ? ['--preset', preset] : [])];
    const configure = (...options: string[]): string[] => [...start, ...options, ...given];

    const first = configure('-DBUILD_TESTING=ON', '--no-warn-unused-cli');
    const exit = await context.run(first, CONFIGURES);
    if (exit.code !== 0) {
      const fewer = withoutDocumentation(cacheIn(folder));
      if (fewer.length === 0) throw context.failure(first, exit);
      await context.runOrFail(configure(...fewer), CONFIGURES);
    }
    await enableTests(context, folder, configure, 'likely');
    let listing = await compileTests(context, folder);
    if (listing.tests.length === 0 && (await enableTests(context, folder, configure, 'doubtful')))
      listing = await compileTests(context, folder);

    const off = testSwitches(context.dir, cacheIn(folder)).likely.filter(
      (item) => /TESTS=/i.test(item) && !given.some((arg) => arg.startsWith(item.replace(/=.*/, ''))),
    );
    const hint = `These options are not set, and may add tests: ${firstFew(off)}. Give them in \`build-args\` to check those.`;
    const type = listing.configuration ?? /^CMAKE_BUILD_TYPE:\w+=(.+)$/m.exec(cacheIn(folder))?.[1];
    return {
      profile: [preset && `preset ${preset}`, type].filter(Boolean).join(', '),
      folder,
      tests: listing.tests,
      failed: listing.failed ?? [],
      notices: [...listing.notices, ...(off.length > 0 ? [hint] : [])],
    };
  },
};

// Tries the build systems that a project may be meant for, one after another, until one gives tests.
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { unique } from '../model/collections.js';
import { BuildError } from '../model/errors.js';
import { findProgram } from '../system/files.js';
import { builtPrograms, linkedFromTests } from './candidates/candidates.js';
import { inFolder } from './context.js';
import { plainTest } from './discovery/scan.js';
import { scriptTests } from './discovery/scripts.js';
import { projectsBelow, unbuiltProjects } from './discovery/subfolders.js';
import { custom } from './systems/custom.js';
import { BUILD_SYSTEMS, lastResorts, ownSystems } from './systems/list.js';
import {
  BUILD_FOLDER,
  BUILD_FOLDER_VARIABLE,
  type BuildContext,
  type BuildSystem,
  type Built,
} from './systems/system.js';
import type { FoundTests, TestCommand } from './test-command.js';
import { refuseImpossibleVariant } from './variant.js';

export interface Found extends Built {
  system: BuildSystem;
  /** The subfolders that have a build and tests of their own, and were left alone. */
  unbuilt?: string[];
}

export interface Search {
  /** The name of the system that built the other commit. */
  preferredSystem: string | undefined;
  /** Finds the tests that only a tool knows of, such as benchmarks. */
  findMoreTests(context: BuildContext, built: Built): Promise<FoundTests>;
}

/** Replaces the tree with a copy that nothing has been built in yet. */
type FreshCopy = () => Promise<void>;

function installed(
  detected: BuildSystem[],
  context: BuildContext,
  { preferredSystem }: Search,
): BuildSystem[] {
  const systems = detected.toSorted(
    (a, b) => Number(b.name === preferredSystem) - Number(a.name === preferredSystem),
  );
  const usable = systems.filter(({ needs }) => findProgram(needs.program, context.dir, context.env.PATH));
  const [first] = systems;
  if (first && usable.length === 0)
    throw new BuildError(
      `This is a ${first.name} project, and \`${first.needs.program}\` is not installed.`,
      `Install it: \`${first.needs.install}\`.`,
    );
  return usable;
}

/** Everything that the parts have to say, with the rest taken from `main`. */
function joined(main: Found, parts: FoundTests[]): Found {
  return {
    ...main,
    tests: parts.flatMap(({ tests }) => tests),
    notices: unique(parts.flatMap(({ notices }) => notices)),
    explainers: parts.flatMap(({ explainers }) => explainers ?? []),
    unchecked: parts.flatMap(({ unchecked }) => unchecked ?? []),
    failed: parts.flatMap(({ failed }) => failed ?? []),
  };
}

/** Where only names say what the tests are, those of the sources count too, and scripts may drive any of them. */
async function besideGuess(built: Built, context: BuildContext): Promise<FoundTests[]> {
  const others = builtPrograms(context, (path) => !built.tests.some(({ argv }) => argv[0] === path));
  const bySource = linkedFromTests(others, context.dir).entries.map(({ program, why }) => ({
    ...plainTest(program.path, context.dir),
    guessed: true,
    why,
  }));
  return [{ ...built, tests: [] }, await scriptTests(context, built.folder, [...built.tests, ...bySource])];
}

async function buildBy(system: BuildSystem, context: BuildContext, search: Search): Promise<Found> {
  refuseImpossibleVariant(system, context.variant);
  const built = await system.build(context);
  const isGuess = built.tests.length > 0 && built.tests.every(({ guessed }) => guessed);
  const parts = isGuess && context.settings.tests.length === 0 ? await besideGuess(built, context) : [built];
  return joined({ ...built, system }, [...parts, await search.findMoreTests(context, built)]);
}

function seenFromAbove(test: TestCommand, folder: string, buildFolder: string): TestCommand {
  return {
    ...test,
    name:
      test.argv[0] === 'make'
        ? test.name.replace('make', () => `make -C ${folder}`)
        : `${folder}/${test.name}`,
    env: { [BUILD_FOLDER_VARIABLE]: buildFolder, ...test.env },
  };
}

async function buildSubfolder(outer: BuildContext, dir: string, search: Search): Promise<Found | FoundTests> {
  const context = inFolder(outer, dir);
  const folder = relative(outer.dir, dir);
  try {
    let found: Found | undefined;
    for (const system of installed(ownSystems(dir), context, search)) {
      if (found?.tests.length) break;
      rmSync(join(dir, BUILD_FOLDER), { recursive: true, force: true });
      found = await buildBy(system, context, search);
    }
    if (!found) return { tests: [], notices: [] };
    const all = found.tests.length > 0 ? found : await lookFurther(found, context, search);
    return { ...all, tests: all.tests.map((test) => seenFromAbove(test, folder, all.folder ?? dir)) };
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    return { tests: [], notices: [], failed: [{ command: folder, error }] };
  }
}

async function buildSubfolders(context: BuildContext, search: Search): Promise<(Found | FoundTests)[]> {
  const parts: (Found | FoundTests)[] = [];
  for (const dir of projectsBelow(context.dir)) parts.push(await buildSubfolder(context, dir, search));
  return parts;
}

/** For a build that names no test: the tests may have a build of their own, or be scripts. */
async function lookFurther(built: Found, context: BuildContext, search: Search): Promise<Found> {
  // The project has said how it is tested, and that failed. A guess would hide the error.
  if (built.failed?.length) return built;
  const below = await buildSubfolders(context, search);
  const scripts = await scriptTests(context, built.folder);
  const taken = new Set(below.flatMap(({ tests }) => tests.map(({ name }) => name)));
  const tests = scripts.tests.filter(({ name }) => !taken.has(name));
  return joined(built, [built, ...below, { ...scripts, tests }]);
}

/** What the builds that came before could not do. It stays in the report whichever build is used. */
function afterFailures(built: Found, failed: FoundTests['failed'] = []): Found {
  return joined(built, [{ tests: [], notices: [], failed }, built]);
}

/** For a folder with build files: each of their systems, and then what lies beside the last one's build. */
async function* byOwnSystems(
  systems: BuildSystem[],
  context: BuildContext,
  freshCopy: FreshCopy,
  search: Search,
): AsyncGenerator<Found> {
  let last: Found | undefined;
  for (const system of systems) {
    if (last) await freshCopy();
    last = afterFailures(await buildBy(system, context, search), last?.failed);
    yield { ...last, unbuilt: unbuiltProjects(context.dir, last.tests) };
  }
  if (last?.tests.length === 0) yield await lookFurther(last, context, search);
}

function noProject(): BuildError {
  const files = BUILD_SYSTEMS.map(({ lookedFor }) => lookedFor);
  return new BuildError(
    `No project found: there is no ${files.slice(0, -1).join(', ')} or ${files.at(-1) ?? ''}.`,
    "Set `working-directory` to the project's folder, or `build` to the command that builds its tests.",
  );
}

/** For a folder without build files: the projects in its subfolders, and then its plain sources. */
async function* byParts(context: BuildContext, freshCopy: FreshCopy, search: Search): AsyncGenerator<Found> {
  const below = await buildSubfolders(context, search);
  const projects = below.filter((part) => 'system' in part);
  // What holds for a C compiler holds for the whole, if any part has one.
  const main = projects.find(({ system }) => !system.ownCompiler) ?? projects[0];
  if (main) {
    const all = joined(main, below);
    const scripts = all.tests.length > 0 ? [] : [await scriptTests(context, main.folder)];
    yield joined(main, [all, ...scripts]);
  }

  // The project has said how it is built, and that failed. A guess would hide the error.
  const [failed] = below.flatMap((part) => part.failed ?? []);
  if (failed) throw failed.error;
  if (below.length > 0) await freshCopy();
  const [lastResort] = installed(lastResorts(context.dir), context, search);
  if (!lastResort && !main) throw noProject();
  if (!lastResort) return;
  const guessed = await buildBy(lastResort, context, search);
  yield guessed;
  // That way to compile was only our guess, and a script of the project's may know better.
  await freshCopy();
  const scripts = await scriptTests(context);
  if (scripts.tests.length > 0) yield { ...guessed, ...scripts };
}

/**
 * Builds the project by the user's command, or else in each way that it may be meant to be built. The caller stops at
 * the first result that it can use, which is then the one in the tree.
 */
export async function* builds(
  command: string | undefined,
  context: BuildContext,
  freshCopy: FreshCopy,
  search: Search,
): AsyncGenerator<Found> {
  await freshCopy();
  const systems = command ? [] : installed(ownSystems(context.dir), context, search);
  if (command) yield await buildBy(custom(command), context, search);
  else if (systems.length > 0) yield* byOwnSystems(systems, context, freshCopy, search);
  else yield* byParts(context, freshCopy, search);
}

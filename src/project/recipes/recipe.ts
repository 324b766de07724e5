// Decides whether the tests that a Make recipe starts can run apart from it. If not, the recipe is the test.
import { readFileSync, rmSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { matchesTest } from '../../model/patterns.js';
import { isSourceFile } from '../../model/roles.js';
import { isElf } from '../../system/elf.js';
import { isFile, isInside } from '../../system/files.js';
import { leaving, programList } from '../discovery/drivers.js';
import type { Recorded } from '../discovery/recording.js';
import { runAgain, runRelinked, runWithout, type Rerun } from './reruns.js';
import { libraryPath } from '../discovery/scan.js';
import type { RecipeTests } from './shared-files.js';
import type { BuildContext } from '../systems/system.js';
import { isRecipe, type TestCommand } from '../test-command.js';
import { commandKey, recordedTests, standsAlone, watchBuild, type WatchedBuild } from '../discovery/watch.js';
import { watchFiles, writtenAt } from './written-files.js';

export interface Recipe extends WatchedBuild {
  name: string;
  argv: string[];
  /** It is the default target, which also starts generators. */
  builds: boolean;
  /** The files that it made and that are no code. Make may take them to mean that a test need not run again. */
  results: string[];
}

/** A test that misses its recipe fails at once, so one that runs for this long does not. */
const TRIAL_SECONDS = 10;

const BUILD_PRODUCT = /\.(a|d|la|lo|gch|pch|inc|def)$|\/(\.deps|CMakeFiles)\/|\/\.ninja_/;

/** Builds a target by the first of `attempts` that works, and learns what it starts and leaves behind. */
export async function watchRecipe(
  context: BuildContext,
  target: Pick<Recipe, 'name' | 'argv' | 'builds'>,
  attempts: string[][],
): Promise<Recipe> {
  const changes = target.builds ? undefined : watchFiles(context.tree);
  const watched = await watchBuild(context, attempts, !target.builds);
  const results = (changes?.().created ?? []).filter(
    (path) => isFile(path) && !BUILD_PRODUCT.test(path) && !isSourceFile(path) && !isElf(path),
  );
  return { ...target, ...watched, results };
}

/** What a test was given is gone or rewritten, or the same command ran twice, which is pointless unless something changed. */
function inputsChange(started: Recorded[], context: BuildContext): boolean {
  const tests = started.filter((command) => standsAlone(command, context));
  return (
    recordedTests(tests, context).length < tests.length ||
    tests.some(
      ({ cwd, files }) =>
        writtenAt(cwd) === undefined ||
        files.some(({ path, written }) =>
          isInside(path, context.tree) ? writtenAt(path) !== written : writtenAt(path) === undefined,
        ),
    )
  );
}

/** A test names a file that the recipe made and removed. It may pass without that file, by skipping its work. */
function missesInput({ removed = [] }: Recipe, tests: TestCommand[], written: string[]): boolean {
  const gone = removed.filter(
    (path) =>
      writtenAt(path) === undefined &&
      !BUILD_PRODUCT.test(path) &&
      !isSourceFile(path) &&
      !written.some((own) => isInside(own, path)),
  );
  return (
    gone.length > 0 &&
    tests.some(({ argv, cwd }) => {
      const program = readFileSync(argv[0] ?? '');
      return gone.some(
        (path) => program.includes(`${basename(path)}\0`) || program.includes(`${relative(cwd, path)}/`),
      );
    })
  );
}

/** Runs each test natively and alone, the last one first. `written` lists the files that they left behind. */
async function tryAlone(
  context: BuildContext,
  tests: TestCommand[],
): Promise<{ failing: TestCommand[]; written: string[] }> {
  const changes = watchFiles(context.tree);
  const libraries = libraryPath(context.tree, context.env);
  const timeout = Math.min(TRIAL_SECONDS, context.settings.timeout);
  const passes = async ({ argv, cwd, env }: TestCommand): Promise<boolean> => {
    const exit = await context.run(argv, { cwd, env: { ...libraries, ...env }, timeout });
    return exit.code === 0 || exit.timedOut;
  };
  const failing: TestCommand[] = [];
  // The second try keeps a flaky test from deciding this.
  for (const test of tests.toReversed())
    if (!(await passes(test)) && !(await passes(test))) failing.push(test);
  const { written, created } = changes();
  for (const path of created) rmSync(path, { force: true });
  return { failing, written };
}

/** Settings that name a single test need it to stay one. */
function isNamedInSettings({ name }: TestCommand, recipe: Recipe, { settings }: BuildContext): boolean {
  const entries = [...settings['per-test'], ...settings.limits].flatMap(({ test }) => test ?? []);
  return [...settings.tests, ...settings.exclude, ...entries].some(
    (pattern) => matchesTest(name, pattern) && !matchesTest(recipe.name, pattern),
  );
}

/** These tests fail in the recipe too, and it passes whether they do or not. So it is no `!` that expects the failure. */
async function ignoresFailures(
  context: BuildContext,
  recipe: Recipe,
  again: Rerun,
  failing: TestCommand[],
): Promise<boolean> {
  const passed = new Set(again.started.filter((command) => command.passed).map(commandKey));
  if (failing.some((test) => passed.has(commandKey(test)))) return false;
  const env = { GRINDGATE_PRETEND: programList(failing.map(({ argv }) => argv[0] ?? '')) };
  return (await runWithout(context, recipe, again.stamps, env)).exit.code === 0;
}

export async function testsOfRecipe(context: BuildContext, recipe: Recipe): Promise<RecipeTests> {
  const { dir, plainTests } = context;
  let watched: Promise<Rerun> | undefined;
  const again = (): Promise<Rerun> => (watched ??= runAgain(context, recipe));
  const driven = (commands: Recorded[]): Recorded[] => commands.filter((item) => !standsAlone(item, context));
  const asTest = ({ stamps }: Rerun, elsewhere: string[] = []): TestCommand => {
    const { name, argv } = recipe;
    const leavesPrograms = started.every(
      ({ argv: [program = ''] }) => isInside(program, context.tree) && isFile(program),
    );
    return leaving({ name, argv, cwd: dir, env: {}, serial: true, stamps, leavesPrograms }, elsewhere);
  };

  // A recipe may fail only because its tests were skipped, and then it has not shown them all.
  const rerun = recipe.recipeFailed ? (await again()).started : [];
  const started = rerun.length > recipe.started.length ? rerun : recipe.started;
  const tests = recordedTests(started, context);
  let written: string[] = [];

  if (plainTests) {
    const programs = new Set(plainTests.map(({ argv }) => argv[0]));
    if (plainTests.some(isRecipe) && !tests.some(({ argv }) => programs.has(argv[0])))
      return { tests: [asTest(await runRelinked(context, recipe, await again(), tests))], written };
  } else if (tests.length > 0 && !tests.some((test) => isNamedInSettings(test, recipe, context))) {
    const tried = inputsChange(started, context) ? undefined : await tryAlone(context, tests);
    const alone = tried && missesInput(recipe, tests, tried.written) ? undefined : tried;
    if (alone?.failing.length !== 0) {
      const whole = await runRelinked(context, recipe, await again(), tests);
      const needsRecipe =
        !alone || (whole.exit.code === 0 && !(await ignoresFailures(context, recipe, whole, alone.failing)));
      if (whole.started.length > 0 && needsRecipe) return { tests: [asTest(whole)], written };
    }
    written = tried?.written ?? [];
  }

  const programs = driven(started).map(({ argv }) => argv[0]);
  // What runs again when nothing is left to build is no generator, so the recipe itself is a test.
  const isTest =
    recipe.recipeFailed ||
    (!recipe.builds &&
      (recipe.opensLibrary === true || (programs.length > 0 && driven((await again()).started).length > 0)));
  const elsewhere = tests.flatMap(({ argv: [program = ''] }) => (programs.includes(program) ? [] : program));
  return { tests: isTest ? [...tests, asTest(await again(), elsewhere)] : tests, written };
}

// Decides whether the tests that a Make recipe starts can run apart from it. If not, the recipe is the test.
import { groupBy } from '../../model/collections.js';
import { matchesTest } from '../../model/patterns.js';
import { isSourceFile } from '../../model/roles.js';
import { isElf } from '../../system/elf.js';
import { isFile, isInside } from '../../system/files.js';
import { VARIABLE } from '../../system/protocol.js';
import { leaving, programList } from '../discovery/drivers.js';
import { commandKey, type Recorded } from '../discovery/recording.js';
import { recordedTests, standsAlone, watchBuild, type WatchedBuild } from '../discovery/watch.js';
import type { BuildContext } from '../systems/system.js';
import { isRecipe, type Alone, type TestCommand } from '../test-command.js';
import { tryAlone } from './alone.js';
import { BUILD_PRODUCT, inputsChange, missesInput } from './inputs.js';
import { laterCommands } from './later-commands.js';
import { runAgain, runRelinked, runWithout, type Rerun } from './reruns.js';
import type { RecipeTests } from './shared-files.js';
import { watchFiles } from './written-files.js';

export interface Recipe extends WatchedBuild {
  name: string;
  argv: string[];
  /** It is the default target, which also starts generators. */
  builds: boolean;
  /** The files that it made and that are no code. Make may take them to mean that a test need not run again. */
  results: string[];
}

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
  const env = { [VARIABLE.pretend]: programList(failing.map(({ argv }) => argv[0] ?? '')) };
  return (await runWithout(context, recipe, again.stamps, env)).exit.code === 0;
}

async function testsAsItRuns(
  context: BuildContext,
  recipe: Recipe,
  again: () => Promise<Rerun>,
): Promise<RecipeTests> {
  const { dir, plainTests } = context;
  const driven = (commands: Recorded[]): Recorded[] => commands.filter((item) => !standsAlone(item, context));
  const asTest = ({ stamps }: Rerun, elsewhere: string[] = []): TestCommand => {
    const { name, argv } = recipe;
    const leavesPrograms = started.every(
      ({ argv: [program = ''] }) => isInside(program, context.tree) && isFile(program),
    );
    const why = "it starts the project's programs, which need the rest of the recipe";
    return leaving({ name, why, argv, cwd: dir, env: {}, serial: true, stamps, leavesPrograms }, elsewhere);
  };

  // A recipe may fail only because its tests were skipped, and then it has not shown them all.
  const rerun = recipe.recipeFailed ? (await again()).started : [];
  const started = rerun.length > recipe.started.length ? rerun : recipe.started;
  const tests = recordedTests(started, context, `\`${recipe.name}\``);
  let tried: Alone[] = [];

  if (plainTests) {
    const programs = new Set(plainTests.map(({ argv }) => argv[0]));
    if (plainTests.some(isRecipe) && !tests.some(({ argv }) => programs.has(argv[0])))
      return { tests: [asTest(await runRelinked(context, recipe, await again(), tests))], tried };
  } else if (tests.length > 0 && !tests.some((test) => isNamedInSettings(test, recipe, context))) {
    const isStable = !inputsChange(started, context);
    if (isStable) tried = await tryAlone(context, tests);
    const hasInputs = isStable && !missesInput(recipe.traces, tried, context.tree);
    const failing = tried.flatMap(({ test, passed }) => (passed ? [] : test));
    if (!hasInputs || failing.length > 0) {
      const whole = await runRelinked(context, recipe, await again(), tests);
      const needsRecipe =
        !hasInputs || (whole.exit.code === 0 && !(await ignoresFailures(context, recipe, whole, failing)));
      if (whole.started.length > 0 && needsRecipe) return { tests: [asTest(whole)], tried: [] };
    }
  }

  const programs = driven(started).map(({ argv }) => argv[0]);
  // What runs again when nothing is left to build is no generator, so the recipe itself is a test.
  const isTest =
    recipe.recipeFailed ||
    (!recipe.builds &&
      (recipe.opensLibrary === true || (programs.length > 0 && driven((await again()).started).length > 0)));
  const elsewhere = tests.flatMap(({ argv: [program = ''] }) => (programs.includes(program) ? [] : program));
  return { tests: isTest ? [...tests, asTest(await again(), elsewhere)] : tests, tried };
}

/** A program that starts more often than this may be given random arguments, which no other commit would have. */
const MOST_STARTS = 5;

/** The recipe may well not fit, so the tests that it was seen to start also run by themselves, where they can. */
async function testsOfLongRecipe(context: BuildContext, recipe: Recipe): Promise<RecipeTests> {
  const { name, argv, results: stamps, started } = recipe;
  const few = [...groupBy(started, (command) => command.argv[0]).values()].filter(
    ({ length }) => length <= MOST_STARTS,
  );
  const seen = recordedTests(few.flat(), context, `\`${name}\``);
  const tried = (await tryAlone(context, seen)).filter(({ passed, timedOut }) => passed && !timedOut);
  const why = "it starts the project's programs, and `time-budget` has no room to take it apart";
  const whole = { name, why, argv, cwd: context.dir, env: {}, serial: true, stamps, isLong: true };
  return { tests: [...tried.map(({ test }) => test).toReversed(), whole], tried };
}

export async function testsOfRecipe(context: BuildContext, recipe: Recipe): Promise<RecipeTests> {
  // The trees must agree, however long each took.
  const wasLong = [...(context.plainTests ?? []), ...(context.headTests ?? [])].some(
    ({ name, isLong }) => isLong && name === recipe.name,
  );
  if (recipe.isLong ?? wasLong) return testsOfLongRecipe(context, recipe);
  let watched: Promise<Rerun> | undefined;
  const again = (): Promise<Rerun> => (watched ??= runAgain(context, recipe));
  const own = await testsAsItRuns(context, recipe, again);
  if (!recipe.recipeFailed || (await again()).exit.code === 0) return own;
  const later = await laterCommands(context, recipe, await again(), recipe.started);
  return { tests: [...own.tests, ...later.tests], tried: [...own.tried, ...later.tried] };
}

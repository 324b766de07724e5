// Decides whether the tests that a Make recipe starts can run apart from it. If not, the recipe is the test.
import { readFileSync, rmSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { matchesTest } from '../model/patterns.js';
import { filesUnder, isInside } from '../system/files.js';
import { leaving } from './drivers.js';
import type { Recorded } from './recording.js';
import { libraryPath } from './scan.js';
import type { BuildContext } from './systems/system.js';
import { isRecipe, type TestCommand } from './test-command.js';
import { recordedTests, standsAlone, watchRun, type WatchedBuild } from './watch.js';

export interface Recipe extends WatchedBuild {
  name: string;
  argv: string[];
  /** It is the default target, which also starts generators. */
  builds: boolean;
}

/** A test that misses its recipe fails at once, so one that runs for this long does not. */
const TRIAL_SECONDS = 10;

function writtenAt(path: string): bigint | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? stats.mtimeNs : 0n;
  } catch {
    return undefined;
  }
}

/** What a test was given is gone or rewritten, or the same command ran twice, which is pointless unless something changed. */
function inputsChange(started: Recorded[], { dir, tree }: BuildContext): boolean {
  const tests = started.filter((command) => standsAlone(command, dir));
  return (
    recordedTests(tests, dir).length < tests.length ||
    tests.some(
      ({ cwd, files }) =>
        writtenAt(cwd) === undefined ||
        files.some(({ path, written }) => isInside(path, tree) && writtenAt(path) !== written),
    )
  );
}

/** Runs each test natively and alone, the last one first. `written` lists the files that they left behind. */
async function tryAlone(
  context: BuildContext,
  tests: TestCommand[],
): Promise<{ passed: boolean; written: string[] }> {
  const before = new Map(filesUnder(context.tree).map((path) => [path, writtenAt(path)]));
  const libraries = libraryPath(context.tree, context.env);
  const timeout = Math.min(TRIAL_SECONDS, context.settings.timeout);
  const passes = async ({ argv, cwd, env }: TestCommand): Promise<boolean> => {
    const exit = await context.run(argv, { cwd, env: { ...libraries, ...env }, timeout });
    return exit.code === 0 || exit.timedOut;
  };
  let passed = true;
  // The second try keeps a flaky test from deciding this.
  for (const test of tests.toReversed()) passed &&= (await passes(test)) || (await passes(test));
  const written = filesUnder(context.tree).filter((path) => before.get(path) !== writtenAt(path));
  for (const path of written) if (!before.has(path)) rmSync(path, { force: true });
  return { passed, written };
}

/** Tests that all name a file which one of them writes keep the recipe's order. */
function inOrderWhereShared(tests: TestCommand[], written: string[]): TestCommand[] {
  if (written.length === 0 || tests.length < 2) return tests;
  const mentioned = tests.map(({ argv }) => {
    const program = readFileSync(argv[0] ?? '');
    return written.filter(
      (path) =>
        program.includes(`${basename(path)}\0`) || argv.some((arg) => basename(arg) === basename(path)),
    );
  });
  const isShared = (path: string): boolean => mentioned.filter((paths) => paths.includes(path)).length > 1;
  return tests.map((test, index) =>
    mentioned[index]?.some(isShared) ? { ...test, serial: true, fixture: true } : test,
  );
}

/** Settings that name a single test need it to stay one. */
function isNamedInSettings({ name }: TestCommand, recipe: Recipe, { settings }: BuildContext): boolean {
  const entries = [...settings['per-test'], ...settings.limits].flatMap(({ test }) => test ?? []);
  return [...settings.tests, ...settings.exclude, ...entries].some(
    (pattern) => matchesTest(name, pattern) && !matchesTest(recipe.name, pattern),
  );
}

function asTest({ name, argv }: Recipe, dir: string, elsewhere: string[]): TestCommand {
  return leaving({ name, argv, cwd: dir, env: {}, serial: true }, elsewhere);
}

export async function testsOfRecipe(context: BuildContext, recipe: Recipe): Promise<TestCommand[]> {
  const { dir, plainTests } = context;
  let watched: ReturnType<typeof watchRun> | undefined;
  const runAgain = (): ReturnType<typeof watchRun> => (watched ??= watchRun(context, recipe.argv));
  const drivesPrograms = (commands: Recorded[]): boolean => !commands.every((item) => standsAlone(item, dir));

  // A recipe may fail only because its tests were skipped, and then it has not shown them all.
  const rerun = recipe.recipeFailed ? (await runAgain()).started : [];
  const started = rerun.length > recipe.started.length ? rerun : recipe.started;
  let tests = recordedTests(started, dir);

  const whole = asTest(recipe, dir, []);
  if (plainTests) {
    const programs = new Set(plainTests.map(({ argv }) => argv[0]));
    if (plainTests.some(isRecipe) && !tests.some(({ argv }) => programs.has(argv[0]))) return [whole];
  } else if (tests.length > 0 && !tests.some((test) => isNamedInSettings(test, recipe, context))) {
    const changes = inputsChange(started, context);
    const alone = changes ? undefined : await tryAlone(context, tests);
    if (!alone?.passed) {
      const { exit, started: again } = await runAgain();
      if (again.length > 0 && (changes || exit.code === 0)) return [whole];
    }
    tests = inOrderWhereShared(tests, alone?.written ?? []);
  }

  // What runs again when nothing is left to build is no generator, so the recipe itself is a test.
  const isTest =
    recipe.recipeFailed ||
    (!recipe.builds && drivesPrograms(started) && drivesPrograms((await runAgain()).started));
  const driven = started.filter((item) => !standsAlone(item, dir)).map(({ argv }) => argv[0]);
  const elsewhere = tests.flatMap(({ argv: [program = ''] }) => (driven.includes(program) ? [] : program));
  return isTest ? [...tests, asTest(recipe, dir, elsewhere)] : tests;
}

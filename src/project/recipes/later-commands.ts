// Finds the commands that a failing recipe never comes to, so that one old failure does not hide all that follows it.
import { isFile, isInside } from '../../system/files.js';
import { VARIABLE } from '../../system/protocol.js';
import { programList } from '../discovery/drivers.js';
import { testSourceOf } from '../discovery/main-source.js';
import { commandKey, type Recorded } from '../discovery/recording.js';
import { nameOf } from '../discovery/scan.js';
import { standsAlone } from '../discovery/watch.js';
import type { BuildContext } from '../systems/system.js';
import type { TestCommand } from '../test-command.js';
import { tryAlone } from './alone.js';
import { runWithout, type Rerun, type Target } from './reruns.js';
import type { RecipeTests } from './shared-files.js';

const MOST_ROUNDS = 8;

/** Runs the recipe again and again, and each program that has failed seems to pass. Make ignores what else fails. */
async function startedPastFailures(
  context: BuildContext,
  recipe: Target,
  failed: Rerun,
): Promise<Recorded[]> {
  const [pretending, started] = [new Set<string>(), new Map<string, Recorded>()];
  let last = failed;
  for (let round = 0; round < MOST_ROUNDS && last.exit.code !== 0; round++) {
    const { size } = pretending;
    for (const { argv, passed } of last.started) if (!passed) pretending.add(argv[0] ?? '');
    const isStuck = pretending.size === size;
    const env = { [VARIABLE.pretend]: programList([...pretending]), ...(isStuck && { MAKEFLAGS: 'i' }) };
    last = await runWithout(context, recipe, failed.stamps, env);
    for (const command of last.started) started.set(commandKey(command), command);
    if (isStuck) break;
  }
  return [...started.values()];
}

/** `seen` are the commands that the recipe is already known to start. */
export async function laterCommands(
  context: BuildContext,
  recipe: Target & { name: string },
  failed: Rerun,
  seen: Recorded[],
): Promise<RecipeTests> {
  const { tree, dir, top } = context;
  const known = new Set([...seen, ...failed.started].map(commandKey));
  const later = (await startedPastFailures(context, recipe, failed)).filter((command) => {
    const [program = ''] = command.argv;
    return !known.has(commandKey(command)) && !command.fed && isInside(program, tree) && isFile(program);
  });
  const why = `\`${recipe.name}\` would start it, and fails before that`;
  const tests = later.map(({ argv, cwd, env }): TestCommand => ({
    name: nameOf(argv, dir),
    argv,
    cwd,
    env,
    why,
  }));
  // A command of the product's that fails may be meant to, or may need the rest of the recipe.
  const isTest = ({ argv, cwd, env }: TestCommand): boolean =>
    standsAlone({ argv, cwd, env, fed: false }, context) || testSourceOf(argv[0] ?? '', top) !== undefined;
  const tried = (await tryAlone(context, tests)).filter(({ test, passed }) => passed || isTest(test));
  return { tests: tests.filter((test) => tried.some((alone) => alone.test === test)), tried };
}

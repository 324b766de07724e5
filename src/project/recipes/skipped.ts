// While a recipe is watched, a program that is named like a test is not run. This checks that the build could do without it.
import { isSourceFile } from '../../model/roles.js';
import { commandKey, type Recorded } from '../discovery/recording.js';
import type { BuildContext } from '../systems/system.js';
import type { TestCommand } from '../test-command.js';
import { compiledFiles } from '../trace/compilations.js';
import { realPathsOf, tryAlone } from './alone.js';

export async function skippedGenerator(context: BuildContext): Promise<boolean> {
  const { watched, tree } = context;
  if (watched.skipped.size === 0) return false;
  const traces = [...context.traces];
  const asTest = ({ argv, cwd, env }: Recorded): TestCommand => ({ name: '', argv, cwd, env });
  const untried = [...watched.skipped.values()].filter((command) => !watched.tried.has(commandKey(command)));
  await tryAlone(context, untried.map(asTest));
  const changed = [...watched.skipped.keys()].flatMap((key) => [...(watched.tried.get(key)?.changed ?? [])]);
  if (changed.length === 0) return false;
  const compiled = compiledFiles(traces, tree);
  const missed = new Set(traces.flatMap(({ uses }) => [...realPathsOf(uses, 'missed')]));
  return changed.some((path) => compiled.has(path) || (isSourceFile(path) && missed.has(path)));
}

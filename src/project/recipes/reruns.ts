// Finds what must be removed before a recipe starts its programs a second time.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../model/collections.js';
import { isFile } from '../../system/files.js';
import type { Environment, Exit } from '../../system/process.js';
import type { Recorded } from '../discovery/recording.js';
import type { BuildContext } from '../systems/system.js';
import type { TestCommand } from '../test-command.js';
import { watchRun } from '../discovery/watch.js';

export interface Target {
  argv: string[];
  started: Recorded[];
  results: string[];
}

export interface Rerun {
  exit: Exit;
  started: Recorded[];
  /** What had to be removed before the recipe would start all its programs again. */
  stamps: string[];
}

export async function runWithout(
  context: BuildContext,
  { argv }: Target,
  stamps: string[],
  env?: Environment,
): Promise<Rerun> {
  for (const path of stamps) rmSync(path, { force: true });
  return { ...(await watchRun(context, argv, env && { env })), stamps };
}

export async function runAgain(context: BuildContext, recipe: Target): Promise<Rerun> {
  const plain = await runWithout(context, recipe, []);
  if (plain.started.length >= recipe.started.length || recipe.results.length === 0) return plain;
  const fresh = await runWithout(context, recipe, recipe.results);
  return fresh.started.length > plain.started.length ? fresh : plain;
}

/** A test that runs in the rule that links it starts again only once its program is gone. */
export async function runRelinked(
  context: BuildContext,
  recipe: Target,
  earlier: Rerun,
  tests: TestCommand[],
): Promise<Rerun> {
  const startedBy = ({ started }: Rerun, program: string): boolean =>
    started.some(({ argv }) => argv[0] === program);
  const missed = unique(tests.flatMap(({ argv }) => argv[0] ?? [])).filter(
    (program) => !startedBy(earlier, program) && isFile(program),
  );
  if (missed.length === 0) return earlier;

  const folder = context.scratch('linked');
  const aside = missed.map((program, index) => ({ program, kept: join(folder, String(index)) }));
  for (const { program, kept } of aside) renameSync(program, kept);
  const relinked = await runWithout(context, recipe, earlier.stamps);
  for (const { program, kept } of aside) if (!isFile(program)) renameSync(kept, program);
  return missed.every((program) => startedBy(relinked, program))
    ? { ...relinked, stamps: unique([...earlier.stamps, ...missed]) }
    : earlier;
}

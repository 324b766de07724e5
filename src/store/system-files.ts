// The machine's files that a stored result came from, and what is left of the result on this machine.
import { basename } from 'node:path';
import * as z from 'zod';
import { byText, unique } from '../model/collections.js';
import type { Run, Snapshot } from '../model/snapshot.js';
import { filesUsedByBuilds } from '../project/used-files.js';
import { environmentShape } from '../project/variables.js';
import { stateOf } from '../run/launch/inputs.js';
import type { CacheSetup } from './cache-key.js';
import { digest } from '../system/digest.js';
import { isInside } from '../system/files.js';
import { LOADER_CACHE } from '../system/loader-cache.js';
import { fileState, PACKAGE_LISTS } from './machine.js';

export const systemSchema = z.object({
  paths: z.array(z.string()),
  /** A digest of those files. */
  state: z.string(),
  environment: z.string(),
  loaderCache: z.string().nullable(),
});
export type SystemFiles = z.infer<typeof systemSchema>;

const SEARCHES_ENVIRONMENT = /(get|set|put|clear)env|environ|env::vars/;
const SEARCHES_LOADER_CACHE = /dlopen|_dl_load_cache_lookup/;

function stateOfAll(paths: string[]): string {
  return digest(paths.map((path) => stateOf(path, paths)));
}

/** A run that writes files may read them back, and the next machine will not have them. */
function lastingInputs({ inputs }: Run): string[] {
  const isScratch = (path: string): boolean =>
    /^\/(tmp|var\/tmp|run)(\/|$)/.test(path) && !/\.so[.\d]*$/.test(basename(path));
  return (inputs?.paths ?? []).filter(
    (path) =>
      path.startsWith('/') && !/^\/(proc|sys|dev)(\/|$)/.test(path) && (inputs?.digest ?? !isScratch(path)),
  );
}

/** `earlier` are the paths of the entry that the snapshot grew from. */
export async function systemFilesOf(
  { workspace, env }: CacheSetup,
  snapshot: Snapshot,
  earlier: string[],
): Promise<SystemFiles> {
  const built = await filesUsedByBuilds(workspace, env);
  const paths = unique([
    ...earlier,
    ...built.paths,
    ...(built.complete ? [] : PACKAGE_LISTS),
    ...snapshot.runs.flatMap(lastingInputs).filter((path) => !isInside(path, workspace.root)),
    LOADER_CACHE,
  ]).sort(byText);
  return {
    paths,
    state: stateOfAll(paths),
    environment: environmentShape(env),
    loaderCache: fileState(LOADER_CACHE),
  };
}

/** Nothing if a file differs. A search costs more in a longer list, so counts that hold one may have to go. */
export function stillValid(
  { env }: CacheSetup,
  snapshot: Snapshot,
  system: SystemFiles,
): Snapshot | undefined {
  if (stateOfAll(system.paths) !== system.state) return undefined;
  const searches = [
    ...(system.environment === environmentShape(env) ? [] : [SEARCHES_ENVIRONMENT]),
    ...(system.loaderCache === fileState(LOADER_CACHE) ? [] : [SEARCHES_LOADER_CACHE]),
  ];
  const stale = snapshot.runs.filter(({ profile }) =>
    searches.some((search) => profile?.functions.some(({ name }) => search.test(name))),
  );
  const isStale = (run: Run): boolean =>
    stale.some(({ test, tool }) => test === run.test && tool === run.tool);
  return { ...snapshot, runs: snapshot.runs.filter((run) => !isStale(run)) };
}

// The machine's files that a stored result came from, and what is left of the result on this machine.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import * as z from 'zod';
import { byText, unique } from '../model/collections.js';
import { digest } from '../model/digest.js';
import type { Run, Snapshot } from '../model/snapshot.js';
import { filesUsedByBuilds, type UsedFiles } from '../project/trace/used-files.js';
import { environmentShape } from '../project/variables.js';
import { stateOf } from '../run/launch/inputs.js';
import { isElf } from '../system/elf.js';
import { findProgram, isFile, isForbidden, isInside, readStart } from '../system/files.js';
import { LOADER_CACHE } from '../system/loader-cache.js';
import type { Environment } from '../system/process.js';
import type { CacheSetup } from './cache-key.js';
import { installedState } from './installed.js';
import { fileState, processorFeatures, versionedSystems } from './machine.js';

export const systemSchema = z.object({
  paths: z.array(z.string()),
  /** The names that the builds looked for on PATH. */
  programs: z.array(z.string()),
  asksProcessor: z.boolean(),
  /** False if a build or a test may have used more than those, so that all that is installed counts. */
  complete: z.boolean(),
  /** A digest of all that. */
  state: z.string(),
  environment: z.string(),
  loaderCache: z.string().nullable(),
});
export type SystemFiles = z.infer<typeof systemSchema>;

const LARGE_BYTES = 4 * 2 ** 20;
const BUILD_ID_NOTE = '\x03\0\0\0GNU\0';
const SEARCHES_ENVIRONMENT = /(get|set|put|clear)env|environ|env::vars/;
const SEARCHES_LOADER_CACHE = /dlopen|_dl_load_cache_lookup/;

/** A compiler's own libraries come to hundreds of megabytes. The linker has put a digest of each at its start. */
function quickStateOf(path: string, all: string[]): unknown {
  const size = isFile(path) && !isForbidden(path) ? statSync(path).size : 0;
  const start = size > LARGE_BYTES && isElf(path) ? readStart(path, 4096) : undefined;
  return start?.includes(BUILD_ID_NOTE) ? [size, start.toString('base64')] : stateOf(path, all);
}

function stateOfAll({ paths, programs, asksProcessor, complete }: UsedFiles, env: Environment): string {
  const found = programs.map((name) => findProgram(name, '/', env.PATH));
  return digest([
    paths.map((path) => quickStateOf(path, paths)),
    found.map((path) => path && quickStateOf(path, [])),
    asksProcessor && processorFeatures(),
    !complete && installedState(env),
  ]);
}

/** A script, or a program that starts another, may use files that no run has noted. */
function areTestsKnown({ runs }: Snapshot): boolean {
  const known = new Set(
    runs.filter(({ inputs }) => inputs?.digest ?? inputs?.complete).map(({ test }) => test),
  );
  return runs.every(({ test }) => known.has(test));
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

/** `earlier` is from the entry that the snapshot grew from. */
export function systemFilesOf(
  { workspace, env, settings }: CacheSetup,
  snapshot: Snapshot,
  earlier: UsedFiles | undefined,
): SystemFiles {
  const parts = [filesUsedByBuilds(workspace, env), ...(earlier ? [earlier] : [])];
  const read = snapshot.runs.flatMap(lastingInputs).filter((path) => !isInside(path, workspace.root));
  const toolchains = versionedSystems(settings).flatMap(({ toolchainFiles }) => toolchainFiles ?? []);
  const built = parts
    .flatMap(({ paths }) => paths)
    .filter((path) => !toolchains.some((files) => files.test(path)));
  const used = {
    paths: unique([...built, ...read, LOADER_CACHE]).sort(byText),
    programs: unique(parts.flatMap(({ programs }) => programs)).sort(byText),
    asksProcessor: parts.some(({ asksProcessor }) => asksProcessor),
    complete: parts.every(({ complete }) => complete) && areTestsKnown(snapshot),
  };
  return {
    ...used,
    state: stateOfAll(used, env),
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
  if (stateOfAll(system, env) !== system.state) return undefined;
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

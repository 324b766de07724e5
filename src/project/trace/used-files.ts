// Gathers from the traces of all of a check's builds which of the machine's files and programs they depended on.
import { appendFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { unique } from '../../model/collections.js';
import { isInside, packagedFile, readIfPresent, searchPath } from '../../system/files.js';
import type { Environment } from '../../system/process.js';
import type { Workspace } from '../../system/workspace.js';
import { keptObjects } from '../compiler/compile-once.js';
import { pathsOf, tidied, type Trace } from './read.js';

const stepSchema = z.object({
  used: z.array(z.string()),
  loaded: z.array(z.string()),
  changed: z.array(z.string()),
  asksProcessor: z.boolean(),
  complete: z.boolean(),
});
type Step = z.infer<typeof stepSchema>;

export interface UsedFiles {
  /** Absolute, and not all of them exist. A folder that was listed ends in a slash. */
  paths: string[];
  /** The names that were looked for on PATH, found or not. */
  programs: string[];
  asksProcessor: boolean;
  /** False if a build may have used others. */
  complete: boolean;
}

/** Ways of asking for the real processor that the compiler shims do not replace. */
const NATIVE = /(target-cpu|mtune|mcpu)=native/;
/** The kernel's files, and git's, for which the commit stands. */
const NO_INPUT = /^\/(dev|proc|sys)(\/|$)|\/\.git(\/|$)/;

const notesOf = (workspace: Workspace): string => join(workspace.folder('traces'), 'used');

export function noteUsedFiles(workspace: Workspace, trace: Trace): void {
  const { uses, complete } = trace;
  const ours = [workspace.root, packagedFile('runtime'), keptObjects()];
  const outside = (paths: Set<string>): string[] =>
    [...paths].filter(
      (path) => path.startsWith('/') && !NO_INPUT.test(path) && !ours.some((own) => isInside(path, own)),
    );
  const used = pathsOf(uses, 'began', 'loaded', 'read', 'found', 'missed');
  // What else is in the temporary folder differs from one minute to the next.
  const listed = outside(pathsOf(uses, 'listed')).filter((path) => !isInside(workspace.root, path));
  const step: Step = {
    used: [...outside(used), ...listed.map((path) => `${path}/`)],
    loaded: outside(pathsOf(uses, 'loaded')),
    changed: outside(pathsOf(uses, 'wrote', 'removed')),
    asksProcessor: used.has('/proc/cpuinfo') || trace.arguments.some((word) => NATIVE.test(word)),
    complete,
  };
  appendFileSync(notesOf(workspace), `${JSON.stringify(step)}\n`);
}

export function filesUsedByBuilds(workspace: Workspace, env: Environment): UsedFiles {
  const steps = (readIfPresent(notesOf(workspace))?.trimEnd().split('\n') ?? []).map((line) =>
    stepSchema.parse(JSON.parse(line)),
  );
  const folders = (list = ''): string[] =>
    searchPath(list).flatMap((folder) => (folder.startsWith('/') ? tidied(folder) : []));
  // The loader's own search is not traced.
  const shadows = unique(steps.flatMap(({ loaded }) => loaded)).flatMap((library) =>
    folders(env.LD_LIBRARY_PATH).map((folder) => join(folder, basename(library))),
  );
  // What a build wrote itself, such as a download, will not be on the next machine until that has built too.
  const changed = new Set(steps.flatMap((step) => step.changed));
  const paths = unique([...steps.flatMap(({ used }) => used), ...shadows]).filter(
    (path) => !changed.has(path.replace(/\/$/, '')),
  );
  const searched = new Set(folders(env.PATH));
  return {
    paths,
    programs: unique(paths.filter((path) => searched.has(dirname(path))).map((path) => basename(path))),
    asksProcessor: steps.some(({ asksProcessor }) => asksProcessor),
    complete: steps.length > 0 && steps.every(({ complete }) => complete),
  };
}

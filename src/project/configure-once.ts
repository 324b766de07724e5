// Lets one tree take over what a step such as `./configure` wrote in another, if the step would read the same there.
import { lstatSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SOURCE_TIME, STALE_TIME } from '../checkout/copy.js';
import { byText, getOrCreate } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { isInFolder } from '../model/roles.js';
import { isElf } from '../system/elf.js';
import { digestFile } from '../system/file-digest.js';
import { isFile, isInside } from '../system/files.js';
import { runProgram } from '../system/process.js';
import type { Workspace } from '../system/workspace.js';
import { pathsOf, realPath, walksUnseen, type Trace } from './trace/read.js';
import type { TracedExit } from './trace/record.js';

export interface Step {
  /** Its command line, folder and variables. */
  command: unknown;
  variant: string;
  /** The commit's own files, of which the tree is a copy. */
  original: string;
}

interface Entry {
  /** What a program learns without opening it. */
  shape: string;
  /** Changes whenever it is written. */
  stamp: string;
  /** It is as it was copied from the commit. */
  isCopied: boolean;
}
type Entries = Map<string, Entry>;

interface Done {
  exit: TracedExit;
  /** Set if it left compiled code, which has this variant's flags. */
  onlyFor: string | undefined;
  contents: Map<string, string | undefined>;
  /** Matches the entries that it may have learnt of, and a digest of their shapes. */
  sees: (path: string) => boolean;
  shapes: string;
  archive: string;
  removed: string[];
}

const doneIn = new WeakMap<Workspace, Map<string, Done[]>>();

function entriesUnder(folder: string, found: Entries = new Map()): Entries {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    const stats = lstatSync(path);
    const kind = stats.isSymbolicLink() ? readlinkSync(path) : stats.isFile() && stats.size === 0;
    found.set(path, {
      shape: `${stats.mode} ${kind}`,
      stamp: stats.isDirectory() ? '' : `${stats.ino} ${stats.ctimeMs} ${stats.size}`,
      isCopied: [SOURCE_TIME, STALE_TIME].includes(stats.mtimeMs / 1000),
    });
    if (stats.isDirectory()) entriesUnder(path, found);
  }
  return found;
}

const contentOf = (path: string): string | undefined => (isFile(path) ? digestFile(path) : undefined);

function shapesOf(entries: Entries, sees: Done['sees']): string {
  return digest(
    [...entries].flatMap(([path, { shape }]) => (sees(path) ? `${path} ${shape}` : [])).sort(byText),
  );
}

function seenBy(trace: Trace): Done['sees'] {
  if (walksUnseen(trace)) return () => true;
  const withReal = (paths: Set<string>): Set<string> =>
    new Set([...paths].flatMap((path) => [path, realPath(path)]));
  const named = withReal(new Set(trace.uses.map(({ path }) => path).filter((path) => path.startsWith('/'))));
  const listed = withReal(pathsOf(trace.uses, 'listed'));
  return (path) => named.has(path) || listed.has(path.slice(0, path.lastIndexOf('/')));
}

/** What the step wrote, for the next tree. Nothing if that cannot be told. */
async function keep(
  workspace: Workspace,
  { variant, original }: Step,
  exit: TracedExit,
  before: Entries,
  generated: Map<string, string | undefined>,
  archive: string,
): Promise<Done | undefined> {
  const { tree } = workspace;
  const after = entriesUnder(tree);
  const isSame = (path: string): boolean => before.get(path)?.stamp === after.get(path)?.stamp;
  const written = [...after.keys()].filter((path) => !isSame(path));
  const read = [...pathsOf(exit.trace.uses, 'began', 'loaded', 'read', 'input', 'wrote')]
    .filter((path) => isInside(path, tree))
    .map(realPath)
    .filter((path) => before.has(path));
  const earlier = (path: string): string | undefined =>
    isSame(path)
      ? contentOf(path)
      : generated.has(path)
        ? generated.get(path)
        : contentOf(join(original, relative(tree, path)));
  const input = written.map((path) => `./${relative(tree, path)}\0`).join('');
  const packed = await runProgram(
    ['tar', '-cf', archive, '--format=posix', '--no-recursion', '--null', '-T', '-'],
    {
      cwd: tree,
      input: input || undefined,
    },
  );
  const isCode = (path: string): boolean => isElf(path) && !isInFolder(relative(tree, path), 'probes');
  const sees = seenBy(exit.trace);
  return packed.ok
    ? {
        exit,
        onlyFor: written.some(isCode) ? variant : undefined,
        contents: new Map(read.map((path) => [path, earlier(path)])),
        sees,
        shapes: shapesOf(before, sees),
        archive,
        removed: [...before.keys()].filter((path) => !after.has(path)),
      }
    : undefined;
}

function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export async function configureOnce(
  workspace: Workspace,
  step: Step,
  run: () => Promise<TracedExit>,
): Promise<TracedExit> {
  const { tree } = workspace;
  const key = digest(step.command);
  const all = getOrCreate(
    getOrCreate(doneIn, workspace, () => new Map<string, Done[]>()),
    key,
    () => [],
  );
  const before = ifReadable(() => entriesUnder(tree));
  if (!before) return run();
  const same = all.find(
    ({ onlyFor = step.variant, sees, shapes, contents }) =>
      onlyFor === step.variant &&
      shapesOf(before, sees) === shapes &&
      [...contents].every(([path, content]) => contentOf(path) === content),
  );
  if (same) {
    for (const path of same.removed) rmSync(path, { recursive: true, force: true });
    if ((await runProgram(['tar', '-xpf', same.archive], { cwd: tree })).ok) return same.exit;
    return run();
  }

  const generated = new Map(
    [...before].flatMap(([path, { isCopied }]) => (isCopied ? [] : [[path, contentOf(path)]])),
  );
  const exit = await run();
  if (!exit.trace.complete || exit.signal) return exit;
  const archive = join(workspace.folder('configured'), `${key}-${all.length}.tar`);
  const done = await keep(workspace, step, exit, before, generated, archive).catch(() => undefined);
  if (done) all.push(done);
  return exit;
}

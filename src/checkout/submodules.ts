// Pairs the repositories that make up the base with those that make up the working tree.
import { join } from 'node:path';
import { GateError } from '../model/errors.js';
import type { Repository } from './repository.js';
import { fields, parseConfig } from './git-output.js';
import { FETCH_ADVICE } from './transport.js';
import { isMisnamed, type WorkingTree } from './working-tree.js';

/** The project's own repository, or a submodule at any depth. */
export interface Part {
  /** From the project's root. */
  folder: string;
  repository: Repository;
  /** A commit or a tree for each side that has this repository in this folder. */
  base: string | undefined;
  head: string | undefined;
}

interface Submodule {
  path: string;
  commit: string;
  name: string;
  url: string | undefined;
  /** `git submodule update` leaves it out. */
  isSkipped: boolean;
}

async function submodulesOf(repository: Repository, tree: string): Promise<Submodule[]> {
  const links = fields(await repository.git(['ls-tree', '-r', '-d', '-z', tree])).flatMap((entry) => {
    const [, commit, path] = /^160000 commit (\w+)\t(.*)/s.exec(entry) ?? [];
    return commit && path ? [{ commit, path }] : [];
  });
  if (links.length === 0) return [];
  const settings = parseConfig(
    (await repository.tryGit(['config', '--blob', `${tree}:.gitmodules`, '--list', '-z'])).stdout,
  );
  const values = new Map(settings);
  return links.map((link) => {
    const [key] = settings.find(([name, value]) => name.endsWith('.path') && value === link.path) ?? [];
    const name = key?.slice('submodule.'.length, -'.path'.length) ?? link.path;
    const isSkipped = values.get(`submodule.${name}.update`) === 'none';
    return { ...link, name, url: values.get(`submodule.${name}.url`), isSkipped };
  });
}

/** A URL such as `../other.git` counts from the URL of the repository that names it. */
function absoluteUrl(url: string, parent: Repository): string {
  if (!/^\.\.?\//.test(url)) return url;
  const [, host = '', path = ''] = /^(\w+:\/\/[^/]*|[^/]*:)?(.*)/s.exec(parent.origin ?? parent.root) ?? [];
  return host + join(path, url);
}

/** Finds a repository that has the submodule's commit: the one in the checkout, or else a new one. */
async function holderOf(
  { name, url, commit }: Submodule,
  folder: string,
  parent: Repository,
  checkedOut: Repository | undefined,
): Promise<Repository> {
  if (checkedOut && (await checkedOut.obtain(commit))) return checkedOut;
  const address = url && absoluteUrl(url, parent);
  const other = address && address !== checkedOut?.origin ? parent.openSubmodule(name, address) : undefined;
  if (other && (await other.obtain(commit))) return other;
  throw new GateError(
    `The base's submodule ${folder} could not be fetched at ${commit}: ${(other ?? checkedOut)?.fetchError ?? ''}\n` +
      `${FETCH_ADVICE} If that commit is gone for good, set \`base\` to \`none\` for this change.`,
  );
}

function onlyInHead(working: WorkingTree, folder: string): Part[] {
  return [
    { folder, repository: working.repository, base: undefined, head: working.tree },
    ...[...working.submodules].flatMap(([path, inner]) => onlyInHead(inner, join(folder, path))),
  ];
}

/**
 * `counterpart` is the same repository in the working tree, wherever that has it. `isInPlace` says that it is in
 * the same folder and has the commit, so that only the files which differ need to be written.
 */
async function partsFrom(
  { folder, repository, base }: Pick<Part, 'folder' | 'repository'> & { base: string },
  counterpart: WorkingTree | undefined,
  isInPlace: boolean,
): Promise<Part[]> {
  const parts: Part[] = [{ folder, repository, base, head: isInPlace ? counterpart?.tree : undefined }];
  const unpaired = new Map(isInPlace ? counterpart?.submodules : []);
  const before = await submodulesOf(repository, base);
  const now =
    counterpart && before.length > 0 ? await submodulesOf(counterpart.repository, counterpart.tree) : [];

  for (const old of before) {
    const same =
      now.find(({ path }) => path === old.path) ??
      now.find(({ name, url }) => name === old.name || (url !== undefined && url === old.url));
    const inner = same && counterpart?.submodules.get(same.path);
    if (same && isMisnamed(same.path) && same.commit !== old.commit)
      throw new GateError(
        `The change to the submodule ${same.path} cannot be checked, since its name is not UTF-8. Rename it with \`git mv\`.`,
      );
    // What the head is built without, the base is built without.
    if (!inner && (same || old.isSkipped || !old.url)) continue;
    const path = join(folder, old.path);
    const holder = await holderOf(old, path, repository, inner?.repository);
    const stays = holder === inner?.repository && same?.path === old.path && unpaired.delete(old.path);
    parts.push(...(await partsFrom({ folder: path, repository: holder, base: old.commit }, inner, stays)));
  }
  return [...parts, ...[...unpaired].flatMap(([path, inner]) => onlyInHead(inner, join(folder, path)))];
}

/** Fetches what is missing. A repository comes before those inside it. */
export function partsOf(working: WorkingTree, commit: string): Promise<Part[]> {
  return partsFrom({ folder: '', repository: working.repository, base: commit }, working, true);
}

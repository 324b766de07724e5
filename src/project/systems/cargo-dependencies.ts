// Lets the base's build start from the dependencies that the head's has compiled.
import { existsSync, lutimesSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { STALE_TIME, statsOf } from '../../checkout/copy.js';
import { isCompiled } from '../../checkout/outputs.js';
import { copyTree } from '../../system/copy-tree.js';
import { filesUnder } from '../../system/files.js';
import type { BuildContext } from './system.js';

/** Lists, in a target folder, what came from the repository's own sources. */
const OWN_OUTPUTS = 'grindgate-own.json';

export function noteOwnOutputs(target: string, paths: string[]): void {
  writeFileSync(join(target, OWN_OUTPUTS), JSON.stringify(paths));
}

/** A file outside git. Both sides have it alike, so it keeps its time. */
function isOnBothSides(path: string): boolean {
  return statsOf(path)?.mtimeMs === STALE_TIME * 1000 && !isCompiled(path);
}

/** Takes the other side's built dependencies, without anything that was built from the repository. */
export async function borrowDependencies(
  { otherTree, tree }: BuildContext,
  target: string,
): Promise<boolean> {
  const donor = otherTree && join(otherTree, relative(tree, target));
  if (!donor || !existsSync(join(donor, OWN_OUTPUTS)) || existsSync(target)) return false;
  await copyTree(donor, target);
  const own = z.array(z.string()).parse(JSON.parse(readFileSync(join(donor, OWN_OUTPUTS), 'utf8')));
  const hashes = new Set(own.flatMap((path) => /-([0-9a-f]{16})\b/.exec(path)?.[1] ?? []));
  const records = globSync(['*/.fingerprint/*', '*/*/.fingerprint/*'], {
    cwd: target,
    absolute: true,
    onlyDirectories: true,
    dot: true,
  });
  const packages = new Set(
    records.filter((path) => hashes.has(path.slice(-17, -1))).map((path) => path.slice(0, -17)),
  );
  const stale = records.filter((path) => packages.has(path.slice(0, -17)));
  for (const path of [...own, ...stale, ...stale.map((item) => item.replace('/.fingerprint/', '/build/'))])
    rmSync(path, { recursive: true, force: true });
  // Cargo judges a crate of ours by its files' times, also in a profile that the list does not cover.
  const now = new Date();
  for (const path of filesUnder(tree)) if (!isOnBothSides(path)) lutimesSync(path, now, now);
  return true;
}

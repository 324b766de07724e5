// Writes the trees that are no commit: one commit's tests with the other's product, and the head with a fix.
import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CrossedTree } from '../model/follow-up.js';
import { linkTree } from '../system/copy-tree.js';
import { removeTree } from '../system/workspace.js';
import type { Revision } from './checkout.js';
import { copyEntry, SOURCE_TIME } from './copy.js';

export interface Overlay {
  removed: string[];
  /** A file without a text is copied from the tests' commit. */
  files: Map<string, string | Buffer | undefined>;
}

async function overlaid(
  name: string,
  product: Revision,
  tests: Revision,
  { removed, files }: Overlay,
): Promise<string> {
  const sources = join(dirname(product.sources), name);
  removeTree(sources);
  await linkTree(product.sources, sources);
  for (const path of [...removed, ...files.keys()])
    rmSync(join(sources, path), { recursive: true, force: true });
  for (const [path, text] of files) {
    if (text === undefined) {
      copyEntry(tests.sources, path, sources, SOURCE_TIME);
      continue;
    }
    mkdirSync(dirname(join(sources, path)), { recursive: true });
    writeFileSync(join(sources, path), text);
    utimesSync(join(sources, path), SOURCE_TIME, SOURCE_TIME);
  }
  return sources;
}

export async function checkOutCrossed(
  tree: CrossedTree,
  product: Revision,
  tests: Revision,
  overlay: Overlay,
): Promise<Revision> {
  const sources = await overlaid(tree, product, tests, overlay);
  // As for a base, a test that the `tests` setting names may be missing.
  return { ...product, side: 'base', crossing: tree, clean: false, sources };
}

export async function checkOutPatched(head: Revision, files: Overlay['files']): Promise<Revision> {
  const sources = await overlaid('patched', head, head, { removed: [], files });
  return { ...head, isPatched: true, clean: false, sources };
}

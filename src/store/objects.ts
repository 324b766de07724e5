// Carries ccache's objects from one hosted runner to the next. Trouble here only costs the time to compile.
import { readFileSync, rmSync, statSync } from 'node:fs';
import type { Checkout } from '../checkout/checkout.js';
import { hasSharedFiles } from '../checkout/working-tree.js';
import type { Settings } from '../config/read.js';
import { digest } from '../model/digest.js';
import type { RemoteCache } from '../model/remote-cache.js';
import { objectsOf } from '../project/compiler/compile-once.js';
import { filesUnder } from '../system/files.js';
import { holdsSecret } from '../system/secrets.js';
import { libcState } from './machine.js';

function keyOf(settings: Settings, { directory }: Checkout): string {
  return `grindgate-objects-${digest([libcState(), directory, settings.build, settings['build-args']])}-`;
}

export async function restoreObjects(
  remote: RemoteCache,
  settings: Settings,
  checkout: Checkout,
): Promise<void> {
  await remote.restore(objectsOf(remote), keyOf(settings, checkout)).catch(() => undefined);
}

/** A fork's pull request can read what the default branch saves. So nothing is saved that may hold more than git does. */
export async function saveObjects(
  remote: RemoteCache,
  settings: Settings,
  checkout: Checkout,
): Promise<void> {
  const { head, working } = checkout;
  if (!remote.keepsHeads || !head.clean || (working && hasSharedFiles(working))) return;
  try {
    const folder = objectsOf(remote);
    // ccache touches what it uses. The rest is out of date, or is from a check that may have had other files.
    for (const path of filesUnder(folder))
      if (statSync(path).mtimeMs < performance.timeOrigin || holdsSecret(readFileSync(path, 'latin1')))
        rmSync(path);
    if (filesUnder(folder).length > 0)
      await remote.save(folder, `${keyOf(settings, checkout)}${head.commit ?? ''}`);
  } catch {
    return;
  }
}

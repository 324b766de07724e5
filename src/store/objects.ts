// Carries ccache's objects from one hosted runner to the next. Trouble here only costs the time to compile.
import { readFileSync, rmSync } from 'node:fs';
import type { Checkout } from '../checkout/checkout.js';
import type { Settings } from '../config/read.js';
import { digest } from '../model/digest.js';
import type { RemoteCache } from '../model/remote-cache.js';
import { keptObjects } from '../project/compiler/compile-once.js';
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
  await remote.restore(keptObjects(), keyOf(settings, checkout)).catch(() => undefined);
}

/** A fork's pull request can read what the default branch saves. So nothing is saved that may hold more than git does. */
export async function saveObjects(
  remote: RemoteCache,
  settings: Settings,
  checkout: Checkout,
): Promise<void> {
  const { head, working } = checkout;
  if (!remote.keepsHeads || !head.clean || working?.shared.length) return;
  try {
    const files = filesUnder(keptObjects());
    for (const path of files) if (holdsSecret(readFileSync(path, 'latin1'))) rmSync(path);
    if (files.length > 0)
      await remote.save(keptObjects(), `${keyOf(settings, checkout)}${head.commit ?? ''}`);
  } catch {
    return;
  }
}

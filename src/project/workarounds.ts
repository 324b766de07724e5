import type { Revision } from '../checkout/checkout.js';
import { unique } from '../model/collections.js';
import { hasEnding } from '../model/roles.js';
import { firstFew } from '../model/wording.js';
import type { BuildSession } from './context.js';

/** Help that a build gets only after it has failed without. */
export interface Workaround {
  /** Copied from the head's side. */
  files?: string[];
  /** Ignores the `build` setting, and detects the build system. */
  detected?: boolean;
  notice?: string;
  /** For a workaround that only the base gets. */
  baseNotice?: string;
}

export function workaroundsFor({ settings, checkout }: BuildSession, revision: Revision): Workaround[] {
  const { prebuilt = [], untracked = [] } = checkout.working ?? {};
  const workarounds: Workaround[] = [];
  if (prebuilt.length > 0)
    workarounds.push({
      files: prebuilt,
      notice: `The build needed libraries that are not in git, so both sides share them: ${firstFew(prebuilt)}.`,
    });
  if (revision.side === 'head') return workarounds;
  const scripts = revision.files.flatMap(({ base, head }) =>
    !base && head && settings.build?.includes(head.slice(head.lastIndexOf('/') + 1)) ? [head] : [],
  );
  const lent = unique([...scripts, ...untracked.filter((path) => !hasEnding(path, 'compiled', 'rust'))]);
  if (lent.length > 0)
    workarounds.push({
      files: [...prebuilt, ...lent],
      baseNotice: `The base was built with the head's ${firstFew(lent)}.`,
    });
  if (settings.build)
    workarounds.push({
      files: prebuilt,
      detected: true,
      baseNotice:
        'The `build` command fails on the base, so the base was built with the detected build system.',
    });
  return workarounds;
}

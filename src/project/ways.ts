// The ways to build a commit, in the order in which they are tried. The first that gives tests wins.
import type { Checkout, Revision } from '../checkout/checkout.js';
import type { Settings } from '../config/read.js';
import { unique } from '../model/collections.js';
import { hasEnding } from '../model/roles.js';
import { firstFew } from '../model/wording.js';

export interface Way {
  /** The `build` setting. Without it, search.ts tries the build systems that it detects. */
  command: string | undefined;
  /** Files that are added to the copy from the head's side. */
  borrowed: string[];
  notice?: string;
  /** For a way that only the base is built in. */
  baseNotice?: string;
}

export function waysToBuild({ build: command }: Settings, checkout: Checkout, revision: Revision): Way[] {
  const { prebuilt = [], untracked = [] } = checkout.working ?? {};
  const isBase = revision.side !== 'head';
  const newScripts = revision.files.flatMap(({ base, head }) =>
    !base && head && command?.includes(head.slice(head.lastIndexOf('/') + 1)) ? [head] : [],
  );
  const lent = unique([...newScripts, ...untracked.filter((path) => !hasEnding(path, 'compiled', 'rust'))]);
  const ways: (Way | false)[] = [
    { command, borrowed: [] },
    prebuilt.length > 0 && {
      command,
      borrowed: prebuilt,
      notice: `The build needed libraries that are not in git, so both sides share them: ${firstFew(prebuilt)}.`,
    },
    isBase &&
      lent.length > 0 && {
        command,
        borrowed: [...prebuilt, ...lent],
        baseNotice: `The base was built with the head's ${firstFew(lent)}.`,
      },
    isBase &&
      Boolean(command) && {
        command: undefined,
        borrowed: prebuilt,
        baseNotice:
          'The `build` command fails on the base, so the base was built with the detected build system.',
      },
  ];
  return ways.filter((way) => way !== false);
}

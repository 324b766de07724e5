// Counts the blocks that a test frees, for each allocation stack. DHAT keeps these counts, for any language.
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import type { Release } from '../../model/follow-up.js';
import type { Frame } from '../../model/snapshot.js';
import { execute, type Launch } from '../launch/execute.js';
import type { RawFrame } from '../launch/frames.js';
import { onTest } from './request.js';

const profileSchema = z.object({
  /** For each allocation stack: its blocks in all, those left at the end, and its frames as positions in `ftbl`. */
  pps: z.array(z.object({ tbk: z.number(), ebk: z.number(), fs: z.array(z.number()) })),
  ftbl: z.array(z.string()),
});

const LAUNCH: Launch = {
  tool: 'releases',
  shortcuts: { tool: 'dhat' },
  args: (folder) => [
    '--tool=dhat',
    '--num-callers=64',
    '--read-inline-info=yes',
    '--fullpath-after=',
    `--dhat-out-file=${folder}/%p.json`,
  ],
};

function rawFrame(text: string): RawFrame {
  const [, name, path, line] = /^0x\w+: (.*) \((\/.*):(\d+)\)$/.exec(text) ?? [];
  return { function: name, path, line: Number(line) || undefined };
}

/** Returns nothing for a text that is not a whole DHAT profile. */
export function readReleases(text: string, resolve: (raw: RawFrame) => Frame): Release[] | undefined {
  let profile;
  try {
    profile = profileSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
  const frames = profile.ftbl.map((entry) => resolve(rawFrame(entry)));
  return profile.pps
    .map(({ tbk, ebk, fs }) => ({
      allocated: fs.flatMap((at) => (frames[at]?.own ? frames[at] : [])),
      count: tbk - ebk,
    }))
    .filter(({ allocated, count }) => allocated.length > 0 && count > 0);
}

export const countReleases = onTest((prepared) =>
  execute(prepared, LAUNCH, (execution): Release[] | undefined => {
    const profiles = execution
      .files(/\.json$/)
      .map((path) => readReleases(readFileSync(path, 'utf8'), (raw) => prepared.frames.frame(raw)))
      .filter((releases) => releases !== undefined);
    return profiles.length > 0 && !execution.exit.timedOut ? profiles.flat() : undefined;
  }),
);

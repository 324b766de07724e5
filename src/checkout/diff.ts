import type { FileChange, Hunk } from '../model/changes.js';
import { groupBy, unique } from '../model/collections.js';
import { isSourceFile } from '../model/roles.js';
import type { Environment } from '../system/process.js';
import type { Repository } from './repository.js';

export interface RawChange {
  base: string | null;
  head: string | null;
  /** The two blobs, as a patch's index line gives them. */
  blobs: string;
  submodule: boolean;
}

export function parseRawDiff(output: string): RawChange[] {
  const fields = output.split('\0');
  const changes: RawChange[] = [];
  for (let at = 0; fields[at]?.startsWith(':'); at++) {
    const [baseMode, headMode, baseBlob = '', headBlob = '', status = ''] =
      fields[at]?.slice(1).split(' ') ?? [];
    const base = fields[++at] ?? '';
    const head = status.startsWith('R') ? (fields[++at] ?? '') : base;
    changes.push({
      base: status === 'A' ? null : base,
      head: status === 'D' ? null : head,
      blobs: `${baseBlob}..${headBlob}`,
      submodule: baseMode === '160000' || headMode === '160000',
    });
  }
  return changes;
}

/** Hunks by their pair of blobs, which spares us git's quoting of file names. */
export function parseHunks(patch: string): Map<string, Hunk[]> {
  const byBlobs = new Map<string, Hunk[]>();
  let hunks: Hunk[] = [];
  for (const line of patch.split('\n')) {
    const match = /^(?:index (\w+\.\.\w+)|@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@)/.exec(line);
    if (!match) continue;
    const [, blobs, baseStart, baseCount = '1', headStart, headCount = '1'] = match;
    if (blobs) byBlobs.set(blobs, (hunks = []));
    else
      hunks.push({
        baseStart: Number(baseStart) + (baseCount === '0' ? 1 : 0),
        baseCount: Number(baseCount),
        headStart: Number(headStart) + (headCount === '0' ? 1 : 0),
        headCount: Number(headCount),
      });
  }
  return byBlobs;
}

const PATCH = ['-p', '-U0', '-w', '--histogram', '--full-index', '--diff-filter=MR'];

export async function changedFiles(
  repository: Repository,
  base: string,
  head: string,
  env: Environment = {},
): Promise<FileChange[]> {
  const diff = ['diff-tree', '-r', '-M40%', '-l5000'];
  const raw = parseRawDiff(await repository.git([...diff, '-z', base, head], env)).filter(
    (change) => !change.submodule,
  );
  const edited = raw.filter((change) => change.base && change.head);
  const endings = (changes: RawChange[]): string[] =>
    unique(
      changes
        .flatMap(({ base, head }) => [base, head])
        .map((path) => `*${/[\w+-]*$/.exec(path ?? '')?.[0] ?? ''}`),
    );
  const patchOf = async (changes: RawChange[], before: string[], after: string[]): Promise<string> =>
    changes.length > 0
      ? repository.git([...before, ...diff, ...PATCH, ...after, base, head, '--', ...endings(changes)], env)
      : '';
  const bySource = groupBy(edited, (change) => isSourceFile(change.head ?? ''));
  const hunks = parseHunks(
    (await patchOf(bySource.get(true) ?? [], [], ['--text'])) +
      // Any file can be in a stack, as a grammar or a template is. A large one is data, and git takes it for binary.
      (await patchOf(bySource.get(false) ?? [], ['-c', 'core.bigFileThreshold=1m'], [])),
  );
  return raw.map((change) => ({
    base: change.base,
    head: change.head,
    hunks: hunks.get(change.blobs) ?? [],
  }));
}

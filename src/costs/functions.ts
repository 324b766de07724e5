import type { Commits } from '../evidence/commits.js';
import { lineAfter } from '../model/changes.js';
import { byText } from '../model/collections.js';
import type { FunctionCost } from '../model/report.js';
import type { Profile } from '../model/snapshot.js';

type Measured = Profile['functions'][number];

const MOST_FUNCTIONS = 40;
const MOST_LINES = 3;

function risingLines(
  { sources, counterparts }: Commits,
  old: Measured | undefined,
  now: Measured | undefined,
): FunctionCost['lines'] {
  const deltas = new Map(now?.lines);
  const file = old?.file ?? '';
  const change = sources.change('base', file);
  for (const [line, cost] of old?.lines ?? []) {
    const moved =
      lineAfter(change?.hunks ?? [], line) ??
      counterparts.translate(sources.spot('base', { file, line }))?.line ??
      0;
    if (deltas.has(moved)) deltas.set(moved, (deltas.get(moved) ?? 0) - cost);
  }
  return [...deltas]
    .filter(([line, delta]) => line > 0 && delta > 0)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_LINES)
    .map(([line, delta]) => ({ line, delta }));
}

/** Each function's own cost, largest change first. */
export function functionCosts(
  commits: Commits,
  base: Profile | undefined,
  head: Profile | undefined,
): FunctionCost[] {
  const pairs = new Map<string, { old?: Measured; now?: Measured; name: string; file: string | undefined }>();
  for (const old of base?.functions ?? []) {
    const file = old.file && (commits.sources.change('base', old.file)?.head ?? old.file);
    pairs.set(`${file ?? ''} ${old.name}`, { old, name: old.name, file });
  }
  for (const now of head?.functions ?? []) {
    const key = `${now.file ?? ''} ${now.name}`;
    pairs.set(key, { old: pairs.get(key)?.old, now, name: now.name, file: now.file });
  }
  return [...pairs.values()]
    .map((pair) => ({ ...pair, before: pair.old?.cost ?? 0, after: pair.now?.cost ?? 0 }))
    .filter(({ before, after }) => before + after > 0)
    .sort(
      (a, b) =>
        Math.abs(b.after - b.before) - Math.abs(a.after - a.before) ||
        b.after - a.after ||
        byText(a.name, b.name),
    )
    .slice(0, MOST_FUNCTIONS)
    .map(({ old, now, name, file, before, after }) => ({
      name,
      file: file ?? null,
      instructions: { base: base ? before : null, head: head ? after : null },
      calls: { base: base ? (old?.calls ?? 0) : null, head: head ? (now?.calls ?? 0) : null },
      lines: base && after > before ? risingLines(commits, old, now) : [],
    }));
}

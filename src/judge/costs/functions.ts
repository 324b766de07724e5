import { lineAfter } from '../../model/changes.js';
import { byText } from '../../model/collections.js';
import type { FunctionCost, Pair, ProjectFunction } from '../../model/report.js';
import type { Profile } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';
import { firstLine, type IsChanged, type Measured } from './changed-functions.js';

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

interface Paired {
  old?: Measured | undefined;
  now?: Measured;
  name: string;
  file: string | undefined;
}

/** A profile's functions beside those of the other, and the figures that they have. */
export class FunctionPairs {
  private readonly pairs = new Map<string, Paired>();

  constructor(
    private readonly commits: Commits,
    private readonly base: Profile | undefined,
    private readonly head: Profile | undefined,
  ) {
    for (const old of base?.functions ?? []) {
      const file = old.file && (commits.sources.change('base', old.file)?.head ?? old.file);
      this.pairs.set(`${file ?? ''} ${old.name}`, { old, name: old.name, file });
    }
    for (const now of head?.functions ?? []) {
      const key = `${now.file ?? ''} ${now.name}`;
      this.pairs.set(key, { old: this.pairs.get(key)?.old, now, name: now.name, file: now.file });
    }
  }

  private pair({ old, now }: Paired, pick: (item: Measured) => number | undefined): Pair {
    return {
      base: this.base ? ((old && pick(old)) ?? 0) : null,
      head: this.head ? ((now && pick(now)) ?? 0) : null,
    };
  }

  private mostMoved(some: Paired[], cost: (item: Measured) => number): Paired[] {
    return some
      .map((item) => ({ item, before: item.old ? cost(item.old) : 0, after: item.now ? cost(item.now) : 0 }))
      .filter(({ before, after }) => before + after > 0)
      .sort(
        (a, b) =>
          Math.abs(b.after - b.before) - Math.abs(a.after - a.before) ||
          b.after - a.after ||
          byText(a.item.name, b.item.name),
      )
      .map(({ item }) => item);
  }

  private costOf(item: Paired, cost: (item: Measured) => number): FunctionCost {
    const instructions = this.pair(item, cost);
    const hasRisen = instructions.base !== null && (instructions.head ?? 0) > instructions.base;
    return {
      name: item.name,
      file: item.file ?? null,
      instructions,
      calls: this.pair(item, ({ calls }) => calls),
      lines: hasRisen ? risingLines(this.commits, item.old, item.now) : [],
    };
  }

  /** Each function's own cost, largest change first. */
  own(): FunctionCost[] {
    const own = ({ cost }: Measured): number => cost;
    return this.mostMoved([...this.pairs.values()], own)
      .slice(0, MOST_FUNCTIONS)
      .map((item) => this.costOf(item, own));
  }

  /** The project's functions, with what they spend in libraries. The changed ones come first. */
  charged(isChanged: IsChanged): ProjectFunction[] | undefined {
    const ours = [...this.pairs.values()].filter(({ file }) => file);
    if (ours.length === 0 || ours.some(({ old }) => old && old.library === undefined)) return undefined;
    const charged = ({ cost, library = 0 }: Measured): number => cost + library;
    const marked = this.mostMoved(ours, charged).map((item) => ({
      item,
      changed: item.now ? isChanged(item.now) : false,
    }));
    // Half of the rows are kept for the others, one of which may have moved most.
    const first = marked.filter(({ changed }) => changed).slice(0, MOST_FUNCTIONS / 2);
    return [...new Set([...first, ...marked])].slice(0, MOST_FUNCTIONS).map(({ item, changed }) => ({
      ...this.costOf(item, charged),
      line: item.now && firstLine(item.now, this.commits.sources.outline('head', item.file ?? '')),
      changed,
      library: this.pair(item, ({ library }) => library),
      allocationCalls: this.pair(item, ({ allocations }) => allocations),
    }));
  }
}

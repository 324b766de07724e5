import { lineAfter } from '../../model/changes.js';
import { getOrCreate, groupBy, unique } from '../../model/collections.js';
import type { Side } from '../../model/names.js';
import { bareCode, type Span } from '../../source/outline.js';
import { callsIn, isIdentifier, similarity, statementsOf, type Statement } from '../../source/statements.js';
import { align } from './alignment.js';
import { candidatePairs } from './candidates.js';
import type { SourceFunction, Sources, Spot } from './sources.js';

const LEAST_LIKENESS = 0.6;

const tokenLists = new WeakMap<Span, string[]>();
const calledNames = new WeakMap<Span, string[]>();
const skeletons = new WeakMap<Span, string>();

function tokensOf({ source, span }: SourceFunction): string[] {
  return getOrCreate(tokenLists, span, () => statementsOf(source, span).flatMap(({ tokens }) => tokens));
}

/** The body with its variables numbered in order of appearance. */
function skeleton(item: SourceFunction): string {
  return getOrCreate(skeletons, item.span, () => {
    const numbers = new Map<string, number>();
    return tokensOf(item)
      .map((token, at, all) =>
        isIdentifier(token) && all[at + 1] !== '(' ? getOrCreate(numbers, token, () => numbers.size) : token,
      )
      .join(' ');
  });
}

function likeness(one: SourceFunction, other: SourceFunction): number {
  const alike = similarity(tokensOf(one), tokensOf(other));
  return skeleton(one) === skeleton(other) ? Math.max(alike, 0.9 + alike / 20) : alike;
}

function calledBy({ source, span }: SourceFunction): string[] {
  return unique(statementsOf(source, span).flatMap(callsIn));
}

/** A function's statements are looked for in no more functions than this. */
const MOST_HOSTS = 16;
const MOST_CALLS = 200;

/** Finds what became of the base's functions and lines, through renames, moves, extraction and inlining. */
export class Counterparts {
  private readonly successors = new Map<Span, SourceFunction>();
  private readonly predecessors = new Map<Span, SourceFunction>();
  private readonly changed: Record<Side, SourceFunction[]>;
  /** The head's functions that continue none of the base's. */
  private readonly appeared: Map<Span, SourceFunction>;
  private readonly alignments = new Map<Span, Map<Span, Map<Statement, Statement>>>();
  private readonly hostLists = new Map<Span, SourceFunction[]>();
  private readonly sameCode = new Map<Span, boolean>();
  private renames: Record<Side, Map<string, string>> | undefined;
  private callers: Map<string, { caller: SourceFunction }[]> | undefined;
  private appearedByName: Map<string, SourceFunction[]> | undefined;
  private readonly translated = new Map<Spot, Spot | undefined>();

  constructor(private readonly sources: Sources) {
    const changedOn = (side: Side): SourceFunction[] =>
      sources.files.flatMap(({ [side]: file }) =>
        file && sources.hasText(side, file) ? sources.functions(side, file) : [],
      );
    this.changed = { base: changedOn('base'), head: changedOn('head') };
    this.appeared = new Map(this.changed.head.map((item) => [item.span, item]));
    const fileNow = (side: Side, file: string): string => sources.change(side, file)?.head ?? '';
    this.pair((item, side) => `${fileNow(side, item.file)} ${item.span.name}`, 0);
    this.pair((item) => item.span.name, 0.3);
    this.pair(skeleton, LEAST_LIKENESS);
    this.pair((item, side) => fileNow(side, item.file), LEAST_LIKENESS);
    this.pair(() => '', LEAST_LIKENESS);
    this.pairByCallers();
  }

  /** A function that changed much is still known by the call to it, which now has another name. */
  private pairByCallers(): void {
    const gone = groupBy(
      this.changed.base.filter(({ span }) => !this.successors.has(span)),
      ({ span }) => span.name,
    );
    const fresh = groupBy(this.appeared.values(), ({ span }) => span.name);
    const named = (statement: Statement, among: typeof gone): SourceFunction[] =>
      callsIn(statement).flatMap((name) => among.get(name) ?? []);
    for (const caller of gone.size > 0 && fresh.size > 0 ? this.changed.base : []) {
      const successor = this.successors.get(caller.span);
      for (const [before, after] of successor ? this.aligned(caller, successor) : []) {
        const [[old], [now]] = [named(before, gone), named(after, fresh)];
        if (old && now && likeness(old, now) >= LEAST_LIKENESS / 2) this.join(old, now);
      }
    }
  }

  private join(old: SourceFunction, now: SourceFunction): void {
    if (this.successors.has(old.span) || !this.appeared.delete(now.span)) return;
    this.successors.set(old.span, now);
    this.predecessors.set(now.span, old);
  }

  private aligned(old: SourceFunction, host: SourceFunction): Map<Statement, Statement> {
    const byHost = getOrCreate(this.alignments, old.span, () => new Map<Span, Map<Statement, Statement>>());
    return getOrCreate(byHost, host.span, () => align(old, host, this.appeared.has(host.span)));
  }

  /** Pairs the functions still left that have the same key, likeliest first. */
  private pair(keyOf: (item: SourceFunction, side: Side) => string, least: number): void {
    const free = groupBy(this.appeared.values(), (item) => keyOf(item, 'head'));
    const left = this.changed.base.filter(({ span }) => !this.successors.has(span));
    for (const [key, olds] of groupBy(left, (item) => keyOf(item, 'base'))) {
      const news = free.get(key) ?? [];
      const isSure = least === 0 && olds.length * news.length === 1;
      const scored = candidatePairs(olds, news, tokensOf).flatMap(([from, to]) => {
        const [old, now] = [olds[from], news[to]];
        // Among functions that are all alike, their order decides.
        const distance = Math.abs(from - to) / 1e9;
        return old && now ? { old, now, score: (isSure ? 1 : likeness(old, now)) + 1e-4 - distance } : [];
      });
      for (const { old, now, score } of scored.sort((a, b) => b.score - a.score))
        if (score >= least) this.join(old, now);
    }
  }

  successor(item: SourceFunction): SourceFunction | undefined {
    return this.sources.change('base', item.file) ? this.successors.get(item.span) : item;
  }

  /** A text of the other commit, with each renamed function under the name that it has on `side`. */
  renamed(text: string, side: Side): string {
    if (!this.renames) {
      const [before, after] = [this.changed.base, this.changed.head].map(
        (all) => new Set(all.map(({ span }) => span.name)),
      );
      const pairs = [...this.successors]
        .map(([old, now]) => [old.name, now.span.name] as const)
        .filter(([old, now]) => !after?.has(old) && !before?.has(now));
      this.renames = { head: new Map(pairs), base: new Map(pairs.map(([old, now]) => [now, old])) };
    }
    const names = this.renames[side];
    return names.size === 0 ? text : text.replace(/\w+/g, (word) => names.get(word) ?? word);
  }

  /** The base's function that a function of the head continues. */
  predecessor(item: SourceFunction): SourceFunction | undefined {
    return this.sources.change('head', item.file) ? this.predecessors.get(item.span) : item;
  }

  /** Whether the function around a line of the head has the same code on the base. Comments, layout and the names of renamed functions do not count. */
  isUnchanged({ file, line, within }: Spot): boolean {
    if (!within) return !this.sources.touches(file, line, line);
    const old = this.predecessor(within);
    if (!old || old === within) return old !== undefined;
    const bodyOf = ({ source, span }: SourceFunction): string =>
      source.lines
        .slice(span.opening - 1, span.last)
        .join('\n')
        .replace(/^[^{]*/, '');
    return getOrCreate(
      this.sameCode,
      within.span,
      () => bareCode(this.renamed(bodyOf(old), 'head')) === bareCode(bodyOf(within)),
    );
  }

  /** Whether the function around a line of the head has the base's statements, though they may have been edited. */
  hasSameStatements({ within }: Spot): boolean {
    const old = within && this.predecessor(within);
    if (!old) return false;
    const sizes = [old, within].map(({ source, span }) => statementsOf(source, span).length);
    return sizes.every((size) => size === this.aligned(old, within).size);
  }

  /** Whether a statement of the head continues none of its function's on the base. */
  isNewStatement({ file, line, within, statement }: Spot): boolean {
    if (!within) return this.sources.touches(file, line, line);
    const old = this.predecessor(within);
    if (!old || old === within || !statement) return !old;
    return ![...this.aligned(old, within).values()].includes(statement);
  }

  /** Where a function's statements may be now: in itself, in helpers extracted from it, or in its callers. */
  private hosts(item: SourceFunction): SourceFunction[] {
    return getOrCreate(this.hostLists, item.span, () => {
      const own = this.successor(item);
      const hosts = own ? [own] : this.callersOf(item).flatMap((caller) => this.successor(caller) ?? []);
      const helpers = (this.appearedByName ??= groupBy(this.appeared.values(), ({ span }) => span.name));
      for (const host of hosts) {
        if (hosts.length >= MOST_HOSTS) break;
        const called = getOrCreate(calledNames, host.span, () => calledBy(host).slice(0, MOST_CALLS));
        hosts.push(
          ...called.flatMap((name) => helpers.get(name) ?? []).filter((helper) => !hosts.includes(helper)),
        );
      }
      return hosts.slice(0, MOST_HOSTS);
    });
  }

  private callersOf({ span }: SourceFunction): SourceFunction[] {
    this.callers ??= groupBy(
      this.changed.base.flatMap((caller) => calledBy(caller).map((name) => ({ name, caller }))),
      ({ name }) => name,
    );
    // A long caller is costly to align with each function that it may have swallowed.
    return (this.callers.get(span.name) ?? [])
      .map(({ caller }) => caller)
      .filter((caller) => statementsOf(caller.source, caller.span).length <= MOST_CALLS);
  }

  private byDiff({ file, line }: Spot): Spot | undefined {
    const change = this.sources.change('base', file);
    const now = lineAfter(change?.hunks ?? [], line);
    return change?.head && now ? this.sources.spot('head', { file: change.head, line: now }) : undefined;
  }

  /** The head's place for a place in the base, or nothing if its statement is gone. */
  translate(spot: Spot): Spot | undefined {
    if (!this.sources.change('base', spot.file))
      return this.sources.spot('head', spot, spot.within?.span.name);
    return getOrCreate(this.translated, spot, () => {
      const { within, statement } = spot;
      if (!within) return this.byDiff(spot);
      if (!statement) {
        // A function's braces stand for its prologue, and for the destructors that run at its end.
        const now = this.successor(within);
        const line = spot.line === within.span.last ? now?.span.last : now?.span.opening;
        return this.byDiff(spot) ?? (now && this.sources.spot('head', { file: now.file, line }));
      }
      for (const host of this.hosts(within)) {
        const now = this.aligned(within, host).get(statement);
        if (now) return { file: host.file, line: now.first, within: host, statement: now };
      }
      return undefined;
    });
  }
}

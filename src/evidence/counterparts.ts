import { isSourceFile, lineAfter } from '../model/changes.js';
import { getOrCreate, groupBy } from '../model/collections.js';
import type { Side } from '../model/names.js';
import type { Span } from '../source/outline.js';
import { callsIn, isIdentifier, similarity, statementsOf, type Statement } from '../source/statements.js';
import { align } from './alignment.js';
import type { SourceFunction, Sources, Spot } from './sources.js';

const LEAST_LIKENESS = 0.6;

function tokensOf({ source, span }: SourceFunction): string[] {
  return statementsOf(source, span).flatMap(({ tokens }) => tokens);
}

/** The body with its variables numbered in order of appearance. */
function skeleton(item: SourceFunction): string {
  const numbers = new Map<string, number>();
  return tokensOf(item)
    .map((token, at, all) =>
      isIdentifier(token) && all[at + 1] !== '(' ? getOrCreate(numbers, token, () => numbers.size) : token,
    )
    .join(' ');
}

function likeness(one: SourceFunction, other: SourceFunction): number {
  const alike = similarity(tokensOf(one), tokensOf(other));
  return skeleton(one) === skeleton(other) ? Math.max(alike, 0.9 + alike / 20) : alike;
}

function calls(caller: SourceFunction, callee: SourceFunction): boolean {
  return statementsOf(caller.source, caller.span).some((statement) =>
    callsIn(statement).includes(callee.span.name),
  );
}

/** Finds what became of the base's functions and lines, through renames, moves, extraction and inlining. */
export class Counterparts {
  private readonly successors = new Map<Span, SourceFunction>();
  private readonly changed: Record<Side, SourceFunction[]>;
  /** The head's functions that continue none of the base's. */
  private readonly appeared: Map<Span, SourceFunction>;
  private readonly alignments = new Map<Span, Map<Span, Map<Statement, Statement> | undefined>>();
  private readonly translated = new Map<Spot, Spot | undefined>();

  constructor(private readonly sources: Sources) {
    const changedOn = (side: Side): SourceFunction[] =>
      sources.files.flatMap(({ [side]: file }) =>
        file && isSourceFile(file) ? sources.functions(side, file) : [],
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
      for (const [before, after] of (successor && align(caller, successor)) ?? []) {
        const [[old], [now]] = [named(before, gone), named(after, fresh)];
        if (old && now && likeness(old, now) >= LEAST_LIKENESS / 2) this.join(old, now);
      }
    }
  }

  private join(old: SourceFunction, now: SourceFunction): void {
    if (!this.successors.has(old.span) && this.appeared.delete(now.span)) this.successors.set(old.span, now);
  }

  /** Pairs the functions still left that have the same key, likeliest first. */
  private pair(keyOf: (item: SourceFunction, side: Side) => string, least: number): void {
    const free = groupBy(this.appeared.values(), (item) => keyOf(item, 'head'));
    const left = this.changed.base.filter(({ span }) => !this.successors.has(span));
    for (const [key, olds] of groupBy(left, (item) => keyOf(item, 'base'))) {
      const news = free.get(key) ?? [];
      if (olds.length * news.length > 10_000) continue;
      const isSure = least === 0 && olds.length * news.length === 1;
      const scored = olds.flatMap((old) =>
        news.map((now) => ({ old, now, score: isSure ? 1 : likeness(old, now) })),
      );
      for (const { old, now, score } of scored.sort((a, b) => b.score - a.score))
        if (score >= least) this.join(old, now);
    }
  }

  successor(item: SourceFunction): SourceFunction | undefined {
    return this.sources.change('base', item.file) ? this.successors.get(item.span) : item;
  }

  isNewFunction(spot: Spot): boolean {
    return spot.within !== undefined && this.appeared.has(spot.within.span);
  }

  /** Where a function's statements may be now: in itself, in helpers extracted from it, or in its callers. */
  private hosts(item: SourceFunction): SourceFunction[] {
    const own = this.successor(item);
    const hosts = own
      ? [own]
      : this.changed.base
          .filter((caller) => calls(caller, item))
          .flatMap((caller) => this.successor(caller) ?? []);
    for (const host of hosts)
      hosts.push(
        ...[...this.appeared.values()].filter((helper) => !hosts.includes(helper) && calls(host, helper)),
      );
    return hosts;
  }

  private byDiff({ file, line }: Spot): Spot | undefined {
    const change = this.sources.change('base', file);
    const now = lineAfter(change?.hunks ?? [], line);
    return change?.head && now ? this.sources.spot('head', { file: change.head, line: now }) : undefined;
  }

  /** The head's place for a place in the base, or nothing if its statement is gone. */
  translate(spot: Spot): Spot | undefined {
    if (!this.sources.change('base', spot.file)) return this.sources.spot('head', spot);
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
        const pairs = getOrCreate(
          getOrCreate(this.alignments, within.span, () => new Map<Span, ReturnType<typeof align>>()),
          host.span,
          () => align(within, host, this.appeared.has(host.span)),
        );
        if (!pairs) return this.byDiff(spot);
        const now = pairs.get(statement);
        if (now) return { file: host.file, line: now.first, within: host, statement: now };
      }
      return undefined;
    });
  }
}

// Whether each line of a file ran, from the runs' line tables and, where those are silent, from the text.
import type { Run } from '../../model/snapshot.js';
import { bodyOf, functionAt, type Outline, type Span } from '../../source/outline.js';
import { callsIn, statementsOf, type Statement } from '../../source/statements.js';
import { isConditional } from './code-lines.js';

const BRANCHES =
  /\b(if|else|for|while|do|switch|case|default|match|loop|return|goto|break|continue|throw)\b|^\w+ :(?!:)|=>/;
const ENDS_BLOCK = /^(return|goto|break|continue)\b/;

/** A line has run if any test ran it. A reused run has no table of its own, and its profile stands in. */
function measured(runs: Run[], file: string): Map<number, boolean> {
  const states = new Map<number, boolean>();
  for (const { lines = [], reused, profile } of runs) {
    const [, ran = [], notRun = []] = lines.find(([name]) => name === file) ?? [];
    for (const line of notRun) if (!states.has(line)) states.set(line, false);
    for (const line of ran) states.set(line, true);
    for (const item of reused ? (profile?.functions ?? []) : [])
      for (const [line] of item.file === file ? (item.lines ?? []) : []) states.set(line, true);
  }
  return states;
}

/** The runs of statements that have no branch among them, and so run together or not at all. */
function straightBlocks(source: Outline, span: Span): Statement[][] {
  const blocks: Statement[][] = [];
  let previous: Statement | undefined;
  for (const statement of statementsOf(source, span)) {
    const between = source.code.slice((previous?.last ?? 1) - 1, statement.first).join('');
    const isPlain = !BRANCHES.test(statement.text) || ENDS_BLOCK.test(statement.text);
    if (!previous || !isPlain || BRANCHES.test(previous.text) || /[{}#?]/.test(between)) blocks.push([]);
    blocks.at(-1)?.push(statement);
    previous = statement;
  }
  return blocks;
}

export class LineStates {
  private readonly states: Map<number, boolean>;
  private readonly settled = new Set<Span>();

  constructor(
    runs: Run[],
    file: string,
    private readonly source: Outline,
    private readonly isOptimised: boolean,
  ) {
    this.states = measured(runs, file);
  }

  /** No test links the function, or the compiler made no code for it, as for a template that nothing uses. */
  private markAbsent(span: Span): void {
    const mayBeFolded =
      /\b(constexpr|const fn)\b/.test(span.header) ||
      (this.isOptimised &&
        !/\w\s*\(/.test(bodyOf(this.source, span).replace(/\b(if|while|for|switch|return|sizeof)\b/g, '')));
    if (mayBeFolded && this.states.size > 0) return;
    for (const { first } of statementsOf(this.source, span))
      if (!isConditional(this.source, first)) this.states.set(first, false);
  }

  /** The optimiser shares or drops the code of a plain `return` or assignment, so it goes with a call beside it. */
  private followCalls(block: Statement[]): void {
    const calls = block.filter(
      (statement) => this.states.has(statement.first) && callsIn(statement).length > 0,
    );
    for (const statement of block.filter((item) => !calls.includes(item))) {
      const guide = calls.findLast(({ first }) => first < statement.first) ?? calls[0];
      if (guide && !isConditional(this.source, statement.first))
        this.states.set(statement.first, this.states.get(guide.first) === true);
    }
  }

  /** A line whose code all comes from an inlined library function has none of its own. It goes with the lines before it. */
  private fillIn(block: Statement[], before: number[]): void {
    let state = [...before, ...block.map(({ first }) => first)]
      .map((line) => this.states.get(line))
      .find((known) => known !== undefined);
    for (const { first } of block) {
      state = this.states.get(first) ?? state;
      if (state !== undefined && !isConditional(this.source, first)) this.states.set(first, state);
    }
  }

  private settle(span: Span): void {
    const lines = Array.from({ length: span.last - span.first + 1 }, (_, at) => span.first + at);
    if (!lines.some((line) => this.states.has(line))) this.markAbsent(span);
    else
      for (const [at, block] of straightBlocks(this.source, span).entries()) {
        if (this.isOptimised) this.followCalls(block);
        this.fillIn(
          block,
          at === 0 && !BRANCHES.test(block[0]?.text.replace(ENDS_BLOCK, '') ?? '')
            ? lines.filter((line) => line <= span.opening)
            : [],
        );
      }
  }

  /** Whether an optimised build can be believed: the line ran, and has no branch before it. */
  isSure(line: number): boolean {
    const span = functionAt(this.source, line);
    const upToIt = span ? statementsOf(this.source, span).filter(({ first }) => first <= line) : [];
    const own = upToIt.at(-1);
    const isStraight = upToIt.every(
      (item) => !BRANCHES.test(item.text) || (item === own && ENDS_BLOCK.test(item.text)),
    );
    return !this.isOptimised || (this.didRun(line) === true && isStraight);
  }

  /** Nothing is known of a line that has no code. */
  didRun(line: number): boolean | undefined {
    const span = functionAt(this.source, line);
    if (span && !this.settled.has(span)) this.settle(span);
    if (span) this.settled.add(span);
    return this.states.get(line);
  }
}

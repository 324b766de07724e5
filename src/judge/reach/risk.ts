// Why lines that never ran are a likely place for a leak. Where a detour ran them, that decides, and elsewhere their text.
import type { Forced } from '../../model/detours.js';
import type { LinesNotRun } from '../../model/report.js';
import type { Outline, Span } from '../../source/outline.js';
import { CLOSES, FORGETS, RELEASES } from '../../source/releasing.js';
import {
  callsIn,
  holderOf,
  isIdentifier,
  statementAt,
  statementsOf,
  targetOf,
  type Statement,
} from '../../source/statements.js';

const ACQUIRES =
  /(alloc|dup|open(dir|at)?|create|new|socket|accept|pipe|asprintf|getline|clone|copy)\w* \(|\bnew\b(?! \()/i;
const LEAVES = /\b(return|goto|throw|longjmp|break|continue)\b/;

export type Risk = Pick<LinesNotRun, 'risk' | 'heldFrom'>;

/** What detours have shown of one file. */
export interface Detoured {
  forced: Forced[];
  /** The lines that ran with a changed input, and did no harm. */
  clean: Set<number>;
}

/** Rust releases what it holds by itself, unless it is told not to. */
function acquires({ text }: Statement, isRust: boolean): boolean {
  return isRust ? FORGETS.test(text) || /\blibc :: \w*(alloc|open|dup)/.test(text) : ACQUIRES.test(text);
}

function releases({ text }: Statement, isRust: boolean): boolean {
  return isRust
    ? /\b(from_raw\w*|free|dealloc|close) \(/.test(text)
    : RELEASES.test(text) || CLOSES.test(text);
}

/** A condition that asks how an acquisition went is true only when there is nothing to lose. */
function asksAbout(condition: Statement, acquisition: Statement): boolean {
  const { tokens } = acquisition;
  const filled = tokens.flatMap((token, at) => (tokens[at - 1] === '&' && isIdentifier(token) ? token : []));
  const asked = ` ${condition.text.split(LEAVES)[0] ?? ''} `;
  // What is read through a pointer is there.
  const isTested = (name: string): boolean =>
    asked
      .split(` ${name} `)
      .some(
        (before, at, parts) =>
          at + 1 < parts.length && !/( \*|->|\.)$/.test(before) && !/^(->|\[|\.)/.test(parts[at + 1] ?? ''),
      );
  return condition === acquisition || [targetOf(acquisition)?.join(' ') ?? [], filled].flat().some(isTested);
}

/** The lines that acquired what a forced branch really would lose. 0 stands for another function. */
export function lossesOf({ from, origins }: Forced, source: Outline, span: Span): number[] {
  const condition = statementAt(source, span, from);
  return origins.filter((line) => {
    const acquisition = statementAt(source, span, line);
    return line === 0 || !condition || !acquisition || !asksAbout(condition, acquisition);
  });
}

/** The statement that acquired something which the function releases later, or returns, but not on the way to `exit`. */
function heldAt(
  all: Statement[],
  exit: Statement,
  path: Statement[],
  isRust: boolean,
): Statement | undefined {
  const [before, after] = [all.slice(0, all.indexOf(exit)), all.slice(all.indexOf(exit) + 1)];
  const isOwnCondition = path.length === 0 && exit.tokens[0] === 'if';
  const condition = isOwnCondition ? exit : all[all.indexOf(path[0] ?? exit) - 1];
  return before.findLast((statement) => {
    const isNamed = acquires(statement, isRust);
    const holder = (isNamed || (targetOf(statement) && callsIn(statement).length > 0)) && holderOf(statement);
    if (!holder || (condition && asksAbout(condition, statement))) return false;
    const has = ({ tokens }: Statement): boolean => tokens.includes(holder);
    if (exit.tokens.slice(exit.tokens.indexOf('return')).includes(holder) || exit.tokens.includes('goto'))
      return false;
    if (path.some((item) => has(item) && releases(item, isRust))) return false;
    return after.some(
      (item) => has(item) && (releases(item, isRust) || (isNamed && item.tokens.includes('return'))),
    );
  });
}

/** Nothing if detours ran all of these lines, and lost nothing. */
export function riskOf(
  { file, from, to }: LinesNotRun,
  source: Outline,
  span: Span,
  { forced, clean }: Detoured,
): Risk | undefined {
  const isRust = file.endsWith('.rs');
  const all = statementsOf(source, span);
  const path = all.filter(({ first, last }) => last >= from && first <= to);
  const ranIn =
    (lines: Set<number>) =>
    ({ first, last }: Statement): boolean =>
      [...lines].some((line) => first <= line && line <= last);
  if (path.length > 0 && path.every(ranIn(clean))) return undefined;
  const own = forced.filter((one) => span.first <= one.from && one.from <= span.last);
  const [lost] = own
    .flatMap((one) => (from <= one.to && one.to <= to ? lossesOf(one, source, span) : []))
    .sort((a, b) => b - a);
  if (lost !== undefined) return { risk: 'leaves-holding', heldFrom: lost || undefined };

  // One that was forced elsewhere may have run only the condition of a line such as `if (failed) return -1;`.
  const ran = own.flatMap((one) =>
    one.ran.filter((line) => line === one.to || !/\bif\b/.test(source.code[line - 1] ?? '')),
  );
  const rest = path.filter((statement) => !ranIn(new Set([...clean, ...ran]))(statement));
  const exits = rest.filter(({ text }) => LEAVES.test(text) || (isRust && text.includes('?')));
  const held = exits
    .map((exit) => heldAt(all, exit, path.slice(0, path.indexOf(exit)), isRust))
    .find(Boolean);
  if (held) return { risk: 'leaves-holding', heldFrom: held.first };
  return rest.some((statement) => acquires(statement, isRust)) ? { risk: 'acquires' } : {};
}

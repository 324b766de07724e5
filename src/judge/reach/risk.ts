// Why lines that never ran are a likely place for a leak.
import type { LinesNotRun } from '../../model/report.js';
import type { Outline, Span } from '../../source/outline.js';
import { CLOSES, FORGETS, RELEASES } from '../../source/releasing.js';
import { holderOf, statementsOf, type Statement } from '../../source/statements.js';

const ACQUIRES =
  /(alloc|dup|open(dir|at)?|create|new|socket|accept|pipe|asprintf|getline|clone|copy)\w* \(|\bnew\b(?! \()/i;
const LEAVES = /\b(return|goto|throw|longjmp|break|continue)\b/;

/** Rust releases what it holds by itself, unless it is told not to. */
function acquires({ text }: Statement, isRust: boolean): boolean {
  return isRust ? FORGETS.test(text) || /\blibc :: \w*(alloc|open|dup)/.test(text) : ACQUIRES.test(text);
}

function releases({ text }: Statement, isRust: boolean): boolean {
  return isRust
    ? /\b(from_raw\w*|free|dealloc|close) \(/.test(text)
    : RELEASES.test(text) || CLOSES.test(text);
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
    const holder = acquires(statement, isRust) && holderOf(statement);
    if (!holder || statement === condition) return false;
    const has = ({ tokens }: Statement): boolean => tokens.includes(holder);
    const isItsFailure = new RegExp(`! \\(? ?${holder} \\)|\\b${holder} (== (NULL|nullptr|0|- 1)|< 0)`);
    if ([exit, condition].some((item) => item && isItsFailure.test(item.text))) return false;
    if (exit.tokens.slice(exit.tokens.indexOf('return')).includes(holder) || exit.tokens.includes('goto'))
      return false;
    if (path.some((item) => has(item) && releases(item, isRust))) return false;
    return after.some((item) => has(item) && (releases(item, isRust) || item.tokens.includes('return')));
  });
}

export function riskOf(
  { file, from, to }: LinesNotRun,
  source: Outline,
  span: Span,
): Pick<LinesNotRun, 'risk' | 'heldFrom'> {
  const isRust = file.endsWith('.rs');
  const all = statementsOf(source, span);
  const path = all.filter(({ first, last }) => last >= from && first <= to);
  const exits = path.filter(({ text }) => LEAVES.test(text) || (isRust && text.includes('?')));
  const held = exits
    .map((exit) => heldAt(all, exit, path.slice(0, path.indexOf(exit)), isRust))
    .find(Boolean);
  if (held) return { risk: 'leaves-holding', heldFrom: held.first };
  if (path.some((statement) => acquires(statement, isRust))) return { risk: 'acquires' };
  return path.some((statement) => releases(statement, isRust)) ? { risk: 'releases' } : {};
}

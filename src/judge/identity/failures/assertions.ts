// A failure is known by its case and its assertion.
import type { Side } from '../../../model/names.js';
import type { Failure, Run } from '../../../model/snapshot.js';
import type { Commits } from '../../commits/commits.js';
import type { Spot } from '../../commits/sources.js';

function spotsOf({ sources }: Commits, side: Side, { stack }: Failure): Spot[] {
  return stack.filter(({ own }) => own).map((frame) => sources.spot(side, frame));
}

function isSameSpot({ counterparts }: Commits, side: Side, old: Spot, now: Spot): boolean | undefined {
  const moved = side === 'head' ? old : counterparts.translate(old);
  return (
    moved &&
    moved.file === now.file &&
    (moved.statement?.first ?? moved.line) === (now.statement?.first ?? now.line)
  );
}

/** How many checks there are says nothing of those that fail. */
const TOTALS =
  /(?<=\d *(?:of|out of) )\d+|\d+(?= (?:(?:test|check|case|assertion)s?\b(?! (?:fail|wrong))))|(?<=\b(?:total|run)[:=]? *)\d+/gi;

const wordsOf = ({ message, printed = message }: Failure): string[] =>
  printed
    .replace(/0x[0-9a-f]+/gi, '')
    .replace(TOTALS, '0')
    .split(/(\d+)/);

/** The positions of the numbers that differ between attempts of one commit, such as a time or a process id. */
function varyingWords(attempts: Run[]): Set<number> {
  const [first = [], ...others] = attempts.flatMap(({ failures: [failure] }) =>
    failure ? [wordsOf(failure)] : [],
  );
  return new Set(others.flatMap((words) => words.flatMap((word, at) => (word === first[at] ? [] : at))));
}

/** Whether the change removes a string from which this message was made. */
function wasReworded({ sources }: Commits, { message }: Failure): boolean {
  return sources.files.some(({ base, head }) => {
    const after = sources.outline('head', head ?? '').lines.join('\n');
    const literals = sources
      .outline('base', base ?? '')
      .lines.flatMap((line) => line.match(/"(?:[^"\\]|\\.)*"/g) ?? []);
    const pieces = literals.flatMap((literal) => literal.split(/"|\\.|%[\d.l]*\w|\{.*?\}/));
    return pieces.some(
      (piece) => piece.trim().length > 3 && message.includes(piece) && !after.includes(piece),
    );
  });
}

/** In "FAIL #3: a == b", the words name the assertion. Its number moves when another is added above it. */
const ORDINAL = /#\d+(?=\W+[a-z])/i;

function isRenumbered({ sources }: Commits, old: Failure, now: Failure): boolean {
  return (
    old.message.replace(ORDINAL, '') === now.message.replace(ORDINAL, '') &&
    sources.files.some((change) => sources.editsAreTests(change).includes(true))
  );
}

/** Returns a test of whether a run on `side` shows a failure of the head's run `failed`, or a worse end at that point. */
export function sameFailure(
  commits: Commits,
  attempts: Record<Side, Run[]>,
): (side: Side, run: Run, failed: Run, failure: Failure) => boolean {
  const varying = new Set([...varyingWords(attempts.base), ...varyingWords(attempts.head)]);

  const sayTheSame = (old: Failure, now: Failure, numbersMatter: boolean): boolean => {
    const [was, is] = [wordsOf(old), wordsOf(now)];
    return (
      was.length === is.length &&
      was.every((word, at) => word === is[at] || varying.has(at) || (at % 2 === 1 && !numbersMatter))
    );
  };

  /** Nothing if one of the two has no line. */
  const atSameAssertion = (side: Side, old: Failure, now: Failure): boolean | undefined => {
    const [was, is] = [spotsOf(commits, side, old), spotsOf(commits, 'head', now)];
    if (!was[0] || !is[0]) return undefined;
    // Rewritten statements are passed over, so the nearest caller that both commits have decides.
    for (const [depth, spot] of was.entries()) {
      const same = is.map((other) => isSameSpot(commits, side, spot, other));
      if (same[0] !== undefined)
        return depth === 0 ? same[0] : same.includes(true) && commits.counterparts.isNewStatement(is[0]);
    }
    return commits.counterparts.isNewStatement(is[0]) && sayTheSame(old, now, false);
  };

  return (side, run, failed, failure) => {
    if (run.outcome !== failed.outcome && failed.outcome !== 'failed') return false;
    if (run.outcome === 'timed-out' && failed.outcome === 'timed-out') return true;
    const headCases = new Set(failed.cases.map(({ name }) => name));
    return run.failures.some((old) => {
      // A case that the head no longer has may have been renamed.
      const isOtherCase = old.case && failure.case && old.case !== failure.case;
      if (isOtherCase && (side === 'head' || headCases.has(old.case ?? ''))) return false;
      if (run.outcome !== failed.outcome) return !failure.case || old.case === failure.case;
      if (old.signal !== failure.signal) return false;
      if (old.tally !== undefined && failure.tally !== undefined) return failure.tally <= old.tally;
      const same = atSameAssertion(side, old, failure);
      if (same !== undefined) return same;
      if (old.signal ?? (old.case && old.case === failure.case)) return true;
      const isOnly = run.failures.length === failed.failures.length && old.exitStatus === failure.exitStatus;
      if (side === 'base' && isOnly && wasReworded(commits, old)) return true;
      // Without a case or a line, a number may be all that names the assertion. In a changed test, it may be a line number.
      const hasTwin = (other: Failure): boolean => other !== failure && sayTheSame(old, other, true);
      if (failed.failures.some(hasTwin)) return sayTheSame(old, failure, true);
      const numbersMatter = !isOtherCase && !commits.testChanged(failed.test);
      return (
        sayTheSame(old, failure, numbersMatter) ||
        (side === 'base' && isOnly && isRenumbered(commits, old, failure))
      );
    });
  };
}

/** Whether the base's run stopped at an assertion that now holds, before it came to this older one. */
export function isLaterAssertion(commits: Commits, base: Run, failed: Run, failure: Failure): boolean {
  const isSameRun = (other: Failure): boolean => other.case === failure.case;
  const [old, ...others] = base.failures.filter(isSameRun);
  if (!old || others.length > 0 || failed.failures.filter(isSameRun).length > 1) return false;
  const { counterparts } = commits;
  const now = spotsOf(commits, 'head', failure);
  const was = spotsOf(commits, 'base', old).map((spot) => counterparts.translate(spot));
  if (
    now.some(
      (spot) =>
        counterparts.isNewStatement(spot) ||
        (!commits.sources.isTestCode('head', spot) && !counterparts.isUnchanged(spot)),
    )
  )
    return false;
  // The outermost function in which the two stacks differ tells which came first.
  for (let depth = 1; depth <= Math.min(now.length, was.length); depth++) {
    const [before, after] = [was.at(-depth), now.at(-depth)];
    if (!before?.within || before.within.span !== after?.within?.span) return false;
    if (before.statement !== after.statement) return after.line > before.line;
  }
  return false;
}

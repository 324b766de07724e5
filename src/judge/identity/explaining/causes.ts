// A leak is reported where its block was allocated, but a change usually causes one somewhere else.
import { groupBy } from '../../../model/collections.js';
import { isResource } from '../../../model/names.js';
import type { Place } from '../../../model/report.js';
import { isSourceFile } from '../../../model/roles.js';
import { clip } from '../../../model/wording.js';
import { bodyOf, functionAt, type Span } from '../../../source/outline.js';
import { holderOf } from '../../../source/ownership.js';
import { CLOSES, FORGETS, LOCKS, RELEASES } from '../../../source/releasing.js';
import { targetOf } from '../../../source/statements.js';
import type { Sources, Spot } from '../../commits/sources.js';
import type { Decision } from '../deciding/decision.js';

const LEAVES = /\b(return|goto|continue|break)\b/;
const MOST = 3;
/** Of the causes outside a leak's own functions, no more than this many are looked at. */
const MOST_ELSEWHERE = 200;

interface Cause extends Place {
  code: string;
  /** It leaves a function early. */
  leaves: boolean;
  /** The function in which the line was or is. */
  span: Span | undefined;
}

const range = (start: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => start + index);

function findCauses(sources: Sources): Cause[] {
  return sources.files.flatMap(({ base, head, hunks }) => {
    if (!base || !head || !isSourceFile(head)) return [];
    const [before, after] = [sources.outline('base', base), sources.outline('head', head)];
    const quote = (text: string | undefined): string =>
      `\`${clip((text ?? '').trim().replaceAll('`', "'"), 100)}\``;
    return hunks.flatMap(({ baseStart, baseCount, headStart, headCount }) => {
      const added = range(headStart, headCount).map((line) => ({ line, code: after.code[line - 1] ?? '' }));
      const removed = range(baseStart, baseCount).map((line) => ({
        line,
        code: before.code[line - 1] ?? '',
      }));
      const releasing = (lines: typeof added): typeof added =>
        lines.filter(({ code }) => [RELEASES, CLOSES, LOCKS].some((pattern) => pattern.test(code)));
      const forgetting = (lines: typeof added): number =>
        lines.filter(({ code }) => FORGETS.test(code)).length;
      const kept = new Set(added.map(({ code }) => code.trim()));
      // A function that went whole took its own allocations with it.
      const isWhole = (line: number): boolean => {
        const span = functionAt(before, line);
        return (
          span !== undefined &&
          span.name !== 'drop' &&
          span.first >= baseStart &&
          span.last < baseStart + baseCount &&
          headCount === 0
        );
      };
      const deleted = releasing(removed).length > releasing(added).length ? releasing(removed) : [];
      return [
        ...deleted
          .filter(({ line, code }) => !kept.has(code.trim()) && !isWhole(line))
          .map(({ line, code }) => ({
            file: head,
            line: Math.max(1, Math.min(headStart, after.lines.length - 1)),
            code,
            leaves: false,
            span: functionAt(before, line),
            message: `This change removes ${quote(before.lines[line - 1])}`,
          })),
        ...added
          .filter(({ line, code }) =>
            FORGETS.test(code)
              ? forgetting(added) > forgetting(removed)
              : LEAVES.test(code) && (functionAt(after, line)?.first ?? 0) < headStart,
          )
          .map(({ line, code }) => ({
            file: head,
            line,
            code,
            leaves: !FORGETS.test(code),
            span: functionAt(after, line),
            message: `This change adds ${quote(after.lines[line - 1])}`,
          })),
      ];
    });
  });
}

/** What a releasing call is given: `p` in `free(p)`, or `o` and `name` in `free(o->name)`. */
function operandOf(code: string): { variable: string; field: string | undefined } {
  const text =
    /\bdelete\b(?:\s*\[\])?\s*([^;]*)/.exec(code)?.[1] ??
    /\(\s*(?:\(\w[\w\s*]*\*\)\s*)?([^()]*)\)/.exec(code.replace(/\b(if|while)\s*\([^()]*\)/, ''))?.[1] ??
    '';
  const words =
    text
      .split(',')[0]
      ?.replace(/\[.*?\]/g, '')
      .match(/\w+/g) ?? [];
  return { variable: words[0] ?? '', field: words.length > 1 ? words.at(-1) : undefined };
}

/** False where the text shows that the line released something else. */
function couldRelease({ code, file, span }: Cause, kind: string, stack: Spot[]): boolean {
  const isClose = CLOSES.test(code) && !RELEASES.test(code);
  if (!isClose && !RELEASES.test(code) && !FORGETS.test(code)) return false;
  // `close` frees no memory and `free` closes nothing, but the project's own functions may do both.
  if (
    kind === 'fd-leak'
      ? /\bfree\s*\(/.test(code) && !CLOSES.test(code)
      : /\b[fp]?close(dir)?\s*\(/.test(code) && isClose
  )
    return false;
  const { variable, field } = operandOf(code);
  const targets = stack.flatMap(({ statement }) => (statement ? [targetOf(statement) ?? []] : []));
  const fields = targets
    .filter((target) => /->|\./.test(target.join('')))
    .map((target) => target.findLast((token) => /^\w/.test(token)));
  if (field && /\bfree\s*\(|\bdelete\b/.test(code) && fields.length > 0 && !fields.includes(field))
    return false;
  if (field || !span || span.parameters.includes(variable) || variable === '') return true;
  // A local variable of a function that got the block holds it only if that statement assigns to it.
  const holders = stack.flatMap(({ file: other, within, statement }) =>
    other === file && within?.span.name === span.name && statement && targetOf(statement)
      ? (holderOf(statement) ?? [])
      : [],
  );
  return holders.length === 0 || holders.includes(variable);
}

/** The changed lines that may explain a finding. Finding them parses every changed file, so that waits for the first use. */
export class Causes {
  private found: { all: Cause[]; byFunction: Map<string, Cause[]> } | undefined;

  constructor(private readonly sources: Sources) {}

  private get index(): NonNullable<Causes['found']> {
    if (this.found) return this.found;
    const all = findCauses(this.sources);
    return (this.found = {
      all,
      byFunction: groupBy(all, ({ file, span }) => `${file} ${span?.name ?? ''}`),
    });
  }

  private within(spots: (Spot | undefined)[]): Cause[] {
    const keys = new Set(spots.map((spot) => spot?.within && `${spot.file} ${spot.within.span.name}`));
    return [...keys].flatMap((key) => this.index.byFunction.get(key ?? '') ?? []);
  }

  /** In the function that lost the block, else in one of its stacks, else in one that these call. */
  private forLeak({ sighting, losses: [loss] }: Pick<Decision, 'sighting' | 'losses'>): Cause[] {
    const stack = sighting.places.map(({ spot }) => spot);
    const involved = [...stack, ...(loss ? [loss.place, ...loss.callers].map(({ spot }) => spot) : [])];
    const releases = (causes: Cause[]): Cause[] =>
      causes.filter((cause) => !cause.leaves && couldRelease(cause, sighting.seen.kind, stack));
    const owner = stack[sighting.owner];
    const called = (): Cause[] => {
      const words = new Set(
        involved.flatMap(({ within }) =>
          within ? (bodyOf(within.source, within.span).match(/\w+/g) ?? []) : [],
        ),
      );
      // A destructor is called without being named.
      return this.index.all
        .slice(0, MOST_ELSEWHERE)
        .filter(({ span, code }) =>
          span ? words.has(span.name) || /^(~|drop$)/.test(span.name) : /\bDrop\b/.test(code),
        );
    };
    const steps = [
      () => releases(this.within([loss?.place.spot])),
      // A measured place of loss says more than an added `return`.
      () => (loss ? [] : releases(this.within(stack))),
      () => releases(called()),
      () =>
        loss ? [] : this.within([owner]).filter(({ leaves, line }) => leaves && line > (owner?.line ?? 0)),
      () => (loss && !loss.place.isTest ? [] : releases(this.within(involved))),
    ];
    return steps.reduce<Cause[]>((found, step) => (found.length > 0 ? found : step()), []);
  }

  causesOf(decision: Pick<Decision, 'sighting' | 'losses'>): Place[] {
    const { seen, places, site } = decision.sighting;
    const { file = '', line = 0 } = places[site]?.spot ?? {};
    const found =
      seen.kind === 'race'
        ? this.sources.touches(file, line, line)
          ? []
          : this.index.all.filter(({ leaves, code }) => !leaves && LOCKS.test(code))
        : isResource(seen.kind)
          ? this.forLeak(decision)
          : [];
    return found
      .slice(0, MOST)
      .map((cause) => ({ file: cause.file, line: cause.line, message: cause.message }));
  }
}

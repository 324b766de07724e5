// Looks for inputs with which one call loses something or crashes. An input that runs a new line is changed further.
import { getOrCreate, unique } from '../../model/collections.js';
import type { Effect } from '../../model/detours.js';
import type { Point } from '../../model/request.js';
import { literalsAt } from '../../source/literals.js';
import type { LineRow } from '../../system/line-program.js';
import { SPOT } from '../../system/protocol.js';
import type { Frames } from '../launch/frames.js';
import type { Changeable, Tried } from './calls.js';
import { changer, firstChanges, shortened, withWords, type Hints } from './changes.js';
import type { Spot } from './spots.js';

/** The search ends after this many inputs in a row show nothing new: while changed lines are left to run, and after. */
const [PATIENCE, PATIENCE_WHEN_ALL_RAN] = [500, 150];
/** A detour counts as one, and as one more for each this many of its blocks and of its input's bytes. */
const [BLOCKS_PER_UNIT, BYTES_PER_UNIT, UNITS_OF_A_HANG] = [1000, 4000, 200];
const MOST_PLAIN_WORDS = 12;
const [MOST_SUSPECTS, MOST_WORD_BYTES, MOST_NUMBER, MOST_SHORTENINGS] = [48, 24, 5000, 800];

export interface Suspect {
  text: string;
  effect: Effect;
}

export interface Searched {
  suspects: Suspect[];
  /** The changed lines that ran only with inputs that did no harm. */
  clean: Point[];
  tries: number;
}

const isAim = ({ flags }: Spot): boolean => (flags & SPOT.aim) !== 0;
const isHarm = ({ lost, crash }: Effect): boolean => lost > 0 || crash !== undefined;

/** The literals just above the lines that have yet to run come first, and then the changed code's and the rest that ran. */
function hintsFrom(frames: Frames, open: LineRow[], others: LineRow[]): Hints {
  const near = open.flatMap(({ file, line }) => [
    { file, line },
    { file, line: line - 1 },
  ]);
  const seen = new Set<string>();
  const all = [...near, ...others].flatMap(({ file, line }) =>
    seen.size < seen.add(`${line} ${file}`).size ? literalsAt(frames.source(file), [line]) : [],
  );
  const isMessage = (text: string): boolean => text.length > MOST_WORD_BYTES || /%[sd]|\w \w+ \w/.test(text);
  return {
    words: unique(all.flatMap(({ texts }) => texts)).filter((text) => text && !isMessage(text)),
    numbers: unique(all.flatMap(({ numbers }) => numbers)).filter(
      (number) => number > 1 && number <= MOST_NUMBER,
    ),
  };
}

/** Inputs with the same one probably show the same defect. */
function signatureOf({ effect: { lost, crash }, ran }: Tried): string {
  const path = ran.filter(isAim).map(({ start }) => start);
  return JSON.stringify(crash ? [crash.kind, crash.stack[0]] : [Math.min(lost, 3), path.sort()]);
}

/** `aims` are the spots of the changed code, and `seeds` other inputs that such a call may be given. */
export async function search(
  call: Changeable,
  { aims, seeds, units, frames }: { aims: Spot[]; seeds: string[]; units: number; frames: Frames },
): Promise<Searched> {
  const { text: own, fit } = call.argument;
  const ran = new Set(call.control.ran);
  const entered = (): Spot[] => {
    const functions = new Set([...ran].map(({ within }) => within));
    return aims.filter(({ within }) => functions.has(within));
  };
  const open = (): Spot[] => entered().filter((spot) => !ran.has(spot));
  const [suspects, isClean] = [new Map<string, Suspect>(), new Map<Spot, boolean>()];
  const [tried, kept, promising] = [new Set([own]), [own], [] as string[]];
  const done = new Set<string>();
  let [spent, fruitless] = [0, 0];

  async function attempt(given: string): Promise<void> {
    const text = fit(given);
    fruitless++;
    if (tried.size === tried.add(text).size) return;
    const outcome = await call.run(text);
    const { effect, work, hangs } = outcome;
    spent += hangs ? UNITS_OF_A_HANG : 1 + work / BLOCKS_PER_UNIT + text.length / BYTES_PER_UNIT;
    const added = outcome.ran.filter((spot) => !ran.has(spot));
    for (const spot of added) ran.add(spot);
    if (added.length > 0) fruitless = 0;
    // The first of those that are kept are changed most often.
    if (added.length > 0 && effect.end === 'returned')
      kept.splice(added.some(isAim) ? 0 : kept.length, 0, text);
    if (added.some(isAim) && effect.end === 'returned' && done.size > 0) promising.push(text);
    for (const spot of effect.end === 'stopped' ? [] : outcome.ran.filter(isAim))
      isClean.set(spot, !isHarm(effect) && isClean.get(spot) !== false);
    if (!isHarm(effect)) return;
    const signature = signatureOf(outcome) + (added.length > 0 && aims.length === 0 ? tried.size : '');
    if (suspects.size >= MOST_SUSPECTS && added.length === 0 && !suspects.has(signature)) return;
    if (text.length < getOrCreate(suspects, signature, () => ({ text, effect })).text.length)
      suspects.set(signature, { text, effect });
  }

  const hints = (): Hints => {
    const inRun = unique([...ran].map(({ within }) => within)).flatMap(({ rows }) => rows);
    return hintsFrom(frames, open(), [...entered(), ...inRun]);
  };
  for (const text of seeds) if (spent < units / 4) await attempt(text);
  // An input that has run a new changed line gets the plain changes too, before any more random ones.
  promising.push(...kept.toSorted((a, b) => a.length - b.length));
  const change = changer(hints());
  let [plainUnits, patience] = [units / 2, Infinity];
  while (spent < units && (fruitless < patience || (promising.length > 0 && plainUnits > 0))) {
    if (fruitless === 0 || patience === Infinity)
      patience = aims.length === 0 || open().length > 0 ? PATIENCE : PATIENCE_WHEN_ALL_RAN;
    const [next, before] = [plainUnits > 0 ? promising.shift() : undefined, spent];
    if (next === undefined) await attempt(change(kept));
    else if (done.size < done.add(next).size) {
      const words = hintsFrom(frames, open(), []).words.slice(0, MOST_PLAIN_WORDS);
      for (const text of [...firstChanges(next), ...withWords(next, words)])
        if (spent - before < plainUnits) await attempt(text);
      [plainUnits, fruitless] = [plainUnits - (spent - before), 0];
    }
  }
  return {
    suspects: [...suspects.values()],
    clean: [...isClean].flatMap(([{ file, line, column }, clean]): Point[] =>
      clean && !open().some((spot) => spot.file === file && spot.line === line && spot.column > column)
        ? [[file, line, column]]
        : [],
    ),
    tries: tried.size - 1,
  };
}

/**
 * The shortest input that does such harm at all. That may have strayed to an old defect, so there is also one that runs
 * the same changed lines.
 */
export async function shrink(call: Changeable, text: string): Promise<Suspect[]> {
  const first = await call.run(text);
  const effects = new Map([[text, first.effect]]);
  const keeping = (from: string, spots: Spot[]): Promise<string> =>
    shortened(
      from,
      async (shorter) => {
        if (call.argument.fit(shorter) !== shorter) return false;
        const { effect, ran } = await call.run(shorter);
        effects.set(shorter, effect);
        const isAlike = isHarm(effect) && effect.crash?.stack[0]?.line === first.effect.crash?.stack[0]?.line;
        return isAlike && spots.every((spot) => ran.includes(spot));
      },
      MOST_SHORTENINGS,
    );
  if (!isHarm(first.effect)) return [];
  const near = await keeping(text, first.ran.filter(isAim));
  return unique([await keeping(near, []), near]).map((one) => ({
    text: one,
    effect: effects.get(one) ?? first.effect,
  }));
}

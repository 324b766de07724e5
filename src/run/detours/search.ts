// Looks for inputs with which one call loses something or crashes. An input that runs a new line is changed further.
import { unique } from '../../model/collections.js';
import type { Effect } from '../../model/detours.js';
import type { Point } from '../../model/request.js';
import type { Frames } from '../launch/frames.js';
import type { Changeable, Tried } from './calls.js';
import { changer, firstChanges, withWords } from './changes.js';
import { hintsFrom } from './hints.js';
import { isAim, type Spot } from './spots.js';

/** The search ends after this many inputs in a row show nothing new: while changed lines are left to run, and after. */
const [PATIENCE, PATIENCE_WHEN_ALL_RAN] = [500, 150];
/** A detour counts as one unit of work, and as one more for each this many of its blocks and of its input's bytes. */
const [BLOCKS_PER_UNIT, BYTES_PER_UNIT, UNITS_OF_A_HANG] = [1000, 4000, 200];
/** Of the work: the most that goes to the seeds, and to changes that are not random. */
const [SEEDS_SHARE, PLAIN_SHARE] = [1 / 4, 1 / 2];
const [MOST_SUSPECTS, MOST_PLAIN_WORDS] = [48, 12];

export interface Suspect {
  text: string;
  effect: Effect;
}

export interface Searched {
  suspects: Suspect[];
  /** The changed lines that ran to their end, and only with inputs that did no harm. */
  clean: Point[];
  tries: number;
}

export const isHarm = ({ lost, crash }: Effect): boolean => lost > 0 || crash !== undefined;

/** What the inputs so far have shown. */
class Trail {
  /** The inputs that ran a new line. Those that ran a changed one come first. */
  readonly kept: string[];
  /** Those of them whose plain changes have yet to be tried. */
  readonly promising: string[] = [];
  readonly ran: Set<Spot>;
  spent = 0;
  /** How many inputs in a row have run no new line. */
  fruitless = 0;
  private readonly tried: Set<string>;
  private readonly suspects = new Map<string, Suspect>();
  private readonly isClean = new Map<Spot, boolean>();

  constructor(
    private readonly call: Changeable,
    private readonly aims: Spot[],
  ) {
    this.kept = [call.argument.text];
    this.tried = new Set(this.kept);
    this.ran = new Set(call.control.ran);
  }

  /** The changed code in the functions that have run. */
  entered(): Spot[] {
    const functions = new Set([...this.ran].map(({ within }) => within));
    return this.aims.filter(({ within }) => functions.has(within));
  }

  open(): Spot[] {
    return this.entered().filter((spot) => !this.ran.has(spot));
  }

  /** Inputs that do the same harm by the same changed lines probably show one defect, so only the shortest is kept. */
  private suspect(text: string, { effect, ran }: Tried, added: Spot[]): void {
    const path = (this.aims.length > 0 ? ran.filter(isAim) : added).map(({ start }) => start).sort();
    const signature = JSON.stringify(effect.crash ? effect.crash.stack[0] : [Math.min(effect.lost, 3), path]);
    const known = this.suspects.get(signature);
    const hasRoom = this.suspects.size < MOST_SUSPECTS || added.length > 0;
    if (known ? text.length < known.text.length : hasRoom) this.suspects.set(signature, { text, effect });
  }

  async attempt(given: string): Promise<void> {
    const text = this.call.argument.fit(given);
    this.fruitless++;
    if (this.tried.has(text)) return;
    this.tried.add(text);
    const outcome = await this.call.run(text);
    const { effect, work, hangs, ran } = outcome;
    this.spent += hangs ? UNITS_OF_A_HANG : 1 + work / BLOCKS_PER_UNIT + text.length / BYTES_PER_UNIT;
    const added = ran.filter((spot) => !this.ran.has(spot));
    for (const spot of added) this.ran.add(spot);
    for (const spot of effect.end === 'stopped' ? [] : ran.filter(isAim))
      this.isClean.set(spot, !isHarm(effect) && this.isClean.get(spot) !== false);
    if (isHarm(effect)) this.suspect(text, outcome, added);
    if (added.length > 0) this.fruitless = 0;
    if (added.length === 0 || effect.end !== 'returned') return;
    if (added.some(isAim)) this.promising.push(text);
    this.kept.splice(added.some(isAim) ? 0 : this.kept.length, 0, text);
  }

  result(): Searched {
    const open = this.open();
    const isWhole = ({ file, line, column }: Spot): boolean =>
      !open.some((spot) => spot.file === file && spot.line === line && spot.column > column);
    return {
      suspects: [...this.suspects.values()],
      clean: [...this.isClean].flatMap(([spot, clean]): Point[] =>
        clean && isWhole(spot) ? [[spot.file, spot.line, spot.column]] : [],
      ),
      tries: this.tried.size - 1,
    };
  }
}

/** `aims` are the spots of the changed code, and `seeds` other inputs that such a call may be given. */
export async function search(
  call: Changeable,
  { aims, seeds, units, frames }: { aims: Spot[]; seeds: string[]; units: number; frames: Frames },
): Promise<Searched> {
  const trail = new Trail(call, aims);
  for (const text of seeds) if (trail.spent < units * SEEDS_SHARE) await trail.attempt(text);
  trail.promising.splice(0, Infinity, ...trail.kept.toSorted((a, b) => a.length - b.length));
  const inRun = unique([...trail.ran].map(({ within }) => within)).flatMap(({ rows }) => rows);
  const change = changer(hintsFrom(frames, trail.open(), [...trail.entered(), ...inRun]));

  let [plainUnits, patience] = [units * PLAIN_SHARE, PATIENCE];
  for (trail.fruitless = 0; trail.spent < units && trail.fruitless < patience;) {
    if (trail.fruitless === 0)
      patience = aims.length === 0 || trail.open().length > 0 ? PATIENCE : PATIENCE_WHEN_ALL_RAN;
    const next = plainUnits > 0 ? trail.promising.shift() : undefined;
    if (next === undefined) {
      await trail.attempt(change(trail.kept));
      continue;
    }
    const [before, words] = [trail.spent, hintsFrom(frames, trail.open()).words.slice(0, MOST_PLAIN_WORDS)];
    for (const text of [...firstChanges(next), ...withWords(next, words)])
      if (trail.spent - before < plainUnits) await trail.attempt(text);
    plainUnits -= trail.spent - before;
    trail.fruitless = 0;
  }
  return trail.result();
}

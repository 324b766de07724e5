// With a `time-budget`, findings are settled before anything is counted, and the head leaves the base its share of time.
import type { Settings } from '../config/read.js';
import { isClean, keyOfRun, type Run } from '../model/snapshot.js';
import { chosenTools } from '../run/tools/list.js';
import type { Tool } from '../run/tools/tool.js';
import type { Deadline } from '../system/deadline.js';
import type { Base } from './base.js';
import type { Head } from './head.js';

export interface Stage {
  has(tool: Tool): boolean;
  isLast: boolean;
}

export const EVERY_TOOL: Stage = { has: () => true, isLast: true };

/** The stage of the first tool alone, if time may run out. */
export function firstStage(settings: Settings): Stage | undefined {
  const [first, second] = chosenTools(settings);
  return settings['time-budget'] && second ? { has: (tool) => tool === first, isLast: false } : undefined;
}

/** A finding costs a run on the base, and then repeats or a crossing. */
const REPEATS_PER_FINDING = 2;
/** The same run may take this much longer on the base. */
const MARGIN = 1.2;
const MOST_SHARE = 0.6;

/** Keeps back the time that the base will need to answer the head's runs. */
export class TimeForBase {
  private readonly most: number;
  private readonly stored: Set<string>;
  private readonly building: number;
  /** Work that the base spreads over the cores, and the longest piece of it. */
  private spread = 0;
  private longest = 0;
  /** Repeats, which run one at a time. */
  private repeats = 0;

  constructor(
    private readonly deadline: Deadline,
    head: Head,
    base: Base,
    private readonly jobs: number,
  ) {
    this.most = base.revision ? deadline.secondsLeft() * MOST_SHARE : 0;
    this.stored = new Set(base.snapshot?.runs.map(keyOfRun));
    this.building = base.measurer ? 0 : head.buildSeconds;
  }

  keepFor(run: Run): void {
    const isCount = run.metrics !== undefined;
    if ((isClean(run) && !isCount) || run.reused) return;
    if (!run.sample && this.stored.has(keyOfRun(run))) return;
    this.spread += run.seconds;
    this.longest = Math.max(this.longest, run.seconds);
    if (!isCount) this.repeats += run.seconds * REPEATS_PER_FINDING;
    const running = Math.max(this.longest, this.spread / this.jobs) * MARGIN;
    this.deadline.reserve = Math.min(this.most, this.building + running + this.repeats);
  }
}

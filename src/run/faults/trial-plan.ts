// The `struct plan` of runtime/protocol.h: which calls to try, and which have been tried by any process.
import { closeSync, openSync, truncateSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../../model/collections.js';
import type { FaultKind } from '../../model/snapshot.js';
import { readStart } from '../../system/files.js';
import { CALL, PLACE, PLAN, PLAN_LAYOUT } from '../../system/protocol.js';
import type { Machine } from '../machine.js';

type Field = keyof typeof PLAN_LAYOUT.offsets;

export const KIND_BITS: Record<FaultKind, number> = {
  allocation: CALL.allocation,
  exception: CALL.throwing,
  io: CALL.inputOutput,
};
export const PLAN_FOLDER = join(PLACE.io, 'trials');

/** What keeps a search from trying every call. */
export interface Bounds {
  mostSites: number | undefined;
  /** If given, only calls on these routes are tried. */
  routes: number[] | undefined;
  /**
   * Of the calls under each that a function in focus makes, only the first, second, fourth and so on are tried. All
   * those on the `sure` routes are.
   */
  sample?: { sure: number[] } | undefined;
}

let made = 0;

export class TrialPlan {
  readonly path: string;
  /** Takes effect at the next `choose`. */
  tellsDepths = true;

  /** Each trial may take `seconds`. With 0, none is made. */
  constructor(
    { workspace }: Machine,
    private readonly seconds: number,
    { mostSites = 2 ** 30, routes = [], sample }: Partial<Bounds> = {},
  ) {
    this.path = join(workspace.folder(PLAN_FOLDER), `plan-${made++}`);
    const sure = sample?.sure.slice(0, PLAN.mostRoutes) ?? [];
    const wanted = [...sure, ...routes].slice(0, PLAN.mostRoutes);
    writeFileSync(this.path, '');
    truncateSync(this.path, PLAN_LAYOUT.bytes);
    this.write('sitesLeft', mostSites);
    this.write('samples', Number(sample !== undefined));
    this.write('sureCount', sure.length);
    this.write('routeCount', wanted.length);
    this.write('routes', ...wanted);
  }

  private read(field: Field): number {
    const offset = PLAN_LAYOUT.offsets[field];
    return readStart(this.path, offset + Int32Array.BYTES_PER_ELEMENT).readInt32LE(offset);
  }

  /** Only this field, since running tests may be writing to others. */
  private write(field: Field, ...values: number[]): void {
    const bytes = Int32Array.from(values);
    const file = openSync(this.path, 'r+');
    try {
      writeSync(file, bytes, 0, bytes.byteLength, PLAN_LAYOUT.offsets[field]);
    } finally {
      closeSync(file);
    }
  }

  choose(everywhere: FaultKind[], inFocus: FaultKind[]): this {
    const bits = (kinds: FaultKind[]): number => sum(kinds, (kind) => KIND_BITS[kind]);
    this.write('everywhere', bits(everywhere));
    this.write('inFocus', bits(inFocus));
    this.write('milliseconds', this.seconds * 1000);
    this.write('tellsDepths', Number(this.tellsDepths));
    return this;
  }

  get sitesLeftOut(): number {
    return Math.max(0, -this.read('sitesLeft'));
  }

  get sawRecursion(): boolean {
    return this.read('sawRecursion') !== 0;
  }
}

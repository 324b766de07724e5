// The `struct plan` of runtime/trials/sites.c: which calls to try, and which have been tried by any process.
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../../model/collections.js';
import type { FaultTrial } from '../../model/snapshot.js';
import { readStart } from '../../system/files.js';
import type { Session } from '../session.js';

export type FaultKind = FaultTrial['kind'];

export const KIND_BITS: Record<FaultKind, number> = { allocation: 1, exception: 2, io: 4 };
const [SITES_LEFT, SAW_RECURSION, FIELDS] = [4, 5, 6];
const [MOST_ROUTES, SLOTS] = [256, 1 << 16];

let made = 0;

export class TrialPlan {
  readonly path: string;
  /** Takes effect at the next `choose`. */
  tellsDepths = true;

  /** Each trial may take `seconds`. With 0, none is made. `routes`, if there are any, are the only ones to try. */
  constructor(
    { workspace }: Session,
    private readonly seconds: number,
    mostSites = 2 ** 30,
    routes: number[] = [],
  ) {
    this.path = join(workspace.folder('io/trials'), `plan-${made++}`);
    const wanted = routes.slice(0, MOST_ROUTES);
    writeFileSync(this.path, Int32Array.of(0, 0, 0, 0, mostSites, 0, wanted.length, ...wanted));
    truncateSync(this.path, (FIELDS + 1 + MOST_ROUTES + SLOTS) * 4);
  }

  private field(index: number): number {
    return readStart(this.path, FIELDS * 4).readInt32LE(index * 4);
  }

  choose(everywhere: FaultKind[], inFocus: FaultKind[]): this {
    const bits = (kinds: FaultKind[]): number => sum(kinds, (kind) => KIND_BITS[kind]);
    writeFileSync(
      this.path,
      Int32Array.of(bits(everywhere), bits(inFocus), this.seconds * 1000, Number(this.tellsDepths)),
      {
        flag: 'r+',
      },
    );
    return this;
  }

  get sitesLeftOut(): number {
    return Math.max(0, -this.field(SITES_LEFT));
  }

  get sawRecursion(): boolean {
    return this.field(SAW_RECURSION) !== 0;
  }
}

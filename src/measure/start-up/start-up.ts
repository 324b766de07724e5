// Decides which shortcuts a run's Valgrinds may start with. runtime/launcher.c takes them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../config/read.js';
import { hasGaps, type Run } from '../../model/snapshot.js';
import { preload } from '../../system/preloads.js';
import type { Workspace } from '../../system/workspace.js';
import { makeSmallLibc } from './small-libc.js';

export interface Shortcuts {
  /** Which Valgrinds load the small C library. A server reads the whole one's debug file only once. */
  smallLibc?: 'all' | 'unforked' | undefined;
  fork?: boolean;
}

export class StartUp {
  private readonly smallLibc: string;
  private hasSmallLibc: Promise<boolean> | undefined;
  /** The tests in which a forked process did not do as it should. */
  private readonly unforkable = new Set<string>();
  private readonly forkedIn = new Set<string>();

  constructor(
    private readonly settings: Settings,
    private readonly workspace: Workspace,
  ) {
    this.smallLibc = join(workspace.io, 'small-libc');
  }

  private isOn(shortcut: 'quick-start' | 'fork'): boolean {
    return this.settings.shortcuts.includes(shortcut) && this.settings.runner.length === 0;
  }

  /** Makes what the shortcuts need, once. The build need not wait for it. */
  async prepare(): Promise<{ library: string; smallLibc: string } | undefined> {
    if (!this.isOn('quick-start') && !this.isOn('fork')) return undefined;
    const [library, hasSmallLibc] = await Promise.all([
      preload('start', this.workspace.io),
      this.isOn('quick-start') && (this.hasSmallLibc ??= makeSmallLibc(this.smallLibc)),
    ]);
    return { library, smallLibc: hasSmallLibc ? this.smallLibc : '' };
  }

  /** Writes the run's `shortcuts` file. Options of the user's own may depend on how Valgrind starts. */
  async allow(folder: string, test: string, tool: string, wanted: Shortcuts): Promise<void> {
    const prepared = this.settings['valgrind-args'][tool] ? undefined : await this.prepare();
    if (!prepared) return;
    const mayFork = wanted.fork && this.isOn('fork') && !this.unforkable.has(test);
    const fields = [
      prepared.library,
      wanted.smallLibc ? prepared.smallLibc : '',
      wanted.smallLibc === 'all' ? prepared.smallLibc : '',
      mayFork ? this.workspace.folder('io/servers') : '',
    ];
    writeFileSync(join(folder, 'shortcuts'), `${fields.join('\0')}\0`);
  }

  noteFork(test: string): void {
    this.forkedIn.add(test);
  }

  refuseForks(test: string): void {
    this.unforkable.add(test);
  }

  /** Whatever goes wrong in a run with forked processes might be the fork's doing, so a fresh start decides. */
  async afreshIfInDoubt(test: string, attempt: () => Promise<Run>): Promise<Run> {
    const mayFork = !this.unforkable.has(test);
    const run = await attempt();
    const isSound = run.outcome === 'passed' && !run.unchecked && !hasGaps(run);
    if (isSound || run.outcome === 'timed-out' || !mayFork || !this.forkedIn.has(test)) return run;
    this.refuseForks(test);
    return attempt();
  }
}

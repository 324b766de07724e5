// Decides which shortcuts a run's Valgrinds may start with. runtime/launcher.c takes them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../config/read.js';
import { getOrCreate } from '../../model/collections.js';
import { hasGaps, type Run } from '../../model/snapshot.js';
import type { Workspace } from '../../system/workspace.js';
import type { ForkingTool, Proofs } from '../proofs/instruments.js';
import type { PreparedTest } from './prepared-test.js';
import { makeSmallLibc, type SmallLibc } from './small-libc.js';

/** `tool` is as Valgrind's `--tool` takes it. Only one whose forks can be proven may fork. */
export type Shortcuts = {
  libc?: SmallLibc | undefined;
  /** A server reads the whole C library's debug file only once, so it seldom needs a small one. */
  serversLibc?: SmallLibc;
} & ({ tool: ForkingTool; startsAfresh?: false } | { tool: string; startsAfresh: true });

/** After this many tests that were all short and clean, the next is likely to be so too. */
const CONVINCING_TESTS = 4;

export class StartUp {
  /** A test that seemed clean has shown something without them. */
  needsSuppressions = false;
  private readonly libcs = new Map<SmallLibc, Promise<boolean>>();
  /** The tests in which a forked process did not do as it should. */
  private readonly unforkable = new Set<string>();
  /** The tests whose latest run had a forked process. */
  private readonly lastForked = new Set<string>();
  /** How many screenings were short and clean, and how many were not. */
  private readonly screenings = { plain: 0, other: 0 };

  constructor(
    private readonly settings: Settings,
    private readonly workspace: Workspace,
  ) {}

  /** Behind a `runner` these are off: nothing of ours runs on that side of it. */
  isOn(shortcut: 'head-first' | 'quick-start' | 'fork'): boolean {
    return this.settings.shortcuts.includes(shortcut) && this.settings.runner.length === 0;
  }

  /** Its folder, made on first use, or '' if it is not to be had. */
  async libc(kind: SmallLibc | undefined): Promise<string> {
    if (!kind || !this.isOn('quick-start')) return '';
    const folder = join(this.workspace.io, `small-libc-${kind}`);
    return (await getOrCreate(this.libcs, kind, () => makeSmallLibc(folder, kind))) ? folder : '';
  }

  async provenLibc(kind: SmallLibc | undefined, proofs: Proofs): Promise<string> {
    const folder = await this.libc(kind);
    return kind && folder && (await proofs.holds(`${kind} libc`)) ? folder : '';
  }

  /** Writes the run's `shortcuts` file. Options of the user's own may depend on how Valgrind starts. */
  async allow(
    folder: string,
    { session: { settings, proofs }, test, program }: PreparedTest,
    { tool, libc, serversLibc, startsAfresh }: Shortcuts,
  ): Promise<void> {
    const mayFork =
      this.isOn('fork') &&
      !startsAfresh &&
      !this.unforkable.has(test.name) &&
      !proofs.hasFailed(`forked ${tool}`);
    if (settings['valgrind-args'][tool] || !(mayFork || this.isOn('quick-start'))) return;
    const fields = await Promise.all([
      this.workspace.preloads.get('start'),
      this.provenLibc(libc, proofs),
      this.provenLibc(serversLibc, proofs),
    ]);
    const servers = mayFork ? this.workspace.folder('io/servers') : '';
    writeFileSync(join(folder, 'shortcuts'), [...fields, servers, program ? 'program' : '', ''].join('\0'));
  }

  noteScreening(wasShortAndClean: boolean): void {
    this.screenings[wasShortAndClean ? 'plain' : 'other']++;
  }

  get expectsShortAndClean(): boolean {
    return this.screenings.plain >= CONVINCING_TESTS && this.screenings.other === 0;
  }

  noteRun(test: string, wasForked: boolean): void {
    if (wasForked) this.lastForked.add(test);
    else this.lastForked.delete(test);
  }

  refuseForks(test: string): void {
    this.unforkable.add(test);
  }

  /** Whatever goes wrong in a run with forked processes might be the fork's doing, so a fresh start decides. */
  async afreshIfInDoubt(test: string, attempt: () => Promise<Run>): Promise<Run> {
    const run = await attempt();
    const isSound = run.outcome === 'passed' && !run.unchecked && !hasGaps(run);
    if (isSound || run.outcome === 'timed-out' || !this.lastForked.has(test)) return run;
    this.refuseForks(test);
    return attempt();
  }
}

import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, readSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Sieve } from './sieve.js';

const KEPT_BYTES = 4 << 20;
/** One `mkfifo` makes as many pipes as have been made so far, within these bounds. */
const [LEAST_BATCH, MOST_BATCH] = [48, 512];
const scratch = Buffer.allocUnsafe(1 << 16);
const spare = new Map<string, string[]>();
let made = 0;

function takePipe(folder: string): string {
  const pipe = spare.get(folder)?.pop();
  if (pipe) return pipe;
  const batch = Array.from({ length: Math.min(Math.max(made, LEAST_BATCH), MOST_BATCH) }, () =>
    join(folder, `pipe${made++}`),
  );
  execFileSync('mkfifo', batch);
  spare.set(folder, batch);
  return takePipe(folder);
}

/**
 * Collects the start and the end of a stream, whatever its size, and what a sieve keeps of the middle.
 *
 * It is a named pipe, since Node's own "pipes" are sockets, on which a test cannot open /dev/stdout. It is
 * polled, since waking for each of a test's small writes would cost more than everything else we do.
 */
export class Capture {
  readonly path: string;
  /** The middle was dropped. */
  truncated = false;
  private readonly sieve: Sieve | undefined;
  private readonly fd: number;
  private readonly start: Buffer[] = [];
  private readonly end: Buffer[] = [];
  private startBytes = 0;
  private endBytes = 0;
  private timer: NodeJS.Timeout | undefined;
  private busyPolls = 0;

  constructor(folder: string, { path, sieve }: { path?: string; sieve?: Sieve | undefined } = {}) {
    this.sieve = sieve;
    const pipe = takePipe(folder);
    if (path) renameSync(pipe, path);
    this.path = path ?? pipe;
    this.fd = openSync(this.path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.poll();
  }

  private poll(): void {
    this.drain();
    this.timer = setTimeout(() => this.poll(), this.busyPolls-- > 0 ? 1 : 50).unref();
  }

  /** Reads what is there, and says whether any process still holds the other end. */
  drain(): boolean {
    for (let turn = 0; turn < 64; turn++) {
      let read: number;
      try {
        read = readSync(this.fd, scratch);
      } catch {
        return true;
      }
      if (read === 0) return false;
      if (read > scratch.length / 2) this.busyPolls = 10;
      this.keep(Buffer.from(scratch.subarray(0, read)));
    }
    return true;
  }

  private keep(bytes: Buffer): void {
    if (this.startBytes < KEPT_BYTES) {
      this.start.push(bytes);
      this.startBytes += bytes.length;
      return;
    }
    this.end.push(bytes);
    this.endBytes += bytes.length;
    while (this.endBytes > KEPT_BYTES) {
      const middle = this.end.shift() ?? Buffer.alloc(0);
      this.endBytes -= middle.length;
      this.sieve?.add(middle);
      this.truncated = true;
    }
  }

  close(): string {
    clearTimeout(this.timer);
    this.drain();
    closeSync(this.fd);
    rmSync(this.path, { force: true });
    const gap = Buffer.from((this.sieve?.overflowed ?? this.truncated) ? '\n[…]\n' : '');
    return Buffer.concat([...this.start, ...(this.sieve?.lines() ?? []), gap, ...this.end]).toString('utf8');
  }
}

import { freemem } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Job {
  /** Seconds, or any guess that orders the jobs. */
  weight: number;
  serial: boolean;
  /** Returns the jobs that had to wait for this one. */
  run(): Promise<Job[]>;
}

/** Valgrind's shadow memory more than doubles a test's own. Below this much, another job waits for one to end. */
const RESERVE_BYTES = 512 << 20;

function availableMemory(): number {
  // Unlike freemem(), this knows a container's limit. Node 20 has it from 20.13.
  return (process as { availableMemory?: () => number }).availableMemory?.() ?? freemem();
}

async function runAlone(jobs: Job[]): Promise<void> {
  for (const job of jobs) await runAlone(await job.run());
}

export interface JobOptions {
  available?: () => number;
  /** A job that has run this many seconds lets one more start beside it, so that a few long ones cannot take all the time. */
  patience?: number;
}

/** Heaviest first, so that no core idles behind a late long job. Serial jobs follow, in their order. */
export async function runJobs(
  jobs: Job[],
  width: number,
  { available = availableMemory, patience = Infinity }: JobOptions = {},
): Promise<void> {
  const lightestFirst = (a: Job, b: Job): number => a.weight - b.weight;
  const waiting = jobs
    .filter((job) => !job.serial)
    .reverse()
    .sort(lightestFirst);
  /** With the time at which each started. */
  const running = new Map<Promise<void>, number>();
  const failures: unknown[] = [];
  // Every job must have stopped before a failure lets the workspace go.
  while (running.size > 0 || (waiting.length > 0 && failures.length === 0)) {
    const isShort = running.size > 0 && available() < RESERVE_BYTES;
    const long = [...running.values()].filter((start) => performance.now() - start > patience * 1000).length;
    const hasRoom = running.size < width + Math.min(long, width) && !isShort;
    const job = hasRoom && failures.length === 0 ? waiting.pop() : undefined;
    if (!job) {
      await Promise.race([...running.keys(), ...(isShort || patience < Infinity ? [sleep(200)] : [])]);
      continue;
    }
    const started: Promise<void> = job
      .run()
      .then((next) => {
        waiting.push(...next);
        waiting.sort(lightestFirst);
      })
      .catch((error: unknown) => void failures.push(error))
      .finally(() => running.delete(started));
    running.set(started, performance.now());
  }
  if (failures.length > 0) throw failures[0];
  await runAlone(jobs.filter(({ serial }) => serial));
}

import { freemem } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Job {
  /** Seconds, or any guess that orders the jobs. */
  weight: number;
  serial: boolean;
  run(): Promise<void>;
}

/** Valgrind's shadow memory more than doubles a test's own. Below this much, another job waits for one to end. */
const RESERVE_BYTES = 512 << 20;

function availableMemory(): number {
  // Unlike freemem(), this knows a container's limit. Node 20 has it from 20.13.
  return (process as { availableMemory?: () => number }).availableMemory?.() ?? freemem();
}

/** Longest first, so that no core idles behind a late long job. Serial jobs follow, in their order. */
export async function runJobs(jobs: Job[], width: number, available = availableMemory): Promise<void> {
  const waiting = jobs
    .filter((job) => !job.serial)
    .reverse()
    .sort((a, b) => a.weight - b.weight);
  let running = 0;
  const work = async (): Promise<void> => {
    while (waiting.length > 0) {
      while (running > 0 && available() < RESERVE_BYTES) await sleep(200);
      running++;
      try {
        await waiting.pop()?.run();
      } catch (error) {
        waiting.length = 0;
        throw error;
      } finally {
        running--;
      }
    }
  };
  // Every worker must have stopped before a failure lets the workspace go.
  for (const result of await Promise.allSettled(
    Array.from({ length: Math.min(width, waiting.length) }, work),
  ))
    if (result.status === 'rejected') throw result.reason;
  for (const job of jobs.filter(({ serial }) => serial)) await job.run();
}

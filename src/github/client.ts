import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import type { Event } from './event.js';

export interface Client {
  octokit: ReturnType<typeof getOctokit>;
  repository: { owner: string; repo: string };
}

interface Failure {
  status?: number;
  message?: string;
  response?: { headers?: Record<string, string | undefined> };
}

const ATTEMPTS = 4;
const MAX_WAIT_SECONDS = 60;
const REQUEST_SECONDS = 30;

export function makeClient({ apiUrl, owner, repo }: Event, token: string): Client {
  // Octokit would log GitHub's own words, which are not ours to print unescaped.
  const quiet = (): void => undefined;
  const octokit = getOctokit(token, {
    baseUrl: apiUrl,
    userAgent: 'grindgate',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  });
  octokit.hook.before('request', (options) => {
    options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_SECONDS * 1000) };
  });
  return { octokit, repository: { owner, repo } };
}

export function statusOf(error: unknown): number | undefined {
  return (error as Failure).status;
}

function isRateLimit({ status, message = '', response }: Failure): boolean {
  const headers = response?.headers ?? {};
  return (
    status === 429 ||
    (status === 403 &&
      (/rate limit/i.test(message) || 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0'))
  );
}

export function isForbidden(error: unknown): boolean {
  return [401, 403, 404].includes(statusOf(error) ?? 0) && !isRateLimit(error as Failure);
}

/** Seconds until it is worth trying again, as GitHub's documentation prescribes. */
function secondsToWait(failure: Failure, attempt: number): number {
  const headers = failure.response?.headers ?? {};
  if (!isRateLimit(failure) && (failure.status ?? 500) < 500) return Infinity;
  if (headers['retry-after']) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(1, Number(headers['x-ratelimit-reset']) - Date.now() / 1000);
  return isRateLimit(failure) ? MAX_WAIT_SECONDS : 2 ** attempt / 4;
}

/**
 * Repeats a whole operation, not one request: a POST that answered 502 may have been carried out, and only
 * looking again can tell. That is why Octokit's retry plugin is not used.
 */
export async function retrying<T>(operation: () => Promise<T>): Promise<T> {
  for (let attempt = 1, waited = 0; ; attempt++) {
    try {
      return await operation();
    } catch (error) {
      const seconds = secondsToWait(error as Failure, attempt);
      if (attempt === ATTEMPTS || !(seconds <= MAX_WAIT_SECONDS) || waited >= MAX_WAIT_SECONDS) throw error;
      waited += seconds;
      await sleep(seconds * 1000);
    }
  }
}

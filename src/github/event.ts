// What the runner tells us of the run, and the base that follows from it.
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import type { BaseRequest } from '../checkout/base.js';
import { GateError, messageOf } from '../model/errors.js';
import type { Environment } from '../system/process.js';

const sha = z.string().regex(/^[0-9a-f]{40,64}$/);
const repositorySchema = z.object({
  full_name: z.string().optional(),
  default_branch: z.string().optional(),
});
const tipSchema = z.object({ sha, ref: z.string().default(''), repo: repositorySchema.nullish() });

const payloadSchema = z.object({
  repository: repositorySchema.optional(),
  number: z.number().optional(),
  pull_request: z.object({ number: z.number().optional(), head: tipSchema, base: tipSchema }).optional(),
  merge_group: z.object({ base_sha: sha }).optional(),
  before: sha.optional(),
  forced: z.boolean().optional(),
  workflow_run: z
    .object({
      id: z.number(),
      run_attempt: z.number().default(1),
      name: z.string().nullish(),
      head_sha: sha,
      head_branch: z.string().nullable(),
      head_repository: repositorySchema.nullish(),
    })
    .optional(),
});

export interface Event {
  name: string;
  payload: z.infer<typeof payloadSchema>;
  owner: string;
  repo: string;
  serverUrl: string;
  apiUrl: string;
  ref: string;
  sha: string;
  runId: number;
  attempt: number;
}

export function readEvent(env: Environment): Event {
  let payload: Event['payload'];
  try {
    payload = payloadSchema.parse(
      env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) : {},
    );
  } catch (error) {
    throw new GateError(
      `Cannot read the event in GITHUB_EVENT_PATH: ${messageOf(error)}. Outside a workflow, run \`grindgate check\`.`,
    );
  }
  const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
  return {
    name: env.GITHUB_EVENT_NAME ?? '',
    payload,
    owner,
    repo,
    serverUrl: (env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, ''),
    apiUrl: (env.GITHUB_API_URL ?? 'https://api.github.com').replace(/\/$/, ''),
    ref: env.GITHUB_REF ?? '',
    sha: env.GITHUB_SHA ?? '',
    runId: Number(env.GITHUB_RUN_ID) || 0,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
  };
}

export function repositoryUrl({ serverUrl, owner, repo }: Event): string {
  return `${serverUrl}/${owner}/${repo}`;
}

export function isOnDefaultBranch({ ref, payload, name }: Event): boolean {
  // A scheduled run is always on the default branch, and its payload may not name it.
  return (
    name === 'schedule' ||
    (!payload.pull_request && ref === `refs/heads/${payload.repository?.default_branch ?? 'main'}`)
  );
}

/** These events give a write token and the repository's secrets to whatever the job runs. */
export function refuseForkCode({ name, payload, owner, repo }: Event): void {
  if (name !== 'pull_request_target' && name !== 'workflow_run') return;
  const source = payload.pull_request?.head.repo ?? payload.workflow_run?.head_repository;
  if (source?.full_name?.toLowerCase() === `${owner}/${repo}`.toLowerCase()) return;
  throw new GateError(
    `grindgate will not build a fork's code under \`${name}\`: that code would run with a write token and the repository's secrets.\n` +
      'Run the check on `pull_request`, and post its comment from a `workflow_run` workflow with `mode: comment`.',
  );
}

export function baseRequest(event: Event): BaseRequest {
  const { pull_request: pull, merge_group: group, before, forced, repository } = event.payload;
  if (group) return { kind: 'commit', commit: group.base_sha };
  if (pull)
    return {
      kind: 'pull',
      head: pull.head.sha,
      merge: event.sha,
      branch: pull.base.ref,
      base: pull.base.sha,
      mustContainHead: event.name === 'pull_request_target',
    };
  return {
    kind: 'branch',
    defaultBranch: repository?.default_branch ?? 'main',
    onDefault: isOnDefaultBranch(event),
    before: before && !/^0+$/.test(before) ? before : undefined,
    forced,
  };
}

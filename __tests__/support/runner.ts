// Runs the bundled action as a runner does: a process, with variables, in a depth-1 checkout.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { PULL, TOKEN, type GitHub } from './github.js';
import { git, inPackage, ROOT, run, temporary, withReport, type Env } from './project.js';

const MAIN = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8')).runs.main;
let runs = 100;
const merges = new Map<string, string>();

export interface Step {
  event?: string;
  payload?: object;
  /** What is checked out. */
  ref?: string;
  inputs?: Record<string, string>;
  env?: Env;
  fork?: boolean;
  node?: string[];
  prepare?: (workspace: string) => void;
}

/** Makes the merge commit, as GitHub does. The event's base is where the branch began, and so may be stale. */
function pullRequest({ origin }: GitHub, fork: boolean) {
  const parents = origin.dir + origin.git('rev-parse', 'main', 'change');
  const merge =
    merges.get(parents) ??
    origin.git(
      'commit-tree',
      origin.git('merge-tree', '--write-tree', 'main', 'change'),
      '-p',
      'main',
      '-p',
      'change',
      '-m',
      'Merge',
    );
  merges.set(parents, merge);
  origin.git('update-ref', `refs/pull/${PULL}/merge`, merge);
  const head = {
    sha: origin.git('rev-parse', 'change'),
    ref: 'change',
    repo: { full_name: fork ? 'fork/project' : 'octo/project' },
  };
  return {
    number: PULL,
    pull_request: {
      number: PULL,
      head,
      base: {
        sha: origin.git('merge-base', 'main', 'change'),
        ref: 'main',
        repo: { full_name: 'octo/project' },
      },
    },
  };
}

function commandsIn(stdout: string) {
  const unescape = (text: string) => text.replace(/%(0A|0D|25|3A|2C)/g, decodeURIComponent);
  return [...stdout.matchAll(/^\s*::([\w-]+) ?(.*?)::(.*)$|##\[([\w-]+)/gm)].map(
    ([, level, properties = '', message = '', legacy]) => {
      const { file, line, title } = Object.fromEntries(
        properties.split(',').map((pair) => pair.split(/=(.*)/, 2).map(unescape)),
      );
      return { level: level ?? legacy, file, line: line && Number(line), title, message: unescape(message) };
    },
  );
}

export async function action(github: GitHub, step: Step = {}) {
  const { event = 'pull_request', inputs = {} } = step;
  const isPull = event.startsWith('pull_request');
  const payload = {
    repository: { full_name: 'octo/project', default_branch: 'main' },
    ...(isPull && pullRequest(github, step.fork)),
    ...step.payload,
  };
  const ref = step.ref ?? (isPull ? `refs/pull/${PULL}/merge` : 'refs/heads/main');
  const job = temporary();
  const workspace = join(job, 'work');
  mkdirSync(workspace);
  git(workspace, 'init', '-q');
  git(workspace, 'fetch', '-q', '--depth=1', `file://${github.origin.dir}`, ref);
  git(workspace, 'checkout', '-q', 'FETCH_HEAD');
  git(workspace, 'remote', 'add', 'origin', `${github.url}/octo/project`);
  step.prepare?.(workspace);
  // Each job has a fresh machine, on which the paths are the same.
  rmSync(github.origin.env.XDG_CACHE_HOME, { recursive: true, force: true });

  const file = (name: string, text = '') => (writeFileSync(join(job, name), text), join(job, name));
  const env = {
    ...github.origin.env,
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION: '__owner_grindgate',
    GITHUB_WORKFLOW: 'grindgate',
    GITHUB_JOB: 'grindgate',
    GITHUB_RUN_ID: String(runs++),
    GITHUB_REPOSITORY: 'octo/project',
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: `${github.url}/api/v3`,
    GITHUB_WORKSPACE: workspace,
    GITHUB_REF: ref,
    GITHUB_SHA: isPull
      ? github.origin.git('rev-parse', `refs/pull/${PULL}/merge`)
      : git(workspace, 'rev-parse', 'HEAD'),
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(payload)),
    GITHUB_OUTPUT: file('output'),
    GITHUB_ENV: file('env'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: job,
    ...Object.fromEntries(
      Object.entries({ 'github-token': TOKEN, build: '', ...inputs }).map(([name, value]) => [
        `INPUT_${name.toUpperCase()}`,
        value,
      ]),
    ),
    ...step.env,
  };
  const ended = await run(
    [...(step.node ?? [process.env.ACTION_NODE ?? process.execPath]), inPackage(MAIN)],
    workspace,
    env,
  );
  const outputs = Object.fromEntries(
    [...readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(/^([\w-]+)<<.*\n(.*)/gm)].map(([, name, value]) => [
      name,
      value,
    ]),
  );
  return {
    ...withReport(ended, outputs['report-path'] ? dirname(outputs['report-path']) : job),
    outputs,
    workspace,
    annotations: commandsIn(ended.stdout).filter(({ level }) => level !== 'debug'),
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
  };
}

/** The action with memcheck alone, for a test that is not about counts. */
export const quickAction = (github: GitHub, step: Step = {}) =>
  action(github, { ...step, inputs: { tools: 'memcheck', ...step.inputs } });

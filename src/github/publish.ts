// Says the verdict on the pull request. Nothing that goes wrong here changes it.
import type { Settings } from '../config/read.js';
import { allSettings } from '../config/settings/list.js';
import { digest } from '../model/digest.js';
import { messageOf } from '../model/errors.js';
import { newFindings, type Report } from '../model/report.js';
import { clip } from '../model/wording.js';
import { COMMENT_LIMIT, markdown } from '../render/markdown.js';
import { movement } from '../render/phrases.js';
import type { Masked } from '../system/output.js';
import type { Environment } from '../system/process.js';
import { isForbidden, makeClient, statusOf } from './client.js';
import { upsertComment, type Stamp, type Target } from './comment.js';
import { repositoryUrl, type Event } from './event.js';
import { log, notice } from './log.js';
import { review } from './review.js';

/** The variables and inputs in which the jobs of a matrix usually differ. */
const JOB_VARIABLES = new Set([
  'GITHUB_WORKFLOW',
  'GITHUB_JOB',
  'GITHUB_ACTION',
  'RUNNER_ARCH',
  'ImageOS',
  'CC',
  'CXX',
  'RUSTUP_TOOLCHAIN',
  ...allSettings().flatMap(([name, { namesJob }]) => (namesJob ? `INPUT_${name.toUpperCase()}` : [])),
]);

export type CommentSettings = Pick<Settings, 'comment' | 'review' | 'comment-key' | 'github-token'>;

export function stampFor(event: Event, env: Environment, settings: CommentSettings, commit: string): Stamp {
  const step = Object.entries(env)
    .filter(([name, value]) => value !== '' && JOB_VARIABLES.has(name))
    .sort();
  const key = settings['comment-key'];
  const runner = digest(key ?? env.RUNNER_NAME ?? '').slice(0, 8);
  return {
    key: digest(key ?? step).slice(0, 12),
    runId: event.runId,
    attempt: event.attempt,
    commit,
    runner,
  };
}

export function linksFor(
  event: Event,
  commit: string,
  runId: number,
): { blobs: string; runUrl: string | undefined } {
  return {
    blobs: `${repositoryUrl(event)}/blob/${commit}`,
    runUrl: runId ? `${repositoryUrl(event)}/actions/runs/${runId}` : undefined,
  };
}

function hasNews(report: Report): boolean {
  return (
    report.verdict !== 'pass' ||
    report.loosened.length + report.unchecked.length + newFindings(report).length > 0 ||
    report.findings.some(({ status }) => status === 'fixed') ||
    report.tests.some(
      (test) => test.change !== undefined || (!test.unstable && movement(test.instructions) !== 0),
    )
  );
}

export async function publish(
  event: Event,
  settings: CommentSettings,
  target: Target,
  report: Masked<Report>,
  commit: string,
): Promise<void> {
  const token = settings['github-token'];
  if (settings.comment === 'never') return;
  if (!token) {
    notice('There is no `github-token`, so there is no comment. The report is in the job summary.');
    return;
  }
  const client = makeClient(event, token);
  const links = linksFor(event, commit, target.stamp.runId);
  let step = 'comment';
  try {
    const text = markdown(report, { limit: COMMENT_LIMIT, isFromFork: target.isFromFork, ...links });
    if (!(await upsertComment(client, target, text, settings.comment === 'always' || hasNews(report)))) {
      log('A newer run has already commented, so its comment stays.');
      return;
    }
    step = 'review';
    if (settings.review) await review(client, target, report, links.blobs);
  } catch (error) {
    if (step === 'review' && statusOf(error) === 422)
      notice('GitHub did not accept the lines of the review. The findings are in the main comment.');
    else if (isForbidden(error))
      notice(
        `The token is read-only, so there is no ${step}. The verdict, the annotations and the job summary stand. ` +
          'Give the job `permissions: pull-requests: write`; for forks, add a `workflow_run` workflow with `mode: comment`.',
      );
    else
      notice(
        `The ${step} could not be posted (${clip(messageOf(error), 200)}). The verdict stands, and the report is in the job summary.`,
      );
  }
}

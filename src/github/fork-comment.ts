// `mode: comment`. This runs with a write token on a file that a stranger's code could have written, so it runs
// nothing, renders the report afresh, and takes the pull request from GitHub's own account of the run.
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Settings } from '../config/read.js';
import { byText } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { GateError, messageOf } from '../model/errors.js';
import { reportSchema, type Report } from '../model/report.js';
import { REPORT_FILE } from '../store/report-files.js';
import { masked } from '../system/output.js';
import { readStored } from '../system/stored.js';
import { makeClient, retrying } from './client.js';
import type { Event } from './event.js';
import { notice } from './log.js';
import { publish } from './publish.js';

const MAX_REPORT_MEGABYTES = 32;
const MAX_REPORTS = 20;

type WorkflowRun = NonNullable<Event['payload']['workflow_run']>;

/** Asking which pull requests hold a commit finds none from a fork. */
async function pullsOf(event: Event, run: WorkflowRun, token: string): Promise<number[]> {
  const { octokit, repository } = makeClient(event, token);
  const head = `${run.head_repository?.full_name?.split('/')[0] ?? ''}:${run.head_branch ?? ''}`;
  const pulls = await retrying(() =>
    octokit.paginate(octokit.rest.pulls.list, { ...repository, state: 'open', head, per_page: 100 }),
  );
  return pulls.filter((pull) => pull.head.sha === run.head_sha).map((pull) => pull.number);
}

/** Returns the worst of the reports, and its path. */
export async function commentForFork(
  event: Event,
  settings: Settings,
): Promise<{ report: Report; path: string }> {
  const run = event.payload.workflow_run;
  const folder = settings.from ?? settings.out;
  if (!run)
    throw new GateError(
      '`mode: comment` posts the report of another run, so it needs the `workflow_run` event.',
    );
  if (!folder)
    throw new GateError('`mode: comment` needs `from`: the folder to which the report was downloaded.');
  const names = globSync([REPORT_FILE, `*/${REPORT_FILE}`], { cwd: folder, followSymbolicLinks: false }).sort(
    byText,
  );
  if (names.length > MAX_REPORTS)
    throw new GateError(`${folder} holds more than the limit of ${MAX_REPORTS} reports. Download fewer.`);

  let pulls: number[] | undefined;
  let worst: { report: Report; path: string } | undefined;
  for (const name of names) {
    const path = join(folder, name);
    const report = masked(readStored(path, reportSchema, 'a report', MAX_REPORT_MEGABYTES));
    if (!worst || worst.report.verdict === 'pass') worst = { report, path };
    pulls ??= await pullsOf(event, run, settings['github-token'] ?? '').catch((error: unknown) => {
      throw new GateError(
        `The pull request could not be looked up: ${messageOf(error)}. Check the job's \`pull-requests\` permission, and run it again.`,
      );
    });
    const key = digest([settings['comment-key'] ?? run.name, name]).slice(0, 12);
    for (const pull of pulls)
      await publish(
        event,
        settings,
        {
          pull,
          stamp: { key, runId: run.id, attempt: run.run_attempt, commit: run.head_sha, runner: 'fork' },
          isFromFork: true,
        },
        report,
        run.head_sha,
      );
  }
  if (!worst)
    throw new GateError(
      `There is no ${REPORT_FILE} in ${folder}. Upload \`out\` with \`if: always()\`, and download it there.`,
    );
  if (pulls?.length === 0)
    notice(`No open pull request is at ${run.head_sha.slice(0, 7)} any more, so there is no comment.`);
  return worst;
}

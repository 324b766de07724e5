// Keeps one comment on a pull request up to date.
import { writtenByUs } from './authorship.js';
import { retrying, type Client } from './client.js';

/** Which step wrote a comment, in which run, about which commit. */
export interface Stamp {
  key: string;
  runId: number;
  attempt: number;
  commit: string;
  /** Tells matrix jobs apart when their steps look alike. */
  runner: string;
}

export interface Target {
  pull: number;
  stamp: Stamp;
  /** A stranger's code could have written the report. */
  isFromFork: boolean;
}

// It stands last, since the verdict has the first line, and text from the project can never be last.
const MARKER = /\n<!-- grindgate key=(\w+) run=(\d+)\.(\d+) commit=(\w+) runner=(\w+) -->\s*$/;

function stampOf(body: string | undefined): Stamp | undefined {
  const [, key, runId, attempt, commit = '', runner = ''] = MARKER.exec(body ?? '') ?? [];
  return key ? { key, runId: Number(runId), attempt: Number(attempt), commit, runner } : undefined;
}

function isTwin(other: Stamp, own: Stamp): boolean {
  return (
    other.runId === own.runId &&
    other.attempt === own.attempt &&
    other.commit === own.commit &&
    other.runner !== own.runner
  );
}

async function isNewer(client: Client, other: Stamp, { pull, stamp }: Target): Promise<boolean> {
  if (other.runId !== stamp.runId) return other.runId > stamp.runId;
  if (other.commit === stamp.commit) return other.attempt > stamp.attempt;
  return (
    (await client.octokit.rest.pulls.get({ ...client.repository, pull_number: pull })).data.head.sha ===
    other.commit
  );
}

/** Returns false if a newer run has already spoken. With `create` off it only edits. */
export function upsertComment(
  client: Client,
  target: Target,
  text: string,
  create: boolean,
): Promise<boolean> {
  const { octokit, repository } = client;
  const { pull, stamp } = target;
  const body = `${text}\n<!-- grindgate key=${stamp.key} run=${stamp.runId}.${stamp.attempt} commit=${stamp.commit} runner=${stamp.runner} -->`;
  return retrying(async () => {
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
      ...repository,
      issue_number: pull,
      per_page: 100,
    });
    const marked = all.flatMap((comment) => {
      const found = stampOf(comment.body);
      return found?.key === stamp.key && !isTwin(found, stamp) ? { ...comment, stamp: found } : [];
    });
    const own = await writtenByUs(client, marked);
    const existing = own.find((comment) => comment.body === body) ?? own[0];
    if (existing && (await isNewer(client, existing.stamp, target))) return false;
    if (existing) await octokit.rest.issues.updateComment({ ...repository, comment_id: existing.id, body });
    else if (create) await octokit.rest.issues.createComment({ ...repository, issue_number: pull, body });
    return true;
  });
}

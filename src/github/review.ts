// One review, with a comment on each line of the diff that has a new finding or its fix.
import { newFindings, type Finding, type Report } from '../model/report.js';
import { plural } from '../model/wording.js';
import { writtenByUs } from './authorship.js';
import { retrying, type Client } from './client.js';
import type { Target } from './comment.js';
import { shownAt } from './places.js';
import { markerOf, resolved, reviewBody, withoutFix } from './review-body.js';
import { withFixes, type ReviewContext, type Thread } from './review-fixes.js';
import { shownHunks, type LineRange } from './suggestion.js';

const MOST_COMMENTS = 25;

type Listed = Awaited<ReturnType<Client['octokit']['rest']['pulls']['listReviewComments']>>['data'][number];

/** Its place of loss, its own line, a changed line that explains it, or a caller's: the first that the diff shows. */
function placeInDiff({ report, diff }: ReviewContext, finding: Finding): LineRange | undefined {
  const place = [
    ...(finding.lostIn ? [finding.lostIn] : []),
    finding,
    ...finding.changedLines,
    ...finding.stack.filter(({ own }) => own),
  ]
    .flatMap(({ file, line }) => (file && line ? shownAt(report, file, line) : []))
    .find(({ file, line }) => diff.get(file)?.some((hunk) => hunk.has(line)));
  return place && { file: place.file, first: place.line, last: place.line };
}

/** GitHub carries a comment along to each new commit, until its lines change. */
function rangeAt(commit: string, { commit_id, path, start_line, line }: Listed): LineRange | undefined {
  return commit_id === commit && line ? { file: path, first: start_line ?? line, last: line } : undefined;
}

/** The text for a comment whose finding is no longer open. */
function closedBody(report: Report, body: string, commit: string): string {
  // A check that could not measure everything cannot say that anything is fixed.
  const canResolve =
    report.verdict !== 'error' &&
    report.tests.every(({ outcome }) => outcome !== 'crashed' && outcome !== 'timed-out');
  const { id } = markerOf(body);
  const isAccepted = report.findings.some((finding) => finding.id === id && finding.status !== 'fixed');
  return canResolve
    ? resolved(withoutFix(body), isAccepted ? 'Accepted' : 'Fixed', commit)
    : withoutFix(body);
}

/** GitHub refuses a range that starts on its last line. */
function anchorOf({ file, first, last }: LineRange): { path: string; line: number; side: string } {
  return {
    path: file,
    line: last,
    side: 'RIGHT',
    ...(first < last && { start_line: first, start_side: 'RIGHT' }),
  };
}

export function review(
  client: Client,
  { pull, stamp, isFromFork }: Target,
  report: Report,
  blobs: string,
): Promise<void> {
  const { octokit, repository } = client;
  const request = { ...repository, pull_number: pull };
  const open = new Map(newFindings(report).map((finding) => [finding.id, finding]));
  const bodyOf = ({ finding, fix = '' }: Thread): string => reviewBody(finding, fix, blobs, stamp.key);
  const update = async (comment: { id: number; body: string }, body: string): Promise<void> => {
    if (body !== comment.body)
      await octokit.rest.pulls.updateReviewComment({ ...repository, comment_id: comment.id, body });
  };

  return retrying(async () => {
    const all = await octokit.paginate(octokit.rest.pulls.listReviewComments, { ...request, per_page: 100 });
    const earlier = await writtenByUs(
      client,
      all.filter(({ body }) => markerOf(body).key === stamp.key),
    );
    const kept: Thread[] = [];
    for (const posted of earlier) {
      const finding = open.get(markerOf(posted.body).id);
      if (finding) kept.push({ finding, posted, range: rangeAt(stamp.commit, posted) });
      else await update(posted, closedBody(report, posted.body, stamp.commit));
    }
    if (open.size === 0) return;

    const files = await octokit.paginate(octokit.rest.pulls.listFiles, { ...request, per_page: 100 });
    const diff = new Map(files.map(({ filename, patch }) => [filename, shownHunks(patch)]));
    const context = { report, diff, blobs, isFromFork };
    const commented = new Set(kept.map(({ finding }) => finding));
    const placed = [...open.values()]
      .filter((finding) => !commented.has(finding))
      .map((finding) => ({ finding, range: placeInDiff(context, finding) }))
      .filter(({ range }) => range);
    const threads = withFixes([...open.values()], [...kept, ...placed], context);
    for (const thread of threads) if (thread.posted) await update(thread.posted, bodyOf(thread));

    const comments = threads
      .flatMap((thread) => (thread.range && !thread.posted ? { thread, range: thread.range } : []))
      .slice(0, Math.max(0, MOST_COMMENTS - commented.size))
      .map(({ thread, range }) => ({ ...anchorOf(range), body: bodyOf(thread) }));
    if (comments.length > 0)
      await octokit.rest.pulls.createReview({
        ...request,
        commit_id: stamp.commit,
        event: 'COMMENT',
        body: `grindgate: ${plural(comments.length, 'new finding')} on these lines.`,
        comments,
      });
  });
}

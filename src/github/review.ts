// One review, with a comment on each line of the diff that has a new finding.
import { newFindings, type Finding, type Report } from '../model/report.js';
import { plural } from '../model/wording.js';
import { prose } from '../render/markdown-text.js';
import { findingBody } from '../render/markdown-findings.js';
import { title } from '../render/phrases.js';
import { writtenByUs } from './authorship.js';
import { retrying, type Client } from './client.js';
import type { Target } from './comment.js';
import { shownAt, type Shown } from './places.js';

const MOST_COMMENTS = 25;
const MARKER = /\n<!-- grindgate key=(\w+) finding=(\w+) -->\s*$/;
const RESOLVED = /^✅ \*\*(Fixed|Accepted)\*\* in \w+\.\n\n/;

function isInPatch(patch: string | undefined, line: number): boolean {
  return [...(patch ?? '').matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, start, count = 1]) => line >= Number(start) && line < Number(start) + Number(count),
  );
}

/** The finding's own line, a changed line that explains it, its place of loss, or a caller's: the first that the diff shows. */
function placeInDiff(
  report: Report,
  finding: Finding,
  patches: Map<string, string | undefined>,
): Shown | undefined {
  return [
    finding,
    ...finding.changedLines,
    ...(finding.lostIn ? [finding.lostIn] : []),
    ...finding.stack.filter(({ own }) => own),
  ]
    .flatMap(({ file, line }) => (file && line ? shownAt(report, file, line) : []))
    .find(({ file, line }) => isInPatch(patches.get(file), line));
}

export function review(
  client: Client,
  { pull, stamp }: Target,
  report: Report,
  blobs: string,
): Promise<void> {
  const { octokit, repository } = client;
  const request = { ...repository, pull_number: pull };
  const bodyOf = (finding: Finding): string =>
    `**${prose(title(finding))}**\n\n${findingBody(finding, blobs)}\n\n<!-- grindgate key=${stamp.key} finding=${finding.id} -->`;

  return retrying(async () => {
    const all = await octokit.paginate(octokit.rest.pulls.listReviewComments, { ...request, per_page: 100 });
    const earlier = await writtenByUs(
      client,
      all.filter(({ body }) => MARKER.exec(body)?.[1] === stamp.key),
    );
    const open = new Map(newFindings(report).map((finding) => [finding.id, finding]));
    // A check that could not measure everything cannot say that anything is fixed.
    const canResolve =
      report.verdict !== 'error' &&
      report.tests.every(({ outcome }) => outcome !== 'crashed' && outcome !== 'timed-out');
    const posted = new Set<string>();
    for (const comment of earlier) {
      const id = MARKER.exec(comment.body)?.[2] ?? '';
      posted.add(id);
      const word = report.findings.some((finding) => finding.id === id && finding.status !== 'fixed')
        ? 'Accepted'
        : 'Fixed';
      let { body } = comment;
      if (open.has(id)) body = body.replace(RESOLVED, '');
      else if (canResolve && !RESOLVED.test(body))
        body = `✅ **${word}** in ${stamp.commit.slice(0, 7)}.\n\n${body}`;
      if (body !== comment.body)
        await octokit.rest.pulls.updateReviewComment({ ...repository, comment_id: comment.id, body });
    }

    const unposted = [...open.values()].filter(({ id }) => !posted.has(id));
    if (unposted.length === 0) return;
    const files = await octokit.paginate(octokit.rest.pulls.listFiles, { ...request, per_page: 100 });
    const patches = new Map(files.map(({ filename, patch }) => [filename, patch]));
    const comments = unposted
      .flatMap((finding) => {
        const place = placeInDiff(report, finding, patches);
        return place ? { finding, place } : [];
      })
      .slice(0, Math.max(0, MOST_COMMENTS - (open.size - unposted.length)))
      .map(({ finding, place }) => ({
        path: place.file,
        line: place.line,
        side: 'RIGHT',
        body: bodyOf(finding),
      }));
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

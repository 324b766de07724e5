// Reads from the two commits' files what the comparison needs of them.
import { join } from 'node:path';
import { CAPABILITIES } from '../capabilities.js';
import type { Revision } from '../checkout/checkout.js';
import { changedFiles } from '../checkout/diff.js';
import { loosenedBy } from '../config/loosened.js';
import { policyOf } from '../config/policy.js';
import { changedLines } from '../judge/commits/changed-code.js';
import { parseChanges, type ParsedChanges } from '../judge/commits/commits.js';
import type { Changes, FileChange } from '../model/changes.js';
import { unique } from '../model/collections.js';
import type { FollowUp } from '../model/follow-up.js';
import { newFindings, type Report } from '../model/report.js';
import { isSourceFile } from '../model/roles.js';
import { stacksOf, type Snapshot } from '../model/snapshot.js';
import type { Session } from '../run/session.js';
import { readIfPresent } from '../system/files.js';
import type { CheckSession } from './session.js';

export function filesInStacks(snapshots: (Snapshot | undefined)[], followUps: FollowUp[] = []): string[] {
  const stacks = [
    ...[
      ...snapshots.flatMap((snapshot) => snapshot?.runs ?? []),
      ...followUps.flatMap(({ run }) => run ?? []),
    ].flatMap(stacksOf),
    ...followUps.flatMap(({ losses = [] }) => losses.flatMap(({ allocated, stack }) => [allocated, stack])),
    ...followUps.flatMap(({ releases = [] }) => releases.map(({ allocated }) => allocated)),
  ];
  return unique(stacks.flat().flatMap((frame) => (frame.own && frame.file) || []));
}

/** The diff, and the text of the changed sources and of the files in `wanted`. */
export function readChanges(
  { checkout, settings }: Session,
  base: Revision | undefined,
  wanted: string[],
): Changes {
  const { head, directory } = checkout;
  const files = base?.files ?? [];
  const changed = files.flatMap((file) => [file.base ?? '', file.head ?? '']).filter(isSourceFile);
  const texts = (revision: Revision): [string, string][] =>
    unique([...wanted, ...changed]).flatMap((path): [string, string][] => {
      const text = readIfPresent(join(revision.sources, path));
      return text === undefined ? [] : [[path, text]];
    });
  return {
    files,
    // Without the base's files, as for a baseline whose commit is gone, the head's are the best guess.
    texts: { base: texts(base ?? head), head: texts(head) },
    loosened: base ? loosenedBy({ base: base.sources, head: head.sources }, directory, settings) : [],
  };
}

/** The change as its text shows it, before anything has run. */
export function parseDiff(session: Session, base: Revision | undefined, head: Snapshot): ParsedChanges {
  const policy = policyOf(session.settings, session.checkout.directory);
  return parseChanges(
    { changes: readChanges(session, base, []), policy, base: undefined, head },
    CAPABILITIES,
  );
}

/** Tells the tools which of the head's lines to watch. */
export function focusOnChange(session: Session, base: Revision | undefined, head: Snapshot): void {
  const { sources } = parseDiff(session, base, head);
  for (const { head: file } of sources.files)
    for (const { span } of file && isSourceFile(file) && !sources.isTestFile(file)
      ? sources.functions('head', file)
      : [])
      if (file && sources.touches(file, span.first, span.last))
        session.changed.add(file, span.first, span.last);
  for (const [file, lines] of changedLines(sources))
    for (const line of lines) if (!session.changed.has(file, line)) session.changed.add(file, line, line);
}

/** How the files of the report's new findings and lines not run differ in the commit whose lines GitHub shows. */
export async function changesToShownCommit(
  { checkout: { working }, shownCommit }: CheckSession,
  report: Report,
): Promise<FileChange[] | undefined> {
  const places = newFindings(report).flatMap((finding) =>
    [finding, finding.lostIn ?? [], finding.changedLines].flat(),
  );
  const files = new Set(
    [...places, ...(report.reach?.notRun ?? []), ...(report.reach?.untestedRemovals ?? [])].map(
      ({ file }) => file,
    ),
  );
  if (!shownCommit || !working || files.size === 0 || shownCommit === working.commit) return undefined;
  if (!(await working.repository.obtain(shownCommit))) return undefined;
  return (await changedFiles(working.repository, working.tree, shownCommit)).filter(
    ({ base }) => base && files.has(base),
  );
}

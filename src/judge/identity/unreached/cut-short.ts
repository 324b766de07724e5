// What a test showed before `time-budget` ended it. The base cannot be run to the same point, so none of it blocks.
import { Answers } from '../../answers.js';
import { Commits } from '../../commits/commits.js';
import { defects } from '../defects.js';
import type { Draft } from '../draft.js';

const NOTE =
  '`time-budget` ended the test, so this could not be compared with the base. It may be old, and does not block.';

export function shownUntilStopped(commits: Commits): Draft[] {
  const { base, head, capabilities } = commits;
  const runs = (head.omitted ?? []).flatMap(({ shown }) => (shown?.observations.length ? shown : []));
  if (runs.length === 0) return [];
  const { drafts } = defects(new Commits(base, { ...head, runs }, commits, capabilities), new Answers([]));
  return drafts
    .filter(({ status }) => status === 'new')
    .map((draft) => ({
      ...draft,
      warns: true,
      details: { ...draft.details, revealed: undefined, notes: [NOTE] },
    }));
}

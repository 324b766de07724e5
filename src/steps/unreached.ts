// Looks for what the tests never reach: it replays fuzz corpora, makes calls fail, and settles which lines ran.
import type { Commits } from '../judge/commits/commits.js';
import { unlessStopped } from '../model/errors.js';
import { namedKinds } from '../run/faults/search.js';
import { SCREENER } from '../run/tools/list.js';
import { withMeasurer } from './base-runs.js';
import type { Base } from './base.js';
import { replayCorpora } from './corpora.js';
import { settleLines } from './exact-lines.js';
import { searchErrorPaths } from './faults.js';
import type { FollowUps } from './follow-ups.js';
import type { Head } from './head.js';
import type { CheckSession } from './session.js';
import { commitsOf, compareOnce, type Settled } from './settle.js';

/** What nobody asked for may add this share to the run, or this many seconds if that is more. */
const [MOST_SHARE, LEAST_SECONDS] = [1 / 4, 20];
const CORPORA_SHARE = 1 / 2;
/** For comparing again, and for a process to end. */
const SPARE_SECONDS = 1;

export interface Searching {
  session: CheckSession;
  base: Base;
  head: Head;
  followUps: FollowUps;
  /** With the text of every file in a stack so far. */
  commits: () => Commits;
}

export async function searchUnreached(
  session: CheckSession,
  settled: Settled,
  followUps: FollowUps,
): Promise<Settled> {
  const { settings, deadline } = session;
  const { head, report } = settled;
  const isOn = !settings['error-paths'].includes('none') && settings.tools.includes(SCREENER.name);
  const base = withMeasurer(session, settled.base);
  let known: { count: number; commits: Commits } | undefined;
  const commits = (): Commits => {
    if (known?.count !== followUps.all.length)
      known = { count: followUps.all.length, commits: commitsOf(session, settled, followUps.all) };
    return known.commits;
  };
  const searching = { session, base, head, followUps, commits };
  const before = followUps.all.length;
  const searches = [
    { isNamed: settings['error-paths'].includes('corpora'), share: CORPORA_SHARE, search: replayCorpora },
    { isNamed: namedKinds(session).length > 0, share: 1, search: searchErrorPaths },
  ].filter(() => isOn);
  const spare = Math.max(LEAST_SECONDS, deadline.secondsUsed() * MOST_SHARE) - SPARE_SECONDS;
  for (const { search } of searches.filter(({ isNamed }) => isNamed))
    await unlessStopped(search(searching), undefined);
  // A change that is blocked anyway gets its warnings with the next push.
  if (report.verdict === 'pass')
    await deadline.within(spare, async () => {
      for (const { search, share } of searches.filter(({ isNamed }) => !isNamed))
        await deadline.within(deadline.secondsLeft() * share, () =>
          unlessStopped(search(searching), undefined),
        );
    });
  if (report.reach?.approximate) await deadline.within(spare, () => settleLines(searching));
  return followUps.all.length === before ? settled : compareOnce(session, base, head, followUps.all);
}

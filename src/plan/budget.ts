// With a `time-budget`, the head leaves the base the time that it needs to answer the head's runs.
import { sum } from '../model/collections.js';
import { keyOfBuild, plainly } from '../model/request.js';
import { comparableRuns, isClean, keyOfRun, type Run } from '../model/snapshot.js';
import type { Answer } from '../run/requests/list.js';
import type { Known } from './known.js';
import { withNewPlaces } from './measure/slices.js';
import type { Moment } from './task.js';

/** A finding costs a run on the base, and then repeats or a crossing. */
const REPEATS_PER_FINDING = 2;
/** The same run may take this much longer on the base. */
const MARGIN = 1.2;
const MOST_SHARE = 0.6;

/** Of a test that is still running in slices, what has shown so far. */
function slicesThatShow({ partial }: Moment): Run[] {
  const slices = partial().flatMap(({ request, result }) =>
    request.kind === 'memcheck' && request.asked.slice && 'value' in result
      ? (result.value as Answer<'memcheck'>).value
      : [],
  );
  return withNewPlaces(slices).map(({ run }) => run);
}

/** When the head's runs must end. */
export function endForHead(
  { settings, evidence: { base, head }, builds, base: { hasFiles } }: Known,
  moment: Moment,
): number {
  const { end, since } = moment;
  if (!hasFiles || !Number.isFinite(end)) return end;
  const stored = new Set((base ? comparableRuns(base, head) : []).map(keyOfRun));
  const toAnswer = [
    ...head.runs.filter((run) => (!isClean(run) || run.metrics) && !run.reused && !stored.has(keyOfRun(run))),
    ...slicesThatShow(moment),
  ];
  if (toAnswer.length === 0) return end;
  const longest = toAnswer.reduce((most, { seconds }) => Math.max(most, seconds), 0);
  const running = Math.max(longest, sum(toAnswer, ({ seconds }) => seconds) / settings.jobs) * MARGIN;
  // Repeats run one at a time.
  const repeats = sum(toAnswer, ({ metrics, seconds }) => (metrics ? 0 : seconds * REPEATS_PER_FINDING));
  const building = builds.has(keyOfBuild(plainly('base')))
    ? 0
    : (builds.get(keyOfBuild(plainly('head')))?.seconds ?? 0);
  return end - Math.min((end - since) * MOST_SHARE, building + running + repeats);
}

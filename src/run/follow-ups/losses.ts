// Measures where a test's lost blocks were lost. runtime/loss/ explains how.
import { groupBy, sum, unique } from '../../model/collections.js';
import { pathOf, type Loss } from '../../model/follow-up.js';
import type { Frame } from '../../model/snapshot.js';
import type { Variant } from '../../project/variant.js';
import { packagedFile } from '../../system/files.js';
import { execute, type Launch } from '../launch/execute.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { xmlLaunch } from '../tools/common/error-tool.js';
import { readProcesses } from '../tools/common/read-errors.js';
import type { XmlFrame } from '../tools/common/valgrind-xml.js';
import { lossEvents, type LossEvent } from './loss-events.js';

export const INSTRUMENTED: Variant = {
  name: 'losses',
  compilerFlags: [
    '-O0',
    '-w',
    '-fno-lto',
    '-fno-omit-frame-pointer',
    '-fsanitize-coverage=trace-pc',
    '-include',
    packagedFile('runtime/loss/block-hook.h'),
  ],
  gccFlags: ['-finstrument-functions', '-finstrument-functions-exclude-file-list=/usr/include'],
  clangFlags: [
    '-finstrument-functions-after-inlining',
    '-fsanitize-coverage=no-prune',
    '-fno-sanitize-link-runtime',
    '-Qunused-arguments',
  ],
  needsC: { feature: '-finstrument-functions' },
};

/** These follow the user's `valgrind-args`, and so overrule them. */
const SEARCH_ARGS = [
  '--leak-check=full',
  '--show-leak-kinds=definite',
  '--errors-for-leak-kinds=definite',
  '--track-origins=no',
  '--undef-value-errors=no',
];

/** The first run samples the steps. Each later one looks closer at the ranges in which something was lost. */
const MOST_RUNS = 4;
const MOST_RANGES = 40;
const SEARCHES_PER_RUN = 1000;
const SECONDS_PER_RUN = 60;

type Placed = Loss & Pick<LossEvent, 'since' | 'step'>;

function runOnce(prepared: PreparedTest, ranges: Placed[]): Promise<{ events: Placed[]; timedOut: boolean }> {
  const stride = ({ since, step }: Placed): number =>
    Math.ceil(((step - since) * ranges.length) / SEARCHES_PER_RUN);
  const launch: Launch = {
    ...xmlLaunch(prepared, { name: 'memcheck', args: [] }, SEARCH_ARGS, ['loss']),
    tool: 'losses',
    shortcuts: { tool: 'memcheck', libc: 'named' },
    env: () => ({
      GRINDGATE_STEPS: ranges.map((range) => `${range.since} ${range.step} ${stride(range)}`).join(' '),
    }),
  };
  const own = (frames: XmlFrame[]): Frame[] =>
    frames.map((frame) => prepared.frames.frame(frame)).filter((frame) => frame.own);
  const isWanted = ({ since, step }: LossEvent): boolean =>
    ranges.length === 0 || ranges.some((range) => range.since <= since && step <= range.step);
  return execute(prepared, launch, (execution) => ({
    timedOut: execution.exit.timedOut,
    events: readProcesses(execution)
      .flatMap(lossEvents)
      .filter(isWanted)
      .map((event): Placed => ({
        ...event,
        allocated: own(event.allocated),
        stack: own(event.stack),
        // What a library's function loses, the project's function lost in that call.
        ...(own(event.stack.slice(0, 1)).length === 0 && { moment: 'call', lastLines: [] }),
      })),
  }));
}

/** The wanted allocations come first, and each allocation gets one range before any gets a second. */
function rangesToSearch(vague: Placed[], wanted: Set<string>): Placed[] {
  const ranked = [...groupBy(vague, ({ allocated }) => pathOf(allocated))].flatMap(([path, events]) =>
    events.map((event, nth) => ({ event, rank: nth * 2 + (wanted.has(path) ? 0 : 7) })),
  );
  const inOrder = ranked.sort((a, b) => a.rank - b.rank).map(({ event }) => event);
  return [...groupBy(inOrder, ({ since, step }) => `${since} ${step}`).values()]
    .slice(0, MOST_RANGES)
    .map(([first]) => first);
}

export async function measureLosses(given: PreparedTest, wanted: string[]): Promise<Loss[]> {
  const timeout = Math.min(given.test.timeout ?? given.session.settings.timeout, SECONDS_PER_RUN);
  const prepared = { ...given, test: { ...given.test, timeout } };
  const exact: Placed[] = [];
  let ranges: Placed[] = [];
  for (let run = 0; run < MOST_RUNS && (run === 0 || ranges.length > 0); run++) {
    const { events, timedOut } = await runOnce(prepared, ranges);
    const byExactness = groupBy(events, ({ since, step }) => step - since === 1);
    exact.push(...(byExactness.get(true) ?? []).filter(({ stack }) => stack.length > 0));
    ranges = timedOut ? [] : rangesToSearch(byExactness.get(false) ?? [], new Set(wanted));
  }
  const placeOf = ({ allocated, stack, moment, lastLines }: Loss): string =>
    [pathOf(allocated), pathOf(stack), moment, unique(lastLines)].join(' ');
  return [...groupBy(exact, placeOf).values()].map((same) => {
    const [{ allocated, stack, moment, lastLines }] = same;
    return { allocated, stack, moment, lastLines, count: sum(same, ({ count }) => count) };
  });
}

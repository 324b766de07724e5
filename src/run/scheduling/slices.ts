// A test too long for `time-budget` would be ended with nothing to show. If its cases can be listed, they run a few at a
// time instead, each slice in a process of its own. Later screenings, on any commit, run the slices that show something.
import { byText, sum } from '../../model/collections.js';
import { Stopped, unlessStopped } from '../../model/errors.js';
import { isClean, wentWrong, type Run } from '../../model/snapshot.js';
import { digest } from '../../system/digest.js';
import { execute } from '../launch/execute.js';
import { joinParts } from '../launch/parts.js';
import { withOnlyCases, type PreparedTest } from '../launch/prepared-test.js';
import { runTest } from '../launch/run-test.js';
import { runNatively, withSkipsChecked } from '../launch/valgrind-faults.js';
import type { Tool } from '../tools/tool.js';

/** A test that takes more of the budget leaves no time to run it on the base, repeat it and count it. */
const SHARE_OF_BUDGET = 1 / 4;
/** With less time than this left, the slices would do little but start Valgrind. */
const LEAST_SECONDS = 10;
/** Of one core's time that is left, for each slice. Starting Valgrind takes about one. */
const SECONDS_PER_SLICE = 8;
const LEAST_SLICES = 8;
/** Their names go on a command line. */
const MOST_CASES_PER_SLICE = 500;
const LISTING_SECONDS = 10;
/** The same run may take this much longer than it did on the base. */
const KNOWN_MARGIN = 1.5;
/** How often a slice that shows something must fit into the time that is left: if it shows a place of its own, and if not. */
const [FITS_IF_DISTINCT, FITS_OTHERWISE] = [3, 6];

export interface Cut {
  /** How long the test may run whole, which is 0 if it is known not to fit. */
  seconds: number;
  cases: string[];
}

function listCases(given: PreparedTest): Promise<string[]> {
  const { framework, argv, test } = given;
  const { args = [], read = (): string[] => [] } = framework?.listing ?? {};
  const prepared = { ...given, argv: [...argv, ...args], test: { ...test, timeout: LISTING_SECONDS } };
  return execute(prepared, { tool: 'listing' }, ({ exit }) => (exit.code === 0 ? read(exit.stdout) : []));
}

/** Returns nothing for a test that must run whole. `known` is the same run on the base. */
export async function planCut(prepared: PreparedTest, known: Run | undefined): Promise<Cut | undefined> {
  const { session, framework, build, test } = prepared;
  const [budget, left] = [session.settings['time-budget'], session.deadline.secondsLeft()];
  const isJudgedWhole = [test.expect?.fails, test.expect?.passPatterns?.length, test.stdin].some(Boolean);
  if (!budget || left < LEAST_SECONDS || build.revision.side !== 'head' || session.valgrind.wrapped)
    return undefined;
  if (!framework?.listing || test.serial || isJudgedWhole) return undefined;
  if (known && !wentWrong(known) && known.seconds * KNOWN_MARGIN < left) return undefined;
  const seconds = known && !wentWrong(known) ? 0 : Math.min(budget * SHARE_OF_BUDGET, left / 2);
  if (seconds >= (test.timeout ?? session.settings.timeout)) return undefined;
  const cases = await listCases(prepared);
  return cases.length > 1 ? { seconds, cases } : undefined;
}

interface Slice {
  index: number;
  cases: string[];
  /** Absent if it was not checked. */
  run?: Run | undefined;
}

type Checked = Slice & { run: Run };

function placesShown({ observations, failures, gaps = [] }: Run): string[] {
  return [
    ...observations.map(({ kind, stack }) => JSON.stringify([kind, stack.find(({ own }) => own)])),
    ...failures.map(({ message, case: name }) => JSON.stringify([name, message])),
    ...gaps,
  ];
}

/** Adds the run's places to `seen`, and tells whether any was not among them. */
function addsPlace(seen: Set<string>, run: Run): boolean {
  const before = seen.size;
  for (const place of placesShown(run)) seen.add(place);
  return seen.size > before;
}

/** The slices that there is time to compare with the base: the quickest that shows each place, and then the others. */
function comparable(showing: Checked[], secondsLeft: number): Checked[] {
  const quickestFirst = showing.toSorted((a, b) => a.run.seconds - b.run.seconds);
  const seen = new Set<string>();
  const distinct = quickestFirst.filter(({ run }) => addsPlace(seen, run));
  const chosen: Checked[] = [];
  for (const slice of new Set([...distinct, ...quickestFirst])) {
    const seconds = sum([...chosen, slice], ({ run }) => run.seconds);
    const fits = seconds * (distinct.includes(slice) ? FITS_IF_DISTINCT : FITS_OTHERWISE) <= secondsLeft;
    if (fits || chosen.length === 0) chosen.push(slice);
  }
  return chosen;
}

export class Slices {
  readonly all: Slice[] = [];
  private readonly places = new Set<string>();
  private nativeWhole: Promise<Run> | undefined;

  /** The cases are run in the order given. `onFinding` hears of each slice that shows a place which no other did. */
  constructor(
    private readonly whole: PreparedTest,
    private readonly tool: Tool,
    private readonly cases: string[],
    private readonly onFinding: (run: Run) => void,
  ) {
    const { deadline, settings } = whole.session;
    const count = Math.max(LEAST_SLICES, (deadline.secondsLeft() * settings.jobs) / SECONDS_PER_SLICE);
    const size = Math.min(MOST_CASES_PER_SLICE, Math.ceil(cases.length / count));
    for (let from = 0; from < cases.length; from += size)
      this.all.push({ index: this.all.length, cases: cases.slice(from, from + size) });
  }

  /** A case may rely on one that comes before it. Its failure then says nothing of the project. */
  private async failsOnlyApart(part: PreparedTest, run: Run): Promise<boolean> {
    if (!wentWrong(run) || !wentWrong(await runNatively(part, run))) return false;
    return !wentWrong(await (this.nativeWhole ??= runNatively(this.whole, run)));
  }

  private async check({ cases, index }: Slice): Promise<Run | undefined> {
    const part = withOnlyCases(this.whole, cases, index);
    const run = await withSkipsChecked(part, await runTest(part, this.tool));
    return (run.unchecked ?? run.sample ?? (await this.failsOnlyApart(part, run))) ? undefined : run;
  }

  async run(slice: Slice): Promise<void> {
    const run = (slice.run = await unlessStopped(this.check(slice), undefined));
    if (run && addsPlace(this.places, run))
      this.onFinding({ ...run, test: this.whole.test.name, sample: this.sample([], [], []) });
  }

  private sample(compared: Slice[], missed: string[], uncompared: string[]): Run['sample'] {
    return {
      measured: this.cases.length - missed.length,
      started: this.cases.length,
      digest: digest(compared.map(({ cases }) => cases)),
      cases: { missed, uncompared },
    };
  }

  /** The cases that another tree has and the head lacks. One of them may have shown the same under its old name. */
  private async casesDropped(other: PreparedTest): Promise<PreparedTest | undefined> {
    const kept = new Set(this.cases);
    const dropped = (await listCases(other)).filter((name) => !kept.has(name));
    return dropped.length > 0 ? withOnlyCases(other, dropped, this.all.length) : undefined;
  }

  /** The Run of the whole test, once every slice has run or been stopped. */
  join(): Run {
    const { session, test } = this.whole;
    const checked = this.all.filter((slice): slice is Checked => slice.run !== undefined);
    if (checked.length === 0) throw new Stopped();
    const showing = checked.filter(({ run }) => !isClean(run) && run.outcome !== 'skipped');
    const compared = comparable(showing, session.deadline.secondsLeft() + session.deadline.reserve);
    const uncompared = showing.filter((slice) => !compared.includes(slice));
    const kept = checked.filter((slice) => !uncompared.includes(slice)).map(({ run }) => run);
    const joined = {
      ...joinParts(this.whole, this.tool.name, kept),
      seconds: sum(checked, ({ run }) => run.seconds),
    };
    const reached = new Set(checked.flatMap(({ run }) => run.cases.map(({ name }) => name)));
    const missed = this.cases.filter((name) => !reached.has(name)).sort(byText);
    if (missed.length === 0 && showing.length === 0 && !joined.sharesState) return joined;

    const sample = this.sample(
      compared,
      missed,
      uncompared.flatMap(({ cases }) => cases),
    );
    const parts = compared.map(
      ({ cases, index }) =>
        (whole: PreparedTest) =>
          withOnlyCases(whole, cases, index),
    );
    const dropped = parts.length > 0 ? [(whole: PreparedTest) => this.casesDropped(whole)] : [];
    session.samples.narrowings.set(test.name, { parts: [...parts, ...dropped], sample });
    return { ...joined, narrowed: true, sample };
  }
}

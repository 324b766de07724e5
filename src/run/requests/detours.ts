// The requests that make detours. Each is one run of a test.
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { groupBy } from '../../model/collections.js';
import type { Call, ChangedInput, Effect, Forced } from '../../model/detours.js';
import { pathOf } from '../../model/follow-up.js';
import type { Ledger, Loss } from '../../model/ledger.js';
import type { Attempt, Lines, Point, TestRun } from '../../model/request.js';
import { SHARED_LIBRARY } from '../../project/discovery/scan.js';
import { SPOT } from '../../system/protocol.js';
import { MOST_BYTES } from '../detours/arguments/argument.js';
import { forcing } from '../detours/branches.js';
import {
  atEachCall,
  changeable,
  changedInput,
  spotsForCalls,
  followedBy,
  readRecipe,
  type Changeable,
  type Offer,
} from '../detours/calls.js';
import { guided, type Guide, type Stop } from '../detours/guide.js';
import { callsSeen } from '../detours/seen-calls.js';
import { search } from '../detours/search.js';
import { shrink } from '../detours/shrink.js';
import { compiledFor, type Compiled, type Spot } from '../detours/spots.js';
import { focusOn } from '../focus.js';
import type { Execution, Launch } from '../launch/execute.js';
import { readOutcome } from '../launch/outcome.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import type { Trees } from '../trees.js';
import { ledgerLaunch, readLedger } from './ledger.js';
import { prepareRun, type Perform } from './request.js';
import { testCodeRule } from './trials.js';

const MOST_CORPUS_SEEDS = 200;

export function codeOf(prepared: PreparedTest, { checkout }: Trees): Promise<Compiled[]> {
  return compiledFor(prepared, testCodeRule(prepared, checkout.directory));
}

function onCode<Answer, Extra>(
  perform: (prepared: PreparedTest, code: Compiled[], extra: Extra) => Promise<Answer>,
): Perform<TestRun & Extra, Answer> {
  return async (asked, machine, trees) => {
    const prepared = prepareRun(asked, machine, trees);
    await prepared.test.make?.();
    return perform(prepared, await codeOf(prepared, trees), asked);
  };
}

/** The inputs that a test gives the product. */
export const listCalls = onCode(async (prepared, code, { aims }: { aims: Lines[] }) => {
  const [stops, offers]: [Stop[], Offer[]] = [[], []];
  const spots = spotsForCalls(code, { isEntry: () => true, aims: focusOn(aims), watches: true });
  const offering = atEachCall(prepared.machine.workspace.root, (offer) => void offers.push(offer));
  const guide: Guide = (stop) => (stops.push(stop), offering(stop));
  const { value: outcome } = await guided(
    prepared,
    { spots, guide },
    (execution) => readOutcome(prepared, execution).run.outcome,
  );
  return { calls: callsSeen(stops, offers), passed: outcome === 'passed' };
});

interface Visit<T> {
  calls: Call[];
  aims?: Lines[];
  under?: Launch;
  take: (changed: Changeable, offer: Offer, spots: Spot[]) => Promise<void>;
  read: (execution: Execution, isBroken: boolean) => T | Promise<T>;
}

/** Runs the test, and hands each of these calls to `take`. */
function visit<T>(
  prepared: PreparedTest,
  code: Compiled[],
  { calls, aims = [], under, take, read }: Visit<T>,
): Promise<Attempt<T>> {
  const isEntry = (name: string): boolean => calls.some((call) => call.function === name);
  const spots = spotsForCalls(code, { isEntry, aims: focusOn(aims) });
  let isBroken = false;
  const guide = atEachCall(prepared.machine.workspace.root, async (made) => {
    const wanted = calls.find(({ id }) => id === made.call.id);
    const offer = wanted && followedBy(made, wanted.later, spots);
    const changed = offer && (await changeable(offer));
    if (changed === 'broken') isBroken = true;
    else if (offer && changed) await take(changed, offer, spots);
  });
  return guided(prepared, { spots, guide, ...(under && { under }) }, (execution) =>
    read(execution, isBroken),
  );
}

export interface Shown {
  input: ChangedInput;
  effect: Effect;
}

export interface Wanted {
  call: Call;
  /** Other inputs that such a call was given. */
  seeds: string[];
  /** How much work it gets. A small detour is one unit. */
  units: number;
}

export interface Found {
  suspects: Shown[];
  clean: Point[];
  tries: number;
  /** Why the search is not whole. */
  shortfall: 'broken' | 'no-time' | undefined;
}

export const searchInputs = onCode(
  async (
    prepared,
    code,
    { wanted, aims, corpus }: { wanted: Wanted[]; aims: Lines[]; corpus: string[] },
  ): Promise<Found> => {
    const found: Omit<Found, 'shortfall'> = { suspects: [], clean: [], tries: 0 };
    const kept = corpus
      .filter((path) => statSync(path).size <= MOST_BYTES)
      .slice(0, MOST_CORPUS_SEEDS)
      .map((path) => readFileSync(path, 'latin1'));
    const { value } = await visit(prepared, code, {
      calls: wanted.map(({ call }) => call),
      aims,
      async take(changed, offer, spots) {
        const { seeds = [], units = 0 } = wanted.find(({ call }) => call.id === offer.call.id) ?? {};
        const { object } = offer.stop.spot.within;
        const own = spots.filter(
          ({ flags, within }) =>
            flags & SPOT.aim && (within.object === object || SHARED_LIBRARY.test(within.object.path)),
        );
        const { suspects, clean, tries } = await search(changed, {
          aims: own,
          seeds: [...seeds, ...kept],
          units,
          frames: prepared.frames,
        });
        found.suspects.push(
          ...suspects.map(({ text, effect }) => ({ input: changedInput(offer, text), effect })),
        );
        found.clean.push(...clean);
        found.tries += tries;
      },
      read: ({ exit }, isBroken): Found => ({
        ...found,
        shortfall: isBroken ? 'broken' : exit.timedOut ? 'no-time' : undefined,
      }),
    });
    return value;
  },
);

/** Hands each of the inputs that are for this call to `take`. */
const eachOf =
  (
    inputs: ChangedInput[],
    take: (changed: Changeable, text: string, input: ChangedInput, offer: Offer) => Promise<void>,
  ): Visit<unknown>['take'] =>
  async (changed, offer) => {
    for (const input of inputs) {
      const text = readRecipe(input.recipe, offer)?.text;
      if (text !== undefined && changed.argument.fit(text) === text) await take(changed, text, input, offer);
    }
  };

/** Each input that the test makes the call for, with its effect. With `shrinks`, shorter ones that do the same harm too. */
export const replayInputs = onCode(
  async (
    prepared,
    code,
    { inputs, shrinks }: { inputs: ChangedInput[]; shrinks?: { aims: Lines[] } },
  ): Promise<Shown[]> => {
    const shown: Shown[] = [];
    await visit(prepared, code, {
      calls: inputs.map(({ call }) => call),
      aims: shrinks?.aims ?? [],
      take: eachOf(inputs, async (changed, text, input, offer) => {
        if (!shrinks) shown.push({ input, effect: (await changed.run(text)).effect });
        for (const one of shrinks ? await shrink(changed, text) : [])
          shown.push({ input: changedInput(offer, one.text), effect: one.effect });
      }),
      read: () => undefined,
    });
    return shown;
  },
);

/** Marks those of `losses` that `anyway` has as often. */
function marked(losses: Loss[], anyway: Loss[]): Loss[] {
  const keyOf = ({ resource, allocated, stack }: Loss): string =>
    [resource, pathOf(allocated), pathOf(stack)].join('\n\n');
  const known = groupBy(anyway, keyOf);
  return losses.map((loss) => ({
    ...loss,
    failedCall: undefined,
    isLostAnyway: loss.count <= (known.get(keyOf(loss))?.[0].count ?? 0) || undefined,
  }));
}

/** For each input that the test makes the call for: what the ledger sees lost with it. */
export const inputsUnderLedger = onCode(
  async (prepared, code, { inputs }: { inputs: ChangedInput[] }): Promise<Attempt<(Shown & Ledger)[]>> => {
    const made: (Shown & { process: number; control: number })[] = [];
    return visit(prepared, code, {
      calls: inputs.map(({ call }) => call),
      under: await ledgerLaunch(prepared, {}),
      take: eachOf(inputs, async ({ run, control }, text, input) => {
        const { effect, process } = await run(text);
        made.push({ input, effect, process, control: control.process });
      }),
      async read(execution) {
        const ledgerOf = (isWanted: (process: number) => boolean): Promise<Ledger> => {
          const files = (ending: RegExp): string[] =>
            execution.files(ending).filter((path) => isWanted(parseInt(basename(path))));
          return readLedger(prepared, { ...execution, files }, { hasTrials: true });
        };
        const { releases } = await ledgerOf(() => true);
        const all: (Shown & Ledger)[] = [];
        for (const { process, control, ...shown } of made) {
          const [own, anyway] = [
            await ledgerOf((id) => id === process),
            await ledgerOf((id) => id === control),
          ];
          const losses = marked(own.losses ?? [], anyway.losses ?? []);
          all.push({ ...shown, losses, releases: losses.length > 0 ? releases : undefined });
        }
        return all;
      },
    });
  },
);

/** `untaken` has [file, line, column] for each line that no test runs beyond that column. */
export const forceBranches = onCode(
  async (prepared, code, { untaken }: { untaken: Point[] }): Promise<Forced[]> => {
    const columns = new Map(untaken.map(([file, line, column]) => [`${line} ${file}`, column]));
    const { spots, guide, forced } = await forcing(
      code,
      ({ file, line, column }) => column > (columns.get(`${line} ${file}`) ?? Infinity),
    );
    return spots.length > 0 ? (await guided(prepared, { spots, guide }, forced)).value : [];
  },
);

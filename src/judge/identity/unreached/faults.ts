// Makes findings of what shows only when a call fails.
import { groupBy, unique } from '../../../model/collections.js';
import type { FollowUp } from '../../../model/follow-up.js';
import { isLeak, isResource, kindFacts } from '../../../model/names.js';
import { shortName } from '../../../model/patterns.js';
import { isSourceFile } from '../../../model/roles.js';
import type { FaultTrial, Frame, Run, Unchecked } from '../../../model/snapshot.js';
import { firstFew, plural } from '../../../model/wording.js';
import {
  ALLOCATING_CALL,
  checksAsRule,
  expectsExceptions,
  isChecked,
  OPENING_CALL,
} from '../../../source/checks.js';
import type { Commits } from '../../commits/commits.js';
import { Edits } from '../../commits/edits.js';
import type { SourceFunction } from '../../commits/sources.js';
import { leakMessage, type Draft, type Leak, type Unreached } from '../draft.js';
import { ownFrames, Places } from '../sightings/places.js';
import { FaultControl, type Standing } from './fault-control.js';
import { failingAt, failingPlace, suspectsIn, type ProductCall, type Suspect } from './suspects.js';

const ONLY_WARNS =
  'It happens only when that call fails, so it does not block. `error-paths` can change that.';
const REVEALED = 'It looks like an old defect that only this change reaches: its code is unchanged.';
const UNCONFIRMED = 'It could not be compared with the base, so it may be old, and does not block.';

const settingOf = ({ kind }: FaultTrial): string => (kind === 'io' ? 'io' : 'allocations');

/** Unasked, a project hears only of the kinds of failure that it sets out to handle. */
function isHandled({ sources }: Commits, { trial, fault, sighting }: Suspect): boolean {
  const files = unique([
    ...fault.places.map(({ spot }) => spot.file),
    ...sources.files.flatMap(({ head }) => head ?? []),
  ]).filter((file) => isSourceFile(file) && !sources.isTestFile(file));
  if (trial.kind === 'exception')
    return expectsExceptions(files.map((file) => sources.outline('head', file)));
  const isLooked = fault.places.some(
    ({ spot: { within, statement } }) =>
      within && statement && isChecked(within.source, within.span, statement),
  );
  if (isResource(sighting.seen.kind) && (trial.kind === 'io' || isLooked)) return true;
  const before = files.map((file) => {
    const old = sources.change('head', file)?.base;
    return old ? sources.outline('base', old) : sources.outline('head', file);
  });
  return checksAsRule(before, trial.kind === 'io' ? OPENING_CALL : ALLOCATING_CALL);
}

function frameAt(stack: Frame[], from: number, at: number): Frame | undefined {
  return ownFrames(stack)[from + at];
}

/** A lost block is shown in the function that had to release it. */
function shownFrame({ sighting: { seen, site }, own, meeting }: Suspect): Frame | undefined {
  if (!isResource(seen.kind)) return frameAt(seen.stack, 0, 0);
  return meeting
    ? frameAt(seen.stack, own.from, meeting.own)
    : frameAt(seen.stack, 0, Math.max(site, own.from));
}

/** "If this `strdup` at `box.c:15` fails, the block from line 10 is lost" */
function sentence(suspect: Suspect, frame: Frame | undefined): string {
  const { trial, fault, sighting } = suspect;
  const { kind } = sighting.seen;
  const at = failingAt(suspect);
  const caller = frameAt(trial.stack, fault.from, at);
  const callee = caller && trial.stack[trial.stack.indexOf(caller) - 1];
  const name =
    callee?.function &&
    (callee.own || trial.kind === 'exception') &&
    !callee.function.startsWith('operator new')
      ? shortName(callee.function)
      : trial.call;
  const how = trial.endsEarly
    ? 'finds that its input ends early'
    : trial.kind === 'exception'
      ? 'throws `std::bad_alloc`'
      : 'fails';
  const line =
    frame?.file === caller?.file
      ? `line ${frame?.line ?? 0}`
      : `\`${frame?.file ?? ''}:${frame?.line ?? 0}\``;
  const effect = isLeak(kind)
    ? `the block from ${line} is lost`
    : isResource(kind)
      ? `the descriptor from ${line} stays open`
      : kind === 'crash'
        ? `it crashes at ${line}`
        : `${line} has ${/^[aeiou]/.test(kindFacts(kind).noun) ? 'an' : 'a'} ${kindFacts(kind).noun}`;
  return `If this \`${name}\` at \`${caller?.file ?? ''}:${caller?.line ?? 0}\` ${how}, ${effect}`;
}

interface Judged {
  suspect: Suspect;
  standing: Standing;
  isNamed: boolean;
}

function leakOf({ sighting: { run, seen }, trial, fault, own, meeting }: Suspect): Leak {
  const upTo = (stack: Frame[], { from, places }: ProductCall, last = places.length - 1): Frame[] =>
    ownFrames(stack).slice(from, from + last + 1);
  return {
    test: run.test,
    seen,
    entries: [],
    fault: {
      failing: upTo(trial.stack, fault, meeting?.fault),
      acquiring: upTo(seen.stack, own, meeting?.own),
    },
  };
}

function draftOf(same: [Judged, ...Judged[]]): Draft {
  const { suspect, standing, isNamed } = same.find((item) => item.isNamed) ?? same[0];
  const { sighting, trial } = suspect;
  const { kind, stack, related, message, count, bytes = 0 } = sighting.seen;
  const frame = shownFrame(suspect);
  const others = unique(same.map((item) => failingPlace(item.suspect)?.key)).length - 1;
  const remarks = {
    new: isNamed ? [] : [ONLY_WARNS],
    existing: [],
    revealed: [REVEALED],
    unconfirmed: [UNCONFIRMED],
  };
  return {
    status: standing === 'existing' ? 'existing' : 'new',
    kind,
    frame,
    stack,
    message: `${sentence(suspect, frame)}: ${isLeak(kind) ? leakMessage(kind, { bytes, blocks: count }) : message.replace(/^\w(?=[a-z])/, (letter) => letter.toLowerCase())}`,
    tests: unique(same.map((item) => item.suspect.sighting.run.test)),
    cases: [],
    warns: standing !== 'new' || !isNamed,
    leaks: isResource(kind) ? same.map((item) => leakOf(item.suspect)) : [],
    details: {
      ...(isLeak(kind) && { bytes, blocks: count }),
      revealed: standing === 'revealed' || undefined,
      related: [
        ...related.map(({ label, stack: frames }) => ({ label, stack: frames })),
        {
          label: `The injected fault: ${trial.call} ${trial.endsEarly ? 'ends early' : 'fails'}`,
          stack: trial.stack,
        },
      ],
      notes: [
        ...(others > 0 ? [`The same happens at ${plural(others, 'other call')}.`] : []),
        ...remarks[standing],
      ],
    },
  };
}

function unansweredIn({ test, unanswered = [] }: Run): Unchecked[] {
  return [...groupBy(unanswered, ({ why }) => why)].map(([why, same]) => {
    const calls = same.map(({ trial: { call, stack } }) => {
      const { file = '', line = 0 } = ownFrames(stack)[0] ?? {};
      return `\`${call}\` at \`${file}:${line}\``;
    });
    return { test, why: `Making ${firstFew(unique(calls))} fail gave no answer: ${why}.` };
  });
}

function byReason(all: Unchecked[]): string[] {
  return [...groupBy(all, ({ why }) => why)].map(
    ([why, same]) => `${firstFew(same.map(({ test }) => test))}: ${why}`,
  );
}

export interface CallInQuestion {
  /** The head's function that has to clear up after it. */
  within: SourceFunction;
  /** The functions below that one, if the base makes the call through the same. */
  through: SourceFunction[] | undefined;
  /** Its route, if the base has every statement on its stack. */
  route: number | undefined;
}

export class Faults {
  private readonly places: Places;
  private readonly searches: FollowUp[];

  /** `named` has the values of `error-paths`. */
  constructor(
    private readonly commits: Commits,
    followUps: FollowUp[],
    private readonly named: string[],
  ) {
    this.places = new Places(commits, new Edits(commits));
    this.searches = followUps.filter(({ ask }) => ask === 'faults');
  }

  private suspects(): Map<string, Suspect[]> {
    const all = this.searches
      .flatMap(({ tree, run }) => (tree === 'head' && run ? suspectsIn(this.places, tree, run) : []))
      .filter((suspect) => this.named.includes(settingOf(suspect.trial)) || isHandled(this.commits, suspect));
    return groupBy(all, ({ sighting }) => sighting.run.test);
  }

  private controlOf(test: string): FaultControl {
    const answers = this.searches.filter((item) => item.test === test && item.tree !== 'head');
    return new FaultControl(this.commits, this.places, test, answers);
  }

  /** For each test that shows something: the failing calls that the base has yet to try. */
  callsInQuestion(): Map<string, CallInQuestion[]> {
    const { counterparts } = this.commits;
    const callOf = (suspect: Suspect): CallInQuestion[] => {
      const [spot, inner] = [failingPlace(suspect)?.spot, suspect.fault.places.slice(0, failingAt(suspect))];
      if (!spot?.within) return [];
      const isAsOnBase =
        !counterparts.isNewStatement(spot) &&
        inner.every((place) => place.spot.within && counterparts.isUnchanged(place.spot));
      return [
        {
          within: spot.within,
          through: isAsOnBase ? inner.flatMap((place) => place.spot.within ?? []) : undefined,
          route: suspect.fault.places.some((place) => counterparts.isNewStatement(place.spot))
            ? undefined
            : suspect.trial.route,
        },
      ];
    };
    return new Map(
      [...this.suspects()].flatMap(([test, some]) => {
        const control = this.controlOf(test);
        const open = some.filter((suspect) => !control.settles(suspect));
        return open.length > 0 ? [[test, open.flatMap(callOf)]] : [];
      }),
    );
  }

  judge(): Unreached {
    const judged = [...this.suspects()].flatMap(([test, some]) => {
      const control = this.controlOf(test);
      return some.map((suspect) => ({
        suspect: control.withCause(suspect),
        standing: control.standingOf(suspect),
        isNamed: this.named.includes(settingOf(suspect.trial)),
      }));
    });
    const keyOf = ({ suspect, standing }: Judged): string =>
      JSON.stringify([standing, suspect.sighting.seen.kind, shownFrame(suspect)]);
    const shown = groupBy(
      judged.filter(({ standing, isNamed }) => isNamed || standing === 'new'),
      keyOf,
    );

    const runs = this.searches.flatMap(({ tree, run }) => (tree === 'head' && run) || []);
    const gaps = [
      ...runs.flatMap(({ test, gaps: some = [] }) => some.map((why) => ({ test, why }))),
      ...runs.flatMap(unansweredIn),
      ...unique(
        judged.flatMap(({ suspect, standing }) =>
          standing === 'unconfirmed' ? suspect.sighting.run.test : [],
        ),
      ).map((test) => ({
        test,
        why: 'What it shows when a call fails could not be compared with the base.',
      })),
    ];
    const isAsked = this.named.includes('allocations') || this.named.includes('io');
    return {
      drafts: [...shown.values()].map((same) => draftOf(same)),
      unchecked: [
        ...runs.flatMap(({ test, unchecked: why }) => (why ? { test, why } : [])),
        ...(isAsked ? gaps : []),
      ],
      notices: [
        ...byReason(isAsked ? [] : gaps),
        ...byReason(runs.flatMap(({ test, notes }) => notes.map((why) => ({ test, why })))),
      ],
    };
  }
}

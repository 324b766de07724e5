// All that a check has learnt so far. It is never changed: each result gives a new one.
import type { Settings } from '../config/read.js';
import { getOrCreate, unique } from '../model/collections.js';
import type { ChangedInput, Effect } from '../model/detours.js';
import type { Evidence } from '../model/evidence.js';
import type { FollowUp } from '../model/follow-up.js';
import type { Side } from '../model/names.js';
import type { Policy } from '../model/policy.js';
import type { ProgressEvent } from '../model/progress.js';
import {
  keyOfBuild,
  type BuildFacts,
  type BuildId,
  type Lines,
  type Result,
  type Slice,
} from '../model/request.js';
import { SNAPSHOT_VERSION, type Run, type Snapshot } from '../model/snapshot.js';
import { TOOLS } from '../model/tools.js';
import type { Fixing } from './fixes/search.js';

/** What one test's attempts teach the later ones, on any tree. None of it is evidence. */
export interface Habits {
  /** The interpreters that are measured with it. It is empty if that was tried, and failed. */
  hosts?: string[];
  /** The starts that are measured. */
  sample?: string[] | 'all';
  /** Something went wrong in a run with forked processes. */
  startsAfresh?: boolean;
  /** It seemed clean, and showed something without the suppressions. */
  needsSuppressions?: boolean;
  /** Its cases fail together, and pass in a process each. */
  apart?: boolean;
  sliced?: Sliced;
}

/** A test that was too long to run whole. Its later screenings run only the slices that showed something. */
export interface Sliced {
  /** All that it has on the head. */
  cases: string[];
  showing: Slice[];
  sample: Run['sample'];
}

export interface Suspect {
  test: string;
  input: ChangedInput;
  effect: Effect;
}

export interface Known {
  settings: Settings;
  evidence: Evidence;
  base: {
    commit: string | undefined;
    /** False when there is no base, or a baseline's commit cannot be had. */
    hasFiles: boolean;
    /** It gets no more first runs: it is a baseline, or could not be built. */
    isFinal: boolean;
  };
  /** By `keyOfBuild`. One that failed is here as undefined. */
  builds: ReadonlyMap<string, BuildFacts | undefined>;
  habits: ReadonlyMap<string, Habits>;
  /** The files in stacks whose text is in the evidence. Undefined until the diff has been read. */
  filesRead: ReadonlySet<string> | undefined;
  /** The head's changed code, with the functions around it. */
  changed: Lines[];
  /** The results of requests that serve many tasks. */
  shared: ReadonlyMap<string, Result>;
  /** The keys of the tasks that have ended. None is ever made twice. */
  done: ReadonlySet<string>;
  /** The changed inputs that do harm on the head, and are not yet known to do it on the base. */
  suspects?: Suspect[];
  /** Set once the verdict is closed, and the search for fixes has begun. */
  fixing?: Fixing;
  /** What the log has yet to say. */
  news: ProgressEvent[];
}

/** How the end of a task changes what is known. */
export type Change = (known: Known) => Known;

export function atStart(
  settings: Settings,
  base: Known['base'] & { snapshot?: Snapshot | undefined; notices: string[] },
  policy: Policy,
): Known {
  const unbuilt: Snapshot = {
    formatVersion: SNAPSHOT_VERSION,
    commit: null,
    build: { system: '', profile: '', optimised: false },
    valgrind: '',
    tests: [],
    runs: [],
    notices: [],
    baseNotices: [],
  };
  const { snapshot, notices, ...chosen } = base;
  return {
    settings,
    evidence: {
      base: snapshot,
      head: unbuilt,
      followUps: [],
      changes: { files: [], texts: { base: [], head: [] }, loosened: [] },
      policy,
      notices: [...settings.notices, ...notices, ...(snapshot?.baseNotices ?? [])],
      partial: settings.shard !== undefined,
    },
    base: chosen,
    builds: new Map(),
    habits: new Map(),
    filesRead: undefined,
    changed: [],
    shared: new Map(),
    done: new Set(),
    news: [],
  };
}

export function buildOf({ builds }: Known, place: BuildId): BuildFacts | undefined {
  return builds.get(keyOfBuild(place));
}

export function withEvidence(known: Known, more: Partial<Evidence>): Known {
  return { ...known, evidence: { ...known.evidence, ...more } };
}

export function withNotices(known: Known, notices: string[]): Known {
  const all = unique([...known.evidence.notices, ...notices]);
  return all.length === known.evidence.notices.length ? known : withEvidence(known, { notices: all });
}

export function withFollowUps(known: Known, more: FollowUp[]): Known {
  return more.length === 0
    ? known
    : withEvidence(known, { followUps: [...known.evidence.followUps, ...more] });
}

export function withSnapshot(known: Known, side: Side, change: (snapshot: Snapshot) => Snapshot): Known {
  const snapshot = known.evidence[side];
  return snapshot ? withEvidence(known, { [side]: change(snapshot) }) : known;
}

export function withDone(known: Known, keys: string[]): Known {
  return { ...known, done: new Set([...known.done, ...keys]) };
}

const places = new WeakMap<string[], Map<string, number>>();

/** Replaces all attempts of one test under one tool. Runs stay in the order of their tests, and then of their tools. */
export function withAttempts(snapshot: Snapshot, attempts: Run[]): Snapshot {
  const [first] = attempts;
  if (!first) return snapshot;
  const { tests } = snapshot;
  const place = getOrCreate(places, tests, () => new Map(tests.map((test, at) => [test, at])));
  const rank = ({ test, tool }: Run): number =>
    (place.get(test) ?? tests.length) * TOOLS.length + TOOLS.findIndex(({ name }) => name === tool);
  const others = snapshot.runs.filter(({ test, tool }) => test !== first.test || tool !== first.tool);
  const own = rank(first);
  const next = others.findIndex((run) => rank(run) > own);
  return { ...snapshot, runs: others.toSpliced(next < 0 ? others.length : next, 0, ...attempts) };
}

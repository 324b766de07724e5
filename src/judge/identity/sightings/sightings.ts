// What one test shows on one tree, with its repeats folded in.
import { byText, getOrCreate, groupBy, sum } from '../../../model/collections.js';
import type { Tree } from '../../../model/follow-up.js';
import type { Loss, Resource } from '../../../model/ledger.js';
import { isResource } from '../../../model/names.js';
import { shortName } from '../../../model/patterns.js';
import type { Frame, Observation, Run } from '../../../model/snapshot.js';
import { resourceOf } from './ledgers.js';
import type { LossPlace, Story } from './losses.js';
import { caseIn, entryIn, keysOf, siteIn, type Place, type Places } from './places.js';

/** The blocks, descriptors or errors that have one stack. */
export interface Sighting {
  run: Run;
  seen: Observation;
  /** Definite and possible leaks are one family. Every other kind is its own. */
  family: string;
  /** The project's own frames, innermost first. The next three fields are positions in it. */
  places: Place[];
  /** The innermost frame that is no mere allocation wrapper. */
  site: number;
  /** The frame that made the resource somebody's to release. Where that was not measured, it is the site. */
  owner: number;
  /** The test's call into the product. It is the length of `places` if no test code is in the stack. */
  entry: number;
  case: Place | undefined;
  /** For a bad access: the stacks at which its block was freed and allocated. */
  origins: Place[][];
  /** Names the whole stack. */
  path: string;

  // The rest comes from the ledger.
  resource?: Resource;
  loss?: LossPlace | undefined;
  story?: Story | undefined;
  entries?: Loss[];
  /** Which of its stack's acquisitions these are, how many it made, and which of them all were not released. */
  turns?: { ordinals: number[]; of: number; unreleased: number[] } | undefined;
  /** How many times the test made the call at `entry`. */
  testCalls?: number | undefined;
  /** Memcheck did not report it. */
  isLedgers?: boolean;
  /** Nor could it have, so it may account for a leak of the head's, but is never called fixed. */
  isHidden?: boolean;
  /** The base released it. The head does not, and still has a pointer to it at exit. */
  isStillHeld?: boolean;
}

/** How far up the stack a bad access reaches: to the call during which its block was freed, or else allocated. */
function extent(places: Place[], [origin = []]: Place[][], entry: number): number {
  let shared = 0;
  while (shared < places.length - 1 && places.at(-1 - shared)?.key === origin.at(-1 - shared)?.key) shared++;
  const isInOneCall = places.at(-1 - shared)?.function === origin.at(-1 - shared)?.function;
  return Math.max(0, Math.min(isInOneCall ? places.length - 1 - shared : Infinity, entry - 1));
}

/** What is only kept, or asked for, must never account for the real thing. */
function familyOf({ kind, tolerated }: Observation): string {
  if (tolerated) return `${kind} ${tolerated}`;
  return kind === 'leak-definite' || kind === 'leak-possible' ? 'leak' : kind;
}

/** What is flushed at exit, say, has none of the project's frames. It is known by its origin, which comes last. */
export function placingStack({ kind, stack, related }: Observation): Frame[] {
  const origins = isResource(kind) ? [] : related.slice(-1).map((other) => other.stack);
  return [stack, ...origins].find((frames) => frames.some(({ own }) => own)) ?? stack;
}

export function sightingOf(all: Places, tree: Tree, run: Run, seen: Observation): Sighting {
  const places = all.of(tree, placingStack(seen));
  const holds = isResource(seen.kind);
  const [site, entry] = [holds ? siteIn(places) : 0, entryIn(places)];
  // The last stack under an injected fault is the fault's own.
  const origins = holds
    ? []
    : seen.related.slice(0, seen.fault ? -1 : undefined).map(({ stack }) => all.of(tree, stack));
  const foreign = seen.stack.slice(0, 4).map((frame) => shortName(frame.function ?? frame.object ?? ''));
  return {
    run,
    seen,
    family: familyOf(seen),
    resource: resourceOf(seen.kind),
    places,
    site,
    owner: holds ? site : extent(places, origins, entry),
    entry,
    case: caseIn(places),
    origins,
    path: keysOf(places) || foreign.join(' '),
  };
}

export const siteKey = ({ places, site, path }: Sighting): string => places[site]?.key ?? path;
export const caseKey = (sighting: Sighting): string => sighting.case?.function ?? '';

/** Names the product's part of the stack. For a block that the test allocates itself, that is the test's line. */
export function productPath({ places, site, entry, path }: Sighting): string {
  return keysOf(places.slice(0, Math.max(entry, site + 1))) || path;
}

/** Only a repeat tracks where an uninitialised value came from, so that cannot be part of what names it. */
export const blockOrigins = ({ seen, origins }: Sighting): Place[][] =>
  seen.kind === 'uninitialised' ? [] : origins;

/** Names the statements that allocated and freed a bad access's block. */
export function blockKey(sighting: Sighting): string {
  return blockOrigins(sighting)
    .map((places) => places[siteIn(places)]?.key)
    .join('\n');
}

/**
 * A count that varies between attempts is taken at its highest on the control, and at its lowest on the head.
 * Only what grew in every attempt is then new.
 */
export function sightingsIn(all: Places, tree: Tree, attempts: Run[]): Sighting[] {
  // A failed assertion abandons what the test holds, so a flaky test is judged by the attempts that pass.
  const passes = tree === 'head' && attempts.some(({ outcome }) => outcome === 'passed');
  const byStack = new Map<string, Sighting[]>();
  for (const run of attempts)
    for (const seen of run.observations) {
      if (passes && run.outcome !== 'passed' && isResource(seen.kind)) continue;
      const sighting = sightingOf(all, tree, run, seen);
      const key = [sighting.path, seen.kind, seen.tolerated, seen.indirect, blockKey(sighting)].join('\n');
      getOrCreate(byStack, key, () => []).push(sighting);
    }
  return [...byStack]
    .sort(([a], [b]) => byText(a, b))
    .flatMap(([, same]) => {
      const totals = [...groupBy(same, ({ run }) => run).values()]
        .map((ofRun) => ({
          count: sum(ofRun, ({ seen }) => seen.count),
          bytes: ofRun[0].seen.bytes && sum(ofRun, ({ seen }) => seen.bytes),
        }))
        .sort((a, b) => a.count - b.count);
      // A repeat may have paid for more detail.
      const best = same.reduce((a, b) => (b.seen.related.length > a.seen.related.length ? b : a));
      return { ...best, seen: { ...best.seen, ...totals.at(tree === 'head' ? 0 : -1) } };
    });
}

import { createHash } from 'node:crypto';
import type { ChangedInput } from '../../model/detours.js';
import type { Doubt } from '../../model/doubt.js';
import type { Ledger, Loss, Moment, Resource } from '../../model/ledger.js';
import type { Side } from '../../model/names.js';
import type { Finding } from '../../model/report.js';
import type { Frame, Observation, Run, Unchecked } from '../../model/snapshot.js';
import { plural } from '../../model/wording.js';
import { statementsOf } from '../../source/statements.js';
import type { Sources } from '../commits/sources.js';

/** Some of what a finding loses, in one test. */
export interface Leak {
  test: string;
  seen: Observation;
  /** The ledger's records of it. One that only a failed call shows has none yet. */
  entries: Loss[];
  /** For that one: the product's frames, from the failing call and from the acquisition, up to the function that has both. */
  fault?: { failing: Frame[]; acquiring: Frame[] };
  /** What happened at its place of loss, if the ledger has told. */
  moment?: Moment;
  /** It shows only with this input. */
  changed?: { input: ChangedInput; ledger: Ledger };
  /** It shows only in this run, of a build without the optimiser. */
  unoptimised?: Run;
}

/** A finding before the policy has been applied to it. */
export interface Draft extends Pick<Finding, 'status' | 'kind' | 'message' | 'tests' | 'cases' | 'stack'> {
  frame: Frame | undefined;
  /** The frame that had to release the block. An `ignore` entry names it, since `frame` may be a shared constructor. */
  owner?: Frame | undefined;
  /** A test held the block, so a failed assertion would abandon it. */
  heldByTest?: boolean;
  /** It stands for a finding of this kind too, and blocks if that would. */
  alsoKind?: string | undefined;
  /** It is shown, but blocks only if it is revealed and `fail-on` asks for that. */
  warns: boolean;
  /** A static variable holds it, so it blocks only if reachable memory does. */
  kept?: boolean;
  /** It is a failure that does not happen natively, and so no finding. */
  onlyUnderValgrind?: boolean;
  /** It is the failure of a test that no tool could see into. */
  isUnexplained?: boolean;
  details: Partial<
    Pick<
      Finding,
      | 'commands'
      | 'bytes'
      | 'blocks'
      | 'related'
      | 'changedLines'
      | 'notes'
      | 'flaky'
      | 'lostIn'
      | 'revealed'
      | 'input'
    >
  >;
  leaks?: Leak[];
  /** For `grindgate debug`: the changed input that shows it. */
  recipe?: string;
  /** What tells it from others that have no place of their own. */
  identity?: string;
}

/** Whether its test shows it in the project's own build, with no help. */
export const isPlain = ({ fault, changed, unoptimised }: Leak): boolean => !fault && !changed && !unoptimised;

export interface Drafts {
  drafts: Draft[];
  doubts: Doubt[];
}

/** What the tests' own runs do not show. A search that nobody asked for leaves notices, and no test unchecked. */
export interface Unreached {
  drafts: Draft[];
  unchecked: Unchecked[];
  notices: string[];
}

const LEAK_STATES: Partial<Record<string, string>> = {
  'leak-possible': 'possibly lost',
  'leak-reachable': 'still reachable at exit',
};

export function leakMessage(
  kind: string,
  { bytes, blocks }: { bytes: number; blocks: number },
  resource?: Resource,
): string {
  if (resource === 'thread') return `${plural(blocks, 'thread')} never joined`;
  const isMapping = resource === 'mapping' || kind === 'leak-mapping';
  const state = isMapping ? 'never unmapped' : (LEAK_STATES[kind] ?? 'definitely lost');
  return `${plural(bytes, 'byte')} in ${plural(blocks, isMapping ? 'mapping' : 'block')} ${state}`;
}

export function idOf(
  sources: Sources,
  side: Side,
  kind: string,
  frame: Frame | undefined,
  identity = '',
): string {
  const { within, statement, line } = sources.spot(side, frame ?? {});
  const twins = within
    ? statementsOf(within.source, within.span).filter(({ text }) => text === statement?.text)
    : [];
  const place = frame
    ? [frame.file, within?.span.name, statement?.text ?? line, statement && twins.indexOf(statement)]
    : [];
  return createHash('sha256')
    .update(JSON.stringify([kind, place, identity]))
    .digest('hex')
    .slice(0, 12);
}

// Every kind of request. Each is a function that makes at most one attempt, and returns plain data.
import { keyOfBuild } from '../../model/request.js';
import type { Machine } from '../machine.js';
import type { Performer } from '../runner.js';
import type { Trees } from '../trees.js';
import { backtrace } from './backtrace.js';
import { buildTree } from './build.js';
import { count } from './callgrind.js';
import { ancestor, readSources } from './commits.js';
import { corpusProgress, fuzzTarget } from './corpus.js';
import { forceBranches, inputsUnderLedger, listCalls, replayInputs, searchInputs } from './detours.js';
import { fault } from './fault.js';
import { holders, nativeLines, sourceBytes } from './fixes.js';
import { blank, detourObstacle, sharedAllocator, stateOfInputs, uncompiled } from './inspect.js';
import { ledger } from './ledger.js';
import { likelyCause } from './likely-cause.js';
import { unoptimisedLines } from './lines.js';
import { hiddenHeap, screen } from './memcheck.js';
import { balance, listing, native } from './native.js';
import { prove } from './proof.js';
import type { Perform } from './request.js';
import { sanitized } from './sanitized.js';
import { underOneTool } from './tool.js';
import { runTrials, trialsUnderLedger } from './trials.js';

const KINDS = {
  ancestor,
  backtrace,
  balance,
  blank,
  build: buildTree,
  callgrind: count,
  calls: listCalls,
  'changed-inputs': searchInputs,
  'corpus-progress': corpusProgress,
  'detour-obstacle': detourObstacle,
  fault,
  'forced-branches': forceBranches,
  'fuzz-target': fuzzTarget,
  'hidden-heap': hiddenHeap,
  holders,
  inputs: stateOfInputs,
  'inputs-again': replayInputs,
  'inputs-under-ledger': inputsUnderLedger,
  ledger,
  'likely-cause': likelyCause,
  lines: unoptimisedLines,
  listing,
  memcheck: screen,
  native,
  'native-lines': nativeLines,
  proof: prove,
  sanitized,
  'shared-allocator': sharedAllocator,
  'source-bytes': sourceBytes,
  sources: readSources,
  tool: underOneTool,
  trials: runTrials,
  'trials-under-ledger': trialsUnderLedger,
  uncompiled,
};

export type Kind = keyof typeof KINDS;
export type Asked<K extends Kind> = Parameters<(typeof KINDS)[K]>[0];
export type Answer<K extends Kind> = Awaited<ReturnType<(typeof KINDS)[K]>>;
export type Request = { [K in Kind]: { kind: K; asked: Asked<K> } }[Kind];

export function performerOn(machine: Omit<Machine, 'mustStop'>, trees: Trees): Performer<Request> {
  return {
    placeOf: ({ asked }) => ('tree' in asked ? keyOfBuild(asked) : undefined),
    async perform({ kind, asked }, mustStop) {
      // TypeScript cannot see that a request's `asked` is the one that its `kind` takes.
      const perform = KINDS[kind] as Perform<unknown, unknown>;
      return await perform(asked, { ...machine, mustStop }, trees);
    },
  };
}

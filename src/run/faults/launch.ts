// How a test is started for its trials, or to replay one of them.
import type { Observation } from '../../model/snapshot.js';
import { allocatorsOf } from '../launch/allocators.js';
import type { Launch } from '../launch/execute.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { suitsProcessor, whyUnproven } from '../proofs/instruments.js';
import { errorToolArgs, xmlLaunch } from '../tools/common/error-tool.js';
import { hostVariables } from '../tools/common/hosts.js';
import { MEMCHECK } from '../tools/memcheck/arguments.js';
import type { ValgrindLaunch } from '../tools/tool.js';
import { TrialPlan } from './trial-plan.js';

export const TRIALS_TOOL = 'error-paths';

/** Or memcheck would replace the allocator that injects the faults. */
export const FAULT_ARGS = ['--soname-synonyms=somalloc=nouserintercepts'];

const TRIAL_ARGS = [
  ...FAULT_ARGS,
  '--undef-value-errors=no',
  '--show-leak-kinds=definite',
  '--sanity-level=0',
  // The libraries' own clean-up would flush the test's buffers.
  '--run-libc-freeres=no',
  '--run-cxx-freeres=no',
];

export interface Obstacle {
  why: string;
  /** They should work here, and do not. */
  isBroken?: boolean;
}

export async function whyNoTrials(prepared: PreparedTest): Promise<Obstacle | undefined> {
  const { valgrind, proofs } = prepared.session;
  if (valgrind.wrapped) return { why: 'It does not work behind a `runner`.' };
  if (allocatorsOf(prepared).hasShared) return { why: "It needs the C library's allocator." };
  if (await proofs.holds('trials')) return undefined;
  return { why: whyUnproven('trials', valgrind.version), isBroken: suitsProcessor('trials') };
}

export function trialsLaunch(prepared: PreparedTest, plan: TrialPlan): Launch {
  return {
    ...xmlLaunch(prepared, MEMCHECK, TRIAL_ARGS, ['trials']),
    tool: TRIALS_TOOL,
    env: () => ({
      ...hostVariables(prepared),
      GRINDGATE_PLAN: plan.path,
    }),
    discardOutput: true,
    endsAbruptly: true,
    shortcuts: prepared.session.settings.suppressionText
      ? undefined
      : { tool: 'memcheck', libc: 'named', startsAfresh: true },
  };
}

/** It uses the code map of the search that found `seen`. */
export async function replayLaunch(
  prepared: PreparedTest,
  { fault = '', trial }: Observation,
): Promise<ValgrindLaunch> {
  const { session } = prepared;
  return {
    valgrindArgs: [
      ...errorToolArgs(prepared, MEMCHECK),
      ...FAULT_ARGS,
      '--undef-value-errors=no',
      '--track-fds=no',
    ],
    env: {
      GRINDGATE_PLAN: new TrialPlan(session, 0).choose(trial ? [trial.kind] : [], []).path,
      GRINDGATE_FAULT: fault,
      LD_PRELOAD: await session.workspace.preloads.get('trials'),
    },
    stopIn: 'grindgate_fault',
  };
}

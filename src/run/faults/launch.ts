// How a test is started for its trials, or to replay one of them.
import type { Observation } from '../../model/snapshot.js';
import { TRIALS_TOOL } from '../../model/tools.js';
import { FUNCTION, VARIABLE } from '../../system/protocol.js';
import type { Launch } from '../launch/execute.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { errorToolArgs, xmlLaunch } from '../tools/common/error-tool.js';
import { hostVariables } from '../tools/common/hosts.js';
import { MEMCHECK } from '../tools/memcheck/arguments.js';
import type { ValgrindLaunch } from '../tools/tool.js';
import { TrialPlan } from './trial-plan.js';

/** Or memcheck would replace the allocator that injects the faults. */
export const FAULT_ARGS = ['--soname-synonyms=somalloc=nouserintercepts'];

/** The libraries' own clean-up would flush the test's buffers. */
const NO_CLEAN_UP = ['--run-libc-freeres=no', '--run-cxx-freeres=no'];

const TRIAL_ARGS = [...FAULT_ARGS, '--show-leak-kinds=definite', '--sanity-level=0', ...NO_CLEAN_UP];

export function trialsLaunch(prepared: PreparedTest, plan: TrialPlan, findsUnset = false): Launch {
  const args = [...TRIAL_ARGS, ...(findsUnset ? [] : ['--undef-value-errors=no'])];
  return {
    ...xmlLaunch(prepared, MEMCHECK, args, ['trials']),
    tool: TRIALS_TOOL,
    env: () => ({
      ...hostVariables(prepared),
      [VARIABLE.plan]: plan.path,
    }),
    discardOutput: true,
    endsAbruptly: true,
    shortcuts: prepared.machine.settings.suppressionText ? undefined : { tool: 'memcheck' },
  };
}

/** The same under the ledger. */
export function trialsUnder(ledger: Launch, prepared: PreparedTest, plan: TrialPlan): Launch {
  return {
    ...trialsLaunch(prepared, plan),
    toolFolder: ledger.toolFolder,
    shortcuts: ledger.shortcuts,
    args: (folder) => [...(ledger.args?.(folder) ?? []), ...FAULT_ARGS, ...NO_CLEAN_UP],
  };
}

/** It uses the code map of the search that found `seen`. */
async function replayTrial(
  prepared: PreparedTest,
  { fault = '', trial }: Observation,
): Promise<ValgrindLaunch> {
  const { machine } = prepared;
  return {
    valgrindArgs: [
      ...errorToolArgs(prepared, MEMCHECK),
      ...FAULT_ARGS,
      '--undef-value-errors=no',
      '--track-fds=no',
    ],
    env: {
      [VARIABLE.plan]: new TrialPlan(machine, 0).choose(trial ? [trial.kind] : [], []).path,
      [VARIABLE.fault]: fault,
      LD_PRELOAD: await machine.workspace.preloads.get('trials'),
    },
    stopIn: FUNCTION.fault,
  };
}

export async function replayFault(
  prepared: PreparedTest,
  seen: Observation | undefined,
): Promise<ValgrindLaunch> {
  if (seen?.trial) return replayTrial(prepared, seen);
  const { workspace } = prepared.machine;
  const env = {
    [VARIABLE.fault]: seen?.fault ?? '',
    [VARIABLE.root]: workspace.root,
    LD_PRELOAD: await workspace.preloads.get('faults'),
  };
  return { valgrindArgs: [...errorToolArgs(prepared, MEMCHECK), ...FAULT_ARGS], env };
}

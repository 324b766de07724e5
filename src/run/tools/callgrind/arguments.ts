import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestToNumber } from '../../../model/digest.js';
import { VARIABLE } from '../../../system/protocol.js';
import type { Launch } from '../../launch/execute.js';
import { isTraced } from '../../launch/inputs.js';
import type { PreparedTest } from '../../launch/prepared-test.js';

/** Gungraun's geometry. Left alone, Valgrind would copy the caches of whichever processor the runner has. */
const CACHE_SIM = [
  '--cache-sim=yes',
  '--branch-sim=yes',
  '--I1=32768,8,64',
  '--D1=32768,8,64',
  '--LL=8388608,16,64',
];

/** Everything under main and in other threads, which leaves out the loader. */
const PROGRAM_SCOPE = ['--toggle-collect=main', '--toggle-collect=start_thread'];

export interface Plan {
  /** Exact symbols to count in, in place of the whole test. */
  only?: string[];
  /** Gives the test the same "random" bytes in every run. */
  fixedRandom: boolean;
  /** And the same times and process id. */
  pinned: boolean;
  /** Measures `Work`, which spoils the counts themselves. */
  forWork?: boolean;
}

/** Dumps the counts after each case. Callgrind drops a pattern that it is given twice, hence the `?`. */
function dumpAround(patterns: string[]): string[] {
  return patterns.flatMap((pattern) => [`--zero-before=${pattern}`, `--dump-after=?${pattern.slice(1)}`]);
}

function noiseFile({ machine }: PreparedTest): string {
  const path = join(machine.workspace.io, 'noise');
  if (!existsSync(path)) writeFileSync(path, createHash('shake128', { outputLength: 2 << 20 }).digest());
  return path;
}

/** Above any real one, and another for each test, since tests name files after it. A script's programs keep their own. */
function pinnedId({ test, program }: PreparedTest): string {
  return program ? String(5_000_000 + (digestToNumber(test.name) % 4_000_000)) : '0';
}

export function watchesLines({ watched }: PreparedTest): boolean {
  return watched?.isEmpty === false;
}

export function launchFor(prepared: PreparedTest, plan: Plan): Launch {
  const { settings } = prepared.machine;
  const given = settings['valgrind-args'].callgrind ?? [];
  const ownScope = given.some((arg) => /^--(toggle-collect|collect-atstart|instr-atstart)=/.test(arg));
  const args = (folder: string, scope: string[], parts: string[]): string[] => [
    '--tool=callgrind',
    `--callgrind-out-file=${folder}/callgrind.out.%p`,
    '--combine-dumps=yes',
    '--separate-recs=1',
    ...(plan.only?.map((symbol) => `--toggle-collect=${symbol}`) ?? (ownScope ? [] : scope)),
    ...parts,
    ...(watchesLines(prepared) && !plan.forWork ? ['--dump-instr=yes'] : []),
    ...(settings['cache-sim'] ? CACHE_SIM : []),
    ...given,
  ];
  // A forked child would count again what its parent had counted.
  const programArgs = (folder: string): string[] =>
    args(folder, PROGRAM_SCOPE, ['--dump-before=fork', ...(plan.forWork ? ['--separate-callers=48'] : [])]);
  const threads = prepared.framework?.caseThreads;
  return {
    tool: 'callgrind',
    ...(threads
      ? {
          args: (folder) =>
            args(
              folder,
              [`--toggle-collect=${threads.start}`],
              [...dumpAround(threads.perCase), ...(plan.forWork ? ['--separate-callers=8'] : [])],
            ),
          childArgs: programArgs,
        }
      : { args: programArgs }),
    preloads: plan.forWork ? ['steady', 'work'] : ['steady'],
    env: () => ({
      LD_BIND_NOW: '1',
      [VARIABLE.counting]: '1',
      ...(threads && { [VARIABLE.caseThreads]: '1' }),
      ...(plan.fixedRandom && { [VARIABLE.noise]: noiseFile(prepared) }),
      ...(plan.pinned && { [VARIABLE.pin]: pinnedId(prepared) }),
    }),
    trace: isTraced(prepared),
    namesStarts: watchesLines(prepared) && !prepared.program,
    // What the simulated caches hold depends on all that ran before, and on whole addresses.
    shortcuts:
      settings['cache-sim'] || plan.forWork ? undefined : { tool: 'callgrind', isLibcForServers: true },
  };
}

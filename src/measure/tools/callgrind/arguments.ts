import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Launch } from '../../execution/execute.js';
import { isTraced } from '../../execution/inputs.js';
import type { PreparedTest } from '../../execution/prepared-test.js';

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
  /** Also records where each case's instructions went. */
  detailed: boolean;
}

/** Dumps the counts after each case. Callgrind drops a pattern that it is given twice, hence the `?`. */
function dumpAround(patterns: string[]): string[] {
  return patterns.flatMap((pattern) => [`--zero-before=${pattern}`, `--dump-after=?${pattern.slice(1)}`]);
}

function noiseFile({ session }: PreparedTest): string {
  const path = join(session.workspace.io, 'noise');
  if (!existsSync(path)) writeFileSync(path, createHash('shake128', { outputLength: 2 << 20 }).digest());
  return path;
}

export function watchesLines({ session, build: { revision } }: PreparedTest): boolean {
  return revision.side === 'head' && !revision.crossing && !session.changed.isEmpty;
}

export function launchFor(prepared: PreparedTest, plan: Plan): Launch {
  const { settings } = prepared.session;
  const given = settings['valgrind-args'].callgrind ?? [];
  const ownScope = given.some((arg) => /^--(toggle-collect|collect-atstart|instr-atstart)=/.test(arg));
  const args = (folder: string, scope: string[], parts: string[]): string[] => [
    '--tool=callgrind',
    `--callgrind-out-file=${folder}/callgrind.out.%p`,
    '--combine-dumps=yes',
    '--separate-recs=1',
    ...(plan.only?.map((symbol) => `--toggle-collect=${symbol}`) ?? (ownScope ? [] : scope)),
    ...parts,
    ...(watchesLines(prepared) ? ['--dump-instr=yes'] : []),
    ...(settings['cache-sim'] ? CACHE_SIM : []),
    ...given,
  ];
  // A forked child would count again what its parent had counted.
  const programArgs = (folder: string): string[] =>
    args(folder, PROGRAM_SCOPE, ['--dump-before=fork', ...(plan.detailed ? ['--separate-callers=48'] : [])]);
  const threads = prepared.framework?.caseThreads;
  return {
    tool: 'callgrind',
    ...(threads
      ? {
          args: (folder) => args(folder, [`--toggle-collect=${threads.start}`], dumpAround(threads.perCase)),
          childArgs: programArgs,
        }
      : { args: programArgs }),
    preloads: ['steady'],
    env: () => ({
      LD_BIND_NOW: '1',
      GRINDGATE_COUNTING: '1',
      ...(plan.fixedRandom && { GRINDGATE_NOISE: noiseFile(prepared) }),
    }),
    trace: isTraced(prepared) && settings.cache,
    // What the simulated caches hold depends on all that ran before, and on whole addresses.
    shortcuts: settings['cache-sim'] ? undefined : { tool: 'callgrind', libc: 'named', serversLibc: 'named' },
  };
}

// One run of a test under the ledger.
import { readFileSync } from 'node:fs';
import type { Ledger } from '../../model/ledger.js';
import type { Attempt } from '../../model/request.js';
import { OPTION, SUFFIX } from '../../system/protocol.js';
import { execute, type Execution, type Launch } from '../launch/execute.js';
import { readOutcome } from '../launch/outcome.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { allocatorArgs, xmlLaunch } from '../tools/common/error-tool.js';
import { shown } from '../tools/common/process-observations.js';
import { resolverOf } from '../tools/common/read-errors.js';
import { LEDGER, ledgerFolder } from '../tools/ledger/build.js';
import { accessesIn, fatesIn } from '../tools/ledger/fates.js';
import { parseLedger } from '../tools/ledger/parser.js';
import { MEMCHECK } from '../tools/memcheck/arguments.js';
import { onTest } from './request.js';

/** Those of the user's options that the test may need under any tool. */
const CORE_OPTION =
  /^--(trace-children|soname-synonyms|main-stacksize|max-stackframe|max-threads|sim-hints|smc-check|run-\w+-freeres)/;

interface Asked {
  /** Count the bad accesses, and leave out the fates. */
  accesses?: boolean;
}

export async function ledgerLaunch(prepared: PreparedTest, { accesses }: Asked): Promise<Launch> {
  const { machine, frames, build } = prepared;
  const mayBeFixed = machine.settings.fixes && build.isUnoptimised && build.revision.side === 'head';
  return {
    // The test gets the same libraries and variables as under memcheck.
    ...xmlLaunch(prepared, MEMCHECK, [], ['resources']),
    tool: LEDGER,
    toolFolder: await ledgerFolder(machine),
    shortcuts: { tool: LEDGER },
    args: (folder) => [
      `--tool=${LEDGER}`,
      '--read-inline-info=yes',
      '--keep-debuginfo=yes',
      '--fullpath-after=',
      ...allocatorArgs(prepared),
      ...(machine.settings['valgrind-args'].memcheck ?? []).filter((arg) => CORE_OPTION.test(arg)),
      OPTION.project + frames.tree,
      OPTION.reports + folder,
      ...(accesses ? [OPTION.accesses] : mayBeFixed ? [OPTION.ways] : []),
    ],
  };
}

/** It gives nothing if a process was not followed to its end. A trial may well not be. */
export async function readLedger(
  prepared: PreparedTest,
  execution: Execution,
  asked: Asked & { hasTrials?: boolean },
): Promise<Ledger> {
  const { outcome } = readOutcome(prepared, execution).run;
  const files = execution.files(new RegExp(`\\${SUFFIX.ledger}$`));
  const processes = files.flatMap((path) => parseLedger(readFileSync(path, 'utf8')) ?? []);
  const isWhole = !execution.exit.timedOut && processes.length === files.length;
  if (processes.length === 0 || !(isWhole || asked.hasTrials)) return {};
  const resolve = await resolverOf(
    prepared,
    processes.flatMap(({ frames }) => frames),
  );
  const readings = processes.map((process) => ({
    prepared,
    process,
    resolve,
    shown: (text: string) => shown(text, { prepared, execution }),
  }));
  return asked.accesses
    ? { outcome, accesses: accessesIn(readings) }
    : { outcome, isUnoptimised: prepared.build.isUnoptimised, ...fatesIn(readings) };
}

export async function underLedger(prepared: PreparedTest, asked: Asked = {}): Promise<Attempt<Ledger>> {
  return execute(prepared, await ledgerLaunch(prepared, asked), (execution) =>
    readLedger(prepared, execution, asked),
  );
}

export const ledger = onTest((prepared, asked: Asked) => underLedger(prepared, asked));

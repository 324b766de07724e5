// An instrument that is broken finds nothing, just as one that works does in sound code. So each proves itself first.
import { ForkFailed, GateError, Stopped } from '../../model/errors.js';
import type { Instrument, Proof, SmallLibc } from '../../model/instruments.js';
import type { Machine } from '../machine.js';
import { CHECKS, type Plant } from '../proofs/checks.js';
import { plantedTest } from '../proofs/planted.js';
import { findToolKit } from '../tools/ledger/tool-kit.js';

const LIBCS: Partial<Record<Instrument, SmallLibc>> = { 'named libc': 'named', 'bare libc': 'bare' };

async function whyUnsupported(instrument: Instrument, machine: Machine): Promise<string | undefined> {
  if (instrument === 'ledger') {
    const kit = await findToolKit(machine);
    return typeof kit === 'string' ? kit : undefined;
  }
  // Trials hold a few lines of assembly.
  const isUnfit = instrument === 'trials' && process.arch !== 'x64';
  return isUnfit ? `It needs an x86-64 processor, and this one is ${process.arch}.` : undefined;
}

/** `libc` is one that the proof may rely on. */
export async function prove(
  { instrument, libc }: { instrument: Instrument; libc?: SmallLibc | undefined },
  machine: Machine,
): Promise<Proof> {
  const { proofs, libcs, valgrind } = machine;
  const tried = LIBCS[instrument];
  if (tried && !(await libcs.folder(tried))) return { state: 'absent' };
  const lack = await whyUnsupported(instrument, machine);
  if (lack) return { state: 'unsupported', why: lack };
  if (proofs?.has(instrument)) return { state: 'holds' };
  const planted: Plant = (variant, argv, mayFork) =>
    plantedTest(machine, instrument, variant, argv, { libc: tried ?? libc, mayFork });
  const holds = await CHECKS[instrument](planted).catch((error: unknown) => {
    if (error instanceof GateError || error instanceof ForkFailed) return false;
    throw error;
  });
  if (holds) proofs?.add(instrument);
  // It may have failed only because it was ended.
  else if (machine.mustStop()) throw new Stopped();
  const why = `On this machine, with Valgrind ${valgrind.version}, it did not pass its check on a planted defect.`;
  return holds ? { state: 'holds' } : { state: 'broken', why };
}

// An instrument that depends on the machine is tried on a planted defect before its silence is believed.
import type { Settings } from '../config/read.js';
import {
  usesShortcut,
  WHAT_IS_MISSING,
  type Instrument,
  type Proof,
  type SmallLibc,
} from '../model/instruments.js';
import type { Result } from '../model/request.js';
import type { Request } from '../run/requests/list.js';
import { withNotices, type Known } from './known.js';
import { ask, type Steps } from './steps.js';

const nameOf = (instrument: Instrument): string => `proof of ${instrument}`;

export function* proofOf(instrument: Instrument, settings: Settings): Steps<Proof> {
  const libc = instrument.endsWith('libc') ? undefined : yield* provenLibc('named', settings);
  return yield* ask('proof', { instrument, libc }, nameOf(instrument));
}

export function* provenLibc(kind: SmallLibc, settings: Settings): Steps<SmallLibc | undefined> {
  if (!usesShortcut(settings, 'quick-start')) return undefined;
  return (yield* proofOf(`${kind} libc`, settings)).state === 'holds' ? kind : undefined;
}

export function wasTried({ shared }: Pick<Known, 'shared'>, instrument: Instrument): boolean {
  return shared.has(nameOf(instrument));
}

export function hasFailedItsProof({ shared }: Pick<Known, 'shared'>, instrument: Instrument): boolean {
  const result = shared.get(nameOf(instrument));
  return result !== undefined && 'value' in result && (result.value as Proof).state !== 'holds';
}

export function withProofNotice(known: Known, request: Request, result: Result): Known {
  if (request.kind !== 'proof' || !('value' in result)) return known;
  const [missing, proof] = [WHAT_IS_MISSING[request.asked.instrument], result.value as Proof];
  return missing && 'why' in proof ? withNotices(known, [`${missing} ${proof.why}`]) : known;
}

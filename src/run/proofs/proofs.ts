// An instrument that is broken finds nothing, just as one that works does in sound code. So each proves itself first.
import { getOrCreate, unique } from '../../model/collections.js';
import { GateError, Stopped } from '../../model/errors.js';
import type { Session } from '../session.js';
import { CHECKS } from './checks.js';
import { suitsProcessor, WHAT_IS_MISSING, whyUnproven, type Instrument, type Proofs } from './instruments.js';

/** Remembers the instruments that have passed on this machine. A failure may be temporary, and is never kept. */
export interface ProofStore {
  has(instrument: string): boolean;
  add(instrument: string): void;
}

/** A run that ends this close to the deadline may have been ended by it. */
const LAST_SECONDS = 1;

async function prove(session: Session, instrument: Instrument, store?: ProofStore): Promise<boolean> {
  if (!suitsProcessor(instrument)) return false;
  if (store?.has(instrument)) return true;
  const holds = await CHECKS[instrument](session).catch((error: unknown) => {
    if (error instanceof GateError) return false;
    throw error;
  });
  if (holds) store?.add(instrument);
  else if (session.deadline.secondsLeft() < LAST_SECONDS) throw new Stopped();
  return holds;
}

export function withProofs(given: Omit<Session, 'proofs'>, store: ProofStore | undefined): Session {
  const tried = new Map<Instrument, Promise<boolean>>();
  const failed = new Set<Instrument>();
  const proofs: Proofs = {
    async holds(instrument) {
      try {
        const holds = await getOrCreate(tried, instrument, () => prove(session, instrument, store));
        if (!holds) failed.add(instrument);
        return holds;
      } catch (error) {
        // A later stage may have time for it.
        tried.delete(instrument);
        throw error;
      }
    },
    hasFailed: (instrument) => failed.has(instrument),
    notices: () =>
      unique(
        [...failed].flatMap((instrument) => {
          const missing = WHAT_IS_MISSING[instrument];
          return missing ? `${missing} ${whyUnproven(instrument, given.valgrind.version)}` : [];
        }),
      ),
    async settle() {
      await Promise.allSettled(tried.values());
    },
  };
  const session = { ...given, proofs };
  return session;
}

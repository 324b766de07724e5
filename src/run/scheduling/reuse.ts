import type { Run } from '../../model/snapshot.js';
import { digestInputs } from '../launch/inputs.js';
import type { PreparedTest } from '../launch/prepared-test.js';

/** A result stands in for a run only if it passed, repeated where it was repeated, and nothing that it touched differs. */
export function reusable(prepared: PreparedTest, [run, ...repeats]: Run[]): Run | undefined {
  if (
    !prepared.session.settings.cache ||
    !run?.inputs?.digest ||
    run.outcome !== 'passed' ||
    run.unchecked ||
    prepared.test.serial
  )
    return undefined;
  if (
    repeats.some(
      (other) => other.outcome !== 'passed' || other.metrics?.instructions !== run.metrics?.instructions,
    )
  )
    return undefined;
  return digestInputs(prepared, run.inputs.paths) === run.inputs.digest
    ? { ...run, reused: true, lines: undefined, fallible: undefined }
    : undefined;
}

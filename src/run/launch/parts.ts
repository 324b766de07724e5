// Makes one Run of the runs in which a test's cases ran in several processes.
import { byText, sum, unique } from '../../model/collections.js';
import { wentWrong, type Run } from '../../model/snapshot.js';
import { combine } from '../tools/common/combine.js';
import { digestInputs } from './inputs.js';
import { emptyRun } from './outcome.js';
import type { PreparedTest } from './prepared-test.js';

export function joinParts(prepared: PreparedTest, tool: string, parts: Run[]): Run {
  const paths = unique(parts.flatMap((part) => part.inputs?.paths ?? [])).sort(byText);
  const gaps = unique(parts.flatMap((part) => part.gaps ?? []));
  const isContained = parts.every(({ inputs }) => inputs?.digest);
  const observations = parts.flatMap((part) => part.observations);
  return {
    ...emptyRun(prepared, tool),
    outcome: parts.find(wentWrong)?.outcome ?? 'passed',
    failures: parts.flatMap(({ failures }) => failures),
    cases: parts.flatMap(({ cases }) => cases).sort((a, b) => byText(a.name, b.name)),
    // The place of an error among a part's says nothing of its place in the whole test.
    observations: combine(observations, 'add').map((seen) => ({ ...seen, ordinal: undefined })),
    notes: unique(parts.flatMap(({ notes }) => notes)),
    gaps: gaps.length > 0 ? gaps : undefined,
    unchecked: parts.find(({ unchecked }) => unchecked)?.unchecked,
    valgrindSaid: parts.find(({ valgrindSaid }) => valgrindSaid)?.valgrindSaid,
    blind: parts.some(({ blind }) => blind) || undefined,
    idle: parts.every(({ idle }) => idle) || undefined,
    sharesState: parts.some(({ sharesState }) => sharesState) || undefined,
    seconds: sum(parts, ({ seconds }) => seconds),
    inputs: { paths, digest: isContained ? digestInputs(prepared, paths) : undefined },
  };
}

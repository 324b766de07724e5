// Reads from the two commits' files what the judge needs of them.
import { changedLines } from '../../judge/commits/changed-code.js';
import type { Sources } from '../../judge/commits/sources.js';
import { groupBy, unique } from '../../model/collections.js';
import type { Evidence } from '../../model/evidence.js';
import { stacksOfLedger } from '../../model/ledger.js';
import type { Lines } from '../../model/request.js';
import { isSourceFile } from '../../model/roles.js';
import { allRuns, stacksOf } from '../../model/snapshot.js';
import { withEvidence, type Change, type Known } from '../known.js';
import { ask, atOnce } from '../steps.js';
import { task, type Stage, type Task } from '../task.js';

function filesInStacks({ base, head, followUps }: Evidence): string[] {
  const runs = [...(base?.runs ?? []), ...allRuns(head), ...followUps.flatMap(({ run }) => run ?? [])];
  const stacks = [
    ...runs.flatMap(stacksOf),
    ...followUps.flatMap(stacksOfLedger),
    ...followUps.map(({ effect }) => effect?.crash?.stack ?? []),
  ];
  return unique(stacks.flat().flatMap((frame) => (frame.own && frame.file) || []));
}

/** It must have nothing left to do before the judge is asked. */
export const readStacks = (known: Known): Task[] => {
  const { filesRead, base, done } = known;
  const files = filesInStacks(known.evidence);
  if (filesRead && files.every((file) => filesRead.has(file))) return [];
  return task(`read the sources after ${done.size} tasks`, function* () {
    const changes = yield* ask('sources', { files, hasBase: base.hasFiles });
    return (now) => ({ ...withEvidence(now, { changes }), filesRead: new Set(files) });
  });
};

function changedCode(sources: Sources): Lines[] {
  const functions = sources.files.flatMap(({ head: file }) =>
    file && isSourceFile(file) && !sources.isTestFile(file)
      ? sources
          .functions('head', file)
          .filter(({ span }) => sources.touches(file, span.first, span.last))
          .map(({ span }): Lines => [file, span.first, span.last])
      : [],
  );
  const byFile = groupBy(functions, ([file]) => file);
  const outside = [...changedLines(sources)].flatMap(([file, lines]) =>
    lines
      .filter((line) => !byFile.get(file)?.some(([, first, last]) => first <= line && line <= last))
      .map((line): Lines => [file, line, line]),
  );
  return [...functions, ...outside];
}

/** Finds the head's lines that its counts must watch, from the text of the change alone. */
export const watchChange: Stage = ({ evidence }, moment) =>
  task('watch the change', function* () {
    const changed = changedCode(moment.judged({ ...evidence, base: undefined }).commits.sources);
    return yield* atOnce<Change>((now) => ({ ...now, changed }));
  });

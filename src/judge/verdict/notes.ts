// The rules that only add a note.
import { groupBy, unique } from '../../model/collections.js';
import { DOES_NOT_PASS } from '../../model/report.js';
import { placeOfUncompiled, wentWrong, type Run } from '../../model/snapshot.js';
import { firstFew } from '../../model/wording.js';
import type { Rule } from './rule.js';

/** One sentence for all the tests that have the same thing said of them. */
export function gather(runs: Run[], say: (run: Run) => string | undefined): string[] {
  return [...groupBy(runs, say)].flatMap(([text, same]) =>
    text ? `${firstFew(unique(same.map(({ test }) => test)))}: ${text}` : [],
  );
}

export const outcomes: Rule = ({ commits }) => ({
  notices: gather(commits.head.runs, (run) => {
    const deciding = commits.decidingRuns('head', run.test);
    if (run.unchecked || !deciding.includes(run)) return undefined;
    if (run.outcome === 'skipped') return 'it skipped itself, so it was not checked.';
    return deciding.every(wentWrong) ? DOES_NOT_PASS : undefined;
  }),
});

/** An interpreter is idle under callgrind, and checked by memcheck all the same. */
export const ofRuns: Rule = ({ commits }) => ({
  notices: gather(
    commits.head.runs.filter((run) => !run.idle || commits.runs('head', run.test).every(({ idle }) => idle)),
    (run) => run.notes.join(' '),
  ),
});

export const uncheckedOnBase: Rule = ({ commits }) => ({
  notices: gather(
    commits.base?.runs.filter(({ test, tool }) =>
      commits.runs('head', test, tool).some((run) => !run.unchecked),
    ) ?? [],
    (run) => run.unchecked && `not checked on the base, so its findings count as new. ${run.unchecked}`,
  ),
});

export const casesApart: Rule = ({ commits }) => ({
  notices: gather(commits.head.runs, ({ apart }) =>
    apart
      ? 'some of its cases fail when they share a process, as under `cargo test`. So each got its own, as under nextest.'
      : undefined,
  ),
});

export const notBuiltHere: Rule = ({ commits: { head } }) => {
  const elsewhere = (head.uncompiled ?? []).filter(
    ({ file, remedy }) => !remedy && !head.unbuilt?.some((folder) => file.startsWith(`${folder}/`)),
  );
  const places = firstFew(elsewhere.map(placeOfUncompiled), 10);
  return {
    notices: places
      ? [`Changed, but not built on this platform with these settings, so not checked: ${places}.`]
      : [],
  };
};

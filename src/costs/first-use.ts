// The first case to use something pays for setting it up. When cases are added, removed or reordered, that cost
// moves to another case, which is no slower for it.
import type { Commits } from '../evidence/commits.js';
import { isSourceFile, pathOfChange } from '../model/changes.js';
import { sum } from '../model/collections.js';
import { shortName } from '../model/patterns.js';
import type { Case, Run } from '../model/snapshot.js';

const ALLOCATOR = /alloc|free|tcache|sbrk|brk$|morecore|unlink_chunk|mmap|munmap|_heap|arena/;

function predecessors({ cases }: Run, name: string): string {
  return cases
    .slice(
      0,
      cases.findIndex((item) => item.name === name),
    )
    .map((item) => item.name)
    .join('\n');
}

/** Nothing changed but tests, and not this case among them. */
function onlyOtherTestsChanged({ sources, capabilities }: Commits, name: string): boolean {
  return sources.files.every((change) => {
    const path = pathOfChange(change);
    if (!isSourceFile(path)) return !capabilities.isBuildFile(path);
    const [before, after] = (['base', 'head'] as const).map((side) =>
      sources
        .functions(side, change[side] ?? '')
        .filter(({ span }) => [shortName(name), name.replace('.', ',')].includes(span.name))
        .map(({ source, span }) =>
          source.lines
            .slice(span.opening - 1, span.last)
            .join('')
            .replace(/\s/g, ''),
        )
        .join(),
    );
    return before === after && !sources.editsAreTests(change).includes(false);
  });
}

/** How many of the instructions that a case gained were another case's on the base. */
export function movedCost(commits: Commits, base: Run, head: Run, name: string): number {
  if (predecessors(base, name) === predecessors(head, name)) return 0;
  if (onlyOtherTestsChanged(commits, name)) return Infinity;
  const caseIn = (run: Run, wanted: string): Case | undefined =>
    run.cases.find((item) => item.name === wanted);
  const [old, now] = [caseIn(base, name)?.breakdown, caseIn(head, name)?.breakdown];
  if (!old || !now) return 0;

  const before = new Map(old.functions);
  const released = new Map<string, number>();
  for (const other of base.cases.filter((item) => item.name !== name)) {
    const kept = caseIn(head, other.name);
    const after = new Map(kept?.breakdown?.functions);
    // A removed case gave up all its work, not only its first uses, so it excuses only what this case never ran.
    for (const [called, cost] of other.breakdown?.functions ?? [])
      if (kept ?? !before.has(called))
        released.set(called, (released.get(called) ?? 0) + Math.max(0, cost - (after.get(called) ?? 0)));
  }
  // What the same requests cost depends on the heap that the earlier cases left.
  const sameRequests = old.allocatorCalls === now.allocatorCalls;
  const heap = sameRequests ? Math.max(0, now.allocatorCost - old.allocatorCost) : 0;
  const others = now.functions.filter(([called]) => !(sameRequests && ALLOCATOR.test(called)));
  return (
    heap +
    sum(others, ([called, cost]) =>
      Math.max(0, Math.min(cost - (before.get(called) ?? 0), released.get(called) ?? 0)),
    )
  );
}

// One defect is one finding. This folds what a defect merely brings with it into the finding that names it.
import { groupBy, unique } from '../../../model/collections.js';
import { isResource } from '../../../model/names.js';
import type { Draft } from '../draft.js';

const placeOf = ({ status, frame }: Draft): string => `${status} ${frame?.file ?? ''}:${frame?.line ?? 0}`;

/** A crash and the bad access that memcheck reported on the same line become one finding. */
function withCrashesFolded(failures: Draft[], defects: Draft[]): { failures: Draft[]; defects: Draft[] } {
  const accesses = groupBy(
    defects.filter(({ kind, frame }) => frame && /^invalid-(read|write|free|jump)$/.test(kind)),
    placeOf,
  );
  const crashes = new Map<Draft, Draft>();
  const rest = failures.filter((failure) => {
    // An assertion's stack is one line of the project's. Any other failure has a stack only where the program was ended.
    const isCrash =
      (failure.kind === 'crash' || (failure.kind === 'test-failure' && failure.stack[0]?.own === false)) &&
      !failure.warns;
    const cause = isCrash
      ? accesses.get(placeOf(failure))?.find(({ tests }) => tests.includes(failure.tests[0] ?? ''))
      : undefined;
    if (cause) crashes.set(cause, failure);
    return !cause;
  });
  const folded = defects.map((defect): Draft => {
    const crash = crashes.get(defect);
    if (!crash) return defect;
    if (crash.kind !== 'crash') return { ...defect, alsoKind: crash.kind, warns: false };
    return {
      ...crash,
      message: `${defect.message}. Then ${crash.message}`,
      tests: unique([...crash.tests, ...defect.tests]),
      cases: unique([...crash.cases, ...defect.cases]),
      alsoKind: defect.kind,
      details: { ...defect.details, revealed: undefined, notes: crash.details.notes ?? [] },
    };
  });
  return { failures: rest, defects: folded };
}

/** A case that fails or aborts leaves what it held, and what its panic allocated. */
function isAbandoned(
  { status, kind, heldByTest, stack, tests, cases }: Draft,
  failures: Map<string, Draft[]>,
): boolean {
  if (status !== 'new' || !isResource(kind)) return false;
  const isPanic = stack.some((frame) =>
    /panicking|__rust_start_panic|__cxa_allocate_exception/.test(frame.function ?? ''),
  );
  return tests.every((test) =>
    failures.get(test)?.some((failure) => {
      const isSameCase = failure.cases.length === 0 || cases.every((name) => failure.cases.includes(name));
      // Valgrind may end a program in the middle of the product's work.
      if (failure.onlyUnderValgrind && isSameCase && kind !== 'leak-definite') return true;
      return isPanic
        ? failure.kind === 'crash'
        : heldByTest && isSameCase && failure.status === 'new' && !failure.warns;
    }),
  );
}

export function withoutConsequences(
  failures: Draft[],
  defects: Draft[],
): { failures: Draft[]; defects: Draft[] } {
  const byTest = new Map<string, Draft[]>();
  for (const failure of failures.filter(({ status }) => status !== 'fixed'))
    for (const test of failure.tests) byTest.set(test, [...(byTest.get(test) ?? []), failure]);
  return withCrashesFolded(
    failures.filter(({ onlyUnderValgrind }) => !onlyUnderValgrind),
    defects.filter((defect) => !isAbandoned(defect, byTest)),
  );
}

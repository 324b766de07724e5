// The part of a try for leaks that the tests do not show in the project's own build: those that need a changed input,
// and those that the optimiser removes.
import { joinedObjection, objectionToRun, type Objection } from '../../judge/fixes/proof.js';
import { BuildError } from '../../model/errors.js';
import { keyOfBuild, PATCHED, UNOPTIMISED_VARIANT, type BuildId } from '../../model/request.js';
import { SCREENER } from '../../model/tools.js';
import { replay } from '../inputs/runs.js';
import { buildOf, type Known } from '../known.js';
import { measure } from '../measure/measure.js';
import { subjectsOf } from '../measure/subject.js';
import { nativePlace } from '../stages/beyond.js';
import { ask, unless, type Steps } from '../steps.js';
import type { Try } from './fail-calls.js';

/** What is known, with the patched head built as this variant too. */
function* builtAs({ known, patch: { files, diff } }: Try, variant: string): Steps<[Known, BuildId]> {
  if (variant === 'plain') return [known, PATCHED];
  const place: BuildId = { tree: 'head', variant: `patched ${variant}` };
  const asked = {
    ...place,
    system: known.evidence.head.build.system,
    patched: { files, diff, builtAs: variant },
  };
  const built = yield* unless([BuildError], ask('build', asked), undefined);
  return [{ ...known, builds: new Map(known.builds).set(keyOfBuild(place), built) }, place];
}

function* withInputs(attempt: Try): Steps<Objection[]> {
  const wanted = attempt.leaks.flatMap((leak) =>
    leak.changed ? { leak, test: leak.test, input: leak.changed.input } : [],
  );
  if (wanted.length === 0) return [];
  const [known, place] = yield* builtAs(attempt, nativePlace(attempt.known, 'head').variant);
  const after = yield* replay(known, place, wanted);
  const before = yield* replay(known, nativePlace(known, 'head'), wanted);
  return wanted.map(({ leak, test, input }) => {
    const [was, is] = [before, after].map(
      (all) => all.find((one) => one.test === test && one.input.recipe === input.recipe)?.effect,
    );
    const isHarmful = is?.end !== 'returned';
    const isGone = was && is && is.lost <= was.lost - leak.seen.count;
    return {
      remaining: isGone ? [] : [leak],
      harm: isHarmful ? [is?.crash?.stack ?? []] : [],
      isHarmful,
      diagnostics: [],
    };
  });
}

function* withoutOptimiser(attempt: Try): Steps<Objection[]> {
  const before = new Set(attempt.leaks.flatMap(({ unoptimised }) => unoptimised ?? []));
  if (before.size === 0) return [];
  const [known, place] = yield* builtAs(attempt, UNOPTIMISED_VARIANT);
  const objections: Objection[] = [];
  for (const run of before) {
    const leaks = attempt.leaks.filter(({ unoptimised }) => unoptimised === run);
    const subject = subjectsOf(known, place, buildOf(known, place)).get(run.test);
    objections.push(
      subject
        ? objectionToRun(attempt.patch, leaks, run, yield* measure(subject, SCREENER))
        : { remaining: leaks, harm: [[]], isHarmful: true, diagnostics: [] },
    );
  }
  return objections;
}

export function* objectionApart(attempt: Try): Steps<Objection | undefined> {
  return joinedObjection([...(yield* withInputs(attempt)), ...(yield* withoutOptimiser(attempt))]);
}

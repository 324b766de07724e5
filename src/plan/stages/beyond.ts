// What the searches beyond the tests' own runs have in common: which tests they use, and on which build.
import type { Commits } from '../../judge/commits/commits.js';
import { exactRuns } from '../../judge/reach/reach.js';
import { covering, unique } from '../../model/collections.js';
import type { Tree } from '../../model/follow-up.js';
import {
  keyOfBuild,
  plainly,
  SANITIZED_VARIANT,
  UNOPTIMISED_VARIANT,
  type BuildId,
} from '../../model/request.js';
import { reachedBy, type Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import { buildOf, type Known } from '../known.js';

/** In the order of the tests. How long each took differs from one check to the next, and must decide nothing. */
export function passingTests(commits: Commits): Run[] {
  return commits
    .tests('head')
    .flatMap((test) => commits.runs('head', test, SCREENER).at(-1) ?? [])
    .filter(({ outcome, unchecked, idle, blind }) => outcome === 'passed' && !unchecked && !idle && !blind);
}

/** Those that run the changed functions, or may. A few that between them run all that any does come first. */
export function testsOfChange({ evidence }: Known, commits: Commits): string[] {
  const tables = [...exactRuns(evidence.followUps), ...commits.head.runs].filter(({ lines }) => lines);
  const all = passingTests(commits).flatMap(({ test, reused }) => {
    const lines = tables.find((run) => run.test === test)?.lines;
    return reused && !lines ? [] : { test, ran: lines && reachedBy({ lines }) };
  });
  const reaching = all.filter(({ ran }) => !ran || ran.length > 0);
  return unique([
    ...covering(reaching.map(({ test, ran = [] }) => [test, ran])),
    ...reaching.map(({ test }) => test),
  ]);
}

/** A build for Valgrind in which nothing is optimised. */
export function unoptimisedPlace(known: Known, tree: Tree): BuildId {
  return buildOf(known, plainly(tree))?.isUnoptimised
    ? plainly(tree)
    : { tree, variant: UNOPTIMISED_VARIANT };
}

/** The build in which detours run natively: with AddressSanitizer, unless that has failed. */
export function nativePlace(known: Known, tree: Tree): BuildId {
  const sanitized = { tree, variant: SANITIZED_VARIANT };
  const hasFailed = known.builds.has(keyOfBuild(sanitized)) && !buildOf(known, sanitized);
  const fails = known.evidence.followUps.some(({ ask, run }) => ask === 'sanitized' && run?.unchecked);
  return hasFailed || fails || buildOf(known, plainly('head'))?.hasOwnCompiler
    ? unoptimisedPlace(known, tree)
    : sanitized;
}

/** To build a Rust project again without the optimiser takes too long for what nobody asked for. */
export function isCostlyToRebuild(known: Known): boolean {
  const built = buildOf(known, plainly('head'));
  return built?.hasOwnCompiler === true && !built.isUnoptimised;
}

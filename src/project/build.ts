import { join, relative } from 'node:path';
import type { Revision } from '../checkout/checkout.js';
import { groupBy, unique } from '../model/collections.js';
import { BuildError } from '../model/errors.js';
import { matchesPath, matchesTest } from '../model/patterns.js';
import type { Lines } from '../model/request.js';
import type { Unchecked, Uncompiled } from '../model/snapshot.js';
import { firstFew } from '../model/wording.js';
import { readIfPresent } from '../system/files.js';
import type { Environment } from '../system/process.js';
import { buildOneWay, type BuildRequest, type Finished } from './attempt.js';
import type { MarkedCase } from './cases/case-marks.js';
import type { CompilerCall, Shims } from './compiler/shims.js';
import type { BuildSession } from './context.js';
import { passedOver, type PassedOver } from './discovery/passed-over.js';
import { programDigests } from './discovery/programs.js';
import { libraryPath } from './discovery/scan.js';
import { selectTests } from './discovery/select.js';
import { fuzzTargets } from './fuzz/fuzz-targets.js';
import { BUILD_FOLDER_VARIABLE, type BuildSystem } from './systems/system.js';
import type { TestCommand } from './test-command.js';
import { withSources } from './trace/sources.js';
import { uncompiledIn } from './uncompiled.js';
import { waysToBuild, type Way } from './ways.js';

/** One commit, built one way. */
export interface Build {
  /** Its name in the workspace. */
  copy: string;
  revision: Revision;
  variant: string;
  system: BuildSystem;
  profile: string;
  optimised: boolean;
  isUnoptimised: boolean;
  /** Some of its C++ runs no destructor when an exception passes. */
  lacksExceptions: boolean;
  warnings: string[];
  /** Kept only where a fuzz target may have to be built like the rest. */
  compilerCalls: CompilerCall[];
  tests: TestCommand[];
  cases: MarkedCase[];
  /** What every test's environment starts from. */
  env: Environment;
  notices: string[];
  /** How the base had to be built differently from the head. */
  baseNotices: string[];
  unchecked: Unchecked[];
  unbuilt: string[];
  programs: string[] | undefined;
  /** What might have been a test. The build must be in place. */
  passedOver?: () => PassedOver[];
  uncompiled?: (changed: Lines[]) => Promise<Uncompiled[]>;
}

/** The -O level of each compilation. */
const levelsOf = (shims: Shims): string[] => (readIfPresent(shims.levels) ?? '').split('\n').filter(Boolean);

function commonLevel(shims: Shims): string | undefined {
  const levels = groupBy(levelsOf(shims), (level) => level);
  return [...levels.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

function copyName({ revision, variant }: BuildRequest): string {
  return `${revision.isPatched ? 'patched' : (revision.crossing ?? revision.side)}-${variant.name}`;
}

function failedBuild({ command, error }: { command: string; error: BuildError }): Unchecked {
  const problem = error.problem.replace(/(?<![.!?])$/, '.');
  const why = `It failed before it started a test. ${problem} ${error.advice}`.replaceAll('\n', ' ');
  return { test: command, why, cause: 'failed-build' };
}

function described(session: BuildSession, request: BuildRequest, way: Way, finished: Finished): Build {
  const { settings, checkout } = session;
  const { revision } = request;
  const { context, built, cases } = finished;
  const { tree, dir, shims } = context;
  const { system } = built;
  const level = system.ownCompiler ? undefined : commonLevel(shims);
  const { tests, notices } = selectTests(finished.tests, context, finished.emptied);

  const isWanted = (name: string): boolean =>
    settings.tests.length === 0 && !settings.exclude.some((pattern) => matchesTest(name, pattern));
  return {
    copy: copyName(request),
    revision,
    variant: request.variant.name,
    system,
    profile: [built.profile, level].filter(Boolean).join(', ') || 'default',
    optimised: built.optimised ?? /^-O([1-3sz]|fast)/.test(level ?? ''),
    isUnoptimised:
      request.variant.isUnoptimised ??
      ((built.isUnoptimised ?? level !== undefined) && levelsOf(shims).every((used) => used === '-O0')),
    lacksExceptions: shims.sawNoExceptions(),
    warnings: context.warnings,
    compilerCalls: fuzzTargets(checkout).length > 0 ? shims.commands() : [],
    tests: withSources(tests, context.traces, tree, revision.sources),
    cases,
    env: { ...context.env, ...libraryPath(tree, context.env), [BUILD_FOLDER_VARIABLE]: built.folder ?? dir },
    notices: unique([built.notices, notices, way.notice ?? []].flat()),
    unchecked: [...(built.failed ?? []).map(failedBuild), ...(built.unchecked ?? [])].filter(({ test }) =>
      isWanted(test),
    ),
    unbuilt: (built.unbuilt ?? []).filter(isWanted).map((name) => relative(tree, join(dir, name))),
    programs: programDigests(tree, tests),
    passedOver: () => passedOver(context, finished.tests, tests),
    uncompiled: async (changed) =>
      (await uncompiledIn(context, built.explainers ?? [], changed)).filter(
        ({ file }) =>
          !settings.exclude.some((pattern) => matchesPath(relative(dir, join(tree, file)), pattern)),
      ),
    baseNotices: way.baseNotice ? [way.baseNotice] : [],
  };
}

/** Adds what may be missing from the copy. */
function withHints(error: BuildError | undefined, { checkout, settings }: BuildSession): BuildError {
  const [empty, leftOut] = [checkout.working?.emptySubmodules ?? [], settings['do-not-copy']];
  const advice = [
    error?.advice,
    empty.length > 0 &&
      `The submodule ${firstFew(empty)} is not checked out. Give actions/checkout \`submodules: recursive\`, or run \`git submodule update --init\`.`,
    leftOut.length > 0 && `If the build needs ${firstFew(leftOut)}, take it out of \`do-not-copy\`.`,
  ];
  return new BuildError(
    error?.problem ?? '',
    advice.filter(Boolean).join('\n'),
    error?.log,
    error?.diagnostics,
    error?.suggestions,
  );
}

/** Builds a fresh copy of the revision at the workspace's `tree`, and lists its tests. */
export async function build(session: BuildSession, request: BuildRequest): Promise<Build> {
  const { settings, checkout, workspace } = session;
  workspace.activate(copyName(request));
  const errors: BuildError[] = [];
  for (const way of waysToBuild(settings, checkout, request.revision)) {
    try {
      return described(session, request, way, await buildOneWay(session, request, way));
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      errors.push(error);
    }
  }
  throw withHints(errors[0], session);
}

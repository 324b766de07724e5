import { existsSync, mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Revision } from '../checkout/checkout.js';
import { copyEntry, SOURCE_TIME, STALE_TIME, statsOf } from '../checkout/copy.js';
import { addGitFolder } from '../checkout/git-folder.js';
import { groupBy, unique } from '../model/collections.js';
import { BuildError } from '../model/errors.js';
import type { Side } from '../model/names.js';
import { matchesTest } from '../model/patterns.js';
import type { Unchecked } from '../model/snapshot.js';
import { firstFew } from '../model/wording.js';
import { copyTree } from '../system/copy-tree.js';
import { readIfPresent } from '../system/files.js';
import type { Environment } from '../system/process.js';
import { removeTree } from '../system/workspace.js';
import { markCases, type MarkedCase } from './cases/case-marks.js';
import { emptyCases, excludedCases } from './cases/excluded-cases.js';
import { ccacheFor, mayHideHeader } from './compiler/compile-once.js';
import type { CompilerCall, Shims } from './compiler/shims.js';
import { makeContext, type BuildSession, type WholeContext } from './context.js';
import { namedTests } from './discovery/named-tests.js';
import { builtPrograms } from './discovery/programs.js';
import { libraryPath } from './discovery/scan.js';
import { selectTests } from './discovery/select.js';
import { fuzzTargets } from './fuzz/fuzz-targets.js';
import { builds, type Found, type Search } from './search.js';
import { BUILD_FOLDER_VARIABLE, type BuildContext, type BuildSystem } from './systems/system.js';
import type { TestCommand } from './test-command.js';
import { withSources } from './trace/sources.js';
import type { Variant } from './variant.js';
import { waysToBuild, type Way } from './ways.js';

/** One commit, built one way. */
export interface Build {
  /** Its name in the workspace. */
  copy: string;
  revision: Revision;
  system: BuildSystem;
  profile: string;
  optimised: boolean;
  isUnoptimised: boolean;
  /** Some of its C++ runs no destructor when an exception passes. */
  lacksExceptions: boolean;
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
}

export interface BuildRequest extends Search {
  revision: Revision;
  variant: Variant;
  plainTests?: TestCommand[] | undefined;
  /** An earlier try showed that ccache must preprocess each source. */
  preprocesses?: boolean;
}

/** The -O level of each compilation. */
const levelsOf = (shims: Shims): string[] => (readIfPresent(shims.levels) ?? '').split('\n').filter(Boolean);

function commonLevel(shims: Shims): string | undefined {
  const levels = groupBy(levelsOf(shims), (level) => level);
  return [...levels.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

async function copyRevision(
  { workspace, checkout }: BuildSession,
  revision: Revision,
  borrowed: string[],
): Promise<void> {
  if (existsSync(workspace.tree)) removeTree(workspace.tree);
  await copyTree(revision.sources, workspace.tree);
  await addGitFolder(checkout, revision, workspace.tree);
  for (const path of borrowed)
    if (!statsOf(join(workspace.tree, path)))
      copyEntry(
        checkout.root,
        path,
        workspace.tree,
        checkout.working?.prebuilt.includes(path) ? STALE_TIME : SOURCE_TIME,
      );
}

/** Applies the `tests` setting. `unmatched` lists its entries that name nothing on the head. */
function withNamedTests(
  context: BuildContext,
  side: Side,
  detected: TestCommand[],
): { tests: TestCommand[]; unmatched: string[] } {
  if (context.settings.tests.length === 0) return { tests: detected, unmatched: [] };
  const named = namedTests(context, detected);
  if (side === 'head') return named;
  // A base may lack what `tests` names. Its own tests still show which leaks are old.
  return { tests: named.tests.length > 0 ? named.tests : detected, unmatched: [] };
}

function noTests(tried: Found[], unmatched: string[]): BuildError {
  const [failure] = tried.flatMap(({ failed }) => failed ?? []);
  const systems = unique(tried.map(({ system }) => system.name));
  if (unmatched.length > 0)
    return new BuildError(
      `No test binaries found for \`tests: ${unmatched.join(', ')}\` after the build by ${systems.at(-1) ?? ''}.`,
      "Give paths from the project's folder, or set `build` to the command that builds them.",
    );
  const advice = 'Name them with `tests: build/*_check`, or set `build` to the command that builds them.';
  return (
    failure?.error ??
    new BuildError(
      `No test binaries found: ${systems.join(' and ')} built no test.`,
      [advice, ...(tried.at(-1)?.notices ?? [])].join('\n'),
    )
  );
}

/** A copy that has been built, and the tests that it has. */
interface Finished {
  context: WholeContext;
  built: Found;
  tests: TestCommand[];
  cases: MarkedCase[];
  /** The cases that were left out before the build. */
  emptied: string[];
}

async function buildOneWay(session: BuildSession, request: BuildRequest, way: Way): Promise<Finished> {
  const { settings, workspace } = session;
  const { revision, variant } = request;
  // Tests that were not written for this product may draw warnings, which -Werror would make fatal.
  const compilerFlags = [...variant.compilerFlags, ...(revision.crossing ? ['-w'] : [])];
  const ccache = ccacheFor(settings, workspace, session.env);
  const context = makeContext(
    session,
    { ...variant, compilerFlags },
    revision,
    ccache && { ...ccache, isDirect: !request.preprocesses },
    request.plainTests,
  );
  let cases: MarkedCase[] = [];
  let emptied: string[] = [];
  const freshCopy = async (): Promise<void> => {
    await copyRevision(session, revision, way.borrowed);
    mkdirSync(context.dir, { recursive: true });
    cases = markCases(workspace.tree, context.dir);
    emptied = emptyCases(context.dir, excludedCases(settings));
  };

  const tried: Found[] = [];
  let missing: string[] = [];
  for await (const built of builds(way.command, context, freshCopy, request)) {
    const { tests, unmatched } = withNamedTests(context, revision.side, built.tests);
    if (tests.length > 0 && unmatched.length === 0) return { context, built, tests, cases, emptied };
    tried.push(built);
    missing = unmatched;
  }
  throw noTests(tried, missing);
}

function copyName({ revision, variant }: BuildRequest): string {
  return `${revision.crossing ?? revision.side}-${variant.name}`;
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
    system,
    profile: [built.profile, level].filter(Boolean).join(', ') || 'default',
    optimised: built.optimised ?? /^-O([1-3sz]|fast)/.test(level ?? ''),
    isUnoptimised:
      request.variant.isUnoptimised ??
      ((built.isUnoptimised ?? level !== undefined) && levelsOf(shims).every((used) => used === '-O0')),
    lacksExceptions: shims.sawNoExceptions(),
    compilerCalls: fuzzTargets(checkout).length > 0 ? shims.commands() : [],
    tests: withSources(tests, context.traces, tree, revision.sources),
    cases,
    env: { ...context.env, ...libraryPath(tree, context.env), [BUILD_FOLDER_VARIABLE]: built.folder ?? dir },
    notices: unique([built.notices, notices, way.notice ?? []].flat()),
    unchecked: (built.failed ?? [])
      .filter(({ command }) => isWanted(command))
      .map(({ command, error }) => ({
        test: command,
        why: `It failed before it started a test. ${error.message.replaceAll('\n', ' ')}`,
      })),
    unbuilt: (built.unbuilt ?? []).filter(isWanted).map((name) => relative(tree, join(dir, name))),
    programs: builtPrograms(tree, tests),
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
  );
}

/** Builds a fresh copy of the revision at the workspace's `tree`, and lists its tests. */
export async function build(session: BuildSession, request: BuildRequest): Promise<Build> {
  const { settings, checkout, workspace } = session;
  workspace.activate(copyName(request));
  const errors: BuildError[] = [];
  for (const way of waysToBuild(settings, checkout, request.revision)) {
    try {
      const finished = await buildOneWay(session, request, way);
      if (
        !request.preprocesses &&
        finished.context.traces.some((trace) => mayHideHeader(trace, workspace.tree))
      )
        return await build(session, { ...request, preprocesses: true });
      return described(session, request, way, finished);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      errors.push(error);
    }
  }
  throw withHints(errors[0], session);
}

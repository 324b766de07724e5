import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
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
import { builtNames, forgetObjects, hasPrecompiledHeader, objectMode } from './compiler/compile-once.js';
import type { CompilerCall, Shims } from './compiler/shims.js';
import { makeContext, type BuildSession } from './context.js';
import { namedTests } from './discovery/named-tests.js';
import { builtPrograms } from './discovery/programs.js';
import { libraryPath } from './discovery/scan.js';
import { selectTests } from './discovery/select.js';
import { fuzzTargets } from './fuzz/fuzz-targets.js';
import { buildBy, builds, type Found, type Search } from './search.js';
import { custom } from './systems/custom.js';
import { BUILD_FOLDER_VARIABLE, type BuildContext, type BuildSystem } from './systems/system.js';
import type { TestCommand } from './test-command.js';
import { withSources } from './trace/sources.js';
import type { Variant } from './variant.js';
import { workaroundsFor, type Workaround } from './workarounds.js';

/** One commit, built one way. */
export interface Build {
  /** Its name in the workspace. */
  copy: string;
  revision: Revision;
  system: BuildSystem;
  profile: string;
  optimised: boolean;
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
}

/** The -O level with which most files were compiled. */
function commonLevel(shims: Shims): string | undefined {
  const levels = groupBy((readIfPresent(shims.levels) ?? '').split('\n').filter(Boolean), (level) => level);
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

async function attempt(session: BuildSession, request: BuildRequest, workaround: Workaround): Promise<Build> {
  const { settings, workspace } = session;
  const { revision } = request;
  // Tests that were not written for this product may draw warnings, which -Werror would make fatal.
  const variant = revision.crossing
    ? { ...request.variant, compilerFlags: [...request.variant.compilerFlags, '-w'] }
    : request.variant;
  const copy = `${revision.crossing ?? revision.side}-${variant.name}`;
  workspace.activate(copy);
  const context = makeContext(session, variant, revision, request.plainTests);
  let cases: MarkedCase[] = [];
  let emptied: string[] = [];
  const freshCopy = async (): Promise<BuildContext> => {
    await copyRevision(session, revision, workaround.files ?? []);
    mkdirSync(context.dir, { recursive: true });
    cases = markCases(workspace.tree, context.dir);
    emptied = emptyCases(context.dir, excludedCases(settings));
    return context;
  };
  const candidates =
    settings.build && !workaround.detected
      ? [await buildBy(custom(settings.build), await freshCopy(), request)]
      : builds(freshCopy, request);

  const tried: Found[] = [];
  let missing: string[] = [];
  for await (const built of candidates) {
    tried.push(built);
    const { tests, unmatched } = withNamedTests(context, revision.side, built.tests);
    missing = unmatched;
    if (tests.length === 0 || unmatched.length > 0) continue;

    const { system } = built;
    const level = system.ownCompiler ? undefined : commonLevel(context.shims);
    const selected = selectTests(tests, context, emptied);
    // An object that is copied from another build shows nothing of its sources.
    const reusesObjects = !system.ownCompiler && ['reuse', 'confirm'].includes(objectMode(session, revision));
    const isWanted = (name: string): boolean =>
      settings.tests.length === 0 && !settings.exclude.some((pattern) => matchesTest(name, pattern));
    return {
      copy,
      revision,
      system,
      profile: [built.profile, level].filter(Boolean).join(', ') || 'default',
      optimised: built.optimised ?? /^-O([1-3sz]|fast)/.test(level ?? ''),
      lacksExceptions: context.shims.sawNoExceptions(),
      compilerCalls: fuzzTargets(session.checkout).length > 0 ? context.shims.commands() : [],
      tests: withSources(
        selected.tests,
        reusesObjects ? [] : context.traces,
        workspace.tree,
        revision.sources,
      ),
      cases,
      env: {
        ...context.env,
        ...libraryPath(workspace.tree, context.env),
        [BUILD_FOLDER_VARIABLE]: built.folder ?? context.dir,
      },
      notices: unique([built.notices, selected.notices, workaround.notice ?? []].flat()),
      unchecked: (built.failed ?? [])
        .filter(({ command }) => isWanted(command))
        .map(({ command, error }) => ({
          test: command,
          why: `It failed before it started a test. ${error.message.replaceAll('\n', ' ')}`,
        })),
      unbuilt: (built.unbuilt ?? [])
        .filter(isWanted)
        .map((name) => relative(workspace.tree, join(context.dir, name))),
      programs: builtPrograms(workspace.tree, selected.tests),
      baseNotices: workaround.baseNotice ? [workaround.baseNotice] : [],
    };
  }
  throw noTests(tried, missing);
}

async function buildWithWorkarounds(session: BuildSession, request: BuildRequest): Promise<Build> {
  let first: BuildError | undefined;
  for (const workaround of [{}, ...workaroundsFor(session, request.revision)]) {
    try {
      return await attempt(session, request, workaround);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      first ??= error;
    }
  }
  const empty = session.checkout.working?.emptySubmodules ?? [];
  const hint =
    empty.length > 0
      ? `\nThe submodule ${firstFew(empty)} is not checked out. Give actions/checkout \`submodules: recursive\`, or run \`git submodule update --init\`.`
      : '';
  throw new BuildError(first?.problem ?? '', `${first?.advice ?? ''}${hint}`, first?.log, first?.diagnostics);
}

/** Builds a fresh copy of the revision at the workspace's `tree`, and lists its tests. */
export async function build(session: BuildSession, request: BuildRequest): Promise<Build> {
  const { revision, variant } = request;
  const { workspace } = session;
  const built = await buildWithWorkarounds(session, request);
  const mode = built.system.ownCompiler ? '' : objectMode(session, revision);
  const names = join(workspace.folder('objects'), `names-${variant.name}`);
  if (mode === 'keep') writeFileSync(names, builtNames(workspace.tree));
  if (mode === 'keep' && hasPrecompiledHeader(workspace.tree)) forgetObjects(workspace.folder('objects'));
  const kept = mode === 'reuse' ? readIfPresent(names) : undefined;
  if (kept === undefined || kept === builtNames(workspace.tree)) return built;
  return buildWithWorkarounds(session, { ...request, revision: { ...revision, writesOtherFiles: true } });
}

// Builds a fresh copy of a commit in one way, and finds its tests.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Revision } from '../checkout/checkout.js';
import { copyEntry, SOURCE_TIME, STALE_TIME, statsOf } from '../checkout/copy.js';
import { addGitFolder } from '../checkout/git-folder.js';
import { getOrCreate, unique } from '../model/collections.js';
import { BuildError, type Suggestion } from '../model/errors.js';
import type { Side } from '../model/names.js';
import { copyTree } from '../system/copy-tree.js';
import { removeTree, type Workspace } from '../system/workspace.js';
import { candidates } from './candidates/candidates.js';
import { markCases, type MarkedCase } from './cases/case-marks.js';
import { emptyCases, excludedCases } from './cases/excluded-cases.js';
import { ccacheFor, mayHideHeader } from './compiler/compile-once.js';
import { makeContext, type BuildSession, type WholeContext } from './context.js';
import { namedTests } from './discovery/named-tests.js';
import { skippedGenerator } from './recipes/skipped.js';
import { builds, type Found, type Search } from './search.js';
import type { BuildContext } from './systems/system.js';
import type { TestCommand } from './test-command.js';
import type { Variant } from './variant.js';
import type { Way } from './ways.js';

export interface BuildRequest extends Search {
  revision: Revision;
  variant: Variant;
  plainTests?: TestCommand[] | undefined;
  headTests?: TestCommand[] | undefined;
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

function noTests(tried: Found[], unmatched: string[], suggestions: Suggestion[]): BuildError {
  const [failure] = tried.flatMap(({ failed }) => failed ?? []);
  const systems = unique(tried.map(({ system }) => system.name));
  if (unmatched.length > 0)
    return new BuildError(
      `No test binaries found for \`tests: ${unmatched.join(', ')}\` after the build by ${systems.at(-1) ?? ''}.`,
      "Give paths from the project's folder, or set `build` to the command that builds them.",
    );
  if (failure) {
    const { problem, advice, log, diagnostics } = failure.error;
    return new BuildError(problem, advice, log, diagnostics, suggestions);
  }
  const advice =
    suggestions.length > 0
      ? 'The settings below were tried, and work.'
      : 'Set `build` to the command that builds the tests, and `tests` to the commands that run them.';
  return new BuildError(
    `No test binaries found: ${systems.join(' and ')} built no test.`,
    [advice, ...unique(tried.flatMap(({ notices }) => notices))].join('\n'),
    '',
    [],
    suggestions,
  );
}

/** A copy that has been built, and the tests that it has. */
export interface Finished {
  context: WholeContext;
  built: Found;
  tests: TestCommand[];
  cases: MarkedCase[];
  /** The cases that were left out before the build. */
  emptied: string[];
}

async function findTests(
  session: BuildSession,
  context: WholeContext,
  request: BuildRequest,
  way: Way,
): Promise<Finished> {
  const { settings, workspace } = session;
  const { revision } = request;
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
  const last = tried.at(-1);
  if (!last || missing.length > 0) throw noTests(tried, missing, []);
  const { suggestions, ...found } = await candidates(context, {
    freshCopy: way.command || last.system.ownCompiler ? undefined : freshCopy,
    takesAll: revision.side !== 'head' || revision.crossing !== undefined || request.plainTests !== undefined,
  });
  const built = { ...last, ...found, notices: [...last.notices, ...found.notices] };
  // The project has said how it is tested, and that failed. A guess would hide the error.
  if (found.tests.length === 0 || tried.some(({ failed }) => failed?.length))
    throw noTests([...tried, built], missing, suggestions);
  return { context, built, tests: found.tests, cases, emptied };
}

/** What one build has shown that a project cannot do without. The check's later builds go by it. */
const needsOf = new WeakMap<Workspace, { everyProgram: boolean; preprocessor: boolean }>();

export async function buildOneWay(session: BuildSession, request: BuildRequest, way: Way): Promise<Finished> {
  const { workspace } = session;
  const { revision, variant, plainTests, headTests } = request;
  const needs = getOrCreate(needsOf, workspace, () => ({ everyProgram: false, preprocessor: false }));
  // Tests that were not written for this product may draw warnings, which -Werror would make fatal.
  const compilerFlags = [...variant.compilerFlags, ...(revision.crossing ? ['-w'] : [])];
  const ccache = ccacheFor(session);
  const context = makeContext(session, { ...variant, compilerFlags }, revision, {
    ccache: ccache && { ...ccache, isDirect: !needs.preprocessor },
    plainTests,
    headTests,
    skipsTests: !needs.everyProgram,
  });
  const again = (need: keyof typeof needs): Promise<Finished> => {
    needs[need] = true;
    return buildOneWay(session, request, way);
  };
  let finished: Finished;
  try {
    finished = await findTests(session, context, request, way);
  } catch (error) {
    if (error instanceof BuildError && context.watched.skipped.size > 0) return again('everyProgram');
    throw error;
  }
  if (!needs.preprocessor && context.traces.some((trace) => mayHideHeader(trace, workspace.tree)))
    return again('preprocessor');
  return !plainTests && (await skippedGenerator(context)) ? again('everyProgram') : finished;
}

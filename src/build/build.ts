import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Revision } from '../git/checkout.js';
import { copyEntry, SOURCE_TIME, STALE_TIME } from '../git/copy.js';
import { addGitFolder } from '../git/git-folder.js';
import { groupBy, unique } from '../model/collections.js';
import { BuildError } from '../model/errors.js';
import type { Side } from '../model/names.js';
import type { Unchecked } from '../model/snapshot.js';
import { firstFew } from '../model/wording.js';
import { copyTree } from '../system/copy-tree.js';
import { findProgram, readIfPresent } from '../system/files.js';
import type { Environment } from '../system/process.js';
import { removeTree } from '../system/workspace.js';
import { markCases, type MarkedCase } from './case-marks.js';
import { makeContext, type BuildSession } from './context.js';
import { namedTests } from './named-tests.js';
import { libraryPath } from './scan.js';
import { selectTests } from './select.js';
import type { Shims } from './shims.js';
import { custom } from './systems/custom.js';
import { BUILD_SYSTEMS, detectSystems } from './systems/list.js';
import type { BuildContext, BuildSystem, Built } from './systems/system.js';
import type { FoundTests, TestCommand } from './test-command.js';
import { refuseImpossibleVariant, type Variant } from './variant.js';
import { workaroundsFor, type Workaround } from './workarounds.js';

/** One commit, built one way. */
export interface Build {
  /** Its name in the workspace. */
  copy: string;
  revision: Revision;
  system: BuildSystem;
  profile: string;
  optimised: boolean;
  tests: TestCommand[];
  cases: MarkedCase[];
  /** What every test's environment starts from. */
  env: Environment;
  notices: string[];
  /** How the base had to be built differently from the head. */
  baseNotices: string[];
  unchecked: Unchecked[];
}

export interface BuildRequest {
  revision: Revision;
  variant: Variant;
  /** The name of the system that built the other commit. */
  preferredSystem: string | undefined;
  /** Finds the tests that only a tool knows of, such as benchmarks. */
  findMoreTests(context: BuildContext, built: Built): Promise<FoundTests>;
}

function usableSystems(context: BuildContext, preferred: string | undefined): BuildSystem[] {
  const detected = detectSystems(context.dir).sort(
    (a, b) => Number(b.name === preferred) - Number(a.name === preferred),
  );
  const usable = detected.filter((system) =>
    findProgram(system.needs.program, context.dir, context.env.PATH),
  );
  if (usable.length > 0) return usable;
  const [first] = detected;
  if (first)
    throw new BuildError(
      `This is a ${first.name} project, and \`${first.needs.program}\` is not installed.`,
      `Install it: \`${first.needs.install}\`.`,
    );
  const files = BUILD_SYSTEMS.map(({ lookedFor }) => lookedFor);
  throw new BuildError(
    `No project found: there is no ${files.slice(0, -1).join(', ')} or ${files.at(-1) ?? ''}.`,
    "Set `working-directory` to the project's folder, or `build` to the command that builds its tests.",
  );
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
    if (!existsSync(join(workspace.tree, path)))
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

/** Tries each detected build system in turn, until one builds a test. */
async function attempt(session: BuildSession, request: BuildRequest, workaround: Workaround): Promise<Build> {
  const { settings, workspace } = session;
  const { revision } = request;
  // Tests that were not written for this product may draw warnings, which -Werror would make fatal.
  const variant = revision.crossing
    ? { ...request.variant, compilerFlags: [...request.variant.compilerFlags, '-w'] }
    : request.variant;
  const copy = `${revision.crossing ?? revision.side}-${variant.name}`;
  workspace.activate(copy);
  const tried: string[] = [];
  for (;;) {
    await copyRevision(session, revision, workaround.files ?? []);
    const context = makeContext(session, variant, revision.side);
    mkdirSync(context.dir, { recursive: true });

    const systems =
      settings.build && !workaround.detected
        ? [custom(settings.build)]
        : usableSystems(context, request.preferredSystem);
    const system = systems[tried.length];
    if (!system)
      throw new BuildError(
        `No test binaries found: ${tried.join(' and ')} built no test.`,
        'Name them with `tests: build/*_check`, or set `build` to the command that builds them.',
      );
    tried.push(system.name);
    refuseImpossibleVariant(system, variant);
    const cases = markCases(workspace.tree, context.dir);
    const built = await system.build(context);
    const more = await request.findMoreTests(context, built);
    const { tests, unmatched } = withNamedTests(context, revision.side, [...built.tests, ...more.tests]);
    if (unmatched.length > 0 && tried.length === systems.length)
      throw new BuildError(
        `No test binaries found for \`tests: ${unmatched.join(', ')}\` after the build by ${system.name}.`,
        "Give paths from the project's folder, or set `build` to the command that builds them.",
      );
    if (tests.length === 0 || unmatched.length > 0) continue;

    const level = system.ownCompiler ? undefined : commonLevel(context.shims);
    const selected = selectTests(tests, context);
    return {
      copy,
      revision,
      system,
      profile: [built.profile, level].filter(Boolean).join(', ') || 'default',
      optimised: built.optimised ?? /^-O([1-3sz]|fast)/.test(level ?? ''),
      tests: selected.tests,
      cases,
      env: { ...context.env, ...libraryPath(workspace.tree, context.env) },
      notices: unique([built.notices, more.notices, selected.notices, workaround.notice ?? []].flat()),
      unchecked: [],
      baseNotices: workaround.baseNotice ? [workaround.baseNotice] : [],
    };
  }
}

/** Builds a fresh copy of the revision at the workspace's `tree`, and lists its tests. */
export async function build(session: BuildSession, request: BuildRequest): Promise<Build> {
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

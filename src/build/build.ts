import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Revision } from '../git/checkout.js';
import { copyEntry, copyTree, SOURCE_TIME, STALE_TIME } from '../git/copy.js';
import { groupBy, unique } from '../model/collections.js';
import { BuildError } from '../model/errors.js';
import { firstFew } from '../model/wording.js';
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
import { detectSystems } from './systems/list.js';
import type { BuildContext, BuildSystem, TestCommand, Variant } from './systems/system.js';

/** One commit, built one way. */
export interface Build {
  /** Its name in the workspace. */
  copy: string;
  revision: Revision;
  system: string;
  profile: string;
  tests: TestCommand[];
  cases: MarkedCase[];
  /** What every test's environment starts from. */
  env: Environment;
  notices: string[];
}

/** Help that a build gets only after it has failed without. */
interface Workaround {
  /** Copied from the head's side. */
  files?: string[];
  detected?: boolean;
  notice?: string;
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
  throw new BuildError(
    first
      ? `This is a ${first.name} project, and \`${first.needs.program}\` is not installed. Install it: \`${first.needs.install}\`.`
      : 'No project found: there is no Cargo.toml, CMakeLists.txt, meson.build, configure, Makefile or C source.\n' +
          "Set `working-directory` to the project's folder, or `build` to the command that builds its tests.",
  );
}

function commonLevel(shims: Shims): string | undefined {
  const levels = groupBy((readIfPresent(shims.levels) ?? '').split('\n').filter(Boolean), (level) => level);
  return [...levels.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

async function attempt(
  session: BuildSession,
  revision: Revision,
  variant: Variant,
  workaround: Workaround,
  preferred?: string,
): Promise<Build> {
  const { settings, workspace, revisions } = session;
  const copy = `${revision.side}-${variant}`;
  workspace.activate(copy);
  const tried: string[] = [];
  for (;;) {
    if (existsSync(workspace.tree)) removeTree(workspace.tree);
    await copyTree(revision.sources, workspace.tree);
    await revisions.addGitFolder(revision, workspace.tree);
    for (const path of workaround.files ?? [])
      if (!existsSync(join(workspace.tree, path)))
        copyEntry(
          revisions.root,
          path,
          workspace.tree,
          revisions.working?.prebuilt.includes(path) ? STALE_TIME : SOURCE_TIME,
        );
    const context = makeContext(session, variant, revision.side);
    mkdirSync(context.dir, { recursive: true });

    const systems =
      settings.build && !workaround.detected ? [custom(settings.build)] : usableSystems(context, preferred);
    const system = systems[tried.length];
    if (!system)
      throw new BuildError(
        `No test binaries found: ${tried.join(' and ')} built no test.\n` +
          'Name them with `tests: build/*_check`, or set `build` to the command that builds them.',
      );
    const cases = markCases(workspace.tree, context.dir);
    const built = await system.build(context);
    let { tests } = built;
    if (settings.tests.length > 0) {
      const named = namedTests(context, tests);
      const isLast = tried.length === systems.length - 1;
      if (named.unmatched.length > 0 && revision.side === 'head' && isLast)
        throw new BuildError(
          `No test binaries found for \`tests: ${named.unmatched.join(', ')}\` after the build by ${system.name}.\n` +
            "Give paths from the project's folder, or set `build` to the command that builds them.",
        );
      // A base may lack what `tests` names. Its own tests still show which leaks are old.
      if (revision.side === 'head') tests = named.unmatched.length > 0 ? [] : named.tests;
      else if (named.tests.length > 0) tests = named.tests;
    }
    tried.push(system.name);
    if (tests.length === 0) continue;

    const level = system.name === 'Cargo' ? undefined : commonLevel(context.shims);
    return {
      copy,
      revision,
      system: system.name,
      profile: [built.profile, level].filter(Boolean).join(', ') || 'default',
      tests: selectTests(tests, context),
      cases,
      env: { ...context.env, ...libraryPath(workspace.tree, context.env) },
      notices: unique([...context.notices, ...(workaround.notice ? [workaround.notice] : [])]),
    };
  }
}

function workaroundsFor({ settings, revisions }: BuildSession, revision: Revision): Workaround[] {
  const { prebuilt = [], untracked = [] } = revisions.working ?? {};
  const workarounds: Workaround[] = [];
  if (prebuilt.length > 0)
    workarounds.push({
      files: prebuilt,
      notice: `The build needed libraries that are not in git, so both sides share them: ${firstFew(prebuilt)}.`,
    });
  if (revision.side === 'head') return workarounds;
  const scripts = revision.files.flatMap(({ base, head }) =>
    !base && head && settings.build?.includes(head.slice(head.lastIndexOf('/') + 1)) ? [head] : [],
  );
  const lent = unique([...scripts, ...untracked.filter((path) => !/\.(c|cc|cpp|cxx|rs)$/.test(path))]);
  if (lent.length > 0)
    workarounds.push({
      files: [...prebuilt, ...lent],
      notice: `The base was built with the head's ${firstFew(lent)}.`,
    });
  if (settings.build)
    workarounds.push({
      files: prebuilt,
      detected: true,
      notice: 'The `build` command fails on the base, so its build was detected.',
    });
  return workarounds;
}

/** Builds a fresh copy of the revision at the workspace's `tree`, and lists its tests. */
export async function build(
  session: BuildSession,
  revision: Revision,
  variant: Variant,
  preferred?: string,
): Promise<Build> {
  let first: BuildError | undefined;
  for (const workaround of [{}, ...workaroundsFor(session, revision)]) {
    try {
      return await attempt(session, revision, variant, workaround, preferred);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      first ??= error;
    }
  }
  const empty = session.revisions.working?.emptySubmodules ?? [];
  const hint =
    empty.length > 0
      ? `\nThe submodule ${firstFew(empty)} is not checked out. Give actions/checkout \`submodules: recursive\`, or run \`git submodule update --init\`.`
      : '';
  throw new BuildError(`${first?.message ?? ''}${hint}`, first?.log, first?.diagnostics);
}

import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Checkout, Revision } from '../checkout/checkout.js';
import type { Settings } from '../config/read.js';
import { usesShortcut } from '../model/instruments.js';
import type { RemoteCache } from '../model/remote-cache.js';
import { TEST_NAME } from '../model/roles.js';
import { RUN_VARIABLE, type Environment } from '../system/process.js';
import { runProjectProcess, type ProcessSession } from '../system/project-process.js';
import { VARIABLE } from '../system/protocol.js';
import { digestOfNames, type Ccache } from './compiler/compile-once.js';
import { Shims } from './compiler/shims.js';
import { warningsIn } from './compiler/warnings.js';
import { configureOnce } from './configure-once.js';
import { buildFailure } from './errors/failure.js';
import { refuseFullDisk, refuseMachineFault } from './errors/machine-fault.js';
import { BUILD_SYSTEMS, isBuildFile } from './systems/list.js';
import type { BuildContext } from './systems/system.js';
import type { TestCommand } from './test-command.js';
import { traced, type TracedExit } from './trace/record.js';
import { noteUsedFiles } from './trace/used-files.js';
import type { Variant } from './variant.js';

export interface BuildSession extends ProcessSession {
  settings: Settings;
  checkout: Checkout;
  env: Environment;
  /** What a build needs to know of the cache. */
  cache?: { remote: RemoteCache | undefined } | undefined;
}

/** With what the build has shown so far. */
export interface WholeContext extends BuildContext {
  shims: Shims;
  warnings: string[];
}

/** What a build may take from others, or leave out. */
interface Shortcuts {
  ccache: Ccache | undefined;
  plainTests: TestCommand[] | undefined;
  headTests: TestCommand[] | undefined;
  /** A watched command does not run the programs that are named like tests. */
  skipsTests: boolean;
}

const BUILD_SECONDS = 6 * 3600;
const ERROR_PATTERNS = BUILD_SYSTEMS.flatMap(({ errorPattern }) => errorPattern ?? []);
let steps = 0;

/** The same build, for a project in another folder of the tree. */
export function inFolder(context: BuildContext, dir: string): BuildContext {
  return {
    ...context,
    dir,
    run: (argv, options) => context.run(argv, { cwd: dir, ...options }),
    runOrFail: (argv, options) => context.runOrFail(argv, { cwd: dir, ...options }),
    failure: (argv, exit, cwd = dir) => context.failure(argv, exit, cwd),
  };
}

/** The variables, with every compiler that they lead to replaced by its shim. */
function throughShims(env: Environment, shims: Shims): Environment {
  return {
    ...env,
    ...(env.CC && { CC: shims.wrap(env.CC) }),
    ...(env.CXX && { CXX: shims.wrap(env.CXX) }),
    ...(env.PATH !== undefined && { PATH: `${shims.folder}:${env.PATH}` }),
  };
}

export function makeContext(
  session: BuildSession,
  variant: Variant,
  revision: Revision,
  { ccache, plainTests, headTests, skipsTests }: Shortcuts,
): WholeContext {
  const { settings, workspace, checkout, env, cache } = session;
  const scratch = (name: string): string => {
    rmSync(join(workspace.root, 'build', name), { recursive: true, force: true });
    return workspace.folder(`build/${name}`);
  };
  rmSync(workspace.compilers, { recursive: true, force: true });
  mkdirSync(workspace.compilers);
  const shims = new Shims(workspace.compilers, variant, env.PATH ?? '', ccache);
  const otherTree = workspace.parked(`head-${variant.name}`);
  let running = 0;
  const context: WholeContext = {
    settings,
    variant,
    isCrossed: revision.crossing !== undefined,
    shims,
    warnings: [],
    traces: [],
    watched: { skipped: new Map(), tried: new Map(), generators: new Set() },
    testEnv: throughShims(settings.env, shims),
    plainTests,
    headTests,
    scratch,
    tree: workspace.tree,
    dir: join(workspace.tree, checkout.directory),
    top: join(workspace.tree, checkout.directory),
    remoteCache: cache?.remote,
    otherTree:
      (revision.side === 'base' || revision.isPatched) && existsSync(otherTree) ? otherTree : undefined,
    env: {
      // __DATE__ and __TIME__ would make the two sides' binaries differ.
      SOURCE_DATE_EPOCH: '946684800',
      ...throughShims(
        {
          PATH: '',
          ...Object.fromEntries(Object.entries(env).filter(([name]) => !name.startsWith('CCACHE_'))),
        },
        shims,
      ),
      ...(env.GITHUB_ACTIONS && { GITHUB_WORKSPACE: workspace.tree }),
      // The shims call it themselves, with all of our flags.
      CCACHE_DISABLE: '1',
      ...variant.env,
    },
    shim: (compiler) => shims.wrap(compiler),
    recorder: async () => ({
      ...context.testEnv,
      LD_PRELOAD: await workspace.preloads.get('preload'),
      ASAN_OPTIONS: 'detect_leaks=0',
      [VARIABLE.root]: workspace.root,
      [VARIABLE.testName]: skipsTests ? TEST_NAME : '',
      [VARIABLE.timeout]: String(Math.ceil(settings.timeout)),
    }),
    run: async (
      argv,
      { cwd = context.dir, env: added, timeout = BUILD_SECONDS, configures, hasRunEnough } = {},
    ) => {
      const name = argv[0] === 'sh' ? 'the `build` command' : argv.slice(0, 2).join(' ');
      const step = { PWD: cwd, [RUN_VARIABLE]: join(workspace.root, 'build', String(steps++)) };
      const run = async (): Promise<TracedExit> => {
        const ended = await traced(
          workspace,
          { argv, cwd, env: { ...context.env, ...(configures && context.testEnv), ...step, ...added } },
          async (command) => {
            const untraced = await runProjectProcess(session, name, command, {
              timeout,
              hasRunEnough: hasRunEnough && (() => hasRunEnough(shims.secondsIdle())),
            });
            // Once the trace's files are gone, the disk has room again.
            refuseFullDisk(untraced, workspace.tree);
            return untraced;
          },
        );
        if (cache) noteUsedFiles(workspace, ended.trace);
        return ended;
      };
      if (ccache && running === 0) shims.noteNames(digestOfNames(workspace.tree, isBuildFile));
      running++;
      const once = {
        command: [argv, cwd, context.env, added],
        variant: variant.name,
        original: revision.sources,
      };
      const exit = await (
        configures && usesShortcut(settings, 'compile-once') ? configureOnce(workspace, once, run) : run()
      ).finally(() => running--);
      context.traces.push(exit.trace);
      context.warnings = context.warnings.concat(warningsIn(exit));
      return exit;
    },
    runOrFail: async (argv, options) => {
      const exit = await context.run(argv, options);
      if (exit.code !== 0) throw context.failure(argv, exit, options?.cwd);
      return exit;
    },
    failure: (argv, exit, cwd = context.dir) => {
      refuseMachineFault(exit);
      return buildFailure(argv, exit, cwd, context.tree, ERROR_PATTERNS);
    },
  };
  return context;
}

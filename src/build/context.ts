import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../config/settings.js';
import type { Revisions } from '../git/checkout.js';
import { TEST_NAME } from '../source/test-paths.js';
import { preload } from '../system/preloads.js';
import { RUN_VARIABLE, supervise, type Environment } from '../system/process.js';
import type { Workspace } from '../system/workspace.js';
import { buildFailure } from './failure.js';
import { Shims } from './shims.js';
import type { BuildContext, Variant } from './systems/system.js';

export interface BuildSession {
  settings: Settings;
  workspace: Workspace;
  revisions: Revisions;
  env: Environment;
}

const BUILD_SECONDS = 6 * 3600;
let steps = 0;

export function makeContext(
  { settings, workspace, revisions, env }: BuildSession,
  variant: Variant,
  side: string,
): BuildContext & { shims: Shims } {
  const scratch = (name: string): string => {
    rmSync(join(workspace.root, 'build', name), { recursive: true, force: true });
    return workspace.folder(`build/${name}`);
  };
  const shims = new Shims(scratch(`shims-${variant}`), variant, env.PATH ?? '');
  const otherTree = workspace.parked(`head-${variant}`);
  const context: BuildContext & { shims: Shims } = {
    settings,
    variant,
    shims,
    scratch,
    tree: workspace.tree,
    dir: join(workspace.tree, revisions.directory),
    otherTree: side === 'base' && existsSync(otherTree) ? otherTree : undefined,
    notices: [],
    env: {
      // __DATE__ and __TIME__ would make the two sides' binaries differ.
      SOURCE_DATE_EPOCH: '946684800',
      ...env,
      ...(env.CC && { CC: shims.wrap(env.CC) }),
      ...(env.CXX && { CXX: shims.wrap(env.CXX) }),
      ...(env.GITHUB_ACTIONS && { GITHUB_WORKSPACE: workspace.tree }),
      PATH: `${shims.folder}:${env.PATH ?? ''}`,
      CCACHE_DISABLE: '1',
      // Programs that the sanitizer build runs, such as configure's probes, need not free their memory.
      ...(variant === 'asan' && { ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0' }),
    },
    shim: (compiler) => shims.wrap(compiler),
    recorder: async () => ({
      LD_PRELOAD: await preload('preload', workspace.io),
      ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0',
      GRINDGATE_ROOT: workspace.root,
      GRINDGATE_TEST_NAME: TEST_NAME,
      GRINDGATE_TIMEOUT: String(Math.ceil(settings.timeout)),
    }),
    run: (argv, { cwd = context.dir, env: added } = {}) =>
      supervise(
        {
          argv,
          cwd,
          env: {
            ...context.env,
            PWD: cwd,
            [RUN_VARIABLE]: join(workspace.root, 'build', String(steps++)),
            ...added,
          },
        },
        { pipes: workspace.pipes, timeout: BUILD_SECONDS },
      ),
    runOrFail: async (argv, options) => {
      const exit = await context.run(argv, options);
      if (exit.code !== 0) throw buildFailure(argv, exit, options?.cwd ?? context.dir, context.tree);
      return exit;
    },
  };
  return context;
}

import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unique } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { ForkFailed, Stopped } from '../../model/errors.js';
import type { Attempt } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import { Capture } from '../../system/capture.js';
import { paddedToPages } from '../../system/environment.js';
import { searchPath } from '../../system/files.js';
import type { PreloadName } from '../../system/preloads.js';
import { RUN_VARIABLE, type Command, type Environment, type Exit } from '../../system/process.js';
import { runProjectProcess } from '../../system/project-process.js';
import { FILE, SUFFIX, VARIABLE } from '../../system/protocol.js';
import { removeTree } from '../../system/workspace.js';
import { tellingLines } from '../frameworks/list.js';
import { asFreshTrace, forkedIds, readForked, wereForksSound, type Forked } from './forked.js';
import { keepOutput } from './kept-output.js';
import type { PreparedTest } from './prepared-test.js';
import { askForSample, askOnly, readSample } from './samples.js';
import { allowShortcuts, type Shortcuts } from './start-up.js';

const OUR_FILES = [
  FILE.launch,
  FILE.shortcuts,
  FILE.sample,
  FILE.starts,
  FILE.balance,
  FILE.env,
  FILE.started,
  FILE.linked,
  FILE.opened,
  FILE.hosts,
  ...[SUFFIX.ready, SUFFIX.forked, SUFFIX.native].map((suffix) => `.*\\${suffix}`),
];
const TOOLS_FILE = new RegExp(`^(?!(${OUR_FILES.join('|')})$)`);

export interface Launch {
  /** Any label. It names the run's folder, and its files in `tool-output`. */
  tool: string;
  /** Valgrind's arguments, given the run's folder. Without them the test runs natively. */
  args?: (folder: string) => string[];
  /** For the programs that the test starts, if they need others. */
  childArgs?: (folder: string) => string[];
  env?: (folder: string) => Environment;
  preloads?: PreloadName[];
  /** Where Valgrind finds a tool that is not one of its own. */
  toolFolder?: string | undefined;
  /** Log the files that the test touches. */
  trace?: boolean;
  /** Keep what the test printed, even if it passed. */
  keepOutput?: boolean;
  /** Keep none of the tool's files. */
  discardOutput?: boolean;
  /** At the timeout, do not wait for the test's report. */
  endsAbruptly?: boolean;
  /** If `time-budget` ends it, read what it has shown. Its exit is then `stopped`. */
  reportsWhenStopped?: boolean;
  /** Write down each start of a program, for `readStarts`. */
  namesStarts?: boolean;
  /** Measure only these starts. */
  onlyStarts?: string[] | undefined;
  shortcuts?: Shortcuts | undefined;
}

export interface Execution {
  tool: string;
  exit: Exit;
  folder: string;
  /** What Valgrind said in words. */
  log: string;
  logTruncated: boolean;
  /** The processes that a server forked, by their ids. */
  forked: Map<number, Forked>;
  sample: Run['sample'];
  /** The tool's files with this ending, oldest process first. */
  files(ending: RegExp): string[];
}

/** A test may build Rust code. Its tools may be anywhere, and Cargo compiles a crate's build script in the tree. */
const BUILD_TOOLS = ['*/cargo', '*/rustc', '*/rustdoc', '*/rustup', '*/build-script-*'];

/** The machine's own programs run natively. If one starts a program of the project's, the preload catches it. */
function systemPrograms({ machine, env }: PreparedTest): string[] {
  const { root } = machine.workspace;
  const everywhere = ['/usr', '/bin', '/sbin', '/lib', '/opt', '/snap', '/nix', '/home', '/root'];
  const folders = unique([...everywhere, ...searchPath(env.PATH)]).filter(
    (folder) =>
      folder.startsWith('/') &&
      !/[,*?]/.test(folder) &&
      !root.startsWith(folder) &&
      !folder.startsWith(`${root}/tree`),
  );
  return [...folders.map((folder) => `${folder}/*`), '*.sh'];
}

/** The programs that the user's `valgrind-args` leave out. The preload must leave them alone too. */
function skippedPrograms({ program }: PreparedTest, args: string[]): string[] {
  const value = (option: string): string | undefined =>
    args.findLast((arg) => arg.startsWith(option))?.slice(option.length);
  const all = program && value('--trace-children=') === 'no' ? ['*'] : [];
  return [...BUILD_TOOLS, ...all, ...(value('--trace-children-skip=')?.split(',') ?? [])];
}

/** The options without which Valgrind itself would make a sound test fail. */
export const EXPERT_ARGS = [
  // A larger frame is taken for a switch of stacks, with false errors. No main stack under Valgrind is larger than this.
  `--max-stackframe=${16 << 20}`,
  // Without it, a thread that spins can keep the one that it waits for from ever running.
  '--fair-sched=try',
];

/** Of `time-budget`: what a run that does not fit gets for writing its report. */
const [SHARE_FOR_REPORT, MOST_REPORT_SECONDS] = [1 / 25, 30];

const COMMON_ARGS = [
  '--command-line-only=yes',
  '-q',
  '--sigill-diagnostics=yes',
  '--trace-children=yes',
  '--vgdb=no',
  ...EXPERT_ARGS,
];

/** A run's folder has the same path on both sides, since the test can see it. */
export function runFolder({ machine, test }: PreparedTest, tool: string): string {
  const folder = join(machine.workspace.io, digest([test.name, tool]).slice(0, 10));
  discard(folder);
  mkdirSync(join(folder, 't'), { recursive: true });
  return folder;
}

function discard(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    removeTree(folder);
  }
}

/** Runs the test once, and hands the result to `read` while the tool's files are there. */
export async function execute<T>(
  prepared: PreparedTest,
  launch: Launch,
  read: (execution: Execution) => T | Promise<T>,
): Promise<Attempt<T>> {
  const { machine, test, program, way } = prepared;
  const { workspace, valgrind, settings } = machine;
  const budget = settings['time-budget'];
  if (machine.mustStop()) throw new Stopped();
  const folder = runFolder(prepared, launch.tool);
  for (const path of test.stamps ?? []) rmSync(path, { force: true });
  const libraries = await Promise.all(
    unique([...(launch.args ? ['preload' as const] : []), ...(launch.preloads ?? [])]).map((name) =>
      workspace.preloads.get(name),
    ),
  );
  if (launch.shortcuts) await allowShortcuts(folder, prepared, launch.shortcuts);
  if (launch.onlyStarts) askOnly(folder, launch.onlyStarts);
  else if (launch.args) askForSample(folder, way.sample, launch.namesStarts);
  const skipped = skippedPrograms(prepared, launch.args?.(folder) ?? []);
  const env: Environment = {
    ...prepared.env,
    ...launch.env?.(folder),
    TMPDIR: test.env.TMPDIR ?? join(folder, 't'),
    [VARIABLE.root]: valgrind.wrapped ? workspace.tree : workspace.root,
    [VARIABLE.skip]: skipped.join(','),
    [RUN_VARIABLE]: folder,
  };
  if (launch.toolFolder) env.VALGRIND_LIB = launch.toolFolder;
  if (libraries.length > 0)
    env.LD_PRELOAD = [...libraries, prepared.env.LD_PRELOAD].filter(Boolean).join(':');
  // A script may insist on calling Valgrind, which the preload then takes away.
  if (launch.args && !valgrind.wrapped && !program)
    env.PATH = `${env.PATH ?? ''}:${dirname(valgrind.program)}`;

  let command: Command = { argv: prepared.argv, cwd: test.cwd, env: paddedToPages(env), stdin: test.stdin };
  const log = launch.args && new Capture(workspace.pipes, { path: join(folder, FILE.log) });
  let exit: Exit;
  try {
    if (launch.args && log) {
      const own = [...COMMON_ARGS, `--log-file=${log.path}`];
      const skip = `--trace-children-skip=${[...skipped, ...(valgrind.wrapped ? [] : systemPrograms(prepared))].join(',')}`;
      // A script may clear its environment.
      const before = launch.toolFolder ? ['/usr/bin/env', `VALGRIND_LIB=${launch.toolFolder}`] : [];
      if (!valgrind.wrapped)
        writeFileSync(
          join(folder, FILE.launch),
          [...before, valgrind.program, ...own, ...(launch.childArgs ?? launch.args)(folder), skip, ''].join(
            '\0',
          ),
        );
      if (program || valgrind.wrapped) {
        const extra = [
          ...(launch.trace ? ['--trace-syscalls=yes'] : []),
          ...(launch.childArgs && !valgrind.wrapped ? ['--trace-children=no'] : []),
        ];
        command = valgrind.command(
          { ...command, argv: [...own, ...launch.args(folder), skip, ...extra, ...prepared.argv] },
          folder,
        );
      }
    }
    exit = await runProjectProcess(machine, `${launch.tool} ${test.name}`, command, {
      timeout: test.timeout ?? settings.timeout,
      endsAbruptly: launch.endsAbruptly,
      lastWords:
        launch.reportsWhenStopped && budget
          ? Math.min(1 + budget * SHARE_FOR_REPORT, MOST_REPORT_SECONDS)
          : undefined,
      tellingLines: tellingLines(test),
      log,
      forkedGroups: () => forkedIds(folder),
    });
  } catch (error) {
    log?.close();
    throw error;
  }
  const forked = readForked(folder);
  const logged = log?.close() ?? '';
  const text = launch.trace && forked.size > 0 ? asFreshTrace(logged, forked) : logged;
  exit.pid = [...forked].find(([, { asker }]) => asker === exit.pid)?.[0] ?? exit.pid;
  const names = readdirSync(folder).sort(
    (a, b) => parseInt(a.replace(/^\D+/, '')) - parseInt(b.replace(/^\D+/, '')),
  );
  if (!exit.timedOut && !wereForksSound(forked, names)) throw new ForkFailed();
  const { sample, sampled } = launch.args && !launch.onlyStarts ? readSample(folder, way.sample) : {};
  const files = (ending: RegExp): string[] =>
    names.filter((name) => ending.test(name)).map((name) => join(folder, name));
  try {
    const value = await read({
      tool: launch.tool,
      exit,
      folder,
      log: text,
      logTruncated: log?.truncated ?? false,
      forked,
      sample,
      files,
    });
    return { value, wasForked: forked.size > 0, sampled };
  } finally {
    if (!launch.discardOutput && !prepared.build.revision.isPatched)
      keepOutput(prepared, launch, files(TOOLS_FILE), exit, text);
    discard(folder);
  }
}

// Finds the suites that scripts drive, in a project whose build does not say how it is tested.
import { lstatSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { unique } from '../../model/collections.js';
import { BuildError } from '../../model/errors.js';
import { hasEnding, isInFolder, looksLikeTest } from '../../model/roles.js';
import { firstFew } from '../../model/wording.js';
import { filesUnder, findProgram, isFile, isInside, readStart } from '../../system/files.js';
import type { Environment } from '../../system/process.js';
import { besideGuessed, drivenPrograms } from './drivers.js';
import type { Recorded } from './recording.js';
import { isProgram } from './scan.js';
import { BUILD_FOLDER, BUILD_FOLDER_VARIABLE, type BuildContext } from '../systems/system.js';
import type { FoundTests, TestCommand } from '../test-command.js';
import { watchRun } from './watch.js';

interface Script {
  path: string;
  text: string;
  argv: string[];
}

const BY_ENDING: Partial<Record<string, string>> = { sh: 'bash', bash: 'bash', py: 'python3', pl: 'perl' };
const RUNNER = /(^|\/)(run[^/]*|(all[_-]?)?(tests?|check)(\.\w+)?)$/i;
const CHORE = /(^|[/_-])(build|install|setup|update|regen\w*|release|deploy|download|clean\w*|cov\w*)[^/]*$/i;
const COMPILES = /^[^#\n]*(\b(g?cc|clang)\s|[cg]\+\+\s|\$\{?C(C|XX)\b)/m;
/** Nobody asked for these scripts, so none runs that may reach beyond our copy of the project. */
const REACHES_OUT = /^[^#\n]*\b(sudo|docker|podman|ssh|scp|apt-get|git +push|(make|pip3?|npm) +install)\b/m;

function commandFor(path: string, text: string): string[] | undefined {
  const ending = /\.(\w+)$/.exec(path)?.[1] ?? '';
  if (ending === 'bats') return ['bats', '--tap', path];
  if (ending === 'py' && /^\s*def test/m.test(text) && !/__main__|\bmain\(\)/.test(text))
    return ['python3', '-m', ...(text.includes('TestCase') ? ['unittest'] : ['pytest', '-q']), path];
  const interpreter = /^#! *(?:\S*\/env +(?:-S +)?)?(.+)/.exec(text)?.[1]?.trim().split(/\s+/);
  // Few machines still have a `python`.
  if (interpreter) return [...interpreter.map((word) => word.replace(/^(.*\/)?python$/, 'python3')), path];
  const usual = BY_ENDING[ending];
  return usual === undefined ? undefined : [usual, path];
}

/** The project's scripts that may be tests, those that may run others first. */
export function testScripts(dir: string): Script[] {
  return filesUnder(dir)
    .filter((path) => {
      const name = relative(dir, path);
      const isScript = (): boolean =>
        hasEnding(name, 'script') ||
        (/(^|\/)[^./]+(\.t|\.test)?$/.test(name) && readStart(path, 2).toString() === '#!');
      const isNamedSo = looksLikeTest(name) || RUNNER.test(name) || name.endsWith('.bats');
      return (
        isNamedSo &&
        !CHORE.test(name) &&
        !isInFolder(name, 'foreign') &&
        !name.includes(BUILD_FOLDER) &&
        isFile(path) &&
        isScript()
      );
    })
    .flatMap((path) => {
      const text = readFileSync(path, 'latin1');
      const argv = commandFor(path, text);
      // A plain `run.sh` may just start the product. One that compares its output is a test.
      const isTest =
        looksLikeTest(relative(dir, path)) ||
        /test|check|\.bats$/i.test(basename(path)) ||
        /\b(diff|cmp)\s/.test(text);
      return argv && isTest ? [{ path, text, argv }] : [];
    })
    .sort(
      (a, b) =>
        Number(RUNNER.test(b.path)) - Number(RUNNER.test(a.path)) ||
        a.path.split('/').length - b.path.split('/').length,
    );
}

/** Scripts written for an out-of-tree build usually look in `build`. Returns how to take the link away again. */
function linkBuildFolder(dir: string, folder: string): () => void {
  const link = join(dir, 'build');
  if (folder === dir || lstatSync(link, { throwIfNoEntry: false })) return () => undefined;
  symlinkSync(relative(dir, folder), link);
  return () => rmSync(link, { force: true });
}

type Trial = { test: TestCommand; started: Recorded[] } | { error: BuildError | undefined };

/** Runs the script in each place that it may be meant for. The first where it passes wins, else the first where it starts a program. */
async function tryScript(
  context: BuildContext,
  { path, argv }: Script,
  folder: string,
  programs: string[],
): Promise<Trial> {
  const { dir, settings } = context;
  const name = relative(dir, path);
  const why = "it is named like a test, and starts the project's programs";
  const onPath = {
    PATH: [context.env.PATH, ...unique(programs.map((program) => dirname(program)))].join(':'),
  };
  const folders = unique([dir, dirname(path), folder]);
  const ways = [{}, onPath].flatMap((env: Environment) => folders.map((cwd) => ({ cwd, env })));
  let best: Trial | undefined;
  let error: BuildError | undefined;
  for (const { cwd, env } of ways) {
    if (best && env === onPath) break;
    const command = argv.includes('unittest') ? [...argv.slice(0, -1), relative(cwd, path)] : argv;
    const { exit, started } = await watchRun(context, command, {
      cwd,
      env: { ...env, [BUILD_FOLDER_VARIABLE]: folder, ...settings.env },
      timeout: settings.timeout,
    });
    const trial = { test: { name, argv: command, cwd, env, serial: true, why }, started };
    if (started.length > 0 && (exit.code === 0 || exit.timedOut)) return trial;
    if (started.length > 0) best ??= trial;
    else if (exit.code !== 0) error ??= context.failure(command, exit, cwd);
  }
  return best ?? { error };
}

/**
 * The scripts that are seen to start one of the programs in `folder`, or in the project. Of the `guessed` tests, those
 * stay that no script gives arguments or input.
 */
export async function scriptTests(
  context: BuildContext,
  folder = context.dir,
  guessed: TestCommand[] = [],
): Promise<FoundTests> {
  const { dir } = context;
  const programs = unique([dir, folder].flatMap((top) => filesUnder(top))).filter(isProgram);
  const scripts = testScripts(dir);
  const names = [BUILD_FOLDER_VARIABLE, ...programs.map((path) => basename(path))];
  // The program's name may stand in a helper that the script loads.
  const namesProgram = ({ path }: Script): boolean =>
    path.endsWith('.bats') ||
    scripts.some(
      (other) => isInside(other.path, dirname(path)) && names.some((name) => other.text.includes(name)),
    );

  const unlink = linkBuildFolder(dir, folder);
  const found: Required<Pick<FoundTests, 'tests' | 'notices' | 'failed'>> = {
    tests: [],
    notices: [],
    failed: [],
  };
  const accepted: Script[] = [];
  const seen = new Set<string>();
  const idle: string[] = [];
  const driven = new Set<string>();
  for (const script of scripts.filter(
    programs.length > 0 ? namesProgram : ({ text }) => COMPILES.test(text),
  )) {
    const name = relative(dir, script.path);
    const [interpreter = ''] = script.argv;
    if (accepted.some(({ text }) => text.includes(basename(name)))) continue;
    if (REACHES_OUT.test(script.text)) {
      idle.push(name);
    } else if (!findProgram(interpreter, dir, context.env.PATH)) {
      const error = new BuildError(
        `${name} needs \`${interpreter}\`, which is not installed.`,
        'Install it in an earlier step.',
      );
      found.failed.push({ command: name, error });
    } else {
      const trial = await tryScript(context, script, folder, programs);
      if ('test' in trial) {
        const commands = trial.started.map(({ argv }) => JSON.stringify(argv));
        // A runner may find the other scripts by a glob.
        const isCovered =
          accepted.some(({ path }) => RUNNER.test(path)) &&
          commands.every((item) => seen.has(item)) &&
          !trial.started.some(({ fed }) => fed);
        const given = drivenPrograms(trial.started, guessed);
        if (isCovered || given.length === 0) continue;
        for (const program of given) driven.add(program);
        for (const command of commands) seen.add(command);
        accepted.push(script);
        found.tests.push(trial.test);
      } else if (
        trial.error &&
        !accepted.some(({ path }) => RUNNER.test(path) && isInside(script.path, dirname(path)))
      ) {
        found.failed.push({ command: name, error: trial.error });
      }
    }
  }
  if (found.tests.length === 0) unlink();
  if (idle.length > 0)
    found.notices.push(
      `Not run, since they may change more than the project: ${firstFew(idle)}. Name them in \`tests\` to check them.`,
    );
  return { ...found, tests: besideGuessed(found.tests, guessed, driven) };
}

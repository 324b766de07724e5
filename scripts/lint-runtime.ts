// `npm run lint:runtime`: checks the layout and the warnings of the C files, and runs ShellCheck on the shell scripts.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import pLimit from 'p-limit';
import { globSync } from 'tinyglobby';
import { compilerFlags } from '../src/run/tools/ledger/build.js';
import {
  flagsOf,
  LIBRARIES,
  sourcesOf,
  unitArguments,
  type Library,
  type PreloadName,
} from '../src/system/preloads.js';

const WARNINGS = ['-Wall', '-Wextra', '-Werror'];
const ARM64 = [
  'clang',
  '--target=aarch64-linux-gnu',
  '-nostdlibinc',
  '-isystem',
  '/usr/aarch64-linux-gnu/include',
];

const ledgerFlags = (processor: string): string[] =>
  compilerFlags({ processor, headers: '/usr/include/valgrind' });

const isLibrary = (folder: string): folder is PreloadName => Object.hasOwn(LIBRARIES, folder);

function compilationsAlone(source: string): string[][] {
  const folder = source.split('/')[1] ?? '';
  if (folder === 'ledger')
    return [
      ['gcc', ...ledgerFlags('amd64')],
      ['clang', ...ledgerFlags('amd64')],
      [...ARM64, ...ledgerFlags('arm64')],
    ].map((compiler) => [...compiler, ...WARNINGS, '-c', source, '-o', '/dev/null']);
  // Only libraries for x86 borrow from isolation/.
  const { isOnlyForX86 = folder === 'isolation' }: Library = isLibrary(folder) ? LIBRARIES[folder] : {};
  const flags = isLibrary(folder) ? flagsOf(folder).filter((flag) => !flag.startsWith('-Wl,')) : [];
  const compilers = [['gcc'], ['clang'], ...(isOnlyForX86 ? [] : [ARM64])];
  return compilers.map((compiler) => [...compiler, ...WARNINGS, ...flags, '-c', source, '-o', '/dev/null']);
}

/** Files that compile alone may still clash in one unit. The tests build it with gcc, so this takes the other compiler. */
function compilationAsUnit(name: PreloadName): string[][] {
  return sourcesOf(name).length > 1
    ? [['clang', ...WARNINGS, ...unitArguments(name), '-Wl,-z,defs', '-o', '/dev/null']]
    : [];
}

/** The fixtures stand for other people's projects. */
function shellScripts(): string[] {
  const listing = [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
    ':!:__tests__/fixtures',
    ':!:dist',
  ];
  return execFileSync('git', listing, { encoding: 'utf8' })
    .split('\0')
    .filter((path) => existsSync(path) && statSync(path).isFile())
    .filter((path) => path.endsWith('.sh') || /^#!.*\b(ba|da)?sh\b/.test(readFileSync(path, 'utf8')));
}

async function passes([program = '', ...args]: string[]): Promise<boolean> {
  try {
    await promisify(execFile)(program, args);
    return true;
  } catch (error) {
    const { message, stdout = '' } = error as Error & { stdout?: string };
    console.error(`${message}${stdout}`);
    return false;
  }
}

const commands = [
  ['clang-format-14', '--dry-run', '--Werror', ...globSync('{runtime,__tests__/runtime}/**/*.[ch]')],
  ['shellcheck', ...shellScripts()],
  ...Object.keys(LIBRARIES).filter(isLibrary).flatMap(compilationAsUnit),
  ...globSync('runtime/**/*.c').flatMap(compilationsAlone),
];
const results = await pLimit(availableParallelism()).map(commands, passes);
if (results.includes(false)) process.exitCode = 1;

// Which environment variables can change a commit's results.
import { spawnSync } from 'node:child_process';
import type { Revision } from '../checkout/checkout.js';
import type { Settings } from '../config/read.js';
import { getOrCreate } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { significantVariables } from '../system/environment.js';
import type { Environment } from '../system/process.js';

const READ_BY_TOOLS = new RegExp(
  `^(${[
    // Compilers, linkers and build systems.
    '((HOST|TARGET)_)?(CC|CXX|CPP|AS|AR|LD|NM|RANLIB|STRIP|LEX|YACC|M4)(_.*)?|.*FLAGS(_.*)?|.*LIBS|CPATH',
    '.*(INCLUDE|LIBRARY|COMPILER)_PATH|SOURCE_DATE_EPOCH|CROSS_COMPILE|CONFIG_(SITE|SHELL)|MAKE(FILES)?|DESTDIR',
    '(GCC|CCC|CLANG|LLVM|LIBCLANG|NIX|CMAKE|CTEST|MESON|NINJA|PKG_CONFIG|ACLOCAL|AUTOM?|VCPKG|CONAN|ac_cv)(_.*)?',
    // Rust, and the switches of crates that wrap a C library.
    '(CARGO|RUST|BINDGEN).*|.*_(STATIC|DYNAMIC|NO_VENDOR|PKG_CONFIG|LIB_DIR|INCLUDE_DIR)|.*_SYS_.*',
    // The C and C++ libraries, and others that most programs load.
    '(GLIBC|GLIBCXX|GLIBCPP|MALLOC|LC|OMP|GOMP|OPENSSL|SSL|G|QT|VALGRIND)_.*|.*SAN_OPTIONS|LANG|LANGUAGE|TZ|TZDIR',
    '(LOC|NLS|GCONV_)PATH|POSIXLY_CORRECT|HOME|TMPDIR|TERM|NO_COLOR|CI|GITHUB_ACTIONS',
    // Test frameworks, and the interpreters of scripts.
    '(GTEST|CK|CMOCKA|CATCH|DOCTEST|BOOST|CRITERION|PROPTEST|QUICKCHECK|INSTA|TEST|BATS)_.*|TESTS.*',
    '(PYTHON|PERL).*|BASH_ENV|VIRTUAL_ENV',
  ].join('|')})$`,
);
const COMMAND_SETTINGS = [
  'build',
  'build-args',
  'tests',
  'env',
  'per-test',
  'runner',
  'valgrind-args',
] as const;
/** A name in these says nothing of what the build or the tests read. */
const NOT_SEARCHED = ['*.md', '*.rst', '*.adoc', 'README*', 'CHANGELOG*', 'NEWS', 'LICENSE*', 'COPYING*'];

/** CMake's `find_package(Foo)` reads FOO_ROOT and Foo_DIR, which the project never spells out. */
function spellings(name: string): string[] {
  const stem = /^(.+)_(ROOT|DIR)$/.exec(name)?.[1];
  return stem ? [name, stem] : [name];
}

/** The words that occur in the folder's files. If they cannot be searched, that is all of them. */
function wordsFound(words: string[], folder: string): Set<string> {
  const { status, stdout } = spawnSync(
    'grep',
    ['-raohwF', '--exclude-dir=.github', ...NOT_SEARCHED.map((glob) => `--exclude=${glob}`)].concat(
      words.flatMap((word) => ['-e', word]),
      '.',
    ),
    { cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' }, encoding: 'utf8', maxBuffer: 2 ** 26 },
  );
  return new Set(status === 0 || status === 1 ? stdout.split('\n') : words);
}

/** The variables that grindgate was started with, and the settings, whose commands may name them. */
interface Caller {
  env: Environment;
  settings: Settings;
}

function findUnread({ env, settings }: Caller, revision: Revision): Set<string> {
  const names = Object.keys(env).filter((name) => /^\w+$/.test(name) && !READ_BY_TOOLS.test(name));
  const found = names.length > 0 ? wordsFound(names.flatMap(spellings), revision.sources) : new Set();
  const commands = COMMAND_SETTINGS.map((name) => settings[name]);
  const inSettings = new Set(JSON.stringify(commands).replace(/\\./g, ' ').match(/\w+/g));
  const isNamed = (name: string): boolean =>
    spellings(name).some((word) => found.has(word) || inSettings.has(word));
  // PATH counts through the programs that it finds.
  return new Set([...names.filter((name) => !isNamed(name)), 'PATH']);
}

const unread = new WeakMap<Revision, Set<string>>();

/** `env` without the caller's variables that neither the tools nor this revision's files name. */
export function variablesRead(caller: Caller, revision: Revision, env: Environment): [string, string][] {
  const names = getOrCreate(unread, revision, () => findUnread(caller, revision));
  const isInherited = (name: string, value: string): boolean =>
    name === 'PATH' ? value.endsWith(caller.env.PATH ?? '') : value === caller.env[name];
  return significantVariables(env).flatMap(([name, value]): [string, string][] => {
    if (!names.has(name) || !isInherited(name, value)) return [[name, value]];
    return name === 'PATH' ? [[name, value.slice(0, value.length - (caller.env.PATH ?? '').length)]] : [];
  });
}

/** What the cost of a search through the environment depends on. */
export function environmentShape(env: Environment): string {
  return digest(significantVariables(env).map(([name, value]) => [name, value.length]));
}

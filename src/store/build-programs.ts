// The programs on PATH that a commit's build and test scripts may start.
import { statSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Checkout, Revision } from '../checkout/checkout.js';
import { byText, unique } from '../model/collections.js';
import { projectFolders } from '../project/subfolders.js';
import { BUILD_SYSTEMS, isBuildFile } from '../project/systems/list.js';
import type { Settings } from '../config/read.js';
import type { Environment } from '../system/process.js';
import { digestFile } from '../system/digest.js';
import {
  filesUnder,
  isExecutable,
  isFile,
  isForbidden,
  namesIn,
  readIfPresent,
  readStart,
  searchPath,
} from '../system/files.js';

/** Build systems start these without being told. */
const IMPLIED = ['cc', 'c++', 'gcc', 'g++', 'as', 'ld', 'ar', 'make', 'ninja', 'pkg-config', 'sh'];
const INTERPRETERS: [RegExp, string][] = [
  [/\.py$/, 'python3'],
  [/\.pl$/, 'perl'],
  [/(^|\/)configure\.ac$/, 'autoconf automake libtoolize'],
];
const SCRIPT = /\.(sh|bash|bats|test|am)$|(^|\/)build\.rs$/;

/** The part of a file that may name a program. */
function commandsIn(path: string, name: string): string {
  if (name.startsWith('.github/') || !isFile(path)) return '';
  const first =
    statSync(path).mode & 0o100 ? (/^#!(.*)/.exec(readStart(path, 200).toString())?.[1] ?? '') : '';
  const isCommands = isBuildFile(name) || SCRIPT.test(name) || /sh\b/.test(first);
  return [
    first,
    ...INTERPRETERS.flatMap(([pattern, programs]) => (pattern.test(name) ? programs : [])),
    isCommands ? (readIfPresent(path) ?? '').replace(/^\s*#(?!!).*/gm, '') : '',
  ].join('\n');
}

/** The text of the revision's build files and scripts, and of the settings and variables that hold commands. */
export function commandText(
  { settings, env, checkout }: { settings: Settings; env: Environment; checkout: Checkout },
  { sources }: Revision,
): string {
  const folders = projectFolders(join(sources, checkout.directory));
  const systems = BUILD_SYSTEMS.filter((system) => folders.some((folder) => system.detect(folder)));
  return [
    ...IMPLIED,
    ...systems.map(({ needs }) => needs.program),
    ...Object.entries(env).flatMap(([name, value]) => (/^(CC|CXX|LD|AR)$|FLAGS$/.test(name) ? value : [])),
    settings.build ?? '',
    ...settings['build-args'],
    ...settings.tests,
    ...filesUnder(sources).map((path) => commandsIn(path, relative(sources, path))),
  ].join('\n');
}

/** Each word of the text that is a program, with a digest of that program. */
export function programsNamed(text: string, path: string | undefined): [string, string][] {
  const written = unique(text.match(/[\w/][\w/.+-]*/g) ?? []);
  // CMake writes `find_package(BISON)` for bison.
  const words = new Set(written.flatMap((word) => [word, word.toLowerCase()]));
  const programs = new Map(
    written.filter((word) => word.startsWith('/') && isExecutable(word)).map((word) => [word, word]),
  );
  for (const folder of searchPath(path).filter((item) => item.startsWith('/')))
    for (const name of namesIn(folder))
      if (words.has(name) && !programs.has(name) && isExecutable(join(folder, name)))
        programs.set(name, join(folder, name));
  return [...programs]
    .sort(([a], [b]) => byText(a, b))
    .map(([name, program]) => [name, isForbidden(program) ? '' : digestFile(program)]);
}

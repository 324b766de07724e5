import { join, relative, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { globSync } from 'tinyglobby';
import { BuildError, type Diagnostic } from '../../model/errors.js';
import { joinWords } from '../../model/shell-words.js';
import { clip } from '../../model/wording.js';
import { isFile, isInside } from '../../system/files.js';
import type { Exit } from '../../system/process.js';
import { withoutMarks } from '../cases/case-marks.js';

const LINK_FLAGS: [RegExp, string][] = [
  [/^(sqrt|pow|sin|cos|tan|atan2?|log(2|10)?|exp|floor|ceil|round|fmod|hypot)[fl]?$/, '-lm'],
  [/^(pthread|sem)_/, '-pthread'],
  [/^dl(open|sym|close|error)$/, '-ldl'],
  [/^(deflate|inflate|crc32|compress|zlibVersion|gz)/, '-lz'],
];

const HINTS: [RegExp, (found: string) => string][] = [
  [/Can't exec "([\w-]+)"/, (program) => `Install \`${program}\` in an earlier step.`],
  [
    /undefined (?:reference to|symbol:) .?(std::|operator (?:new|delete)|__gxx_personality|__cxa_)/,
    () => 'C++ objects are being linked by the C compiler. Link with `g++` or `$(CXX)`, or add `-lstdc++`.',
  ],
  [
    /undefined (?:reference to|symbol:) [`']?([^'\n]+)/,
    (symbol) => {
      const flag = LINK_FLAGS.find(([pattern]) => pattern.test(symbol))?.[1];
      return flag
        ? `\`${symbol}\` is in a library that is not linked. Add \`${flag}\` after the objects.`
        : `Nothing that is linked defines \`${symbol}\`. Add its source file, or its \`-l\` option after the objects.`;
    },
  ],
  [
    /cannot find -l(\S+?):?\s/,
    (name) =>
      `The library ${name} was not found. Install its -dev package in an earlier step, or add \`-L\`.`,
  ],
  [
    /cannot find \S*(lib(?:clang_rt\.)?asan)/,
    () => 'Install the sanitizer runtime: `sudo apt-get install libasan8 libclang-rt-dev`.',
  ],
  [/error while loading shared libraries: ([^:]+)/, sharedLibraryHint],
  [
    /fatal error: '?([^:']+)'?(?:: No such file| file not found)/,
    (header) => `${header} was not found. Install the package that has it in an earlier step, or add \`-I\`.`,
  ],
  [
    /([\w.+-]+): (?:(?:command )?not found|No such file or directory\nmake)/,
    (program) => `Install \`${program}\` in an earlier step.`,
  ],
];

export function sharedLibraryHint(library: string): string {
  return `The shared library ${library} was not found. Build or install it, or add its folder to \`LD_LIBRARY_PATH\` with \`env\`.`;
}

export function hasCompileError(log: string): boolean {
  return /:\d+:\d+: (fatal )?error:|\berror: (ld returned|linker command failed)|No rule to make target|^\S*(cc|\+\+|clang)\S*: (fatal )?error/m.test(
    log,
  );
}

/** Where the compiler and the linker place an error. Each build system adds its own pattern. */
const PLACES = [
  /^(?<file>[^:\n]+):(?<line>\d+):(?:\d+:)? (?:fatal )?error: (?<message>.+)/gm,
  /^(?:\S*ld\S*: )?(?<file>[^:\n]+):(?<line>\d+):(?:\(\S+\):)? (?<message>(?:undefined reference|multiple definition).+)/gm,
];

function diagnosticsIn(log: string, cwd: string, tree: string, patterns: RegExp[]): Diagnostic[] {
  const locate = (file: string): string | undefined => {
    const direct = resolve(cwd, file);
    if (isFile(direct)) return isInside(direct, tree) ? relative(tree, direct) : undefined;
    // The compiler ran in a folder that the log does not name.
    const tail = join('/', file);
    const matches = globSync(`**/*.${file.replace(/.*\W/, '') || 'c'}`, { cwd: tree }).filter((path) =>
      `/${path}`.endsWith(tail),
    );
    return matches.length === 1 ? matches[0] : undefined;
  };
  const found = new Map<string, Diagnostic>();
  for (const { groups } of [...PLACES, ...patterns].flatMap((pattern) =>
    [...log.matchAll(pattern)].slice(0, 20),
  )) {
    const file = locate(groups?.file ?? '');
    const diagnostic = file && {
      file,
      line: Number(groups?.line),
      message: clip(groups?.message ?? '', 500),
    };
    if (diagnostic) found.set(JSON.stringify(diagnostic), diagnostic);
  }
  return [...found.values()];
}

export function logOf(exit: Exit): string {
  return withoutMarks(stripVTControlCharacters(`${exit.stdout}\n${exit.stderr}`));
}

function tellingLine(lines: string[]): string {
  const isStatus = (line: string): boolean => /\*\*\* \[.*\] Error \d+$/.test(line);
  const said = lines.filter(
    (line) =>
      line !== '' && !isStatus(line) && !/^make.*(Leaving directory|not remade|Waiting for)/.test(line),
  );
  const at = said.findIndex((line) => /undefined reference|cannot find|\berror\b|\*\*\*/i.test(line));
  const telling =
    at < 0 ? [said.at(-1), lines.find(isStatus)] : said.slice(at, at + (said[at]?.endsWith(':') ? 2 : 1));
  return telling.filter(Boolean).join('\n');
}

export function buildFailure(
  argv: string[],
  exit: Exit,
  cwd: string,
  tree: string,
  patterns: RegExp[],
): BuildError {
  const log = logOf(exit)
    .replace(/^\{"reason":.*\n/gm, '')
    .trim();
  const diagnostics = diagnosticsIn(log, cwd, tree, patterns);
  const tidy = (text: string): string => text.replaceAll(`${tree}/`, '');
  const [first] = diagnostics;
  const lines = log.split('\n');
  const cause = first ? `${first.file}:${first.line}: ${first.message}` : tellingLine(lines);
  const [hint = 'Fix the error, or set `build` to the command that builds the tests.'] = HINTS.flatMap(
    ([pattern, advise]) => {
      const found = pattern.exec(log)?.[1];
      return found ? [advise(found)] : [];
    },
  );
  const command = argv[0] === 'sh' && argv[1] === '-ec' ? (argv[2] ?? '') : joinWords(argv.slice(0, 2));
  const problem = [`\`${clip(tidy(command), 120)}\` failed.`, clip(tidy(cause), 500)]
    .filter(Boolean)
    .join('\n');
  return new BuildError(
    problem,
    hint,
    tidy(
      lines
        .slice(-60)
        .map((line) => clip(line, 400))
        .join('\n'),
    ),
    diagnostics,
  );
}

// Guesses from a project's sources why a test behaves otherwise under Valgrind.
import { join, relative } from 'node:path';
import { hasEnding, isNamedAsTest, isSourceFile } from '../../model/roles.js';
import { SLOWER } from '../../model/wording.js';
import { withoutCommentsAndStrings } from '../../source/outline.js';
import { filesUnder, readIfPresent } from '../../system/files.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { onTest } from './request.js';

/** What a source may use that behaves otherwise under Valgrind, most telling first. */
const LIKELY_CAUSES: [RegExp, string][] = [
  [/\blong\s+double\b|\b(strtold|sqrtl|powl|LDBL_\w+)\b/, '`long double`, which has only 64 bits there'],
  [/\b(setrlimit|prlimit)\b/, '`setrlimit`, which Valgrind only emulates, or refuses'],
  [
    /\b(fesetround|fetestexcept|feenableexcept)\b/,
    'rounding modes and floating-point exceptions, which Valgrind ignores',
  ],
  [
    /\b(clock_gettime|gettimeofday|clock|time|alarm|u?sleep|nanosleep|getrusage|now|elapsed|\w*timeout|timedwait|wait_for)\s*\(/,
    `timing, since ${SLOWER}`,
  ],
];

const SCRIPT_CAUSES: [RegExp, string][] = [
  [/\bulimit +-/, '`ulimit`, which leaves Valgrind too little room'],
  [/\btimeout[ =]+[-\d]/, `a time limit, since ${SLOWER}`],
];

/** Looks in the sources that the program was made from, or in all of them for a script. */
function guess({ build, program, test }: PreparedTest): string {
  const made =
    program && test.sources && new Set(test.sources.map((path) => join(build.revision.sources, path)));
  const files = filesUnder(build.revision.sources);
  const code = files
    .filter((path) => isSourceFile(path) && (made?.has(path) ?? true))
    // A framework's header uses clocks and `long double` whatever the tests do.
    .filter((path) => !hasEnding(path, 'header') || !isNamedAsTest(relative(build.revision.sources, path)))
    .map((path) => withoutCommentsAndStrings(readIfPresent(path) ?? ''));
  const scripts = program
    ? []
    : files.filter((path) => hasEnding(path, 'script')).map((path) => readIfPresent(path) ?? '');
  const causes = [
    ...SCRIPT_CAUSES.filter(([pattern]) => scripts.some((text) => pattern.test(text))),
    ...LIKELY_CAUSES.filter(([pattern]) => code.some((text) => pattern.test(text))),
  ];
  return causes.length > 0
    ? `the likely cause is ${causes
        .slice(0, 2)
        .map(([, cause]) => cause)
        .join(', or else ')}`
    : 'Valgrind gave no reason. It changes timing, limits, addresses, the environment, and the size of what `strcmp` returns';
}

export const likelyCause = onTest(guess);

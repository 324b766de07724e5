import { unique } from '../../model/collections.js';
import type { TestCommand } from '../../project/test-command.js';
import type { Elf } from '../../system/elf.js';
import type { Environment } from '../../system/process.js';
import { catch2 } from './catch2.js';
import { check } from './check.js';
import { cmocka } from './cmocka.js';
import type { Framework, FrameworkSources, Reading, Transcript } from './framework.js';
import { googleTest } from './googletest.js';
import { libtest } from './libtest.js';
import { minunit } from './minunit.js';
import { tap } from './tap.js';
import { unity } from './unity.js';
import { placeIn, tallyIn } from './unknown.js';

/** The first that recognises an output reads it, so those with the loosest formats come last. */
export const FRAMEWORKS: Framework[] = [libtest, googleTest, catch2, cmocka, check, unity, minunit, tap];

/** Frameworks that projects copy in, and whose output we do not read. */
const OTHER_SOURCES: FrameworkSources = {
  path: /(^|\/)(doctest|greatest|munit)\.\w+$/i,
  text: /\b(DOCTEST|GREATEST|MUNIT)_/,
};

/** A script may start a program of any framework. */
export const SCRIPT_ENV: Environment = Object.fromEntries(
  FRAMEWORKS.flatMap(({ env, scriptEnv }) => Object.entries({ ...env, ...scriptEnv })),
);

/** Every line from which a framework's cases and failures are read has one of these. */
const TELLING =
  /\bok\b|fail|pass|skip|ignore|error|assert|panic|bail|test|check|\.\w+:\d+:|^(1\.\.|\[ RUN|\s*<|-{4}| +(left|right): | {4}\S+$)/im;

/** The lines to keep of a very long output. A build system's own patterns may match any. */
export function tellingLines({ expect = {} }: Pick<TestCommand, 'expect'>): RegExp {
  const patterns = [expect.passPatterns, expect.failPatterns, expect.skipPatterns];
  return patterns.some((some) => some?.length) ? /^/ : TELLING;
}

export function isFrameworkFile(path: string, read: () => string): boolean {
  return [OTHER_SOURCES, ...FRAMEWORKS.map(({ sources }) => sources)].some(
    (sources) => sources?.path.test(path) && sources.text.test(read()),
  );
}

export function definesCases(code: string): boolean {
  return FRAMEWORKS.some(({ definesCase }) => definesCase?.test(code));
}

/** `declared` is what the build system says. It wins, since a symbol's name may change with the next toolchain. */
export function frameworkOf(elf: Elf | undefined, declared?: string): Framework | undefined {
  return (
    FRAMEWORKS.find(({ name }) => elf && name === declared) ??
    FRAMEWORKS.find(({ symbol = [] }) => [symbol].flat().some((text) => elf?.mentions(text)))
  );
}

export function readTranscript(transcript: Transcript, known: Framework | undefined): Reading {
  const tidy = { ...transcript, stdout: transcript.stdout.replaceAll('\r\n', '\n') };
  for (const framework of [...(known ? [known] : []), ...FRAMEWORKS]) {
    const reading = framework.read(tidy);
    if (reading) return reading;
  }
  const printed = unique(
    `${tidy.stdout}\n${tidy.stderr}`.match(/^(?:FAIL|FAILED|FAILURE)(?::(?! *0\b).*)?$/gm) ?? [],
  );
  return {
    cases: [],
    failures: printed.map((message) => {
      const place = placeIn(message);
      return { message, ...place, tally: place.file ? undefined : tallyIn(message) };
    }),
    ran: undefined,
  };
}

// Tells a test from a driver: a program that is named like a test, and does nothing without a script's input.
import { unique } from '../../model/collections.js';
import { VARIABLE } from '../../system/protocol.js';
import type { TestCommand } from '../test-command.js';
import type { Recorded } from './recording.js';

/** The programs that were started in some other way than one of the guessed tests is. */
export function drivenPrograms(started: Recorded[], guessed: TestCommand[]): string[] {
  const isGuessed = ({ argv, fed }: Recorded): boolean =>
    !fed && argv.length === 1 && guessed.some((test) => test.argv[0] === argv[0]);
  return unique(started.filter((command) => !isGuessed(command)).flatMap(({ argv }) => argv[0] ?? []));
}

/** A variable's value in the form that the preload's `is_listed` reads. */
export function programList(programs: string[]): string {
  return programs.map((program) => `${program}\n`).join('');
}

/** Makes the test run these programs natively, since they are measured as tests of their own. */
export function leaving(test: TestCommand, programs: string[]): TestCommand {
  return { ...test, env: { ...test.env, [VARIABLE.elsewhere]: programList(programs) } };
}

/** The guessed tests that the suites do not drive, and then the suites. */
export function besideGuessed(
  suites: TestCommand[],
  guessed: TestCommand[],
  driven: Set<string>,
): TestCommand[] {
  const kept = guessed.filter(({ argv: [program = ''] }) => !driven.has(program));
  const programs = kept.flatMap(({ argv }) => argv[0] ?? []);
  return [...kept, ...suites.map((suite) => (kept.length > 0 ? leaving(suite, programs) : suite))];
}

import { stripVTControlCharacters } from 'node:util';
import { unique } from '../../model/collections.js';
import type { Failure, Frame, Outcome, Run } from '../../model/snapshot.js';
import { clip } from '../../model/wording.js';
import { markedCaseOf } from '../../project/cases/case-marks.js';
import { sharedLibraryHint } from '../../project/errors/failure.js';
import type { Expectation } from '../../project/test-command.js';
import { functionAt } from '../../source/outline.js';
import type { Exit } from '../../system/process.js';
import { mask } from '../../system/secrets.js';
import type { ReadFailure, Reading } from '../frameworks/framework.js';
import { readTranscript } from '../frameworks/list.js';
import { placeIn, printedFailures, tallyIn } from '../frameworks/unknown.js';
import type { Execution } from './execute.js';
import type { PreparedTest } from './prepared-test.js';

export interface RunReading {
  run: Run;
  caseOf: (frame: Frame) => string | undefined;
}

const TOO_MUCH_OUTPUT =
  'It prints over 64 MB of results, and a failure in the rest would be missed. Make it print less, or split it.';

function matchesAny(patterns: string[] | undefined, output: string): boolean {
  return (patterns ?? []).some((pattern) => {
    try {
      return new RegExp(pattern, 's').test(output);
    } catch {
      return output.includes(pattern);
    }
  });
}

function outcomeOf(exit: Exit, printedFailure: boolean, expect: Expectation = {}): Outcome {
  if (exit.timedOut) return 'timed-out';
  if (exit.signal) return expect.fails && expect.skipCode === 77 ? 'passed' : 'crashed';
  const output = exit.stdout + exit.stderr;
  const { passCode = 0 } = expect;
  if ((exit.code === expect.skipCode && exit.code !== passCode) || matchesAny(expect.skipPatterns, output))
    return 'skipped';
  const succeeded = expect.passPatterns?.length
    ? matchesAny(expect.passPatterns, output)
    : exit.code === passCode && (passCode !== 0 || !printedFailure);
  return (succeeded && !matchesAny(expect.failPatterns, output)) !== Boolean(expect.fails)
    ? 'passed'
    : 'failed';
}

/** Finds the line that a framework named, or for minunit the line that holds the message. */
function locate(failure: ReadFailure, { build, test, frames }: PreparedTest): Frame[] {
  const named = failure.file && frames.ownFile(frames.locate(failure.file, test.cwd));
  const stem = test.name.replace(/.*\//, '');
  const candidates = named
    ? [named]
    : unique(build.cases.map(({ file }) => file)).sort(
        (a, b) => Number(b.includes(stem)) - Number(a.includes(stem)),
      );
  for (const file of candidates) {
    const source = frames.source(file);
    const line =
      named && failure.line
        ? failure.line
        : source.lines.findIndex((text) => text.includes(JSON.stringify(failure.message))) + 1;
    if (line > 0)
      return [{ file, line, function: functionAt(source, line)?.name.replace(',', '.'), own: true }];
  }
  return [];
}

/** make's own last lines say only that a recipe failed. The loader's are about our libraries, in a 32-bit program. */
const NOT_THE_TESTS = /^make(\[\d+\])?: (\*\*\* \[|Leaving |Target )|^ERROR: ld\.so: .*\/grindgate-\w+\.so/;

function lastWords(output: string): string | undefined {
  return output
    .slice(-4000)
    .split('\n')
    .findLast((line) => line.trim() !== '' && !NOT_THE_TESTS.test(line))
    ?.trimEnd();
}

type Ending = Pick<Failure, 'signal' | 'exitStatus' | 'printed' | 'tally'>;

function describeExit(
  { code, signal, timedOut, stderr, stdout }: Exit,
  { test, machine }: PreparedTest,
): ReadFailure & Ending {
  if (timedOut)
    return {
      message: `it did not finish within ${test.timeout ?? machine.settings.timeout} seconds (\`timeout\`)`,
    };
  const [, file, line, assertion] =
    /: ([^\s:]+):(\d+): .*(Assertion `.*' failed)/.exec(stderr.slice(-4000)) ?? [];
  if (signal)
    return {
      message: `it was killed by ${signal}${assertion ? `: ${assertion}` : ''}`,
      signal,
      file,
      line: Number(line) || undefined,
    };
  if (test.expect?.passCode && !test.expect.fails)
    return {
      message: `it exited with status ${code ?? 0}, and is expected to exit with ${test.expect.passCode}`,
    };
  if (code === 0)
    return {
      message: test.expect?.fails
        ? 'it passed, and is expected to fail'
        : 'its output is not what the build system expects',
    };
  const last = lastWords(stderr) ?? lastWords(stdout) ?? stderr.trim().split('\n').at(-1);
  return { ...exitedWith(code, { ...placeIn(last ?? ''), message: last ?? '' }), tally: tallyIn(last ?? '') };
}

function exitedWith(code: number | null, { message, ...place }: ReadFailure): ReadFailure & Ending {
  const exitStatus = code ?? 0;
  return {
    ...place,
    message: `it exited with status ${exitStatus}${message && `: ${message}`}`,
    exitStatus,
    printed: message,
  };
}

function failuresOf(
  exit: Exit,
  prepared: PreparedTest,
  outcome: Outcome,
  reading: Reading,
): (ReadFailure & Ending)[] {
  if (outcome === 'passed' || outcome === 'skipped') return [];
  if (outcome === 'failed' && reading.failures.length > 0) return reading.failures;
  const printed =
    outcome === 'failed' && exit.code !== 0
      ? printedFailures(stripVTControlCharacters(`${exit.stdout}\n${exit.stderr}`))
      : [];
  return printed.length > 0
    ? printed.map((failure) => exitedWith(exit.code, failure))
    : [{ ...describeExit(exit, prepared), case: reading.failures.at(-1)?.case }];
}

export function emptyRun({ test, command, program, way }: PreparedTest, tool: string): Run {
  return {
    test: test.name,
    tool,
    command,
    program: program?.digest,
    apart: way.apart,
    outcome: 'passed',
    failures: [],
    cases: [],
    observations: [],
    notes: [],
    seconds: 0,
  };
}

/** Reads the verdict from the exit status, the output and the build system's expectations together. */
export function readOutcome(prepared: PreparedTest, { tool, exit, log, sample }: Execution): RunReading {
  const { test, program, framework, machine } = prepared;
  const transcript = {
    stdout: stripVTControlCharacters(exit.stdout),
    stderr: stripVTControlCharacters(exit.stderr),
    programHas: (text: string) => program?.has(text) ?? false,
  };
  const read = readTranscript(transcript, framework);
  // Cases that seem not to have run may just be among the lost lines.
  const reading = exit.lostLines
    ? { ...read, failures: read.failures.filter((failure) => failure.case) }
    : read;
  const caseOf = reading.caseOf ?? markedCaseOf(prepared.build.cases);
  const outcome = outcomeOf(exit, reading.failures.length > 0, test.expect);
  // Failures and cases are compared with stored ones, which are masked.
  const shown = (text: string): string => clip(mask(text).replaceAll(`${machine.workspace.tree}/`, ''), 500);
  const failures = failuresOf(exit, prepared, outcome, reading)
    .slice(0, 200)
    .map((failure): Failure => {
      const stack = locate(failure, prepared);
      const { signal, exitStatus, printed, tally } = failure;
      return {
        message: shown(failure.message),
        case: failure.case === undefined ? stack[0] && caseOf(stack[0]) : mask(failure.case),
        stack,
        signal,
        exitStatus,
        printed: printed ? shown(printed) : undefined,
        tally,
      };
    });
  const run: Run = {
    ...emptyRun(prepared, tool),
    outcome,
    failures,
    cases: reading.cases.map((item) => ({ ...item, name: mask(item.name) })),
    casesPassed: outcome === 'failed' && reading.ran ? Math.max(0, reading.ran - failures.length) : undefined,
    seconds: exit.seconds,
    sample,
    gaps: exit.lostLines ? [TOO_MUCH_OUTPUT] : undefined,
  };

  const library = exit.code === 127 && /error while loading shared libraries: ([^:]+)/.exec(exit.stderr)?.[1];
  // Valgrind calls a deliberate trap unrecognised too, but not unhandled.
  const instruction = /unhandled instruction.*/.exec(log)?.[0];
  if (library) run.unchecked = sharedLibraryHint(library);
  else if (instruction && outcome !== 'passed' && (exit.signal ?? 'SIGILL') === 'SIGILL')
    run.unchecked = `Valgrind ${machine.valgrind.version} cannot run one of its instructions (${clip(instruction, 80)}). Build without -march=native and AVX-512, or use a newer Valgrind.`;
  else if (reading.ran === 0 && outcome === 'passed') {
    if (framework?.mayBeEmpty) run.idle = true;
    else if (test.leftOut?.length || test.only) run.outcome = 'skipped';
    else run.unchecked = 'It ran 0 tests. Give it a test, or `exclude` it.';
  }
  const call = /WARNING: unhandled \S+ syscall: (\d+)/.exec(log)?.[1];
  if (call && outcome !== 'passed')
    run.valgrindSaid = `Valgrind ${machine.valgrind.version} does not know system call ${call}, and makes it fail. A newer Valgrind may know it`;
  return { run, caseOf };
}

/** Says why a tool left nothing that can be read. */
export function whyNoOutput(tool: string, { exit, log }: Execution): string {
  const said = /^valgrind: .*(?:\n(?:valgrind:| ).*){0,8}|FATAL: .*(?:\n.*){0,2}/m
    .exec(`${exit.stderr}\n${log}`)?.[0]
    .replace(/valgrind:|==\d+==/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (said?.includes('failed to start tool'))
    return `${tool} is missing from this Valgrind. Install a whole one: \`sudo apt-get install valgrind\`.`;
  if (said?.includes('function redirection'))
    return "Valgrind needs the C library's symbols. Install them: `sudo apt-get install libc6-dbg`.";
  if (/Private file creation failed|safe_fd/.test(`${exit.stderr}\n${log}`))
    return 'The limit on open files is too high for Valgrind. Run `ulimit -n 65536` first, or install util-linux, whose `prlimit` lowers it.';
  if (said)
    return `Valgrind stopped: ${clip(said, 400)} Check \`valgrind-args\` and \`suppressions\`, or try a newer Valgrind.`;
  const cause = exit.signal
    ? `the run was killed by ${exit.signal}`
    : 'the program was replaced by an exec, or Valgrind was stopped';
  return `The output of ${tool} is empty or truncated: ${cause}. Check the disk's space, the memory and any \`runner\`, or \`exclude\` the test.`;
}

export const IDLE_SCRIPT =
  "It started none of the project's programs, or only static ones, so nothing was measured.";

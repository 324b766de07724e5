import { resolve } from 'node:path';
import { combine } from '../../../model/combine.js';
import { SANITIZED_VARIANT } from '../../../model/request.js';
import type { Run } from '../../../model/snapshot.js';
import { UNOPTIMISED } from '../../../project/variant.js';
import { readStart } from '../../../system/files.js';
import { execute, type Execution } from '../../launch/execute.js';
import { readOutcome } from '../../launch/outcome.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { caseIn } from '../common/stacks.js';
import type { Driver } from '../tool.js';
import { parseAsan } from './parser.js';

const MAX_LOG_BYTES = 16 << 20;

/** An old error must not hide a new one behind it. */
const COMMON_OPTIONS = [
  'halt_on_error=0',
  'allocator_may_return_null=1',
  'verify_asan_link_order=0',
  'detect_odr_violation=0',
];

/** For a run that is only there to make detours. A local variable must stay on the stack, where leaks are searched from. */
export const QUIET_OPTIONS = [
  ...COMMON_OPTIONS,
  ...['detect_leaks=0', 'symbolize=0', 'detect_stack_use_after_return=0', 'suppress_equal_pcs=0'],
  ...['max_allocation_size_mb=512', 'malloc_context_size=0', 'print_legend=0'],
].join(':');

/** Leaks only say where memcheck should look again. So they fail no test, and no stale pointer on a stack may hide one. */
export const LEAK_OPTIONS = 'detect_leaks=1:exitcode=0:use_stacks=0:use_registers=0';

export function asanOptions(folder: string): string {
  return [
    ...COMMON_OPTIONS,
    `log_path=${folder}/asan.log`,
    'detect_leaks=0',
    'allow_addr2line=1',
    'stack_trace_format="frame\t%n\t%f\t%s\t%l\t%m"',
  ].join(':');
}

export function readAsan(prepared: PreparedTest, execution: Execution): Run {
  const { run, caseOf } = readOutcome(prepared, execution);
  const log = execution
    .files(/^asan\.log/)
    .map((path) => readStart(path, MAX_LOG_BYTES).toString())
    .join('\n');
  const locate = (path: string): string =>
    prepared.frames.locate(path, prepared.test.cwd) ?? resolve('/', path);
  // It cannot follow a switch between stacks, and then takes what is left of one for a red zone.
  const switchesStacks = log.includes('makecontext/swapcontext');
  run.observations = combine(parseAsan(log, prepared.frames, locate), 'add').map((seen) => ({
    ...seen,
    case: caseIn(seen.stack, caseOf),
    blindSpot: switchesStacks && seen.message.includes('stack-') ? 'coroutines' : undefined,
  }));
  if (prepared.program && !prepared.program.elf.mentions('__asan_init'))
    run.unchecked =
      'It was not built with AddressSanitizer. Have the build call the compiler by name, or through CC.';
  else if (
    /Shadow memory range interleaves|AddressSanitizer failed to allocate|CHECK failed/.test(
      log + execution.exit.stderr,
    )
  )
    run.unchecked =
      'AddressSanitizer could not start. Use a newer compiler, or `sudo sysctl vm.mmap_rnd_bits=28`.';
  return { ...run, cases: [] };
}

export const asan: Driver = {
  name: 'asan',
  variant: {
    ...UNOPTIMISED,
    name: SANITIZED_VARIANT,
    compilerFlags: [
      ...UNOPTIMISED.compilerFlags,
      '-fsanitize=address',
      '-fsanitize-recover=address',
      '-fno-omit-frame-pointer',
    ],
    // A call for each check compiles a fifth faster than the check written out.
    gccFlags: ['--param=asan-instrumentation-with-call-threshold=0'],
    // Programs that the build runs, such as configure's probes, need not free their memory.
    env: { ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0' },
    needsC: { feature: 'AddressSanitizer' },
  },
  debug: () => ({ gdbCommands: ['set environment ASAN_OPTIONS detect_leaks=0:abort_on_error=1', 'run'] }),

  measure: (prepared) =>
    execute(
      prepared,
      { tool: 'asan', env: (folder) => ({ ASAN_OPTIONS: asanOptions(folder) }) },
      (execution) => readAsan(prepared, execution),
    ),
};

import { resolve } from 'node:path';
import { combine } from '../../../model/combine.js';
import { readStart } from '../../../system/files.js';
import { execute } from '../../launch/execute.js';
import { readOutcome } from '../../launch/outcome.js';
import { caseIn } from '../common/stacks.js';
import type { Driver } from '../tool.js';
import { parseAsan } from './parser.js';

const MAX_LOG_BYTES = 16 << 20;

function options(folder: string): string {
  return [
    `log_path=${folder}/asan.log`,
    // An old error must not hide a new one behind it. Leaks are memcheck's.
    'halt_on_error=0',
    'detect_leaks=0',
    'allow_addr2line=1',
    'allocator_may_return_null=1',
    'verify_asan_link_order=0',
    'stack_trace_format="frame\t%n\t%f\t%s\t%l\t%m"',
  ].join(':');
}

export const asan: Driver = {
  name: 'asan',
  variant: {
    name: 'asan',
    compilerFlags: ['-fsanitize=address', '-fsanitize-recover=address', '-fno-omit-frame-pointer'],
    // Programs that the build runs, such as configure's probes, need not free their memory.
    env: { ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0' },
    needsC: { feature: 'AddressSanitizer' },
  },
  debug: () => ({ gdbCommands: ['set environment ASAN_OPTIONS detect_leaks=0:abort_on_error=1', 'run'] }),

  measure(prepared) {
    return execute(
      prepared,
      { tool: 'asan', env: (folder) => ({ ASAN_OPTIONS: options(folder) }) },
      (execution) => {
        const { run, caseOf } = readOutcome(prepared, execution);
        const log = execution
          .files(/^asan\.log/)
          .map((path) => readStart(path, MAX_LOG_BYTES).toString())
          .join('\n');
        const locate = (path: string): string =>
          prepared.frames.locate(path, prepared.test.cwd) ?? resolve('/', path);
        run.observations = combine(parseAsan(log, prepared.frames, locate), 'add').map((seen) => ({
          ...seen,
          case: caseIn(seen.stack, caseOf),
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
      },
    );
  },
};

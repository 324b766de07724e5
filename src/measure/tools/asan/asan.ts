import { resolve } from 'node:path';
import type { Observation, RelatedStack } from '../../../model/snapshot.js';
import { readStart } from '../../../system/files.js';
import { execute } from '../../execution/execute.js';
import type { Frames } from '../../execution/frames.js';
import { readOutcome } from '../../execution/outcome.js';
import { combine } from '../common/observations.js';
import { caseIn, trimStack } from '../common/read-errors.js';
import type { Tool } from '../tool.js';

const MAX_LOG_BYTES = 16 << 20;

function kindOf(type: string, access: string): string {
  if (/double-free|bad-free|attempting|mismatch/.test(type)) return 'invalid-free';
  return /WRITE/.test(access) ? 'invalid-write' : /READ/.test(access) ? 'invalid-read' : type.toLowerCase();
}

/** `locate` makes a path absolute: gcc's sanitizer prints it as the compiler was given it. */
export function parseAsan(log: string, frames: Frames, locate: (path: string) => string): Observation[] {
  return log
    .split(/^==\d+==ERROR: AddressSanitizer: /m)
    .slice(1)
    .map((report) => {
      const stacks: RelatedStack[] = [];
      const lines = (report.split(/^SUMMARY: /m)[0] ?? '').split('\n');
      lines.forEach((line, index) => {
        const [marker, depth, name, path = '', number, object] = line.split('\t');
        if (marker !== 'frame') return;
        if (depth === '0')
          stacks.push({
            label: (lines[index - 1] ?? '').replace(/0x[0-9a-f]+ ?| by thread T\d+|:$/g, '').trim(),
            stack: [],
          });
        const known = (text: string | undefined): string | undefined =>
          text === '<null>' ? undefined : text;
        stacks.at(-1)?.stack.push(
          frames.frame({
            function: known(name),
            path: known(path) && locate(path),
            line: Number(number) || undefined,
            object,
          }),
        );
      });
      const type = /^SUMMARY: AddressSanitizer: (\S+)/m.exec(report)?.[1] ?? /^\S*/.exec(report)?.[0] ?? '';
      const access = /^(READ|WRITE) of size \d+|(READ|WRITE) memory access/m.exec(report)?.[0] ?? '';
      const variable = /'([^']+)'(?: \(line \d+\))? <== Memory access|global variable '([^']+)'/.exec(report);
      const name = variable?.[1] ?? variable?.[2];
      return {
        kind: kindOf(type, access),
        message: [`AddressSanitizer: ${type}`, access.toLowerCase(), name && `next to \`${name}\``]
          .filter(Boolean)
          .join(', '),
        stack: trimStack(stacks[0]?.stack ?? []),
        related: stacks.slice(1).map(({ label, stack }) => ({ label, stack: trimStack(stack) })),
        count: 1,
      };
    });
}

export const asan: Tool = {
  variant: 'asan',
  measure(prepared) {
    const options = (folder: string): string =>
      [
        `log_path=${folder}/asan.log`,
        // An old error must not hide a new one behind it. Leaks are memcheck's.
        'halt_on_error=0',
        'detect_leaks=0',
        'allow_addr2line=1',
        'allocator_may_return_null=1',
        'verify_asan_link_order=0',
        'stack_trace_format="frame\t%n\t%f\t%s\t%l\t%m"',
      ].join(':');
    return execute(
      prepared,
      { pass: 'asan', env: (folder) => ({ ASAN_OPTIONS: options(folder) }) },
      (execution) => {
        const { run, caseOf } = readOutcome(prepared, 'asan', execution);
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

import type { Elf } from '../../system/elf.js';
import { MUSL_ADVICE } from '../../system/preloads.js';
import { runProjectProcess } from '../../system/project-process.js';
import { hasAllocatorLinkedIn, isRust } from './allocators.js';
import type { PreparedTest } from './prepared-test.js';

const SANITIZERS = [
  '__asan_init',
  '__tsan_init',
  '__msan_init',
  '__hwasan_init',
  'liblsan.so',
  '__lsan_init',
];
const REPLACED = 'It replaces the allocator, so memcheck sees no heap.';

export function isSanitized(elf: Elf): boolean {
  return SANITIZERS.some((symbol) => elf.mentions(symbol));
}

/** Why no Valgrind tool can run this program to any purpose. */
export function whyUnusable(elf: Elf): string | undefined {
  if (elf.foreign === '32-bit')
    return 'It is a 32-bit program, and only 64-bit ones can be checked. Build the same test without -m32 too, and `exclude` this one.';
  if (elf.foreign) return 'It is built for another processor. Build it for this one, or `exclude` it.';
  if (isSanitized(elf))
    return 'It is a sanitizer build, which Valgrind cannot run. Turn -fsanitize off with `build-args`; `tools: asan` makes a build of its own.';
  if (elf.interpreter.includes('musl')) return `It is built for musl. ${MUSL_ADVICE}`;
  if (!elf.debugInfo) return 'It is stripped, or has no debug info. Build it with -g, and do not strip it.';
  return undefined;
}

/** Why memcheck would see none of this program's allocations. `args` are the user's for memcheck. */
export function whyHeapIsHidden(elf: Elf, args: string[]): string | undefined {
  if (!elf.dynamic)
    return 'It is statically linked, so memcheck sees no heap. Link it without -static, or `exclude` it.';
  if (hasAllocatorLinkedIn(elf) && !isRust(elf))
    return `${REPLACED} Build the tests with the system allocator.`;
  // Valgrind replaces such a malloc where it is called, but not where the compiler inlined it.
  if (elf.defines('malloc') && !args.some((arg) => arg.startsWith('--soname-synonyms')))
    return `${REPLACED} Build the tests with the system allocator, or, if its malloc is never inlined, set \`valgrind-args: --soname-synonyms=somalloc=NONE\`.`;
  return undefined;
}

/** Like `whyHeapIsHidden`, for a framework whose programs must be started to tell. */
export async function probeAllocator({
  program,
  framework,
  machine,
  test,
  env,
}: PreparedTest): Promise<string | undefined> {
  const probe = framework?.allocatorProbe;
  if (!program || !probe?.isNeeded(program.elf)) return undefined;
  const { valgrind, workspace } = machine;
  const command = valgrind.command(
    { argv: ['--command-line-only=yes', '--vgdb=no', program.path, ...probe.args], cwd: test.cwd, env },
    workspace.io,
  );
  const { stderr } = await runProjectProcess(machine, test.name, command, { timeout: 120 });
  const allocations = Number(/total heap usage: ([\d,]+)/.exec(stderr)?.[1]?.replaceAll(',', ''));
  return allocations < probe.leastAllocations ? `${REPLACED} ${probe.advice}` : undefined;
}

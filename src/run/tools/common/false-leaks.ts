// The shipped suppressions. They are rules on whole stacks, not Valgrind patterns, so that they work alike on
// every version and can demand that the project's own code is nowhere in the stack.
import { innerFrames, isLoader, isThirdParty } from '../../../model/libraries.js';
import { isResource } from '../../../model/names.js';
import type { Frame, Observation } from '../../../model/snapshot.js';
import type { FalseLeakRule } from '../../frameworks/framework.js';
import { FRAMEWORKS } from '../../frameworks/list.js';

const RULES: FalseLeakRule[] = [
  // Rust 1.83 and later never free the main thread's handle.
  {
    kinds: /^leak-(possible|reachable)$/,
    allocator: /std::thread::.*(Thread>?::new|init_current)|3std6thread.*(6Thread3new|12init_current)/,
    anyCaller: true,
  },
  // Rust 1.89 and later keep each thread's guard range in a map, for the stack overflow message.
  { kinds: /^leak-/, allocator: /stack_overflow.*thread_info/, anyCaller: true },
  // glibc keeps a finished thread's stack and its thread-local table for the next thread.
  { kinds: /^leak-possible$/, allocator: /^(_dl_allocate_tls|allocate_dtv)$/ },
  ...FRAMEWORKS.flatMap(({ falseLeaks }) => falseLeaks ?? []),
];

function isUsers(frame: Frame): boolean {
  return (
    (frame.own && !/^(\w+::)?main$/.test(frame.function ?? '')) ||
    FRAMEWORKS.some(({ caseEntry }) => caseEntry?.test(frame.function ?? ''))
  );
}

function matches(rules: FalseLeakRule[], { kind, stack }: Observation): boolean {
  const inner = innerFrames(stack);
  return rules.some(
    (rule) =>
      rule.kinds.test(kind) &&
      inner.some((frame) => rule.allocator.test(frame.function ?? '')) &&
      (rule.anyCaller ?? !stack.some(isUsers)),
  );
}

/** What runs under one of these runs once in a process. */
const ONCE =
  /^(__)?pthread_once|^g_once_impl$|^CRYPTO_THREAD_run_once$|^<?(std::sys\w*::(sync::)?once::|once_cell::imp::)/;

/** The rules that name no library: what a runtime such as OpenMP, rayon, tokio or GLib keeps for itself. */
function isKeptByLibrary({ kind, stack }: Observation): boolean {
  const inner = innerFrames(stack);
  if (!isResource(kind)) return false;
  // A library set it up in its own initialiser, for the life of the process.
  if (inner.some((frame) => ONCE.test(frame.function ?? ''))) return true;
  const loading = inner.findIndex((frame) => frame.function === '_dl_init');
  if (loading >= 0 && inner.slice(0, loading).every(({ object }) => object)) return true;
  // Something still points into the block, and it is a library that made it.
  return (
    /^leak-(possible|reachable)$/.test(kind) && (inner.length === stack.length || inner.some(isThirdParty))
  );
}

/** The loader's string functions read whole words, as when it expands `$ORIGIN`. Valgrind has not replaced them all. */
function isLoadersRead({ kind, stack: [reader], related }: Observation): boolean {
  const allocator = related[0]?.stack.find(({ object }) => !object?.startsWith('vgpreload'));
  // With two stacks the block was freed, as by a second `dlclose`.
  const isLive = related.length === 1;
  return kind === 'invalid-read' && isLive && [reader, allocator].every((frame) => frame && isLoader(frame));
}

export function isFalseLeak(seen: Observation): boolean {
  return matches(RULES, seen) || isKeptByLibrary(seen) || isLoadersRead(seen);
}

/** The rules that hold even for a stack without its inlined frames, in which the user's code may not show. */
export function isRuntimeLeak(seen: Observation): boolean {
  return matches(
    RULES.filter(({ anyCaller }) => anyCaller),
    seen,
  );
}

// The shipped suppressions. They are rules on whole stacks, not Valgrind patterns, so that they work alike on
// every version and can demand that the project's own code is nowhere in the stack.
import type { Frame, Observation } from '../../../model/snapshot.js';

interface Rule {
  kinds: RegExp;
  /** The runtime's function that allocates. */
  allocator: RegExp;
  /** It may be called from the project's code, since the block is the runtime's whoever asks. */
  anyCaller?: boolean;
}

const RULES: Rule[] = [
  // Rust 1.83 and later never free the main thread's handle.
  {
    kinds: /^leak-possible$/,
    allocator: /std::thread::.*(Thread>?::new|init_current)|3std6thread.*(6Thread3new|12init_current)/,
    anyCaller: true,
  },
  // Rust 1.89 and later keep each thread's guard range in a map, for the stack overflow message.
  { kinds: /^leak-/, allocator: /stack_overflow.*thread_info/, anyCaller: true },
  // libtest's channels and thread-local state, on the main thread.
  { kinds: /^leak-possible$/, allocator: /test::test_main|4test.*test_main/ },
  // Check's message file and timers, and the registries of GoogleTest and Catch2.
  {
    kinds: /^(leak-|fd-leak)/,
    allocator: /^(setup_messaging|setup_pipe|timer_create|testing::internal::.*|Catch::.*)$/,
  },
  // glibc keeps a finished thread's stack and its thread-local table for the next thread.
  { kinds: /^leak-possible$/, allocator: /^(_dl_allocate_tls|allocate_dtv)$/ },
];

/** The entries through which a framework calls the user's case: anything above one may be the user's. */
const CASE_ENTRY = /TestBody|C_A_T_C_H|CATCH2_INTERNAL|test.*__rust_begin_short_backtrace|run_test/;

function isUsers(frame: Frame): boolean {
  return (frame.own && !/^(\w+::)?main$/.test(frame.function ?? '')) || CASE_ENTRY.test(frame.function ?? '');
}

function matches(rules: Rule[], { kind, stack }: Observation): boolean {
  const own = stack.findIndex((frame) => frame.own);
  const inner = own < 0 ? stack : stack.slice(0, own);
  return rules.some(
    (rule) =>
      rule.kinds.test(kind) &&
      inner.some((frame) => rule.allocator.test(frame.function ?? '')) &&
      (rule.anyCaller ?? !stack.some(isUsers)),
  );
}

export function isFalseLeak(seen: Observation): boolean {
  return matches(RULES, seen);
}

/** The rules that hold even for a stack without its inlined frames, in which the user's code may not show. */
export function isRuntimeLeak(seen: Observation): boolean {
  return matches(
    RULES.filter(({ anyCaller }) => anyCaller),
    seen,
  );
}

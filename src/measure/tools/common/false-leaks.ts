// The shipped suppressions. They are rules on whole stacks, not Valgrind patterns, so that they work alike on
// every version and can demand that the project's own code is nowhere in the stack.
import type { Frame, Observation } from '../../../model/snapshot.js';
import type { FalseLeakRule } from '../../frameworks/framework.js';
import { FRAMEWORKS } from '../../frameworks/list.js';

const RULES: FalseLeakRule[] = [
  // Rust 1.83 and later never free the main thread's handle.
  {
    kinds: /^leak-possible$/,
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

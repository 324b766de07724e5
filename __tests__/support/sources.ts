// Small programs, put together from their interesting lines.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, type Files } from './project.js';

const HEADERS = ['stdio', 'stdlib', 'string', 'unistd', 'fcntl']
  .map((name) => `#include <${name}.h>\n`)
  .join('');

/** `keep` lets a pointer escape, or the optimiser would delete its allocation. */
export const c = (code: string) =>
  `${HEADERS}#define keep(p) __asm__ volatile("" : : "g"(p) : "memory")\n${code}\n`;

export const main = (body: string, before = '') =>
  c(`${before}\nint main(int argc, char **argv) {\n${body}\n  return 0;\n}`);

/** A library with one function that frees what it takes, until `FREE` is removed. */
export const FREE = '  free(scratch);\n';
export const WORK = c(
  `int work(int size) {\n  char *scratch = malloc(size);\n  keep(scratch);\n${FREE}  return size;\n}`,
);
export const TEST_WORK = main('  if (work(24) != 24) return 1;', 'int work(int);');
export const WORK_FILES: Files = { 'work.c': WORK, 'test_work.c': TEST_WORK };

export const MINUNIT_H = readFileSync(join(ROOT, 'examples/list/tests/minunit.h'), 'utf8');

export function minunit(cases: Record<string, string>, before = '') {
  return c(`#include "minunit.h"
int tests_run;
${before}
${Object.entries(cases)
  .map(([name, body]) => `static char *${name}(void) {\n  ${body}\n  return NULL;\n}`)
  .join('\n')}
static char *all_tests(void) {
${Object.keys(cases)
  .map((name) => `  mu_run_test(${name});`)
  .join('\n')}
  return NULL;
}
int main(void) {
  char *complaint = all_tests();
  puts(complaint ? complaint : "ALL TESTS PASSED");
  printf("Tests run: %d\\n", tests_run);
  return complaint != NULL;
}`);
}

export const manifest = (name: string, rest = '') =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}`;

export const crate = (code: string): Files => ({ 'Cargo.toml': manifest('sample'), 'src/lib.rs': code });

let rustMinor: number | undefined;

/** Before Rust 1.84, a block that `vec!` allocates has the macro's line in the debug info, and not the caller's. */
export function forThisRust(code: string) {
  rustMinor ??= Number(execFileSync('rustc', ['--version'], { encoding: 'utf8' }).split('.')[1]);
  return rustMinor >= 84 ? code : code.replace(/vec!\[(\w+); (.+?)\]/g, '[$1].repeat($2)');
}

/** A Rust test whose global allocator takes nothing from malloc. */
export const BUMP = `use std::{alloc::*, sync::atomic::*};
struct Bump;
static mut ARENA: [u8; 1 << 24] = [0; 1 << 24];
static USED: AtomicUsize = AtomicUsize::new(0);
unsafe impl GlobalAlloc for Bump {
  unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
    let start = std::ptr::addr_of_mut!(ARENA).cast::<u8>().add(USED.fetch_add(layout.size() + layout.align(), Ordering::SeqCst));
    start.add(start.align_offset(layout.align()))
  }
  unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}
#[global_allocator]
static BUMP: Bump = Bump;
#[test]
fn forgets() { std::mem::forget(vec![1; 9]); }
`;

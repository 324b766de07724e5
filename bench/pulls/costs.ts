// Pull requests for the instruction gate: planted slowdowns, and changes that only move things or edit tests.
import type { Checked, Files } from '../../__tests__/support/project.js';
import { crate, minunit, MINUNIT_H } from '../../__tests__/support/sources.js';
import { seeded, shuffle } from './model.js';

const WORKS = ['sums', 'words', 'nodes', 'bytes'] as const;
const PERCENTS = [2, 2, 3, 5, 25, 300];
type Random = ReturnType<typeof seeded>;

interface Model {
  /** How much each function does, in percent. */
  amounts: Record<(typeof WORKS)[number], number>;
  unusedText: number;
  unusedData: number;
  scratch: number;
  order: string[];
  rows: number[];
  repeats: number;
}

export interface CostPull {
  title: string;
  base: Files;
  head: Files;
  /** The case that a planted slowdown is in. */
  slower: string | undefined;
}

const WORDS = Array.from({ length: 40 }, (_, at) => `"word number ${at}"`).join(', ');

function cFiles(
  { amounts, unusedText, unusedData, scratch, order, rows, repeats }: Model,
  level: number,
  isCpp: boolean,
): Files {
  const [ending, compiler] = isCpp ? ['cpp', '$(CXX)'] : ['c', '$(CC)'];
  const [acquire, release] = isCpp ? ['new char[200]', 'delete[] all[n]'] : ['malloc(200)', 'free(all[n])'];
  const bodies: Record<string, string> = {
    test_scratch: 'for (int n = 0; n < 50; n++) scratch();',
    test_sums: `for (unsigned n = 0; n < sizeof ROWS / sizeof *ROWS; n++) mu_assert("sum", sums(ROWS[n]) > 0);`,
    test_words: 'mu_assert("found", words("word number 7") > 0);'.repeat(repeats),
    test_nodes: 'mu_assert("made", nodes() > 0);',
    test_bytes: 'mu_assert("copied", bytes() > 0);',
  };
  return {
    Makefile: `tests/all_tests: tests/all_tests.${ending} src/work.${ending}\n\t${compiler} -O${level} -w $^ -o $@\n`,
    'tests/minunit.h': MINUNIT_H,
    [`tests/all_tests.${ending}`]: minunit(
      Object.fromEntries(order.map((name) => [name, bodies[name]])),
      `long sums(int), words(const char *), nodes(void), bytes(void);\nvoid scratch(void);\nstatic const int ROWS[] = {${rows.join(', ')}};`,
    ),
    [`src/work.${ending}`]: `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
char unused[${unusedData}] = {1};
void usage(void) { puts("${'x'.repeat(unusedText)}"); }
static const char *WORDS[] = {${WORDS}};
static char from[200000], to[200000];
void scratch(void) {
  char *volatile block = (char *)malloc(${scratch});
  free(block);
}
long sums(int step) {
  volatile long sum = 0;
  for (int n = 0; n < ${amounts.sums * 100}; n++) sum += step;
  return sum;
}
long words(const char *wanted) {
  long found = 0;
  for (volatile int round = 0; round < ${amounts.words}; round++)
    for (int n = 0; n < 40; n++) found += strcmp(WORDS[n], wanted) == 0;
  return found;
}
long nodes(void) {
  char *volatile all[10];
  for (int round = 0; round < ${amounts.nodes}; round++) {
    for (int n = 0; n < 10; n++) all[n] = ${acquire};
    for (int n = 0; n < 10; n++) ${release};
  }
  return 1;
}
long bytes(void) {
  volatile size_t size = ${amounts.bytes * 400}, length = 0;
  memset(from, 'a', size);
  for (int round = 0; round < 20; round++) length += strlen((char *)memcpy(to, from, size));
  return length;
}
`,
  };
}

function rustFiles(
  { amounts, unusedText, unusedData, scratch, order, rows, repeats }: Model,
  level: number,
): Files {
  const bodies: Record<string, string> = {
    test_scratch: 'for _ in 0..50 { scratch(); }',
    test_sums: 'for row in ROWS { assert!(sums(*row) > 0); }',
    test_words: 'assert!(words("word number 7") > 0);'.repeat(repeats),
    test_nodes: 'assert!(nodes() > 0);',
    test_bytes: 'assert!(bytes() > 0);',
  };
  const files = crate(`use std::hint::black_box;
#[used]
static UNUSED: [u8; ${unusedData}] = [1; ${unusedData}];
#[used]
static USAGE: &str = "${'x'.repeat(unusedText)}";
static WORDS: [&str; 40] = [${WORDS}];
pub fn scratch() {
    black_box(Vec::<u8>::with_capacity(${scratch}));
}
pub fn sums(step: u64) -> u64 {
    (0..${amounts.sums * 100}).map(|_| black_box(step)).sum()
}
pub fn words(wanted: &str) -> usize {
    (0..${amounts.words}).map(|_| black_box(&WORDS).iter().filter(|word| **word == black_box(wanted)).count()).sum()
}
pub fn nodes() -> usize {
    (0..${amounts.nodes}).map(|_| black_box([(); 10].map(|_| Vec::<u8>::with_capacity(200))).len()).sum()
}
pub fn bytes() -> usize {
    let from = vec![b'a'; black_box(${amounts.bytes * 400})];
    (0..20).map(|_| usize::from(black_box(from.clone()) == from)).sum()
}
#[cfg(test)]
mod tests {
    use super::*;
    const ROWS: &[u64] = &[${rows.join(', ')}];
${order.map((name) => `    #[test]\n    fn ${name}() {\n        ${bodies[name]}\n    }`).join('\n')}
}
`);
  return { ...files, 'Cargo.toml': `${files['Cargo.toml']}\n[profile.test]\nopt-level = ${level}\n` };
}

const HARMLESS: Record<string, (model: Model, random: Random) => unknown> = {
  'a longer unused string': (model, random) => (model.unusedText += 1 + random(4000)),
  'more unused data': (model, random) => (model.unusedData += 1 + random(4000)),
  'a smaller block': (model, random) => (model.scratch -= 16 * (1 + random(4))),
  'one more assertion': (model) => model.repeats++,
  'one more row': (model) => model.rows.push(9),
  'reordered cases': (model, random) => (model.order = shuffle(model.order, random)),
};

const LANGUAGES: Record<string, (model: Model, level: number) => Files> = {
  C: (model, level) => cFiles(model, level, false),
  'C++': (model, level) => cFiles(model, level, true),
  Rust: rustFiles,
};

/** For each language and level, `each` harmless pull requests and as many with a slowdown, each beside a harmless change. */
export function makeCostPulls(seed: number, each: number): CostPull[] {
  const random = seeded(seed);
  const names = Object.keys(HARMLESS);
  const make = (
    language: string,
    level: number,
    changes: string[],
    work?: (typeof WORKS)[number],
  ): CostPull => {
    const model: Model = {
      amounts: { sums: 100, words: 100, nodes: 100, bytes: 100 },
      unusedText: 1 + random(4000),
      unusedData: 1 + random(4000),
      scratch: 200,
      order: ['test_scratch', ...WORKS.map((name) => `test_${name}`)],
      rows: [1, 2],
      repeats: 1,
    };
    const base = LANGUAGES[language](model, level);
    const percent = PERCENTS[random(PERCENTS.length)];
    for (const name of changes) HARMLESS[name](model, random);
    if (work) model.amounts[work] += percent;
    return {
      title: `counts, ${language} -O${level}: ${[work && `${percent}% more ${work}`, ...changes].filter(Boolean).join('; ')}`,
      base,
      head: LANGUAGES[language](model, level),
      slower: work && `test_${work}`,
    };
  };
  return Object.keys(LANGUAGES).flatMap((language) =>
    [0, 2].flatMap((level) =>
      Array.from({ length: each }, (_, at) => [
        make(language, level, [...new Set([names[at % names.length], names[random(3)]])]),
        make(language, level, [names[random(names.length)]], WORKS[at % WORKS.length]),
      ]).flat(),
    ),
  );
}

export function gradeCost({ slower }: CostPull, { verdict, regressions, unjudged }: Checked): string {
  if ((verdict !== 'pass' && verdict !== 'fail') || unjudged) return 'error';
  if (!slower) return verdict === 'pass' ? 'right' : 'false block';
  if (verdict === 'pass') return 'miss';
  return regressions.length === 1 && regressions[0].case?.endsWith(slower) ? 'right' : 'wrong line';
}

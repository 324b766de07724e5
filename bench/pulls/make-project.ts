// The files of a C or C++ model.
import { minunit, MINUNIT_H } from '../../__tests__/support/sources.js';
import { groupBy } from '../../src/model/collections.js';
import { edit, type Model } from './model.js';

/** Adds lines before a function's last `return`. */
export const before = (model: Model, name: string, lines: string): void =>
  edit(model, name, /^ {2}return/m, `${lines}\n$&`);

export function renderMakeProject(
  { units, cases, level, extraTest }: Model,
  prelude: string,
  ending: 'c' | 'cpp',
): Record<string, string> {
  // The prelude declares a class's members.
  const prototypes = units
    .map(({ text }) => /^\w.*\)/m.exec(text)?.[0] ?? '')
    .filter((line) => !line.includes('::'));
  const test = (some: Model['cases']): string =>
    minunit(
      Object.fromEntries(some.map(([name, call]) => [name, `mu_assert("it gives a result", ${call} > 0);`])),
      '#include "api.h"',
    );
  const sources = [...groupBy(units, ({ file }) => file)].map(([file, some]) => [
    `src/${file}.${ending}`,
    `#include "api.h"\n\n${some.map(({ text }) => text).join('\n\n')}\n`,
  ]);
  return {
    ...Object.fromEntries(sources),
    Makefile: `FLAGS = -O${level} -w -Isrc\nall: $(basename $(wildcard tests/*.${ending}))\ntests/%: tests/%.${ending}\n\t${ending === 'c' ? '$(CC)' : '$(CXX)'} $(FLAGS) $< src/*.${ending} -o $@\n`,
    'src/api.h': prelude + prototypes.map((line) => `${line};\n`).join(''),
    'tests/minunit.h': MINUNIT_H,
    [`tests/main_tests.${ending}`]: test(cases),
    ...(extraTest && { [`tests/extra_tests.${ending}`]: test([['test_extra', 'run_all(3) + lose_each()']]) }),
  };
}

import { describe, expect, it } from 'vitest';
import { readableName } from '../../../src/model/function-names.js';
import { COMMENT_LIMIT, markdown } from '../../../src/render/markdown.js';
import { evidenceOf, leakAt, runOf, settle } from '../../support/evidence.js';

const comment = (...sides: Parameters<typeof evidenceOf>) =>
  markdown(settle(evidenceOf(...sides)).report, { limit: COMMENT_LIMIT });
const inTheOpen = (text: string) => text.split('<details>')[0];
const counted = (test: string, instructions: number) =>
  runOf(test, { tool: 'callgrind', metrics: { instructions } });

it('makes one table of many findings of one kind', () => {
  const observations = ['a.c', 'b.c', 'c.c', 'd.c'].map((file) => leakAt(file, 3));
  const text = comment([runOf('t')], [runOf('t', { observations })]);
  expect(text.match(/^### .*/gm)).toEqual(['### New leak in 4 places']);
  expect(inTheOpen(text).match(/^\| `\w\.c:3`/gm)).toHaveLength(4);
});

it('has no table of counts when nothing was counted', () => {
  const runs = [runOf('t', { cases: [{ name: 'a', outcome: 'passed' }] })];
  expect(comment(runs, runs)).not.toMatch(/\||Instruction/);
});

it('shows only the tests that moved, of 200', () => {
  const runs = (extra: number) =>
    Array.from({ length: 200 }, (_, at) => counted(`t${at}`, 1000 + (at === 77 ? extra : 0)));
  const text = comment(runs(0), runs(900));
  expect(text.match(/`t\d+`/g)).toEqual(['`t77`']);
  expect(text).toContain('199 tests did not move.');
});

describe('the costs', () => {
  /** `copy` spends more in libraries, and `f` less in its own code. */
  function report(extra: number, observations = [], limits = []) {
    const profiled = (library: number, cost: number) => ({
      ...counted('t', 10_000 + library + cost),
      profile: {
        functions: [
          { name: 'copy', file: 'b.c', cost: 10, calls: 1, library },
          { name: 'f', file: 'a.c', cost, calls: 1, library: 0 },
        ],
        edges: [],
      },
    });
    const evidence = evidenceOf(
      [runOf('t'), profiled(100, 50)],
      [runOf('t', { observations }), profiled(100 + extra, 45)],
    );
    evidence.policy.limits = limits;
    return markdown(settle(evidence).report, { limit: COMMENT_LIMIT });
  }
  const functionsIn = (text: string) => text.match(/(?<=^\| `)(copy|f)(?=`)/gm) ?? [];

  it('have a row for library calls alone only if they explain much', () => {
    expect([functionsIn(report(20)), functionsIn(report(5000))]).toEqual([['f'], ['copy', 'f']]);
  });

  it('are folded beside a leak, without the rows that repeat it', () => {
    const text = report(5000, [leakAt('a.c', 3)]);
    expect(text).toMatch(/<summary>Instruction counts[^]*\| `t` \|/);
    expect([inTheOpen(text).includes('| --'), functionsIn(text)]).toEqual([false, []]);
  });

  it('stay in the open where they are over the limit, with their cause', () => {
    const text = report(60, [], [{ metric: 'instructions', percent: 0.1 }]);
    expect(inTheOpen(text)).toMatch(/### Over the limit[^]*`copy`.*only its library calls cost more/);
  });
});

it.each([
  ['list_push', 'list_push'],
  ['int ns::List<int, std::allocator<int> >::at(int) const', 'ns::List::at'],
  ['(anonymous namespace)::parse(std::basic_string<char> const&)', 'parse'],
  ['Text::operator<<(char const*)', 'Text::operator<<'],
  ['bool operator<(Key const&, Key const&)', 'operator<'],
  ['Box<int>::operator bool() const', 'Box::operator bool'],
  ['sort_all(std::vector<int>&)::{lambda(int, int)#1}::operator()(int, int) const', 'sort_all::{lambda}'],
  ['Name::text[abi:cxx11]() const', 'Name::text'],
  ['<app::list::List<T> as core::ops::drop::Drop>::drop', 'List::drop'],
  ['app::parse::<impl core::str::FromStr for app::Point>::from_str', 'parse::Point::from_str'],
  ['app::deep::parse::number::{{closure}}', 'parse::number::{closure}'],
  ['<app::List<fn() -> u8>>::push::<u8>', 'List::push'],
  ['(below main)', '(below main)'],
])('shortens %s', (symbol, name) => {
  expect(readableName(symbol)).toBe(name);
});

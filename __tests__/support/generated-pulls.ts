// Plays one refactor or one defect of the accuracy run, alone.
import { expect, it } from 'vitest';
import { makePull, open, type LANGUAGES } from '../../bench/pulls/pulls.js';

type Language = (typeof LANGUAGES)[number];

/** Every test here leaks, and a quick start would only have it run twice. */
const SHORTCUTS = '--shortcuts=head-first,fork,compile-once';

const withLevels = (names: object) =>
  Object.keys(names).map((name, at) => [name, at % 2 === 0 ? 2 : 0] as const);

export function testEachRefactor(language: Language) {
  it.each(withLevels(language.refactors).filter(([name]) => !name.includes('reveals')))(
    'finds nothing new in a change that %s (-O%i)',
    async (name, level) => {
      const result = await open(makePull(language, level, 2, [name])).memcheck(SHORTCUTS);
      expect(result).toMatchObject({ verdict: 'pass', fresh: [] });
      expect(result.findings.length).toBeGreaterThan(3);
    },
  );
}

export function testEachDefect(language: Language) {
  it.each(withLevels(language.defects))('blocks %s, at its line (-O%i)', async (name, level) => {
    const pull = makePull(language, level, 3, [], name);
    expect(await open(pull).memcheck(SHORTCUTS)).toMatchObject({
      code: 1,
      fresh: [{ ...pull.planted, blocking: true }],
    });
  });
}

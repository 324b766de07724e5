// Each refactor and each defect of the accuracy run, alone.
import { describe, expect, it } from 'vitest';
import { c } from '../../../bench/pulls/c.js';
import { LANGUAGES, makePull, open } from '../../../bench/pulls/pulls.js';

/** Every test here leaks, and a quick start would only have it run twice. */
const SHORTCUTS = '--shortcuts=head-first,fork,compile-once';

describe.each(LANGUAGES)('in $name', (language) => {
  const numbered = (names: object) =>
    Object.keys(names).map((name, at) => [name, at % 2 === 0 ? 2 : 0] as const);

  it('keeps every old leak "existing" through all the refactors that can be combined', async () => {
    const refactors = Object.keys(language.refactors).filter(
      (name) => !/inlines|mends|reformats|reveals/.test(name),
    );
    const result = await open(makePull(language, 0, 1, refactors)).withFaults();
    expect(result).toMatchObject({ verdict: 'pass', fresh: [] });
    expect(new Set(result.findings.map(({ status }) => status))).toEqual(new Set(['existing']));
  });

  it.each(language === c ? numbered(language.refactors).filter(([name]) => !name.includes('reveals')) : [])(
    'finds nothing new in a change that %s (-O%i)',
    async (name, level) => {
      const result = await open(makePull(language, level, 2, [name])).memcheck(SHORTCUTS);
      expect(result).toMatchObject({ verdict: 'pass', fresh: [] });
      expect(result.findings.length).toBeGreaterThan(3);
    },
  );

  it.each(numbered(language.defects))('blocks %s, at its line (-O%i)', async (name, level) => {
    const pull = makePull(language, level, 3, [], name);
    expect(await open(pull).memcheck(SHORTCUTS)).toMatchObject({
      code: 1,
      fresh: [{ ...pull.planted, blocking: true }],
    });
  });
});

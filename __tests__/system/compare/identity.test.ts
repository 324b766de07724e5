// The accuracy run's refactors all at once, and its defects in C. The extended tests have the rest.
import { describe, expect, it } from 'vitest';
import { c } from '../../../bench/pulls/c.js';
import { LANGUAGES, makePull, open } from '../../../bench/pulls/pulls.js';
import { testEachDefect } from '../../support/generated-pulls.js';

describe.each(LANGUAGES)('in $name', (language) => {
  it('keeps every old leak "existing" through all the refactors that can be combined', async () => {
    const refactors = Object.keys(language.refactors).filter(
      (name) => !/inlines|mends|reformats|reveals/.test(name),
    );
    const result = await open(makePull(language, 0, 1, refactors)).withFaults();
    expect(result).toMatchObject({ verdict: 'pass', fresh: [] });
    expect(new Set(result.findings.map(({ status }) => status))).toEqual(new Set(['existing']));
  });

  if (language === c) testEachDefect(language);
});

import { describe } from 'vitest';
import { c } from '../../bench/pulls/c.js';
import { LANGUAGES } from '../../bench/pulls/pulls.js';
import { testEachDefect, testEachRefactor } from '../support/generated-pulls.js';

describe.each(LANGUAGES)('in $name', (language) => {
  if (language === c) testEachRefactor(language);
  else testEachDefect(language);
});

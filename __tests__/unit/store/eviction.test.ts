import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { evict } from '../../../src/store/eviction.js';
import { temporary } from '../../support/project.js';

it('drops the oldest entries when the cache outgrows its limit', () => {
  const folder = temporary();
  for (const age of [1, 2, 3]) {
    writeFileSync(join(folder, `${age}`), 'x'.repeat(10));
    utimesSync(join(folder, `${age}`), 100 - age, 100 - age);
  }
  evict(folder, 25);
  expect(readdirSync(folder)).toEqual(['1', '2']);
});

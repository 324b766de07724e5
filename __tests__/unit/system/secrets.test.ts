import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clip } from '../../../src/model/wording.js';
import { copyMasked, masked } from '../../../src/system/output.js';
import { learnFromVariables, mask } from '../../../src/system/secrets.js';
import { joinWords } from '../../../src/model/shell-words.js';
import { SEEDED } from '../../support/damage.js';
import { temporary } from '../../support/project.js';

const SPELLINGS = [
  (text: string) => text,
  (text: string) => joinWords([text]),
  (text: string) => JSON.stringify(text),
  (text: string) => encodeURIComponent(text),
  (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  (text: string) => Buffer.from(text).toString('latin1'),
  (text: string) => clip(text, text.length - 1),
];

it('hides a secret however it is escaped or cut short', () => {
  const middles = fc
    .string({ unit: fc.constantFrom(...'aZ9 "\'\\&<>/+=$*.(%é'), maxLength: 6 })
    .filter((text) => !text.includes('***'));
  fc.assert(
    fc.property(middles, fc.constantFrom(...SPELLINGS), (middle, spell) => {
      learnFromVariables({ API_TOKEN: `start${middle}finish` });
      expect(mask(`before ${spell(`start${middle}finish`)} after`)).toMatch(
        /^before ["']?\*\*\*["'…]? after$/,
      );
    }),
    SEEDED,
  );
});

it.each(['', 'u:', 'user:', 'admin:'])('hides it in Base64, behind %j', (user) => {
  learnFromVariables({ DB_PASSWORD: 'open-sesame-please' });
  expect(mask(`Basic ${btoa(`${user}open-sesame-please`)}`)).toMatch(/^Basic \w{0,8}\*\*\*$/);
});

it('hides each line of a key, and a short value only where something is set to it', () => {
  learnFromVariables({ SSH_KEY: 'MIIfirstline\nMIIsecondline\n', CARD_PIN: '4711' });
  expect(mask('MIIsecondline --code=4711, 4711 bytes')).toBe('*** --code=***, 4711 bytes');
});

it.each([
  ['--password=Tr0ub4dor', '--password=***'],
  ['--api-key 12ab34cd56', '--api-key ***'],
  ['UPLOAD_TOKEN=12ab-34cd56 make', 'UPLOAD_TOKEN=*** make'],
  ['postgres://app:letmein@db/app', 'postgres://app:***@db/app'],
  [
    '--token=identifier --key=row-17-of-20 --password-file=a/b.txt',
    '--token=identifier --key=row-17-of-20 --password-file=a/b.txt',
  ],
  ['token=next_token(p);', 'token=next_token(p);'],
])('shows %s as %s', (text, shown) => expect(mask(text)).toBe(shown));

it("does not take a key file's path, an author or a switch for a secret", () => {
  learnFromVariables({ KEY_FILE: '/usr/bin', GIT_AUTHOR_NAME: 'somebody', USE_AUTH: 'enabled' });
  expect(mask('/usr/bin/cc somebody enabled')).toBe('/usr/bin/cc somebody enabled');
});

it('leaves the words alone that give a report its meaning', () => {
  learnFromVariables({ PASSWORD: 'failed' });
  expect(masked({ tests: [{ outcome: 'failed', message: 'it failed' }] })).toEqual({
    tests: [{ outcome: 'failed', message: 'it ***' }],
  });
});

it('copies a large file byte for byte, but for a secret that lies where it is cut into pieces', () => {
  learnFromVariables({ API_TOKEN: 'across-the-cut' });
  const [from, to] = ['from', 'to'].map((name) => join(temporary(), name));
  const filler = Buffer.alloc((4 << 20) - 5, Buffer.of(0xff, 0, 10));
  writeFileSync(from, Buffer.concat([filler, Buffer.from('across-the-cut\n')]));
  copyMasked(from, to);
  expect(readFileSync(to).equals(Buffer.concat([filler, Buffer.from('***\n')]))).toBe(true);
});

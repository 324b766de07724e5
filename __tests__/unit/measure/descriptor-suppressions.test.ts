import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tidySuppressions } from '../../../src/config/suppression-text.js';
import {
  descriptorSuppressions,
  isSuppressed,
} from '../../../src/run/tools/common/descriptor-suppressions.js';
import { SEEDED } from '../../support/damage.js';

const stackOf = (...names: string[]) => names.map((name) => ({ function: name }));

it('reads only the suppressions of descriptors', () => {
  const text = '{\n a\n Memcheck:Leak\n fun:malloc\n}\n{\n b\n CoreError:FdNotClosed\n ...\n fun:start\n}\n';
  expect(descriptorSuppressions(tidySuppressions(text, 'known.supp'))).toEqual([['...', 'fun:start']]);
});

it('matches a stack as a regular expression of the same lines does', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const line = fc.oneof(name, fc.constantFrom('*', '...'));
  fc.assert(
    fc.property(fc.array(name), fc.array(line, { minLength: 1, maxLength: 5 }), (names, words) => {
      const pattern = words.map((word) => ({ '*': '.', '...': '.*' })[word] ?? word).join('');
      const lines = words.map((word) => (word === '...' ? word : `fun:${word}`));
      expect(isSuppressed(stackOf(...names), lines)).toBe(new RegExp(`^${pattern}`).test(names.join('')));
    }),
    SEEDED,
  );
});

it('matches a mangled name with the demangled one', () => {
  const lines = ['fun:_ZN3net6Socket4openEv'];
  expect(isSuppressed(stackOf('net::Socket::open()'), lines)).toBe(true);
  expect(isSuppressed(stackOf('net::Pipe::open()'), lines)).toBe(false);
});

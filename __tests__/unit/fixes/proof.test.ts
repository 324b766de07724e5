import { expect, it } from 'vitest';
import { patchOf } from '../../../src/judge/fixes/patch.js';
import { objectionToRun } from '../../../src/judge/fixes/proof.js';
import { leakAt, runOf } from '../../support/evidence.js';

const patch = patchOf(new Map(), []);
const [alone, withAnother] = [leakAt('a.c', 3), { ...leakAt('a.c', 3), indirect: true }];
const harmOf = (before, after) =>
  objectionToRun(patch, [], runOf('t', { observations: before }), runOf('t', { observations: after })).harm;

it('objects to a fix after which a block is lost by itself, and no longer with its owner', () => {
  expect(harmOf([withAnother], [alone])).toHaveLength(1);
});

it('does not object if a block that was lost anyway is now lost with another, unless more are lost', () => {
  expect(harmOf([alone], [withAnother])).toEqual([]);
  expect(harmOf([alone], [alone, withAnother])).toHaveLength(1);
});

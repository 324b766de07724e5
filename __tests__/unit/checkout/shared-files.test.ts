import { expect, it } from 'vitest';
import { hasSharedFiles, type WorkingTree } from '../../../src/checkout/working-tree.js';

const tree = (shared: string[], inner?: WorkingTree) =>
  ({
    shared: shared.map((name) => Buffer.from(name)),
    submodules: new Map(inner ? [['lib', inner]] : []),
  }) as WorkingTree;

it('knows of a file outside git at any depth of submodules', () => {
  expect(hasSharedFiles(tree([], tree([])))).toBe(false);
  expect(hasSharedFiles(tree([], tree([], tree(['keys.h']))))).toBe(true);
});

import { describe, expect, it } from 'vitest';
import { itFindsTheSame } from '../../support/every-valgrind.js';
import { project } from '../../support/project.js';
import { main } from '../../support/sources.js';

describe("the system's Valgrind", () => itFindsTheSame([]));

it('keeps a kind of error that it has no name for', async () => {
  const repo = project({ 'test_a.c': main('  volatile long size = -5;\n  keep(malloc(size));') });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    code: 1,
    findings: [{ kind: 'fishy-value', ...repo.at('test_a.c', 'malloc') }],
  });
});

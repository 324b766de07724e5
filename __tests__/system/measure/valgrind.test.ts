import { describe, expect, it } from 'vitest';
import { itFindsTheSame } from '../../support/every-valgrind.js';
import { project } from '../../support/project.js';
import { main } from '../../support/sources.js';

describe("the system's Valgrind", () => itFindsTheSame([]));

it('keeps a kind of error that it has no name for', async () => {
  const repo = project({
    'test_a.c': main('  char text[9] = "abc";\n  volatile int size = 4;\n  strncpy(text + 1, text, size);'),
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    code: 1,
    findings: [{ kind: 'overlap', ...repo.at('test_a.c', 'strncpy') }],
  });
});

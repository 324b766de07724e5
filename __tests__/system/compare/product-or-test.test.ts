import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { main } from '../../support/sources.js';

const TOOL = main('  for (int n = 0; n < 1000; n++)\n    keep(n);');

it.each([
  [
    'a script',
    { Makefile: 'all: tool\n', 'tool.test': '#!/bin/sh\n./tool a\n', '.grindgate.yml': 'tests: tool.test\n' },
  ],
  [
    'a command',
    {
      'CMakeLists.txt':
        'project(a C)\nenable_testing()\nadd_executable(tool tool.c)\nadd_test(tool tool a)\n',
    },
  ],
])('blocks a slower product when %s that tests it has its name', async (_, files) => {
  const repo = project({ ...files, 'tool.c': TOOL }).edit('tool.c', '1000', '9000');
  expect(await repo.check('--tools=callgrind', '--max-regression=5')).toMatchObject({
    code: 1,
    reach: { changed: 1, run: 1 },
  });
});

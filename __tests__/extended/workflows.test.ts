import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { workflows } from '../support/docs.js';
import { example, ROOT, run, temporary, tool } from '../support/project.js';

const lint = (path: string) => run([tool('node', 'actionlint'), path], ROOT);

it.each(workflows)('has a workflow in %s that passes actionlint', async (_, text) => {
  const path = join(temporary(), 'workflow.yml');
  writeFileSync(path, text);
  expect(await lint(path)).toMatchObject({ code: 0, stdout: '' });
});

it('has `grindgate init` write a workflow that passes actionlint', async () => {
  const repo = example('list', 'lib');
  await repo.grindgate(['init', 'lib']);
  expect(await lint(join(repo.dir, '.github/workflows/grindgate.yml'))).toMatchObject({
    code: 0,
    stdout: '',
  });
});

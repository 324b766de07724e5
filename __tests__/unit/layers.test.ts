import { join } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, it } from 'vitest';
import { ROOT } from '../support/project.js';

const eslint = new ESLint({
  cwd: ROOT,
  overrideConfig: ts.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === 'grindgate/layers',
});

it.each([
  ['config/values.ts', "import { a } from '../system/protocol.js';", undefined],
  ['config/values.ts', "import { a } from '../run/focus.js';", 'config/ may import only'],
  ['plan/order.ts', "import type { A } from '../run/focus.js';", undefined],
  ['plan/order.ts', "import { a } from '../run/focus.js';", 'plan/ may import only'],
  ['judge/judge.ts', "import { a } from 'node:fs';", 'judge/ is pure'],
  ['model/collections.ts', "import type { A } from './combine.js';", 'in a circle'],
])('in %s, judges `%s`', async (file, text, complaint) => {
  const [{ messages }] = await eslint.lintText(text, { filePath: join(ROOT, 'src', file) });
  expect(messages.map(({ message }) => message)).toEqual(
    complaint ? [expect.stringContaining(complaint)] : [],
  );
});

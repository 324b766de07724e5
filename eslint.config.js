import { readdirSync } from 'node:fs';
import { URL } from 'node:url';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** Each folder, and the others that it may import. Data flows one way, so no two of them import each other. */
const MAY_IMPORT = {
  model: [],
  system: ['model'],
  source: ['model'],
  checkout: ['model', 'system'],
  render: ['model'],
};

const FOLDERS = readdirSync(new URL('src', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

function layer([folder, allowed]) {
  const others = FOLDERS.filter((name) => name !== folder && !allowed.includes(name));
  const exceptions = allowed.filter((name) => name.endsWith('.js')).map((path) => `(?!${path})`);
  const patterns = [
    {
      regex: `^(\\.\\./)+${exceptions.join('')}((${others.join('|')})/|[\\w-]+\\.js$)`,
      message: `${folder}/ may import only: ${allowed.join(', ') || 'its own files'}.`,
    },
  ];
  if (!['system', 'checkout'].includes(folder))
    patterns.push({
      regex: '^node:(?!crypto$|path$)',
      message: `${folder}/ is pure: it uses no files, processes or clock.`,
    });
  return { files: [`src/${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist/', '.tools/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // system/output.ts masks what is printed.
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.property.name="write"]:matches([callee.object.name=/^std/], [callee.object.property.name=/^std/][callee.object.computed=false]):not([arguments.0.value=""])',
          message: 'Use `print` from system/output.ts.',
        },
      ],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  Object.entries(MAY_IMPORT).map(layer),
);

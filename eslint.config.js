import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const SOURCE = join(import.meta.dirname, 'src');

/** Each folder, and the others that it may import. With `type:` it may import only their types. */
const MAY_IMPORT = {
  model: [],
  source: ['model'],
  system: ['model'],
  config: ['model', 'system'],
  checkout: ['model', 'system'],
  project: ['model', 'source', 'system', 'config', 'checkout'],
  run: ['model', 'source', 'system', 'config', 'checkout', 'project'],
  judge: ['model', 'source'],
  plan: ['model', 'source', 'judge', 'type:config', 'type:run'],
  render: ['model'],
  page: ['model'],
  store: ['model', 'system', 'config', 'checkout', 'project', 'run', 'render'],
  github: ['model', 'system', 'config', 'type:checkout', 'render', 'store'],
  setup: ['model', 'system', 'config', 'checkout', 'project', 'run', 'plan', 'store'],
  commands: [
    'model',
    'system',
    'config',
    'checkout',
    'project',
    'run',
    'judge',
    'plan',
    'render',
    'store',
    'setup',
    'check.ts',
  ],
};

/** These read no file, start no process and have no clock. */
const PURE = ['model', 'source', 'judge', 'plan', 'render'];

const resolved = (file, name) => join(dirname(file), name.replace(/\.js$/, '.ts'));
const folderOf = (file) => relative(SOURCE, file).split('/')[0];

const importsRead = new Map();
function importsOf(file) {
  if (!importsRead.has(file)) {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    importsRead.set(
      file,
      [...text.matchAll(/ from '(\.[^']*)';/g)].map(([, name]) => resolved(file, name)),
    );
  }
  return importsRead.get(file);
}

/** The files through which one file comes to import another, if it does. */
function pathBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = pathBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

function whyForbidden(file, name, isType) {
  const own = folderOf(file);
  if (!name.startsWith('.'))
    return (
      PURE.includes(own) &&
      /^node:(?!crypto$|path$)/.test(name) &&
      `${own}/ is pure, so it cannot use ${name}.`
    );
  const target = resolved(file, name);
  const circle = pathBetween(target, file);
  if (circle)
    return `These import each other in a circle: ${circle.map((path) => relative(SOURCE, path)).join(', ')}.`;
  const other = folderOf(target);
  if (own === other || own.endsWith('.ts')) return undefined;
  const allowed = MAY_IMPORT[own];
  const isAllowed = allowed.includes(other) || (isType && allowed.includes(`type:${other}`));
  return !isAllowed && `${own}/ may import only: ${allowed.join(', ') || 'its own files'}.`;
}

const layers = {
  create(context) {
    const check = (node) => {
      if (!node.source?.value) return;
      const isType = (node.importKind ?? node.exportKind) === 'type';
      const message = whyForbidden(context.filename, node.source.value, isType);
      if (message) context.report({ node, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

for (const entry of readdirSync(SOURCE, { withFileTypes: true }))
  if (entry.isDirectory() && !(entry.name in MAY_IMPORT))
    throw new Error(`Give src/${entry.name}/ its layer in eslint.config.js.`);

export default defineConfig(
  { ignores: ['dist/', '.tools/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    plugins: { grindgate: { rules: { layers } } },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'grindgate/layers': 'error',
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
  {
    files: PURE.map((folder) => `src/${folder}/**/*.ts`),
    rules: {
      'no-restricted-globals': [
        'error',
        'process',
        'performance',
        'Date',
        'setTimeout',
        'setInterval',
        'fetch',
      ],
    },
  },
);

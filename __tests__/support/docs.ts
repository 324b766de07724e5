import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { ROOT } from './project.js';

export const readText = (path: string) => readFileSync(join(ROOT, path), 'utf8');
export const pages = globSync(['*.md', 'docs/*.md', 'examples/*.md'], { cwd: ROOT });
const blocks = pages.flatMap((page) =>
  [...readText(page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => [page, text]),
);
const isWorkflow = ([, text]: string[]) => /^jobs:/m.test(text);
export const workflows = [
  ...globSync(['.github/workflows/*', 'examples/workflows/*'], { cwd: ROOT }).map((path) => [
    path,
    readText(path),
  ]),
  ...blocks.filter(isWorkflow),
];

export const settingsExamples = blocks.filter((block) => !isWorkflow(block));

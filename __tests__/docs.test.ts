import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { generatedFiles } from '../scripts/generated.js';
import { admit, parseValues } from '../src/config/settings.js';
import { ROOT, run, temporary, tool } from './support/project.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const pages = globSync(['*.md', 'docs/*.md', 'examples/*.md'], { cwd: ROOT });
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => [page, text]),
);
const isWorkflow = ([, text]: string[]) => /^jobs:/m.test(text);
const workflows = [
  ...globSync(['.github/workflows/*', 'examples/workflows/*'], { cwd: ROOT }).map((path) => [
    path,
    read(path),
  ]),
  ...blocks.filter(isWorkflow),
];

it('has action.yml, the JSON Schema and the reference as the one list of settings makes them', async () => {
  for (const [path, text] of Object.entries(await generatedFiles())) expect(read(path), path).toBe(text);
  const { inputs, runs } = parse(read('action.yml'));
  expect(Object.keys(inputs).filter((name) => 'default' in inputs[name])).toEqual(['github-token']);
  expect(runs.using).toBe('node24');
});

it.each(workflows)('has a workflow in %s that passes actionlint, with inputs that exist', async (_, text) => {
  const path = join(temporary(), 'workflow.yml');
  writeFileSync(path, text);
  expect(await run([tool('node', 'actionlint'), path], ROOT)).toMatchObject({ code: 0, stdout: '' });
  const steps = Object.values(parse(text).jobs)
    .flatMap(({ steps }) => steps)
    .filter(({ uses }) => /grindgate|^\.\/$/.test(uses));
  expect(steps.length).toBeGreaterThan(0);
  for (const step of steps)
    expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(
      expect.arrayContaining(Object.keys(step.with ?? {})),
    );
});

it.each(blocks.filter((block) => !isWorkflow(block)))(
  'shows settings in %s that can be read',
  (page, text) => {
    expect(() => parseValues(admit(parse(text), 'file', page))).not.toThrow();
  },
);

it.each(pages)('links %s only to files that exist', (page) => {
  const targets = [...read(page).matchAll(/\]\(([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

it("has a demo that blocks, with the README's finding", async () => {
  const { code, stdout } = await run(['npm', 'run', 'demo'], ROOT, {
    ...process.env,
    XDG_CACHE_HOME: temporary(),
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining('exit status 1')]);
  const quoted = [...read('README.md').matchAll(/^> (by \w+ {2}\S+:\d+|[\d,]+ bytes in \d+ blocks)/gm)].map(
    ([, line]) => line,
  );
  expect(quoted).toHaveLength(5);
  for (const line of quoted) expect(stdout).toContain(line);
});

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { generatedFiles } from '../../scripts/generated.js';
import { BUILD_SYSTEMS } from '../../src/project/systems/list.js';
import { parseValues, withKnownNames } from '../../src/config/read.js';
import { FRAMEWORKS } from '../../src/run/frameworks/list.js';
import { NAMED_TOOLS } from '../../src/model/tools.js';
import { METRICS } from '../../src/model/names.js';
import { pages, readText, settingsExamples, workflows } from '../support/docs.js';
import { ROOT } from '../support/project.js';

it('has action.yml, the JSON Schema and the reference as the one list of settings makes them', async () => {
  for (const [path, text] of Object.entries(await generatedFiles())) expect(readText(path), path).toBe(text);
  const { inputs, runs } = parse(readText('action.yml'));
  expect(Object.keys(inputs).filter((name) => 'default' in inputs[name])).toEqual(['github-token']);
  expect(runs.using).toBe('node24');
});

it.each(workflows)('has a workflow in %s with inputs that exist', (_, text) => {
  const steps = Object.values(parse(text).jobs)
    .flatMap(({ steps }) => steps)
    .filter(({ uses }) => /grindgate|^\.\/$/.test(uses));
  expect(steps.length).toBeGreaterThan(0);
  for (const step of steps)
    expect(Object.keys(parse(readText('action.yml')).inputs)).toEqual(
      expect.arrayContaining(Object.keys(step.with ?? {})),
    );
});

it.each(settingsExamples)('shows settings in %s that can be read', (page, text) => {
  expect(() => parseValues(withKnownNames(parse(text), 'file', page))).not.toThrow();
});

it.each(pages)('links %s only to files that exist', (page) => {
  const targets = [...readText(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

it.each(pages)('links %s only to headings that exist', (page) => {
  const anchorsIn = (path: string) =>
    [...readText(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readText(page).matchAll(/\]\((?!https:)([^)#]*)#([^)]+)/g)].filter(
    ([, target, anchor]) => !anchorsIn(target ? join(dirname(page), target) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

it.each([
  ['docs/tools.md', [...NAMED_TOOLS.map(({ name }) => name), ...METRICS]],
  ['docs/projects.md', [...FRAMEWORKS, ...BUILD_SYSTEMS].map(({ name }) => name)],
])('names all that there is in the tables of %s', (page, names) => {
  const firstColumn = readText(page)
    .match(/^\|[^|]*/gm)
    .join();
  expect(names.filter((name) => !firstColumn.includes(name))).toEqual([]);
});

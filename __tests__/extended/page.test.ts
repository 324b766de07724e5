import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { findProgram } from '../../src/system/files.js';
import { example } from '../support/project.js';

it('shows the finding at its source line, sorts, zooms, follows the colour scheme, and asks for nothing', async () => {
  const { out } = await example('list').patch().check();
  expect(readdirSync(join(out, 'tool-output/head/tests_list_tests'))).toContainEqual(
    expect.stringMatching(/^callgrind\.out\.\d+$/),
  );
  const browser = await chromium.launch({
    executablePath: findProgram('google-chrome') ?? findProgram('chromium'),
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const seen: string[] = [];
  page
    .on('request', (request) => seen.push(request.url()))
    .on('pageerror', (error) => seen.push(error.message))
    .on('console', (message) => seen.push(message.text()));
  await page.goto(`file://${out}/report.html`);
  expect(await page.textContent('h1')).toBe('grindgate blocked: 1 new leak');
  expect(await page.locator('.finding[open] .source .here').allTextContents()).toEqual([
    expect.stringContaining('free(node)'),
    expect.stringContaining('strdup(text)'),
  ]);

  const heads = async () =>
    (await page.locator('#functions td:nth-child(4)').allTextContents()).map((text) =>
      Number(text.replaceAll(',', '')),
    );
  const unsorted = await heads();
  await page.click('#functions th:nth-child(4)');
  expect(await heads()).toEqual(unsorted.toSorted((a, b) => b - a));
  await page.click('#functions th:nth-child(4)');
  expect(await heads()).toEqual(unsorted.toSorted((a, b) => a - b));

  const frame = (name: string) => page.locator(`#flame g[name="${name}"] rect`).first();
  const width = async (name: string) => Math.round((await frame(name).boundingBox()).width);
  const whole = await width('all');
  expect(await width('list_clear')).toBeLessThan(whole / 2);
  expect(await frame('list_clear').getAttribute('fill')).not.toBe(
    await frame('list_push').getAttribute('fill'),
  );
  await frame('list_clear').click({ force: true });
  await expect.poll(() => width('list_clear'), { timeout: 20_000 }).toBe(whole);

  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await paper()).toBe('rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await paper()).toBe('rgb(16, 20, 24)');
  expect(seen).toEqual([`file://${out}/report.html`]);
});

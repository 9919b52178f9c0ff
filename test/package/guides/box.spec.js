import { expect, test } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { savePictures } from './save-pictures.js';

let kit, view, problems;

test.beforeEach(async ({ page }) => {
  // The kit is one file with no imports, so the app need not know of it.
  const path = fileURLToPath(import.meta.resolve('scene-elements/testing'));
  await page.route('**/kit.js', (route) => route.fulfill({ path }));
  problems = [];
  page.on(
    'console',
    (message) => message.text().startsWith('[scene-elements]') && problems.push(message.text()),
  );
  await page.goto('/');
  kit = await page.evaluateHandle(() => import('/kit.js'));
  view = await page.waitForSelector('scene-view:defined');
});

test.afterEach(() => expect(problems).toEqual([]));

test('turns blue when clicked', async ({ page }) => {
  const { clientX, clientY } = await kit.evaluate(async ({ pointAt }, view) => {
    const { clientX, clientY } = await pointAt(view, 'box');
    return { clientX, clientY };
  }, view);
  await page.mouse.click(clientX, clientY);
  expect(await kit.evaluate(({ readPixel }, view) => readPixel(view), view)).toEqual([0, 0, 255, 255]);
});

test('looks like its stored picture', async () => {
  const stored = await readFile('pictures/box.png', 'base64').catch(() => '');
  const comparison = await kit.evaluate(
    ({ comparePicture }, [view, stored]) => comparePicture(view, `data:image/png;base64,${stored}`),
    [view, stored],
  );
  if (!comparison.matches) savePictures('box', comparison);
  expect(comparison.matches, comparison.message).toBe(true);
});

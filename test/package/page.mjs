import assert from 'node:assert/strict';
import { PNG } from 'pngjs';

/** `problems` collects warnings, errors and requests to any other origin. */
export async function openPage(browser, url) {
  const page = await browser.newPage({ viewport: { width: 480, height: 320 } });
  page.setDefaultTimeout(20_000);
  const problems = [];
  page.on('console', (message) => {
    if (!['warning', 'error'].includes(message.type()) || message.text().includes('Lit is in dev mode'))
      return;
    problems.push(`${message.text()} (${message.location().url})`);
  });
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('request', (request) => {
    const { protocol, origin } = new URL(request.url());
    if (protocol.startsWith('http') && origin !== new URL(url).origin)
      problems.push(`fetched ${request.url()}`);
  });
  await page.goto(url);
  await page.waitForFunction(() => customElements.get('scene-view'));
  return { page, problems };
}

/** What the screen shows of a view, once it is ready. */
export async function screenshotOf(view) {
  await view.evaluate((element) => element.ready);
  return PNG.sync.read(await view.screenshot());
}

export function pixelOf({ width, data }, { x, y }) {
  return [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
}

export function assertPixel(picture, point, expected, tolerance = 2) {
  const actual = pixelOf(picture, point);
  const close = actual.every((value, i) => Math.abs(value - expected[i]) <= tolerance);
  assert.ok(close, `The pixel at ${point.x}, ${point.y} is ${actual}, and should be ${expected}.`);
}

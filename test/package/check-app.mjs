// Looks at the user's app in the browser. The arguments are its folder, and how the package got there.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serveFolders } from '../../scripts/static-server.mjs';
import { SKY } from './assets.mjs';
import { check } from './harness.mjs';
import { assertPixel, openPage, pixelOf, screenshotOf } from './page.mjs';

const [folder, source] = process.argv.slice(2);

const srgbByte = (linear) => 255 * (1.055 * linear ** (1 / 2.4) - 0.055);

/** Khronos PBR Neutral only takes 0.04 off a colour as dim as the sky. */
const SKY_BYTES = SKY.map((value) => srgbByte(value - 0.04));

/** Where the camera, at 0 0.5 3 with a field of 65 degrees, shows the point 1, y, 0. */
function screenPoint(y) {
  const distance = Math.hypot(0.5, 3);
  const pixelsPerMetre = 64 / Math.tan((32.5 * Math.PI) / 180) / (distance - (y * 0.5) / distance);
  return { x: Math.round(96 + pixelsPerMetre), y: Math.round(64 - ((y * 3) / distance) * pixelsPerMetre) };
}

/** By Lambert's law, under the sky and the light's 3 lux. The margin is for the surface's 4% of gloss. */
function assertLit(picture, point, cosine) {
  const [red, green, blue] = pixelOf(picture, point);
  const expected = srgbByte(0.8 * (SKY[0] + (3 * cosine) / Math.PI));
  const right = Math.abs(red - expected) <= 8 && Math.max(green, blue) < red / 3;
  assert.ok(right, `${[red, green, blue]} is not a red of ${expected}.`);
}

async function checkPage(way, url, bundled) {
  const { page, problems } = await openPage(browser, url);
  const name = `${source}, ${way}`;

  await check(`${name}: draws the first scene, and moves it`, async () => {
    const view = page.locator('#first');
    const [low, high] = [screenPoint(-0.25), screenPoint(0.75)];
    const before = await screenshotOf(view);
    assertLit(before, low, 0.5 / Math.hypot(0.5, 1, 0.5));
    assertPixel(before, high, SKY_BYTES);
    // The square rises by half a metre, and turns by 45 degrees, which leaves it edge on to the light.
    await view.evaluate((element) => element.step(Math.PI / 4));
    const after = await screenshotOf(view);
    assertLit(after, high, 0);
    assertPixel(after, low, SKY_BYTES);
  });

  await check(`${name}: draws a Draco and a KTX2 model`, async () => {
    const picture = await screenshotOf(page.locator('#compressed'));
    assertPixel(picture, { x: 48, y: 64 }, [0, 255, 0]);
    assertPixel(picture, { x: 144, y: 44 }, [255, 255, 0]);
    assertPixel(picture, { x: 144, y: 84 }, [0, 0, 255]);
    assertPixel(picture, { x: 96, y: 64 }, [255, 255, 255]);
  });

  if (bundled) {
    await check(`${name}: shares the app's Lit`, async () => {
      assert.deepEqual(await page.evaluate(() => [window.sharesLit, window.litElementVersions.length]), [
        true,
        1,
      ]);
    });
  } else {
    await check(`${name}: works with the testing kit`, async () => {
      const pixel = await page.evaluate(async () => {
        const { click, mount, readPixel } = await import('/lib/module/testing.js');
        const view = await mount('<box-3d name="box" unlit></box-3d>', { width: 32 });
        view.addEventListener('click', ({ target }) => (target.color = 'blue'));
        await click(view, 'box');
        return readPixel(view);
      });
      assert.deepEqual(pixel, [0, 0, 255, 255]);
    });
  }
  await check(`${name}: no warning, and nothing from a third party`, () => assert.deepEqual(problems, []));
  await page.close();
}

const { createServer } = await import(pathToFileURL(join(folder, 'node_modules/vite/dist/node/index.js')));
const development = await createServer({
  root: folder,
  logLevel: 'warn',
  server: { host: '127.0.0.1', port: 0 },
  optimizeDeps: { force: true },
});
await development.listen();
const built = await serveFolders({
  '/': join(folder, 'dist'),
  '/lib/': join(folder, 'node_modules/scene-elements/dist'),
});
const browser = await launchBrowser();
try {
  await checkPage('script tag', `${built.url}/script-tag.html`, false);
  await checkPage("Vite's dev server", development.resolvedUrls.local[0], true);
  await checkPage("Vite's build", `${built.url}/`, true);
} finally {
  await Promise.all([browser.close(), built.close(), development.close()]);
}

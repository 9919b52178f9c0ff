// The built bundle on pages that the test runner cannot make: other headers, origins and browsers.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { browserArgs, findBrowser, launchBrowser } from '../../../scripts/browser.mjs';
import { serveFolders } from '../../../scripts/static-server.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const pages = mkdtempSync(`${tmpdir()}/scene-elements-`);
const folders = { '/': pages, '/dist': `${here}../../../dist` };
const STRICT = "default-src 'self'; require-trusted-types-for 'script'";
const server = await serveFolders(folders, { headers: { 'access-control-allow-origin': '*' } });
const strictServer = await serveFolders(folders, { headers: { 'content-security-policy': STRICT } });
const markup = readFileSync(`${here}scene.html`, 'utf8');
const script = (url, more = '') => `<script type="module" src="${url}" ${more}></script>`;
const BUNDLE = '/dist/scene-elements.js';

/** Opens the scene with these scripts, and fails on anything that the page logs. */
async function onPage(
  browser,
  { scripts = script(BUNDLE), origin = server.url, before, expectedLog },
  check,
) {
  const page = await browser.newPage({ viewport: { width: 160, height: 120 } });
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  page.on('pageerror', (error) => logged.push(String(error)));
  writeFileSync(`${pages}/scene.html`, markup.replace('<scene-view', `${scripts}<scene-view`));
  if (before) await page.addInitScript(before);
  await page.goto(`${origin}/scene.html`);
  await page.evaluate(() =>
    customElements.whenDefined('scene-view').then(() => document.querySelector('scene-view').ready),
  );
  await check(page);
  assert.deepEqual(
    logged.filter((text) => !expectedLog?.test(text)),
    [],
  );
  await page.close();
}

async function showsTheBox(page) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  assert.deepEqual(
    [at(80, 50), at(12, 12)],
    [
      [255, 0, 0],
      [0, 255, 0],
    ],
  );
}

const worksWithoutGpu = (cause) => async (page) => {
  const found = await page.evaluate(async () => {
    const view = document.querySelector('scene-view');
    await view.step(1);
    const { left, top, width, height } = view.getBoundingClientRect();
    return {
      status: view.status,
      turned: Math.round(view.scene.entity('box').worldMatrix[2]),
      picked: view.pick(left + width / 2, top + height / 2)?.entity.name,
    };
  });
  assert.deepEqual(found, { status: 'unsupported', turned: -1, picked: 'box' });
  assert.ok(await page.getByText(cause).isVisible());
};

// The name leads to this machine, but unlike localhost it is not a secure context.
const browser = await launchBrowser(['--host-resolver-rules=MAP plain.test 127.0.0.1']);
const cases = {
  'under a strict policy and Trusted Types': () => onPage(browser, { origin: strictServer.url }, showsTheBox),
  'from another origin': () =>
    onPage(
      browser,
      { origin: server.url.replace('127.0.0.1', 'localhost'), scripts: script(server.url + BUNDLE) },
      showsTheBox,
    ),
  'with the script twice': () =>
    onPage(browser, { scripts: script(BUNDLE, 'async') + script(`${BUNDLE}?again`) }, showsTheBox),
  'over the page, where it is transparent': () =>
    onPage(browser, {}, async (page) => {
      await page.evaluate(async () => {
        const view = document.querySelector('scene-view');
        document.body.style.background = 'blue';
        view.background = null;
        view.querySelector('ground-shadow').remove();
        view.querySelector('box-3d').opacity = 0.2;
        await view.ready;
      });
      const { data, width } = PNG.sync.read(await page.screenshot());
      assert.deepEqual([...data.subarray((50 * width + 80) * 4, (50 * width + 80) * 4 + 3)], [51, 0, 204]);
    }),
  'when the pixel ratio changes': () =>
    onPage(browser, {}, async (page) => {
      const session = await page.context().newCDPSession(page);
      for (const [deviceScaleFactor, width, expected] of [
        [1.5, 176, 240],
        [3, 116, 200],
      ]) {
        await session.send('Emulation.setDeviceMetricsOverride', {
          width,
          height: 120,
          deviceScaleFactor,
          mobile: false,
        });
        await page.waitForFunction(
          (wanted) =>
            document.querySelector('scene-view').shadowRoot.querySelector('canvas').width === wanted,
          expected,
        );
      }
    }),
  'on a plain-http page': () =>
    onPage(browser, { origin: server.url.replace('127.0.0.1', 'plain.test') }, worksWithoutGpu('plain http')),
  'in a browser without WebGPU': () =>
    onPage(browser, { before: () => delete Navigator.prototype.gpu }, worksWithoutGpu('does not have')),
  async 'without an adapter'() {
    const args = browserArgs.filter((arg) => !/webgpu|vulkan|swiftshader/i.test(arg));
    const bare = await chromium.launch({
      executablePath: await findBrowser(),
      args: [...args, '--disable-gpu'],
    });
    await onPage(bare, { expectedLog: /adapter|WebGPU/ }, worksWithoutGpu('no graphics adapter')).finally(
      () => bare.close(),
    );
  },
};

let failed = 0;
for (const [name, run] of Object.entries(cases)) {
  await run().catch((error) => {
    failed++;
    console.log(`FAILED ${name}`, error);
  });
}
await browser.close();
await Promise.all([server.close(), strictServer.close()]);
rmSync(pages, { recursive: true });
console.log(`${Object.keys(cases).length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

// Refuses each chunk that a model and its environment need, on the built bundle, and then lets it through.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { withMadeSite } from '../../../bench/harness/made-site.mjs';

/** Runs in the page. Loads both files under a new URL, and gives the codes of the errors. */
async function loadFiles(query) {
  const view = document.querySelector('scene-view');
  const codes = [];
  view.addEventListener('error', (event) => codes.push(event.error.code), true);
  view.environmentLight = `sky.hdr?${query}`;
  view.innerHTML = `<model-3d src="skinned.glb?${query}" animation="Turn"></model-3d>`;
  await view.ready;
  return { codes: [...new Set(codes)], triangles: view.stats.triangles };
}

/** Gives a function that waits until the page has no request open, and starts none in its next two frames. */
function watchRequests(page) {
  let [started, ended] = [0, 0];
  page.on('request', () => started++);
  page.on('requestfinished', () => ended++);
  page.on('requestfailed', () => ended++);
  const nextFrame = () => page.evaluate(() => new Promise(requestAnimationFrame));
  return async () => {
    let endedBefore;
    do {
      endedBefore = ended;
      await nextFrame();
      await nextFrame();
    } while (started > endedBefore);
  };
}

await withMadeSite(async ({ browser, pageUrl }) => {
  const url = pageUrl('<scene-view paused></scene-view>');
  async function open() {
    const page = await browser.newPage({ viewport: { width: 64, height: 64 } });
    await page.goto(url);
    await page.evaluate(() => document.querySelector('scene-view').ready);
    return page;
  }

  const first = await open();
  const chunks = [];
  first.on('request', (request) => request.url().endsWith('.js') && chunks.push(request.url()));
  const whole = await first.evaluate(loadFiles, 'first');
  await first.close();
  assert.deepEqual(whole.codes, []);
  assert.ok(whole.triangles >= 12 && chunks.length > 0);

  for (const chunk of chunks) {
    const page = await open();
    const quiet = watchRequests(page);
    await page.route(chunk, (route) => route.abort());
    assert.deepEqual((await page.evaluate(loadFiles, 'first')).codes, ['network'], `without ${chunk}`);
    // The first failure ends the load. An import that is still under way would fail the next one too.
    await quiet();
    await page.unroute(chunk);
    assert.deepEqual(await page.evaluate(loadFiles, 'again'), whole, `once ${chunk} is there`);
    await page.close();
    console.log(`ok - ${basename(chunk)}`);
  }
});

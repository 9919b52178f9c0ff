// Tries the decoders of the script-tag build as pages serve it: from either origin, and under policies.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serveFolders } from '../../scripts/static-server.mjs';
import { writeSite } from './site.mjs';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const site = await mkdtemp(join(tmpdir(), 'scene-elements-decoders-'));
const dist = join(site, 'dist');
await build({ logLevel: 'warn', build: { outDir: dist } });
const foreign = await serveFolders({ '/': dist }, { headers: { 'access-control-allow-origin': '*' } });
await writeSite(site, `${foreign.url}/scene-elements.js`);
const browser = await launchBrowser();

/** Runs in the page, before its scripts. */
function observe() {
  window.seen = { workers: new Set(), errors: [], violations: [] };
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    window.seen.workers.add(this);
    postMessage.call(this, message);
  };
  addEventListener('error', (event) => window.seen.errors.push(event.error?.message), true);
  addEventListener('securitypolicyviolation', (event) =>
    window.seen.violations.push(event.effectiveDirective),
  );
}

/** Runs in the page. The colours are those of the three squares and the background. */
async function look() {
  const view = document.querySelector('scene-view');
  await view.ready;
  const { data, width } = await view.snapshot();
  const hexDigit = (byte) => Math.round(byte / 17).toString(16);
  const colorAt = ([x, y]) => [0, 1, 2].map((i) => hexDigit(data[(y * width + x) * 4 + i])).join('');
  const colors = [
    [25, 24],
    [48, 24],
    [71, 24],
    [2, 2],
  ].map(colorAt);
  return { ...window.seen, workers: window.seen.workers.size, colors };
}

async function visit(file, policy) {
  const server = await serveFolders(
    { '/': site },
    { headers: policy ? { 'content-security-policy': policy } : {} },
  );
  const page = await browser.newPage();
  const [uncaught, logged, requested] = [[], [], []];
  page.on('pageerror', (error) => uncaught.push(error.message));
  page.on(
    'console',
    (message) => ['warning', 'error'].includes(message.type()) && logged.push(message.text()),
  );
  page.on('request', (request) => requested.push(request.url().replace(/^blob:/, '')));
  try {
    await page.addInitScript(observe);
    await page.goto(`${server.url}/${file}`);
    const seen = await page.evaluate(look);
    assert.deepEqual(uncaught, []);
    assert.deepEqual(
      requested.filter((url) => ![server, foreign].some((own) => url.startsWith(own.url))),
      [],
    );
    return { ...seen, logged, requested };
  } finally {
    await page.close();
    await server.close();
  }
}

async function expectDrawn(file, policy, { inWorkers }) {
  const { colors, errors, workers, violations, logged } = await visit(file, policy);
  assert.deepEqual(errors, []);
  assert.deepEqual(colors, ['f00', '0f0', '00f', 'ff0']);
  assert.equal(workers, inWorkers ? 4 : 0);
  if (inWorkers) assert.deepEqual([...violations, ...logged], []);
}

const STRICT = "default-src 'self'; require-trusted-types-for 'script'";
const WASM = `${STRICT}; script-src 'self' 'wasm-unsafe-eval'`;

const TESTS = {
  async 'the vendored decoders match the installed releases'() {
    execFileSync(process.execPath, ['scripts/vendor-decoders.mjs', '--check']);
  },

  'a script tag': () => expectDrawn('own.html', '', { inWorkers: true }),
  'another origin': () => expectDrawn('foreign.html', '', { inWorkers: true }),
  'a strict policy': () =>
    expectDrawn('own.html', `${WASM}; trusted-types lit-html scene-elements`, { inWorkers: true }),
  'another origin under a strict policy': () =>
    expectDrawn('foreign.html', `${WASM} ${foreign.url}; worker-src blob: ${foreign.url}`, {
      inWorkers: true,
    }),
  'another origin where blobs are forbidden': () =>
    expectDrawn('foreign.html', `${WASM} ${foreign.url}`, { inWorkers: false }),
  'a Trusted Types list without our name': () =>
    expectDrawn('own.html', `${WASM}; trusted-types lit-html`, { inWorkers: false }),
  'no workers': () => expectDrawn('own.html', `${WASM}; worker-src 'none'`, { inWorkers: false }),

  async 'blocked WebAssembly is explained, and .exr still loads'() {
    for (const policy of [STRICT, `${STRICT}; worker-src 'none'`]) {
      const { colors, errors, logged } = await visit('own.html', policy);
      const explained = [...errors, ...logged].filter((message) =>
        message.includes("add 'wasm-unsafe-eval'"),
      );
      for (const name of ['draco', 'meshopt', 'ktx2'])
        assert.ok(
          explained.some((message) => message.includes(`/${name}.`)),
          `${name}: ${[...errors, ...logged]}`,
        );
      assert.equal(colors[3], 'ff0');
    }
  },

  async 'a page without such files fetches no decoder'() {
    const { requested } = await visit('box.html');
    assert.deepEqual(
      requested.filter((url) => /draco|meshopt|basis|ktx2|exr|decoder-pool/.test(url)),
      [],
    );
  },
};

let failed = 0;
for (const [name, test] of Object.entries(TESTS)) {
  await test().catch((error) => {
    failed++;
    console.error(`Failed: ${name}\n${error.message}\n`);
  });
}
await browser.close();
await foreign.close();
await rm(site, { recursive: true });
console.log(`${Object.keys(TESTS).length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

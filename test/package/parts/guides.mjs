import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { findBrowser } from '../../../scripts/browser.mjs';
import { attempt, check, run, withBrowser } from '../harness.mjs';
import { checkout, createProject, tarball, tool } from '../project.mjs';

const TEMPLATE = 'test/package/guides';
const RUNNERS = { '@web/test-runner': tool('web-test-runner'), Playwright: tool('playwright', 'test') };

/** What both guides' scenes show: a red square, half as wide as the view, on nothing. */
function storePicture(folder, color) {
  const picture = new PNG({ width: 128, height: 128 });
  for (let y = 32; y < 96; y++) for (let x = 32; x < 96; x++) picture.data.set(color, (y * 128 + x) * 4);
  rmSync(join(folder, 'pictures'), { recursive: true, force: true });
  mkdirSync(join(folder, 'pictures'));
  writeFileSync(join(folder, 'pictures/box.png'), PNG.sync.write(picture));
}

function countRed(file) {
  const { data } = PNG.sync.read(readFileSync(file));
  return data.filter((value, i) => i % 4 === 0 && value === 255 && data[i + 1] === 0).length;
}

export async function guides() {
  await check('docs/testing.md shows the files that are run', () => {
    const manual = readFileSync(join(checkout, 'docs/testing.md'), 'utf8');
    const files = readdirSync(join(checkout, TEMPLATE)).filter((name) => /\.(js|html)$/.test(name));
    const shown = (name) => manual.includes(readFileSync(join(checkout, TEMPLATE, name), 'utf8'));
    assert.deepEqual(
      files.filter((name) => !shown(name)),
      [],
    );
  });

  const folder = await createProject('guides', TEMPLATE, await tarball());
  const env = { CHROME_PATH: await findBrowser() };
  for (const [name, command] of Object.entries(RUNNERS)) {
    await check(`${name}: the guide's tests pass`, () => {
      storePicture(folder, [255, 0, 0, 255]);
      return run(folder, withBrowser(...command), env);
    });
    await check(`${name}: a wrong picture fails, and leaves a difference image`, async () => {
      storePicture(folder, [0, 0, 255, 255]);
      const { status, output } = await attempt(folder, withBrowser(...command), env);
      assert.notEqual(status, 0);
      assert.match(output, /4096 of 16384 pixels/);
      assert.equal(countRed(join(folder, 'pictures/box.difference.png')), 64 * 64);
    });
  }
}

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeAssets } from '../assets.mjs';
import { check, run, runBrowserChecks } from '../harness.mjs';
import { checkout, createProject, tarball, tool } from '../project.mjs';

/** Run in Node, where reading a browser global throws. */
const IMPORT_ALL = `
  const { exports } = (await import('scene-elements/package.json', { with: { type: 'json' } })).default;
  for (const entry of Object.keys(exports).filter((key) => !/\\.js(on)?$/.test(key))) {
    await import('scene-elements' + entry.slice(1));
  }
  const { SceneElement, Entity, Mesh } = await import('scene-elements');
  class Own extends SceneElement {}
  const { min, max } = new Entity({ mesh: Mesh.sphere({ radius: 2 }) }).worldBounds;
  const globals = ['window', 'document', 'HTMLElement'].filter((name) => name in globalThis);
  console.log(JSON.stringify({ height: max.y - min.y, globals }));
`;

async function checkInstall(name, source) {
  const folder = await createProject(name, 'test/package/app', source);
  await check(`${name}: every entry point imports in Node`, async () => {
    const printed = await run(folder, [process.execPath, '--input-type=module', '--eval', IMPORT_ALL]);
    assert.deepEqual(JSON.parse(printed), { height: 4, globals: [] });
  });
  await writeAssets(join(folder, 'public'));
  await run(folder, tool('vite', 'build'));
  // With a query, as a page adds to get past a cache.
  const page = readFileSync(join(folder, 'index.html'), 'utf8').replace(
    '/main.js',
    'lib/scene-elements.js?v=2',
  );
  writeFileSync(join(folder, 'dist/script-tag.html'), page);
  await runBrowserChecks(join(checkout, 'test/package/check-app.mjs'), folder, name);
}

export const fromTarball = async () => checkInstall('tarball', await tarball());

/** This installs the last commit, and not the working tree. */
export const fromGit = () => checkInstall('git', `git+${pathToFileURL(checkout)}`);

import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, check, run, runBrowserChecks } from '../harness.mjs';
import { checkout, createProject, tarball, tool } from '../project.mjs';

let created;
const project = () =>
  (created ??= tarball().then((file) => createProject('frameworks', 'test/frameworks', file)));

export async function frameworks() {
  const folder = await project();
  // Only development builds run StrictMode's double effects, and warn of a hydration mismatch.
  const env = { NODE_ENV: 'development' };
  await run(folder, tool('vite', 'build', '--mode', 'development'), env);
  await run(folder, tool('vite', 'build', '--ssr', 'react/server.tsx', '--outDir', 'server'), env);
  const markup = await run(folder, [process.execPath, 'server/server.js']);
  const page = join(folder, 'dist/react/hydrated.html');
  writeFileSync(page, readFileSync(page, 'utf8').replace('<main>', `<main>${markup}`));
  await runBrowserChecks(join(checkout, 'test/frameworks/check.mjs'), join(folder, 'dist'));
}

/** Svelte has no way to expect an error in markup, so the lines that must have one say "wrong". */
async function checkSvelteTypes(folder) {
  const command = tool('svelte-check', '--tsconfig', 'types/tsconfig.svelte.json', '--output', 'machine');
  const { output } = await attempt(folder, command);
  const found = [...output.matchAll(/ ERROR "([^"]+)" (\d+):/g)].map(([, file, line]) => `${file}:${line}`);
  const expected = readFileSync(join(folder, 'types/Wrong.svelte'), 'utf8')
    .split('\n')
    .flatMap((line, i) => (line.includes('<!-- wrong') ? `types/Wrong.svelte:${i + 1}` : []));
  assert.deepEqual([...new Set(found)], expected, output);
}

export async function types() {
  const folder = await project();
  cpSync(join(checkout, 'test/types'), join(folder, 'types'), { recursive: true });
  const compile = (name, compiler, config) =>
    check(`types: ${name}`, () =>
      run(folder, [process.execPath, `node_modules/${compiler}`, '-p', `types/${config}`]),
    );
  await compile('a strict project', 'typescript/bin/tsc', 'tsconfig.json');
  await compile('a strict project, in TypeScript 5.7', 'typescript-5/bin/tsc', 'tsconfig.json');
  await compile('React and Lit', 'typescript/bin/tsc', 'tsconfig.react.json');
  await compile('Solid 1', 'typescript/bin/tsc', 'tsconfig.solid-1.json');
  await compile('Solid 2', 'typescript/bin/tsc', 'tsconfig.solid-2.json');
  await compile('Vue', 'vue-tsc/bin/vue-tsc.js', 'tsconfig.vue.json');
  await check('types: Svelte', () => checkSvelteTypes(folder));
}

// Writes all that derives from the tags' declarations. With --check, only fails if any of it is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { htmlData, manifest } from './editor-data.mjs';
import { engineManifest } from './engine-manifest.mjs';
import { FRAMEWORKS, frameworkTypings } from './framework-typings.mjs';
import { tagManifest, unexportedNames } from './tag-manifest.mjs';
import { reference } from './reference.mjs';
import { elementTypings, propTypings } from './typings.mjs';

async function update(path, draft) {
  const text = await format(draft, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale. Run \`npm run generate\`.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}

// First, because the rest is read from the library that they make.
await update('src/engine/features/manifest.ts', engineManifest());
await update('src/elements/index.ts', tagManifest());
await update('src/elements/export/unexported-names.ts', unexportedNames());

const { describeTags } = await import('./describe.mjs');
const description = await describeTags();
const files = [
  ['custom-elements.json', manifest(description)],
  ['vscode.html-custom-data.json', htmlData(description)],
  ['docs/reference.md', reference(description)],
  ['src/generated/elements.d.ts', elementTypings(description)],
  ['src/generated/props.d.ts', propTypings(description)],
  ...FRAMEWORKS.map((name) => [`src/generated/${name}.d.ts`, frameworkTypings(name, description)]),
];
for (const [path, draft] of files) await update(path, draft);

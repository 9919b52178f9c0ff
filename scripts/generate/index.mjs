// Writes all that derives from the tags' declarations. With --check, only fails if any of it is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { describeTags } from './describe.mjs';
import { htmlData, manifest } from './editor-data.mjs';
import { FRAMEWORKS, frameworkTypings } from './framework-typings.mjs';
import { reference } from './reference.mjs';
import { elementTypings, propTypings } from './typings.mjs';

const description = await describeTags();
const files = [
  ['custom-elements.json', manifest(description)],
  ['vscode.html-custom-data.json', htmlData(description)],
  ['docs/reference.md', reference(description)],
  ['src/generated/elements.d.ts', elementTypings(description)],
  ['src/generated/props.d.ts', propTypings(description)],
  ...FRAMEWORKS.map((name) => [`src/generated/${name}.d.ts`, frameworkTypings(name, description)]),
];

for (const [path, draft] of files) {
  const text = await format(draft, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale. Run \`npm run generate\`.`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
    console.log(`Wrote ${path}`);
  }
}

// Builds the demo, serves it from a sub-path with no CORS headers, and tries it in Chromium.
// Usage: node test/demo/run.mjs [--no-build] [name ...]
// A name is a page of demo/pages, or gallery, editing, sharing, dropping, viewer or dev-server.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serveFolders } from '../../scripts/static-server.mjs';
import { devServerChecks } from './dev-server.mjs';
import { droppingChecks } from './dropping.mjs';
import { editingChecks } from './editing.mjs';
import { galleryChecks, pageChecks } from './pages.mjs';
import { sharingChecks } from './sharing.mjs';
import { DEMO, Visit } from './support.mjs';
import { viewerChecks } from './viewer.mjs';

const groups = {
  ...pageChecks,
  gallery: galleryChecks,
  editing: editingChecks,
  sharing: sharingChecks,
  dropping: droppingChecks,
  viewer: viewerChecks,
  'dev-server': devServerChecks,
};

const { values, positionals } = parseArgs({
  options: { 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(groups);
const unknown = names.find((name) => !(name in groups));
if (unknown) throw new Error(`There is no "${unknown}". Choose from: ${Object.keys(groups).join(', ')}.`);

if (!values['no-build']) {
  await import('../../scripts/demo/generate-assets.mjs');
  await build({ configFile: join(DEMO, 'vite.config.ts'), logLevel: 'warn' });
}

const server = await serveFolders({ '/some/path/': join(DEMO, 'dist') });
const browser = await launchBrowser();
const totals = { passed: 0, failed: 0 };
for (const name of names) {
  for (const [title, check] of Object.entries(groups[name])) {
    const visit = await Visit.start(browser, `${server.url}/some/path/`, server.served);
    try {
      await check(visit);
      visit.assertQuiet();
      totals.passed++;
      console.log(`ok    ${name}: ${title}`);
    } catch (error) {
      totals.failed++;
      console.log([`FAIL  ${name}: ${title}`, error.stack, ...visit.logged].join('\n'));
    }
    await visit.end();
  }
}
await browser.close();
await server.close();
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;

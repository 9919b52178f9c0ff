// Installs the packages if they are missing or out of date and, with --browser, a browser too.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findBrowser } from './browser.mjs';

const run = (command) => execSync(command, { stdio: 'inherit' });

const installed = 'node_modules/.package-lock.json';
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs - 5000) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

if (process.argv.includes('--browser') && !(await findBrowser())) {
  console.log('No Chrome or Chromium was found, so Chromium will be installed.');
  if (existsSync('/usr/bin/apt-get')) {
    const apt = `${process.getuid() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get`;
    run(`${apt} update && ${apt} install --yes chromium`);
  } else {
    run('npx playwright-core install chromium');
  }
}

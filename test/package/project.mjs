// Sets up users' projects outside the checkout.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from './harness.mjs';

export const checkout = resolve(import.meta.dirname, '../..');

/** With PACKAGE_TEST_FOLDER the projects stay, and a second run need not install their tools again. */
const kept = process.env.PACKAGE_TEST_FOLDER;
const workspace = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), 'scene-elements-'));
mkdirSync(workspace, { recursive: true });
if (!kept) process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

let packed;

export function tarball() {
  return (packed ??= run(checkout, ['npm', 'pack', '--json', '--pack-destination', workspace]).then((json) =>
    join(workspace, JSON.parse(json)[0].filename),
  ));
}

const QUICKLY = ['--prefer-offline', '--no-audit', '--no-fund', '--include=dev'];

/** Copies a template, installs what its lock file says, and then the package from `source`. */
export async function createProject(name, template, source) {
  const folder = join(workspace, name);
  cpSync(join(checkout, template), folder, { recursive: true });
  if (!existsSync(join(folder, 'node_modules'))) await run(folder, ['npm', 'ci', ...QUICKLY]);
  rmSync(join(folder, 'node_modules/scene-elements'), { recursive: true, force: true });
  await run(folder, ['npm', 'install', ...QUICKLY, source]);
  return folder;
}

/** A command from a project's own packages. */
export const tool = (name, ...args) => ['npm', 'exec', '--no', '--', name, ...args];

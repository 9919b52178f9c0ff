import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, run } from '../harness.mjs';
import { checkout, tarball, tool } from '../project.mjs';

const PROJECTS = ['.', 'test/frameworks', 'test/package/app', 'test/package/guides'];

export async function lint() {
  const file = await tarball();
  await check('publint', () => run(checkout, tool('publint', 'run', '--strict', file)));
  await check('arethetypeswrong', () =>
    run(checkout, tool('attw', file, '--profile', 'esm-only', '--no-definitely-typed')),
  );
  await check('the testing kit imports nothing, so no second copy of the library', () => {
    const kit = readFileSync(join(checkout, 'dist/module/testing.js'), 'utf8');
    assert.doesNotMatch(kit, /^import\b|\bfrom ["']|\bimport\(/m);
  });
  await check('users install just the packages that the build imports', () => {
    const folder = join(checkout, 'dist/module');
    const imported = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .flatMap((name) => [
        ...readFileSync(join(folder, name), 'utf8').matchAll(/^import .*"(@[^/]+\/[^/"]+|[^./"]+)[^"]*";$/gm),
      ])
      .map(([, name]) => name);
    const { dependencies } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
    assert.deepEqual([...new Set(imported)].sort(), Object.keys(dependencies));
  });
  await check('the lock files name no registry', () => {
    for (const project of PROJECTS) {
      const { packages } = JSON.parse(readFileSync(join(checkout, project, 'package-lock.json'), 'utf8'));
      assert.deepEqual(
        Object.keys(packages).filter((name) => packages[name].resolved),
        [],
      );
    }
  });
}

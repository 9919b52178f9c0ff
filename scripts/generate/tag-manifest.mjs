// src/elements/index.ts, the manifest: the one file that names every feature of the tags.
// Doc tags on exports say what goes in.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const ROOT = 'src/elements';

/** `{ kind, name, text, isType, path }` for each doc tag on each export of each folder. */
function markedExports() {
  const paths = readdirSync(ROOT, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\/.*\.ts$/.test(path))
    .sort();
  return paths.flatMap((path) => {
    const file = ts.createSourceFile(
      path,
      readFileSync(`${ROOT}/${path}`, 'utf8'),
      ts.ScriptTarget.Latest,
      true,
    );
    return file.statements.flatMap((statement) => {
      const declaration = statement.declarationList?.declarations[0] ?? statement;
      return ts.getJSDocTags(declaration).map((tag) => ({
        kind: tag.tagName.text,
        name: declaration.name?.text,
        text: ts.getTextOfJSDocComment(tag.comment),
        isType: ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration),
        path: `./${path.replace(/\.ts$/, '.js')}`,
      }));
    });
  });
}

export function tagManifest() {
  const marked = markedExports();
  const [tags, modifiers, tagControllers, viewControllers, exported] = [
    'tag',
    'modifiers',
    'everyTag',
    'everyView',
    'public',
  ].map((kind) => marked.filter((each) => each.kind === kind));
  const twice = tags.find((tag) => tags.some((other) => other !== tag && other.text === tag.text));
  if (twice) throw new Error(`Two classes are marked "@tag ${twice.text}".`);
  // A view must be defined before its tags, so that they find it.
  tags.sort((a, b) => Number(b.text === 'scene-view') - Number(a.text === 'scene-view'));

  const names = (list) => list.map(({ name }) => name).join(', ');
  const used = [...tags, ...modifiers, ...tagControllers, ...viewControllers];
  const importOf = (path) => `import { ${names(used.filter((each) => each.path === path))} } from '${path}';`;
  return [
    '// Written by `npm run generate` from the doc tags in these folders. Do not edit.',
    "import { define } from './core/define.js';",
    "import { addModifiers } from './core/modifiers.js';",
    "import { everyTag } from './core/tag-controller.js';",
    "import { everyView } from './view/view-controller.js';",
    ...[...new Set(used.map(({ path }) => path))].sort().map(importOf),
    '',
    `export { ${names(tags)} };`,
    ...exported.map(({ name, path, isType }) => `export ${isType ? 'type ' : ''}{ ${name} } from '${path}';`),
    '',
    ...modifiers.map(({ name }) => `addModifiers(${name});`),
    `everyTag.push(${names(tagControllers)});`,
    `everyView.push(${names(viewControllers)});`,
    '',
    `define({\n${tags.map(({ text, name }) => `'${text}': ${name},`).join('\n')}\n});`,
  ].join('\n');
}

/** The names of the tags that are marked `@unexported`. They are a module of the export's, so no other page loads them. */
export function unexportedNames() {
  const marked = markedExports();
  const classes = marked.filter(({ kind }) => kind === 'unexported').map(({ name }) => name);
  const tags = marked.filter(({ kind, name }) => kind === 'tag' && classes.includes(name));
  return [
    '// Written by `npm run generate` from the doc tags `@unexported`. Do not edit.',
    '',
    '/** Tags that add to the scene, and are neither a mesh nor anything else that a model file has. */',
    `export const UNEXPORTED_NAMES: readonly string[] = [${tags.map(({ text }) => `'${text}'`)}];`,
  ].join('\n');
}

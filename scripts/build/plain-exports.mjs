import { posix } from 'node:path';
import { parseAst } from 'vite';

/** `edits` are `[node, text]`, in the order of the code. */
function edited(code, edits) {
  return edits.reduceRight((text, [{ start, end }, by]) => text.slice(0, start) + by + text.slice(end), code);
}

const aliased = (name, alias) => (name === alias ? name : `${name} as ${alias}`);

/** Exports each variable of the chunk under its own name. Returns the new names by the old. */
function dropAliases(chunk) {
  const list = parseAst(chunk.code).body.find(({ type }) => type === 'ExportNamedDeclaration');
  const names = new Map(list.specifiers.map(({ local, exported }) => [exported.name, local.name]));
  chunk.code = edited(chunk.code, [[list, `export{${[...new Set(names.values())].sort()}};`]]);
  return names;
}

function renameImports(chunk, from, names) {
  const isSource = ({ source }) => source && posix.join(posix.dirname(chunk.fileName), source.value) === from;
  const edits = parseAst(chunk.code)
    .body.filter(isSource)
    .flatMap((statement) => statement.specifiers ?? statement)
    .map((node) => {
      if (node.type !== 'ImportSpecifier' && node.type !== 'ExportSpecifier')
        throw new Error(`${chunk.fileName} must import from ${from} by name, since its exports are renamed.`);
      const [name, alias] = node.imported ? [node.imported, node.local] : [node.local, node.exported];
      return [node, aliased(names.get(name.name), alias.name)];
    });
  chunk.code = edited(chunk.code, edits);
}

/**
 * The bundler names a chunk's exports before the minifier names its variables, so each export has two
 * short names. The core has hundreds, and every page would pay for both.
 */
export function plainExportsPlugin(chunkName) {
  return {
    name: 'plain-exports',
    // The files have been named by then, and are cached for ever under those names.
    augmentChunkHash: () => [edited, aliased, dropAliases, renameImports].join(),
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      const exporter = chunks.find(({ name }) => name === chunkName);
      const names = dropAliases(exporter);
      for (const chunk of chunks) {
        if (chunk.dynamicImports.includes(exporter.fileName))
          this.error(`${chunk.fileName} has an import() of ${chunkName}, whose exports have been renamed.`);
        if (chunk.imports.includes(exporter.fileName)) renameImports(chunk, exporter.fileName, names);
      }
    },
  };
}

import { posix } from 'node:path';

const FIRST_OF_ALL = 'const firstOfAll = (...loads) => Promise.all(loads).then(([module]) => module);\n';

/** A chunk and all that it imports statically. Throws on a cycle, in which modules would run out of order. */
function withImports(chunks, fileName, importers = []) {
  if (importers.includes(fileName))
    throw new Error(`Chunks import each other: ${[...importers, fileName].join(' > ')}`);
  const imported = chunks[fileName].imports.flatMap((each) =>
    withImports(chunks, each, [...importers, fileName]),
  );
  return [...new Set([fileName, ...imported])];
}

/**
 * Makes each `import()` ask for the chunk's static imports at the same time. The browser would find them
 * only in the chunk itself, a round trip later. Vite does this for applications, but not for libraries.
 */
export function parallelImportsPlugin() {
  return {
    name: 'parallel-imports',
    renderChunk(code, { fileName }, _options, { chunks }) {
      const folder = posix.dirname(fileName);
      const loaded = withImports(chunks, fileName);
      const rewritten = code.replace(/\bimport\(["'](\.[^"']+)["']\)/g, (call, specifier) => {
        const [, ...needed] = withImports(chunks, posix.join(folder, specifier));
        const calls = needed
          .filter((each) => !loaded.includes(each))
          .map((each) => `import("./${posix.relative(folder, each)}")`);
        return calls.length > 0 ? `firstOfAll(${call}, ${calls.join(', ')})` : call;
      });
      return rewritten === code ? null : FIRST_OF_ALL + rewritten;
    },
  };
}

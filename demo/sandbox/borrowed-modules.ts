// `import` does not go through `fetch`, so the library's modules become blob: URLs. Those have no
// neighbours, and so each import of another chunk is rewritten.

const STATIC_IMPORT = /(\bfrom\s*|\bimport\s*)["'](\.\.?\/[\w./-]+\.js)["']/g;
const DYNAMIC_IMPORT = /\bimport\(["'`](\.\.?\/[\w./-]+\.js)["'`]\)/g;

const modules = new Map<string, Promise<string>>();

async function link(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load ${url}.`);
  const code = await response.text();
  const resolve = (path: string): string => new URL(path, url).href;
  const imported = await Promise.all(
    [...code.matchAll(STATIC_IMPORT)].map(([, , path]) => borrowModule(resolve(path))),
  );
  const linked = code
    .replace(STATIC_IMPORT, (_, keyword) => `${keyword}"${imported.shift()}"`)
    .replace(DYNAMIC_IMPORT, (_, path) => `importBorrowed(${JSON.stringify(resolve(path))})`);
  return URL.createObjectURL(new Blob([linked], { type: 'text/javascript' }));
}

/** A URL from which this frame can import the site's module at `url`. Lazy chunks stay lazy. */
export function borrowModule(url: string): Promise<string> {
  if (!modules.has(url)) modules.set(url, link(url));
  return modules.get(url)!;
}

Object.assign(window, {
  importBorrowed: async (url: string) => import(/* @vite-ignore */ await borrowModule(url)),
});

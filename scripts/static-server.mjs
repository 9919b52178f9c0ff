import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.glb': 'model/gltf-binary',
  '.gltf': 'model/gltf+json',
  '.html': 'text/html; charset=utf-8',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
};

/**
 * Serves folders on a free port of the loopback interface.
 *
 * @param {Record<string, string>} folders URL prefix to folder, such as `{ '/': 'pages', '/dist/': 'dist' }`.
 *   The longest prefix that fits wins.
 * @param {{ headers?: Record<string, string> }} [options] `headers` go with every response.
 * @returns {Promise<{ url: string, served: string[], close(): Promise<void> }>} `url` has no closing slash;
 *   `served` collects the path on disk of each file sent.
 */
export async function serveFolders(folders, { headers = {} } = {}) {
  const mounts = Object.entries(folders)
    .map(([prefix, folder]) => ({ prefix: prefix.replace(/\/?$/, '/'), folder: resolve(folder) }))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  const served = [];

  async function findFile(url) {
    const path = decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
    const mount = mounts.find(({ prefix }) => path.startsWith(prefix));
    if (!mount) return undefined;
    const file = join(mount.folder, path.slice(mount.prefix.length));
    if (!file.startsWith(mount.folder + sep)) return undefined;
    const stats = await stat(file);
    return stats.isFile() ? { file, size: stats.size } : undefined;
  }

  const server = createServer(async (request, response) => {
    const found = await findFile(request.url).catch(() => undefined);
    if (!found) {
      // Browsers ask for an icon unbidden, and log an error when it is missing.
      response.writeHead(request.url === '/favicon.ico' ? 204 : 404, headers).end();
      return;
    }
    served.push(found.file);
    response.writeHead(200, {
      'content-type': TYPES[extname(found.file).toLowerCase()] ?? 'application/octet-stream',
      'content-length': found.size,
      ...headers,
    });
    // A page may close in mid-download.
    await pipeline(createReadStream(found.file), response).catch(() => {});
  });
  await new Promise((listening, failed) => server.once('error', failed).listen(0, '127.0.0.1', listening));

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    served,
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
}

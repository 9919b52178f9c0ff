const folder = `/served/${crypto.randomUUID()}/`;

/**
 * Puts a file on the test server and returns its URL. Files of one test page share a folder.
 * Options: `status`, `headers`, and `delay` in milliseconds.
 */
export async function serve(name, body, options = {}) {
  const url = servedUrl(name);
  await fetch(`${url}?options=${encodeURIComponent(JSON.stringify(options))}`, { method: 'PUT', body });
  return url;
}

/** Answers 404 until something is served there. */
export function servedUrl(name) {
  return location.origin + folder + name.split('/').map(encodeURIComponent).join('/');
}

/** How often a served file was asked for, and how many of those requests were given up. */
export async function traffic(url) {
  return (await fetch(url, { method: 'POST' })).json();
}

/** A PNG from rows of `[r, g, b, a?]` bytes. */
export function png(rows) {
  const bytes = rows.flat().flatMap(([r, g, b, a = 255]) => [r, g, b, a]);
  const canvas = new OffscreenCanvas(rows[0].length, rows.length);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(bytes), canvas.width), 0, 0);
  return canvas.convertToBlob();
}

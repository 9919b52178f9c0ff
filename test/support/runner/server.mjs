import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const files = new Map();

/** Serves what tests put there with `serve` of test/support/files.ts. */
export async function testServer(context, next) {
  if (!context.path.startsWith('/served/')) return next();
  const path = decodeURIComponent(context.path);
  if (context.method === 'PUT') {
    const options = JSON.parse(context.query.options);
    files.set(path, { ...options, body: await buffer(context.req), requests: 0, aborted: 0 });
    context.status = 204;
    return;
  }
  const file = files.get(path);
  if (context.method === 'POST') {
    context.body = { requests: file.requests, aborted: file.aborted };
    return;
  }
  // The runner overwrites Cache-Control, and a cached file would hide a second download.
  context.set('Vary', '*');
  if (!file) {
    context.status = 404;
    return;
  }
  file.requests++;
  context.res.once('close', () => {
    if (!context.res.writableFinished) file.aborted++;
  });
  if (file.delay) await sleep(file.delay, undefined, { ref: false });
  context.status = file.status ?? 200;
  context.body = file.body;
  context.set({ 'Content-Type': 'application/octet-stream', ...file.headers });
}

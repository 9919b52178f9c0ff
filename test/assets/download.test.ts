import { download } from '../../src/engine/assets/download.js';
import { SharedLoads } from '../../src/engine/assets/shared-loads.js';
import { expect, serve, servedUrl, traffic, until } from '../support/index.js';
import { expectRefusal, signal } from './helpers.js';

const nameOfError = (promise) => promise.catch((error) => error.name);
const aTask = () => new Promise((resolve) => setTimeout(resolve));

describe('download', () => {
  it('gives the bytes, the URL after redirects, and rising progress', async () => {
    const body = Uint8Array.from({ length: 300_000 }, (_, i) => i % 251);
    const target = await serve('elsewhere/file.bin', body);
    const url = await serve('moved.bin', '', { status: 302, headers: { Location: target } });
    const reports = [];
    const file = await download(url, { signal, onProgress: (...report) => reports.push(report) });
    expect(file.url).to.equal(target);
    expect(file.bytes.join()).to.equal(body.join());
    expect(reports).to.eql(reports.toSorted((a, b) => a[1] - b[1]));
    expect([reports[0], reports.at(-1)]).to.eql([
      [url, 0, 300_000],
      [url, 300_000, 300_000],
    ]);
  });

  it('names the URL and the cause of a failure', async () => {
    const missing = servedUrl('missing.bin');
    await expectRefusal(download(missing, { signal }), 'network', missing, '404');
    await expectRefusal(
      download(await serve('empty.bin', ''), { signal }),
      'format',
      'empty.bin',
      'is empty',
    );
    // The same test server under its other name is another origin.
    const foreign = (await serve('foreign.bin', 'x')).replace('localhost', '127.0.0.1');
    await expectRefusal(download(foreign, { signal }), 'network', foreign, 'CORS');
    const { message } = await expectRefusal(
      download(`data:;base64,${'!'.repeat(999)}`, { signal }),
      'network',
    );
    expect(message).to.have.length.below(200);
  });

  it('gives up the request when aborted', async () => {
    const url = await serve('slow.bin', 'x', { delay: 60_000 });
    const controller = new AbortController();
    const outcome = nameOfError(download(url, controller));
    await until(async () => (await traffic(url)).requests === 1);
    controller.abort();
    expect(await outcome).to.equal('AbortError');
    await until(async () => (await traffic(url)).aborted === 1);
  });
});

describe('SharedLoads', () => {
  let loads, started;
  const load = (options = { signal }) =>
    loads.load(
      'key',
      options,
      (shared) => new Promise((resolve, reject) => started.push({ ...shared, resolve, reject })),
    );

  beforeEach(() => {
    loads = new SharedLoads();
    started = [];
  });

  it('goes on for those who stay, and tells only them of progress', async () => {
    const heard = [];
    const leaver = new AbortController();
    const first = nameOfError(load({ signal: leaver.signal, onProgress: () => heard.push('first') }));
    const second = load({ signal, onProgress: () => heard.push('second') });
    leaver.abort();
    await aTask();
    expect(started[0].signal.aborted).to.be.false;
    started[0].onProgress('key', 1, 2);
    started[0].resolve({ done: true });
    expect([await first, await second, heard, started.length]).to.eql([
      'AbortError',
      { done: true },
      ['second'],
      1,
    ]);
  });

  it('stops when the last caller has left, unless one comes in the same task', async () => {
    const [first, second] = [new AbortController(), new AbortController()];
    nameOfError(load(first));
    first.abort();
    nameOfError(load(second));
    await aTask();
    expect(started.map(({ signal }) => signal.aborted)).to.eql([false]);
    second.abort();
    await aTask();
    load();
    expect(started.map(({ signal }) => signal.aborted)).to.eql([true, false]);
  });

  it('does not remember a failure', async () => {
    const failing = nameOfError(load());
    started[0].reject(new TypeError());
    expect(await failing).to.equal('TypeError');
    load();
    expect(started).to.have.length(2);
  });

  it('keeps a result only while something holds it', async () => {
    let starts = 0;
    const get = () => loads.load('key', { signal }, async () => ({ start: ++starts }));
    const held = [await get()];
    await aTask();
    gc();
    expect((await get()) === held.pop()).to.be.true;
    await until(async () => (gc(), (await get()).start === 2));
  });
});

import encoderUrl from 'draco3dgltf/draco_encoder.wasm?url';
import createEncoder from 'draco3dgltf/draco_encoder_gltf_nodejs.js';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { decodeDraco } from '../../src/engine/assets/decoders/draco.js';
import { decodeMeshopt } from '../../src/engine/assets/decoders/meshopt.js';
import { expect, expectClose, until } from '../support/index.js';
import { encodeDraco } from './encoders.mjs';
import { expectRefusal, mutate, signal } from './helpers.js';

const alive = new Set();
let onPost;

// Real workers, counted.
window.Worker = class extends Worker {
  constructor(...parameters) {
    super(...parameters);
    alive.add(this);
  }
  postMessage(message) {
    super.postMessage(message);
    onPost?.(this);
  }
  terminate() {
    super.terminate();
    alive.delete(this);
  }
};

describe('Draco', () => {
  const POSITIONS = Float32Array.of(0, 0, 0, 1, 0, 0, 1, 2, 0, 0, 2, 3);
  let bytes, ids;
  const decode = (data = bytes, until = signal) => decodeDraco(data, ids, until);

  before(async () => {
    const draco = await createEncoder({ locateFile: () => encoderUrl });
    ({ bytes, ids } = encodeDraco(draco, [0, 1, 2, 0, 2, 3], {
      POSITION: [POSITIONS, 3],
      _NUMBER: [Uint8Array.of(0, 1, 2, 3), 1],
      _PAIR: [Int16Array.of(0, -300, 1, -301, 2, -302, 3, -303), 2],
    }));
  });

  it('gives back the triangles, and each attribute in its own type', async () => {
    const { indices, attributes } = await decode(Uint8Array.of(9, ...bytes).subarray(1));
    const { POSITION, _NUMBER, _PAIR } = attributes;
    const kinds = [POSITION, _NUMBER, _PAIR].map(({ values, width }) => [values.constructor, width]);
    expect(kinds).to.eql([
      [Float32Array, 3],
      [Uint8Array, 1],
      [Int16Array, 2],
    ]);
    // Draco reorders vertices and triangles.
    _NUMBER.values.forEach((was, now) => {
      expectClose(POSITION.values.subarray(now * 3), POSITIONS.subarray(was * 3, was * 3 + 3));
      expectClose(_PAIR.values.subarray(now * 2), [was, -300 - was]);
    });
    const corners = [...indices].map((index) => _NUMBER.values[index]).join('');
    const triangles = corners.match(/.../g).map((triangle) => (triangle + triangle).match(/0../)[0]);
    expect(triangles).to.have.members(['012', '023']);
  });

  it('refuses a missing attribute and cut data, and survives damage', async () => {
    await expectRefusal(decodeDraco(bytes, { NORMAL: 7 }, signal), 'format', 'attribute 7', 'NORMAL');
    await expectRefusal(decode(bytes.slice(0, 30)), 'format', 'Draco mesh is damaged');
    await mutate(bytes, decode, ({ indices }) => expect(indices.length % 3).to.equal(0), 30);
  });

  it('shares a few workers among many jobs, and ends them when idle', async () => {
    let jobs = 0;
    onPost = () => jobs++;
    const meshes = await Promise.all(Array.from({ length: 30 }, () => decode()));
    expect(meshes.map(({ indices }) => indices.length)).to.eql(Array(30).fill(6));
    expect(jobs).to.equal(30);
    expect(alive.size).to.be.within(1, 4);
    await until(() => alive.size === 0);
  });

  it('ends the worker of a job that is given up, and no other job', async () => {
    const controller = new AbortController();
    let busy;
    onPost = (worker) => {
      busy ??= worker;
      controller.abort();
    };
    const [first, second] = await Promise.allSettled([decode(bytes, controller.signal), decode()]);
    expect(first.reason.name).to.equal('AbortError');
    expect(second.value.indices).to.have.length(6);
    expect(alive.has(busy)).to.be.false;
  });
});

describe('meshopt', () => {
  before(() => MeshoptEncoder.ready);

  async function roundTrip(values, stride, mode, filter) {
    const count = values.byteLength / stride;
    const bytes = MeshoptEncoder.encodeGltfBuffer(new Uint8Array(values.buffer), count, stride, mode);
    return (await decodeMeshopt(bytes, count, stride, mode, filter, signal)).buffer;
  }

  it('decodes small buffers at once, and large ones in a worker', async () => {
    for (const [length, expectedJobs] of [
      [30, 0],
      [600_000, 1],
    ]) {
      let jobs = 0;
      onPost = () => jobs++;
      const values = Float32Array.from({ length }, (_, i) => i % 1001);
      const decoded = new Float32Array(await roundTrip(values, 12, 'ATTRIBUTES'));
      expect(decoded).to.have.length(length);
      expect(decoded.every((value, i) => value === values[i])).to.be.true;
      expect(jobs).to.equal(expectedJobs);
    }
  });

  it('decodes indices and filters', async () => {
    expect([...new Uint16Array(await roundTrip(Uint16Array.of(0, 1, 2), 2, 'TRIANGLES', 'NONE'))]).to.eql([
      0, 1, 2,
    ]);
    expect([...new Uint32Array(await roundTrip(Uint32Array.of(7, 70000), 4, 'INDICES'))]).to.eql([7, 70000]);
    // 3 × 2⁻¹: a byte of exponent above 24 bits of mantissa.
    expect([
      ...new Float32Array(await roundTrip(Uint32Array.of(0xff000003), 4, 'ATTRIBUTES', 'EXPONENTIAL')),
    ]).to.eql([1.5]);
    expect([
      ...new Int8Array(await roundTrip(Int8Array.of(0, 0, 127, 1), 4, 'ATTRIBUTES', 'OCTAHEDRAL')),
    ]).to.eql([0, 0, 127, 1]);
  });

  it('refuses impossible layouts and huge counts, and survives damage', async () => {
    const bytes = MeshoptEncoder.encodeGltfBuffer(
      Uint8Array.from({ length: 400 }, (_, i) => i * i),
      100,
      4,
      'ATTRIBUTES',
    );
    for (const layout of [
      [100, 6, 'ATTRIBUTES', 'NONE'],
      [100, 2, 'TRIANGLES', 'NONE'],
      [100, 4, 'ATTRIBUTES', 'QUATERNION'],
      [-1, 4, 'INDICES', 'NONE'],
      [100, 4, 'POINTS', 'NONE'],
    ])
      await expectRefusal(decodeMeshopt(bytes, ...layout, signal), 'format', 'cannot have');
    await expectRefusal(decodeMeshopt(bytes, 2 ** 30, 4, 'ATTRIBUTES', 'NONE', signal), 'limit', '1 GiB');
    const decode = (copy) => decodeMeshopt(copy, 100, 4, 'ATTRIBUTES', 'NONE', signal);
    await mutate(bytes, decode, (decoded) => expect(decoded).to.have.length(400));
  });
});

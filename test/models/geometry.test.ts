import {
  dataOf,
  expect,
  expectClose,
  expectWarning,
  GltfBuilder,
  png,
  QUAD,
  QUAD_INDICES,
  RED,
  show,
} from './support.js';

/** The geometry of the mesh that `build` returns. */
async function read(build) {
  const model = new GltfBuilder();
  model.node({ name: 'It', mesh: await build(model) });
  const entity = (await show(model)).node('It');
  return { entity, ...(entity.mesh && dataOf(entity)) };
}

const points = (count) => Array.from({ length: count * 3 }, (_, i) => i);

describe('glTF accessors', () => {
  it('reads interleaved attributes', async () => {
    const { positions, uvs } = await read((model) => {
      const bufferView = model.view(new Float32Array([1, 2, 3, 10, 20, 4, 5, 6, 30, 40]), { byteStride: 20 });
      const accessor = (type, byteOffset) =>
        model.add('accessors', { bufferView, byteOffset, type, count: 2, componentType: 5126 });
      return model.mesh({ POSITION: accessor('VEC3', 0), TEXCOORD_0: accessor('VEC2', 12) }, { mode: 0 });
    });
    expect([[...positions], [...uvs]]).to.eql([
      [1, 2, 3, 4, 5, 6],
      [10, 20, 30, 40],
    ]);
  });

  it('reads floats that are not aligned', async () => {
    const { positions } = await read((model) => {
      const bytes = new Uint8Array([0, ...new Uint8Array(new Float32Array([1.5, 2, -3]).buffer)]);
      const POSITION = model.add('accessors', {
        bufferView: model.view(bytes),
        byteOffset: 1,
        type: 'VEC3',
        count: 1,
        componentType: 5126,
      });
      return model.mesh({ POSITION }, { mode: 0 });
    });
    expect([...positions]).to.eql([1.5, 2, -3]);
  });

  for (const [type, stored, fractions] of [
    [Int8Array, [-128, 127, 64], [-1, 1, 64 / 127]],
    [Uint8Array, [0, 255, 51], [0, 1, 0.2]],
    [Int16Array, [-32768, 32767, -16384], [-1, 1, -16384 / 32767]],
    [Uint16Array, [0, 65535, 13107], [0, 1, 0.2]],
  ]) {
    it(`reads quantised ${type.name}s, normalised or not`, async () => {
      const { positions, normals } = await read((model) => {
        model.use('KHR_mesh_quantization', true);
        const NORMAL = model.accessor(new type(stored), 'VEC3', { normalized: true });
        return model.mesh({ POSITION: new type(stored), NORMAL }, { mode: 0 });
      });
      expect([...positions]).to.eql(stored);
      expectClose(normals, fractions);
    });
  }

  it('applies sparse values, with or without a buffer view, and leaves the base alone', async () => {
    const { positions, normals, morphTargets } = await read((model) => {
      const sparse = {
        count: 1,
        indices: { bufferView: model.view(new Uint8Array([1])), componentType: 5121 },
        values: { bufferView: model.view(new Float32Array([7, 8, 9])) },
      };
      const NORMAL = model.accessor(points(2), 'VEC3');
      const POSITION = model.add('accessors', { ...model.json.accessors[NORMAL], sparse });
      const zeros = { type: 'VEC3', count: 2, componentType: 5126 };
      const targets = [
        { POSITION: model.add('accessors', { ...zeros, sparse }), NORMAL: model.add('accessors', zeros) },
      ];
      return model.mesh({ POSITION, NORMAL }, { mode: 0, targets });
    });
    expect([...positions]).to.eql([0, 1, 2, 7, 8, 9]);
    expect([...normals]).to.eql(points(2));
    expect([...morphTargets[0].positions]).to.eql([0, 0, 0, 7, 8, 9]);
    expect([...morphTargets[0].normals]).to.eql([0, 0, 0, 0, 0, 0]);
  });

  it('reads 8, 16 and 32-bit indices', async () => {
    for (const type of [Uint8Array, Uint16Array, Uint32Array]) {
      const { indices } = await read((model) => model.quad({ indices: new type(QUAD_INDICES) }));
      expect([...indices]).to.eql(QUAD_INDICES);
      expect(indices).not.to.be.instanceOf(Uint8Array);
    }
  });

  it('gives colours of three numbers an alpha of one', async () => {
    const { colors } = await read((model) => {
      const COLOR_0 = model.accessor(new Uint8Array([255, 51, 0]), 'VEC3', { normalized: true });
      return model.mesh({ POSITION: points(1), COLOR_0 }, { mode: 0 });
    });
    expectClose(colors, [1, 0.2, 0, 1]);
  });
});

describe('glTF primitives', () => {
  const modes = [
    ['points', [4, 3, 2, 1, 0]],
    ['lines', [4, 3, 2, 1]],
    ['line-strip', [4, 3, 2, 1, 0, 4]],
    ['line-strip', [4, 3, 2, 1, 0]],
    ['triangles', [4, 3, 2]],
    ['triangles', [4, 3, 2, 3, 1, 2, 2, 1, 0]],
    ['triangles', [3, 2, 4, 2, 1, 4, 1, 0, 4]],
  ];
  modes.forEach(([topology, order], mode) => {
    it(`draws mode ${mode} as ${topology}, with indices or without`, async () => {
      const visited = ({ indices, positions }) =>
        [...(indices ?? Array(positions.length / 3).keys())].map((i) => positions[i * 3] / 3);
      const indexed = await read((model) =>
        model.mesh({ POSITION: points(5) }, { mode, indices: [4, 3, 2, 1, 0] }),
      );
      const plain = await read((model) => model.mesh({ POSITION: points(5) }, { mode }));
      expect([indexed.topology, plain.topology]).to.eql([topology, topology]);
      expect(visited(indexed)).to.eql(order);
      expect(visited(plain)).to.eql(order.map((i) => 4 - i));
    });
  });

  it('skips primitives that draw nothing', async () => {
    const { entity } = await read((model) => {
      const green = model.unlit([0, 1, 0, 1]);
      const primitives = [
        model.primitive({ NORMAL: QUAD.NORMAL }, { material: green }),
        model.primitive({ POSITION: points(2) }, { material: green }),
        model.primitive(QUAD, { indices: QUAD_INDICES, material: model.unlit(RED) }),
      ];
      return model.add('meshes', { primitives });
    });
    expect(entity.mesh.primitives).to.have.length(1);
    expect(entity.material.color).to.eql(RED);
  });

  it('drops tangents if normals are missing', async () => {
    const TANGENT = Array(4).fill([1, 0, 0, -1]).flat();
    expect([...(await read((model) => model.quad({ attributes: { TANGENT } }))).tangents]).to.eql(TANGENT);
    const flat = await read((model) => model.quad({ attributes: { TANGENT, NORMAL: undefined } }));
    expect([flat.normals, flat.tangents]).to.eql([undefined, undefined]);
  });

  it('keeps only its own vertices of a list that primitives share', async () => {
    const { positions, indices, morphTargets } = await read((model) =>
      model.mesh(
        { POSITION: points(100) },
        { indices: [50, 2, 9, 9, 2, 50], targets: [{ POSITION: points(100) }] },
      ),
    );
    expect([...positions]).to.eql([150, 151, 152, 6, 7, 8, 27, 28, 29]);
    expect(morphTargets[0].positions).to.eql(positions);
    expect([...indices]).to.eql([0, 1, 2, 2, 1, 0]);
  });

  async function withSets(colorSet, emissiveSet, occlusionSet = emissiveSet) {
    const { entity, uvs, uvs1 } = await read(async (model) => {
      const index = await model.texture(await png([[[0, 0, 0]]]));
      const material = model.material({
        pbrMetallicRoughness: { baseColorTexture: { index, texCoord: colorSet } },
        emissiveTexture: { index, texCoord: emissiveSet },
        occlusionTexture: { index, texCoord: occlusionSet },
      });
      const attributes = Object.fromEntries(
        [0, 1, 2, 3].map((set) => [`TEXCOORD_${set}`, Array(8).fill(set)]),
      );
      return model.quad({ attributes, material });
    });
    return ['colorMap', 'emissiveMap'].map((slot) => [uvs, uvs1][entity.material.read(slot).uvSet][0]);
  }

  it('gives each texture its own coordinates, from any two sets', async () => {
    for (const sets of [
      [0, 1],
      [1, 0],
      [2, 0],
      [1, 3],
      [3, 2],
      [2, 2],
    ])
      expect(await withSets(...sets)).to.eql(sets);
  });

  it('warns of a third set', async () => {
    expect(await withSets(0, 1, 2)).to.eql([0, 1]);
    expectWarning('3 sets of texture coordinates');
  });
});

describe('glTF skins and morph targets', () => {
  it('joins eight influences, and makes their weights sum to one', async () => {
    const model = new GltfBuilder();
    const joints = Array.from({ length: 8 }, (_, i) => model.node({ translation: [i, 0, 0] }));
    const mesh = model.mesh(
      {
        POSITION: [0, 1, 0],
        JOINTS_0: new Uint8Array([0, 1, 200, 3]),
        WEIGHTS_0: [0.1, 0.1, 0, 0.1],
        JOINTS_1: new Uint16Array([4, 5, 6, 7]),
        WEIGHTS_1: model.accessor(new Uint8Array([0, 0, 0, 51]), 'VEC4', { normalized: true }),
      },
      { mode: 0 },
    );
    model.node({ name: 'It', mesh, skin: model.add('skins', { joints }), translation: [0, 0, 99] });
    const { node } = await show(model);
    // 0.2 × (0 + 1 + 3) + 0.4 × 7; the node's own transform has no say.
    expectClose(node('It').worldBounds.min, [3.6, 1, 0]);
  });

  it('uses inverse bind matrices, and joints that the scene leaves out', async () => {
    const model = new GltfBuilder();
    const mesh = model.mesh(
      { POSITION: [1, 0, 0], JOINTS_0: new Uint8Array(4), WEIGHTS_0: [1, 0, 0, 0] },
      { mode: 0 },
    );
    const inverseBindMatrices = model.accessor([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -3, 0, 0, 1], 'MAT4');
    model.node({ name: 'It', mesh, skin: model.add('skins', { joints: [2], inverseBindMatrices }) });
    model.node({ translation: [0, 5, 0], children: [2] });
    model.node({ scale: [2, 2, 2] });
    model.json.scenes = [{ nodes: [0] }];
    expectClose((await show(model, 'position="0 0 7"')).node('It').worldBounds.min, [-4, 5, 7]);
  });

  it("takes weights from the node, or else the mesh's", async () => {
    const model = new GltfBuilder();
    const mesh = model.mesh(
      { POSITION: [0, 0, 0] },
      { mode: 0, targets: [{ POSITION: [1, 0, 0] }, { POSITION: [0, 1, 0] }] },
    );
    model.json.meshes[mesh].weights = [0.5, 2];
    model.node({ name: 'A', mesh });
    model.node({ name: 'B', mesh, weights: [3, -1] });
    const { node } = await show(model);
    expectClose(node('A').worldBounds.min, [0.5, 2, 0]);
    expectClose(node('B').worldBounds.min, [3, -1, 0]);
  });
});

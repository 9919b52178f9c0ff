import { expect, expectClose, expectWarning, GltfBuilder, png, serve, show, traffic } from './support.js';

/** Reads the material that `describe` gives; `map(n)` is a texture whose image is n texels wide. */
async function read(describe, name) {
  const model = new GltfBuilder();
  const map = async (width, extra) => ({
    index: await model.texture(await png([Array(width).fill([0, 0, 0])])),
    ...extra,
  });
  const source = await describe(map, model);
  model.node({ name: 'It', mesh: model.quad({ material: source && model.material(source) }) });
  const { material } = (await show(await model.serve(name))).node('It');
  const get = (key) => material.read(key);
  const values = (...keys) =>
    keys.map((key) => (key.endsWith('Map') ? get(key)?.image.source?.width : get(key)));
  return { get, values };
}

describe('glTF materials', () => {
  it('has the default material for a primitive without one', async () => {
    const { values } = await read(() => undefined);
    expect(values('color', 'metallic', 'roughness', 'alphaMode', 'doubleSided')).to.eql([
      [1, 1, 1, 1],
      1,
      1,
      'opaque',
      false,
    ]);
  });

  it('reads the core factors and textures', async () => {
    const { values } = await read(async (map) => ({
      pbrMetallicRoughness: {
        baseColorFactor: [0.1, 0.2, 0.3, 0.4],
        metallicFactor: 0,
        roughnessFactor: 0.6,
        baseColorTexture: await map(1),
        metallicRoughnessTexture: await map(2),
      },
      normalTexture: await map(3, { scale: 2 }),
      occlusionTexture: await map(4, { strength: 0.7 }),
      emissiveTexture: await map(5),
      emissiveFactor: [1, 0.5, 0],
      alphaMode: 'MASK',
      alphaCutoff: 0.25,
      doubleSided: true,
    }));
    expect(values('colorMap', 'metallicRoughnessMap', 'normalMap', 'occlusionMap', 'emissiveMap')).to.eql([
      1, 2, 3, 4, 5,
    ]);
    expect(values('color', 'emissive')).to.eql([
      [0.1, 0.2, 0.3, 0.4],
      [1, 0.5, 0, 1],
    ]);
    expect(values('metallic', 'roughness', 'normalScale', 'occlusionStrength', 'alphaCutoff')).to.eql([
      0, 0.6, 2, 0.7, 0.25,
    ]);
    expect(values('alphaMode', 'doubleSided')).to.eql(['mask', true]);
  });

  const extensions = {
    clearcoat: [
      async (map) => ({
        clearcoatFactor: 0.1,
        clearcoatRoughnessFactor: 0.2,
        clearcoatTexture: await map(1),
        clearcoatRoughnessTexture: await map(2),
        clearcoatNormalTexture: await map(3, { scale: 4 }),
      }),
      {
        clearcoat: 0.1,
        clearcoatRoughness: 0.2,
        clearcoatMap: 1,
        clearcoatRoughnessMap: 2,
        clearcoatNormalMap: 3,
        clearcoatNormalScale: 4,
      },
    ],
    sheen: [
      async (map) => ({
        sheenColorFactor: [1, 0, 0.5],
        sheenRoughnessFactor: 0.2,
        sheenColorTexture: await map(1),
        sheenRoughnessTexture: await map(2),
      }),
      { sheen: [1, 0, 0.5, 1], sheenRoughness: 0.2, sheenColorMap: 1, sheenRoughnessMap: 2 },
    ],
    specular: [
      async (map) => ({
        specularFactor: 0.3,
        specularColorFactor: [2, 1, 0],
        specularTexture: await map(1),
        specularColorTexture: await map(2),
      }),
      { specular: 0.3, specularColor: [2, 1, 0, 1], specularMap: 1, specularColorMap: 2 },
    ],
    ior: [() => ({ ior: 2.4 }), { ior: 2.4 }],
    transmission: [
      async (map) => ({ transmissionFactor: 0.9, transmissionTexture: await map(2) }),
      { transmission: 0.9, transmissionMap: 2 },
    ],
    volume: [
      async (map) => ({
        thicknessFactor: 3,
        attenuationDistance: 4,
        attenuationColor: [0, 1, 0],
        thicknessTexture: await map(2),
      }),
      { thickness: 3, attenuationDistance: 4, attenuationColor: [0, 1, 0, 1], thicknessMap: 2 },
    ],
    dispersion: [() => ({ dispersion: 0.4 }), { dispersion: 0.4 }],
    iridescence: [
      async (map) => ({
        iridescenceFactor: 0.5,
        iridescenceIor: 1.8,
        iridescenceThicknessMinimum: 50,
        iridescenceThicknessMaximum: 900,
        iridescenceTexture: await map(1),
        iridescenceThicknessTexture: await map(2),
      }),
      {
        iridescence: 0.5,
        iridescenceIor: 1.8,
        iridescenceThicknessMin: 50,
        iridescenceThicknessMax: 900,
        iridescenceMap: 1,
        iridescenceThicknessMap: 2,
      },
    ],
    anisotropy: [
      async (map) => ({
        anisotropyStrength: 0.6,
        anisotropyRotation: Math.PI / 2,
        anisotropyTexture: await map(2),
      }),
      { anisotropy: 0.6, anisotropyRotation: 90, anisotropyMap: 2 },
    ],
    emissive_strength: [() => ({ emissiveStrength: 8 }), { emissiveIntensity: 8 }],
    unlit: [() => ({}), { unlit: true }],
    pbrSpecularGlossiness: [
      async (map) => ({
        diffuseFactor: [1, 0, 0, 0.5],
        specularFactor: [0, 1, 0],
        glossinessFactor: 0.75,
        diffuseTexture: await map(1),
        specularGlossinessTexture: await map(2),
      }),
      {
        specularGlossiness: true,
        color: [1, 0, 0, 0.5],
        specularColor: [0, 1, 0, 1],
        roughness: 0.25,
        colorMap: 1,
        specularGlossinessMap: 2,
      },
    ],
  };
  for (const [name, [source, expected]] of Object.entries(extensions)) {
    it(`reads KHR_materials_${name}`, async () => {
      const { values } = await read(async (map) => ({
        extensions: { [`KHR_materials_${name}`]: await source(map) },
      }));
      expect(values(...Object.keys(expected))).to.eql(Object.values(expected));
    });
  }

  it('neither uses nor fetches the fallback of a specular-glossiness material, or an unused image', async () => {
    const picture = await serve('fallback/unused.png', await png([[[0, 0, 0]]]));
    const { values } = await read(async (_, model) => {
      const baseColorTexture = { index: await model.texture('unused.png') };
      model.unlit([1, 1, 1, 1], baseColorTexture);
      return {
        pbrMetallicRoughness: { baseColorFactor: [0, 0, 1, 1], roughnessFactor: 0.3, baseColorTexture },
        extensions: { KHR_materials_pbrSpecularGlossiness: {} },
      };
    }, 'fallback/model.glb');
    expect(values('color', 'roughness', 'colorMap')).to.eql([[1, 1, 1, 1], 0, undefined]);
    expect((await traffic(picture)).requests).to.equal(0);
  });

  it('reads every sampler', async () => {
    const filters = {
      9728: 'nearest none',
      9729: 'linear none',
      9984: 'nearest nearest',
      9985: 'linear nearest',
      9986: 'nearest linear',
      9987: 'linear linear',
    };
    for (const [number, expected] of Object.entries(filters)) {
      const { get } = await read(async (_, model) => ({
        emissiveTexture: {
          index: await model.texture(await png([[[0, 0, 0]]]), {
            minFilter: Number(number),
            wrapS: 33071,
            wrapT: 33648,
          }),
        },
      }));
      const { minFilter, mipFilter, magFilter, wrapU, wrapV } = get('emissiveMap').sampling;
      expect([`${minFilter} ${mipFilter}`, magFilter, wrapU, wrapV]).to.eql([
        expected,
        'linear',
        'clamp-to-edge',
        'mirror-repeat',
      ]);
    }
  });

  it('reads KHR_texture_transform, whose texCoord overrules', async () => {
    const KHR_texture_transform = { offset: [0.25, 0.5], rotation: 1, texCoord: 1 };
    const { get } = await read(async (map) => ({
      emissiveTexture: await map(1, { extensions: { KHR_texture_transform } }),
    }));
    expect(get('emissiveMap')).to.deep.include({
      uvSet: 1,
      transform: { offset: [0.25, 0.5], rotation: 1, scale: [1, 1] },
    });
  });

  it('warns of a missing or damaged texture, and shows the model', async () => {
    const { values, get } = await read(async (map, model) => ({
      pbrMetallicRoughness: {
        baseColorFactor: [1, 0, 0, 1],
        baseColorTexture: { index: await model.texture('gone.png') },
      },
      normalTexture: { index: await model.texture(new Uint8Array(40)) },
      emissiveTexture: await map(2),
    }));
    expectWarning('model.glb', 'gone.png', '404');
    expectWarning('model.glb', 'image 1');
    expect(values('colorMap', 'normalMap', 'emissiveMap')).to.eql([undefined, undefined, 2]);
    expectClose(get('color'), [1, 0, 0, 1]);
  });

  it("falls back to a texture's plain image if its WebP cannot be read", async () => {
    const { values } = await read(async (map, model) => {
      const emissiveTexture = await map(3);
      model.use('EXT_texture_webp').json.textures[0].extensions = {
        EXT_texture_webp: { source: await model.image('gone.webp') },
      };
      return { emissiveTexture };
    });
    expectWarning('gone.webp', 'fallback');
    expect(values('emissiveMap')).to.eql([3]);
  });
});

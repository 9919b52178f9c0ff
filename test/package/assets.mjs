// The files that the user's app shows. All are made here, so each pixel's colour is known.
import draco3d from 'draco3dgltf';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GlbWriter } from '../../scripts/demo/glb-writer.mjs';
import { encodeHdr } from '../../scripts/demo/image-files.mjs';
import { encodeDraco, encodeKtx2 } from '../assets/encoders.mjs';

/** A square of one metre that faces +Z. */
const POSITIONS = [
  [-0.5, -0.5, 0],
  [0.5, -0.5, 0],
  [0.5, 0.5, 0],
  [-0.5, 0.5, 0],
];
const INDICES = [0, 1, 2, 0, 2, 3];
const VERTICES = POSITIONS.map(([x, y, z]) => ({
  POSITION: [x, y, z],
  NORMAL: [0, 0, 1],
  TEXCOORD_0: [0.5 + x, 0.5 - y],
}));

const dataUrl = (bytes) => `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`;
const unlit = (pbrMetallicRoughness) => ({ pbrMetallicRoughness, extensions: { KHR_materials_unlit: {} } });
const requiring = (name) => ({ extensionsRequired: [name], extensionsUsed: [name, 'KHR_materials_unlit'] });

const showing = (primitive, material) => ({
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ ...primitive, material: 0 }] }],
  materials: [material],
});

/** Matt and red. */
function litSquare() {
  const writer = new GlbWriter();
  const pbrMetallicRoughness = { baseColorFactor: [0.8, 0, 0, 1], metallicFactor: 0 };
  return writer.finish(
    showing(writer.primitive({ vertices: VERTICES, indices: INDICES }), { pbrMetallicRoughness }),
  );
}

/** Unlit and green, with no uncompressed data to fall back on. */
async function dracoSquare() {
  const attributes = { POSITION: [Float32Array.from(POSITIONS.flat()), 3] };
  const { bytes, ids } = encodeDraco(await draco3d.createEncoderModule(), INDICES, attributes);
  const extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes: ids } };
  return JSON.stringify({
    ...showing(
      { attributes: { POSITION: 0 }, indices: 1, extensions },
      unlit({ baseColorFactor: [0, 1, 0, 1] }),
    ),
    ...requiring('KHR_draco_mesh_compression'),
    accessors: [
      { type: 'VEC3', componentType: 5126, count: 4, min: POSITIONS[0], max: POSITIONS[2] },
      { type: 'SCALAR', componentType: 5123, count: 6 },
    ],
    bufferViews: [{ buffer: 0, byteLength: bytes.length }],
    buffers: [{ uri: dataUrl(bytes), byteLength: bytes.length }],
  });
}

/** Unlit, yellow above and blue below. */
async function ktx2Square() {
  const colorAt = (_, y) => (y < 8 ? [255, 255, 0, 255] : [0, 0, 255, 255]);
  const writer = new GlbWriter();
  const primitive = writer.primitive({ vertices: VERTICES, indices: INDICES });
  const glb = writer.finish(showing(primitive, unlit({ baseColorTexture: { index: 0 } })));
  const jsonEnd = 20 + glb.readUInt32LE(12);
  const document = JSON.parse(glb.subarray(20, jsonEnd));
  document.buffers[0].uri = dataUrl(glb.subarray(jsonEnd + 8));
  return JSON.stringify({
    ...document,
    ...requiring('KHR_texture_basisu'),
    textures: [{ extensions: { KHR_texture_basisu: { source: 0 } } }],
    images: [{ uri: dataUrl(await encodeKtx2(16, 16, colorAt, { isUASTC: true })), mimeType: 'image/ktx2' }],
  });
}

export const SKY = [0.125, 0.25, 0.5];

export async function writeAssets(folder) {
  const files = {
    'square.glb': litSquare(),
    'sky.hdr': encodeHdr(32, 16, () => SKY),
    'draco.gltf': await dracoSquare(),
    'ktx2.gltf': await ktx2Square(),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
}

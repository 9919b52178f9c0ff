// Writes a page that needs every decoder: three coloured squares before an .exr background.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import draco3d from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { encodeDraco, encodeKtx2 } from '../assets/encoders.mjs';
import { encodeExr } from '../assets/exr-writer.mjs';

const SQUARE = Float32Array.of(-0.5, -0.5, 0, 0.5, -0.5, 0, 0.5, 0.5, 0, -0.5, 0.5, 0);
const INDICES = Uint32Array.of(0, 1, 2, 0, 2, 3);

/** The files of an unlit square, whose JSON `changes` makes use `bytes`. */
function model(name, bytes, pbrMetallicRoughness, extension, changes) {
  const gltf = {
    asset: { version: '2.0' },
    extensionsUsed: [extension, 'KHR_materials_unlit'],
    extensionsRequired: [extension],
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, material: 0 }] }],
    materials: [{ pbrMetallicRoughness, extensions: { KHR_materials_unlit: {} } }],
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        type: 'VEC3',
        count: 4,
        min: [-0.5, -0.5, 0],
        max: [0.5, 0.5, 0],
      },
      { bufferView: 1, componentType: 5125, type: 'SCALAR', count: 6 },
    ],
    bufferViews: [
      { buffer: 0, byteLength: SQUARE.byteLength },
      { buffer: 0, byteOffset: SQUARE.byteLength, byteLength: INDICES.byteLength },
    ],
    buffers: [
      { uri: 'square.bin', byteLength: SQUARE.byteLength + INDICES.byteLength },
      { uri: `${name}.bin`, byteLength: bytes.length },
    ],
  };
  changes(gltf, gltf.meshes[0].primitives[0]);
  return { [`${name}.gltf`]: JSON.stringify(gltf), [`${name}.bin`]: bytes };
}

async function dracoModel() {
  const { bytes, ids } = encodeDraco(await draco3d.createEncoderModule(), INDICES, { POSITION: [SQUARE, 3] });
  const extension = 'KHR_draco_mesh_compression';
  return model('draco', bytes, { baseColorFactor: [1, 0, 0, 1] }, extension, (gltf, primitive) => {
    gltf.bufferViews = [{ buffer: 1, byteLength: bytes.length }];
    for (const accessor of gltf.accessors) delete accessor.bufferView;
    primitive.extensions = { [extension]: { bufferView: 0, attributes: ids } };
  });
}

async function meshoptModel() {
  await MeshoptEncoder.ready;
  // Large enough to be worth a worker.
  const count = 100_000;
  const padded = new Uint8Array(count * 12);
  padded.set(new Uint8Array(SQUARE.buffer));
  const bytes = MeshoptEncoder.encodeGltfBuffer(padded, count, 12, 'ATTRIBUTES');
  const extension = 'EXT_meshopt_compression';
  return model('meshopt', bytes, { baseColorFactor: [0, 1, 0, 1] }, extension, (gltf) => {
    gltf.buffers.push({ byteLength: padded.length, extensions: { [extension]: { fallback: true } } });
    const packed = { buffer: 1, byteLength: bytes.length, byteStride: 12, count, mode: 'ATTRIBUTES' };
    gltf.bufferViews[0] = { buffer: 2, byteLength: padded.length, extensions: { [extension]: packed } };
  });
}

async function ktx2Model() {
  const bytes = await encodeKtx2(8, 8, () => [0, 0, 255, 255]);
  const extension = 'KHR_texture_basisu';
  return model('ktx2', bytes, { baseColorTexture: { index: 0 } }, extension, (gltf, primitive) => {
    gltf.images = [{ uri: gltf.buffers.pop().uri }];
    gltf.textures = [{ extensions: { [extension]: { source: 0 } } }];
    gltf.accessors.push({ bufferView: 0, componentType: 5126, type: 'VEC2', count: 4 });
    primitive.attributes.TEXCOORD_0 = 2;
  });
}

const page = (script, tags, attributes = '') => `<!doctype html>
<link rel="stylesheet" href="page.css">
<script type="module" src="${script}"></script>
<scene-view paused tone-mapping="none" ${attributes}>
  <perspective-camera fov="45" position="0 0 3"></perspective-camera>
  ${tags}
</scene-view>`;

const SQUARES = ['draco', 'meshopt', 'ktx2']
  .map((name, i) => `<model-3d src="${name}.gltf" position="${(i - 1) * 1.2} 0 0"></model-3d>`)
  .join('');

/** `foreignScript` is the URL of the bundle on another origin. */
export async function writeSite(folder, foreignScript) {
  const files = {
    ...(await dracoModel()),
    ...(await meshoptModel()),
    ...(await ktx2Model()),
    'square.bin': Buffer.concat([SQUARE, INDICES].map(({ buffer }) => new Uint8Array(buffer))),
    'sky.exr': await encodeExr(16, 8, () => [1, 1, 0]),
    'page.css': 'scene-view { width: 96px; height: 48px; }',
    'own.html': page('dist/scene-elements.js', SQUARES, 'background="sky.exr"'),
    'foreign.html': page(foreignScript, SQUARES, 'background="sky.exr"'),
    'box.html': page('dist/scene-elements.js', '<box-3d></box-3d>'),
  };
  for (const [name, body] of Object.entries(files)) await writeFile(join(folder, name), body);
}

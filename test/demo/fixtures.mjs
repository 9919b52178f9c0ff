import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { GlbWriter } from '../../scripts/demo/glb-writer.mjs';
import { encodeHdr, encodePng } from '../../scripts/demo/image-files.mjs';

const root = mkdtempSync(join(tmpdir(), 'scene-elements-demo-'));
process.once('exit', () => rmSync(root, { recursive: true }));

function write(path, bytes) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), bytes);
  return join(root, path);
}

const plainPng = (color) => encodePng(2, 2, () => color);

/** An unlit square of one colour, facing +Z. */
function squareGlb(color, changes = {}) {
  const glb = new GlbWriter();
  const vertices = [0, 1, 2, 3].map((i) => ({
    POSITION: [(i & 1) - 0.5, (i >> 1) - 0.5, 0],
    TEXCOORD_0: [0, 0],
  }));
  const pbrMetallicRoughness = { baseColorTexture: glb.texture(plainPng(color)) };
  return glb.finish({
    extensionsUsed: ['KHR_materials_unlit'],
    scenes: [{ nodes: [0] }],
    nodes: [{ name: 'Square', mesh: 0 }],
    meshes: [{ primitives: [{ ...glb.primitive({ vertices, indices: [0, 1, 3, 0, 3, 2] }), material: 0 }] }],
    materials: [{ pbrMetallicRoughness, doubleSided: true, extensions: { KHR_materials_unlit: {} } }],
    ...changes,
  });
}

/** The square as a .gltf with a buffer beside it and a blue texture in a folder below. */
function writeGltfFolder() {
  const glb = squareGlb([0, 0, 0]);
  const jsonEnd = 20 + glb.readUInt32LE(12);
  const json = JSON.parse(glb.subarray(20, jsonEnd));
  json.buffers[0].uri = 'square.bin';
  json.images = [{ uri: './textures/base%20colour.png' }];
  // Of the same name, so that only the path tells the two apart.
  write('square/old/base colour.png', plainPng([1, 0, 0]));
  return {
    folder: join(root, 'square'),
    gltf: write('square/square.gltf', JSON.stringify(json)),
    buffer: write('square/square.bin', glb.subarray(jsonEnd + 8)),
    texture: write('square/textures/base colour.png', plainPng([0, 0, 1])),
  };
}

export const blueSquare = writeGltfFolder();
export const greenGlb = write('green.glb', squareGlb([0, 1, 0]));
/** Two red squares of one name, side by side. The right one is node 3, and node 0 is in no scene. */
export const twinsGlb = write(
  'twins.glb',
  squareGlb([1, 1, 1], {
    scenes: [{ nodes: [2] }],
    nodes: [
      { name: 'Spare' },
      { name: 'Twin', mesh: 0, translation: [-0.5, 0, 0] },
      { name: 'Pair "A"', children: [1, 3] },
      { name: 'Twin', mesh: 0, translation: [0.5, 0, 0] },
    ],
    materials: [
      {
        name: 'Paint',
        pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1], roughnessFactor: 0.25 },
        extensions: { KHR_materials_unlit: {} },
      },
    ],
  }),
);
export const brokenGlb = write(
  '<b>broken.glb'.replace(process.platform === 'win32' ? /[<>]/g : /^/, ''),
  'No model.',
);
/** One opaque splat, a hundred times over. */
export const redSplat = write(
  'red.splat',
  Buffer.concat(
    Array(100)
      .fill([
        Buffer.from(Float32Array.of(0, 0, 0, 1, 1, 1).buffer),
        Buffer.of(255, 0, 0, 255, 255, 128, 128, 128),
      ])
      .flat(),
  ),
);
/** A black square that glows with `blueSquare`'s texture. */
export const texturedObj = [
  write(
    'square.obj',
    'mtllib other.mtl "my square.mtl"\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1 4/1',
  ),
  write('other.mtl', 'newmtl b\nKd 1 0 0'),
  write(
    'my square.mtl',
    'newmtl a\nKd 0 0 0\nPm 1\nKe 0.5 0.5 0.5\nmap_Ke -s 1 1 1 -imfchan r "maps\\base colour.png"',
  ),
];
export const notes = write('notes.txt', 'No model either.');
export const redHdr = write(
  'red.hdr',
  encodeHdr(64, 32, () => [0.5, 0, 0]),
);
/** 0.5 in sRGB. The default tone mapping leaves a pure colour this dark alone. */
export const RED_SKY = [188, 0, 0];

export const boxMarkup = (color) =>
  `<scene-view alt="A box" environment-light="none">\n  <box-3d unlit color="${color}"></box-3d>\n</scene-view>\n`;

/** The playground's address for some markup. */
export const sharedPath = (markup) => `#first-scene/${deflateSync(markup).toString('base64url')}`;

import { GlbWriter } from './glb-writer.mjs';
import { HINGE } from './lantern-design.mjs';
import { paintMaps } from './lantern-maps.mjs';
import { bodyShape, lidShape } from './lantern-shapes.mjs';
import { smoothstep, TURN } from './maths.mjs';

// Linear colours.
const PALETTES = {
  Brass: { metal: [0.95, 0.68, 0.28], enamel: [0, 0.17, 0.2], ember: [1, 0.24, 0.01], flame: [1, 0.62, 0.1] },
  Steel: {
    metal: [0.7, 0.73, 0.78],
    enamel: [0.3, 0.01, 0.03],
    ember: [0.03, 0.25, 1],
    flame: [0.25, 0.7, 1],
  },
};
const [BODY, LID, FRONT] = [0, 1, 2];

function materials(glb) {
  const maps = paintMaps();
  const normalTexture = glb.texture(maps.normal);
  const packed = glb.texture(maps.occlusionRoughnessMetallic);
  return Object.entries(PALETTES).map(([name, palette]) => ({
    name,
    pbrMetallicRoughness: {
      baseColorTexture: glb.texture(maps.baseColor(palette)),
      metallicRoughnessTexture: packed,
    },
    normalTexture,
    occlusionTexture: packed,
    emissiveTexture: glb.texture(maps.emissive(palette)),
    emissiveFactor: [1, 1, 1],
    extensions: { KHR_materials_emissive_strength: { emissiveStrength: 3 } },
  }));
}

function mesh(glb, name, shape) {
  const mappings = Object.keys(PALETTES).map((_, index) => ({ material: index, variants: [index] }));
  const extensions = { KHR_materials_variants: { mappings } };
  return { name, primitives: [{ ...glb.primitive(shape), material: 0, extensions }] };
}

/** A clip that turns a node about an axis by `angleAt(t)`, where `t` runs from 0 to 1. */
function turningClip(glb, { name, node, seconds, axis, angleAt }) {
  const keys = Array.from({ length: 49 }, (_, key) => key / 48);
  const quaternion = (angle) => [...axis.map((part) => part * Math.sin(angle / 2)), Math.cos(angle / 2)];
  const input = glb.floats(keys.map((t) => [t * seconds]));
  const output = glb.floats(keys.map((t) => quaternion(angleAt(t))));
  return {
    name,
    samplers: [{ input, output }],
    channels: [{ sampler: 0, target: { node, path: 'rotation' } }],
  };
}

/** A pierced lantern, a metre tall, that stands on the origin. */
export function makeLantern() {
  const glb = new GlbWriter();
  const clips = [
    { name: 'Open', node: LID, seconds: 1.5, axis: [1, 0, 0], angleAt: (t) => -1.15 * smoothstep(0, 1, t) },
    { name: 'Wobble', node: BODY, seconds: 2, axis: [0, 0, 1], angleAt: (t) => 0.1 * Math.sin(TURN * t) },
  ];
  return glb.finish({
    extensionsUsed: ['KHR_materials_emissive_strength', 'KHR_materials_variants'],
    extensions: { KHR_materials_variants: { variants: Object.keys(PALETTES).map((name) => ({ name })) } },
    scene: 0,
    scenes: [{ nodes: [BODY, FRONT] }],
    nodes: [
      { name: 'Body', mesh: 0, children: [LID] },
      { name: 'Lid', mesh: 1, translation: HINGE },
      { name: 'Front', camera: 0, translation: [0, 0.5, 2] },
    ],
    cameras: [{ name: 'Front', type: 'perspective', perspective: { yfov: 0.6, znear: 0.05 } }],
    meshes: [mesh(glb, 'Body', bodyShape()), mesh(glb, 'Lid', lidShape())],
    materials: materials(glb),
    animations: clips.map((clip) => turningClip(glb, clip)),
  });
}

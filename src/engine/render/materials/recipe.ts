import type { MaterialValues } from '../../scene/material-values.js';
import type { Material } from '../../scene/material.js';
import type { Gpu } from '../gpu.js';
import type { Waits } from '../lazy.js';
import { optional, shaderParts } from '../optional.js';
import type { MapUse } from './map-bindings.js';

/** What it takes to draw with a material. Those that differ only in `row` share their draws. */
export interface Recipe {
  /** Its factors, as fragment.wgsl and its parts read them: a multiple of four numbers. */
  row: number[];
  switches: string[];
  maps: MapUse[];
  /** WGSL written for this material. */
  generated: string;
  /** A user's WGSL. */
  customSource: string;
}

const BASIC = new Set<string>([
  'color',
  'opacity',
  'metallic',
  'roughness',
  'emissive',
  'emissiveIntensity',
  'unlit',
  'doubleSided',
  'castShadow',
  'receiveShadow',
  'alphaMode',
  'alphaCutoff',
  'normalScale',
  'occlusionStrength',
  'textureRepeat',
  'shader',
] satisfies (keyof MaterialValues)[]);

/** If it adds to `waits`, the recipe lacks a part that is still loading. */
export function recipeFor(material: Material, gpu: Gpu, waits: Waits): Recipe {
  const color = material.read('color');
  const emissive = material.read('emissive');
  const glow = material.read('emissiveIntensity');
  const mode = material.read('alphaMode');
  const usesAlpha = mode === 'auto' || mode === 'blend';
  const opacity = material.read('opacity') * (usesAlpha ? color[3] : 1);
  // prettier-ignore
  const row = [
    color[0], color[1], color[2], opacity,
    emissive[0] * glow, emissive[1] * glow, emissive[2] * glow, material.read('alphaCutoff') / Math.max(color[3], 1e-9),
    material.read('metallic'), material.read('roughness'), material.read('normalScale'), material.read('occlusionStrength'),
  ];
  const switches = [];
  const unlit = material.read('unlit');
  if (usesAlpha) switches.push('USES_ALPHA');
  if (mode === 'mask') switches.push('MASK');
  if (mode === 'blend' || opacity < 1) switches.push('BLEND');
  if (unlit) switches.push('UNLIT');
  if (material.read('doubleSided')) switches.push('DOUBLE_SIDED');
  if (!material.read('castShadow')) switches.push('NO_CAST');
  if (!material.read('receiveShadow')) switches.push('NO_RECEIVE');
  const recipe: Recipe = { row, switches, maps: [], generated: '', customSource: '' };

  let [hasMaps, hasLayers] = [false, false];
  for (let layer: Material | null = material; layer; layer = layer.base) {
    for (const key in layer.own) {
      if (BASIC.has(key) || layer.own[key as keyof MaterialValues] === undefined) continue;
      if (key.endsWith('Map')) hasMaps = true;
      if (!/^(color|normal|metallicRoughness|occlusion|emissive)Map/.test(key)) hasLayers = true;
    }
  }
  if (hasLayers && !unlit) shaderParts.LAYERS.get(waits)?.addLayers(recipe, material, gpu);
  // Anisotropy takes its tangent frame from the part for maps, so it cannot do without that.
  const anisotropic = switches.includes('ANISOTROPY');
  if (hasMaps || anisotropic) optional.maps.get(waits)?.addMaps(recipe, material);
  if (anisotropic && !switches.includes('MAPS')) switches.splice(switches.indexOf('ANISOTROPY'), 1);
  const shader = material.read('shader');
  if (shader) shaderParts.CUSTOM.get(waits)?.addCustomShader(recipe, shader, gpu, waits);
  return recipe;
}

// The maps of materials, as maps.wgsl reads them.

import { getOrAdd } from '../../../common/get-or-add.js';
import type { MaterialFields } from '../../../render/materials/material-fields.js';
import type { TextureSlot } from '../../../scene/material-values.js';
import type { Material } from '../../../scene/material.js';
import type { Texture, TextureImage } from '../../../scene/texture.js';
import { COLOR_SLOTS, hidesClearTexels, uvTransformOf } from '../../textures/textured-material.js';
import type { ImageUse, TexelPlace } from './texel-buffer.js';

/** Of a slot's record; `Lookup` in maps.wgsl reads it. */
const LOOKUP_VECTORS = 3;
const WRAPS = ['repeat', 'mirror-repeat', 'clamp-to-edge'];
/** What a material without the map has in its place. For all other slots, that is white. */
const NEUTRAL_TEXELS: Partial<Record<TextureSlot, string>> = {
  normalMap: 'vec4f(0.5, 0.5, 1, 1)',
  clearcoatNormalMap: 'vec4f(0.5, 0.5, 1, 1)',
  anisotropyMap: 'vec4f(1, 0.5, 1, 1)',
};

/** Numbers each image in each encoding. */
export class ImageUses {
  readonly list: ImageUse[] = [];
  readonly #numbers = { color: new Map<TextureImage, number>(), data: new Map<TextureImage, number>() };

  add(slot: TextureSlot, { image }: Texture): number {
    const encoding = COLOR_SLOTS.includes(slot) ? 'color' : 'data';
    return getOrAdd(this.#numbers[encoding], image, () => this.list.push({ image, encoding }) - 1);
  }
}

/** Rays find out what is occluded and how thick a volume is, so those two maps are left out. */
export function tracedTexture(material: Material, slot: TextureSlot): Texture | undefined {
  const wallsOnly = slot === 'thicknessMap' && !(material.diffuseTransmission > 0);
  if (slot === 'occlusionMap' || wallsOnly || (material.unlit && slot !== 'colorMap')) return undefined;
  const texture = material.read(slot);
  return texture?.image.source ? texture : undefined;
}

/** A slot's record in a material's row. */
export function lookupOf(
  material: Material,
  slot: TextureSlot,
  texture?: Texture,
  place?: TexelPlace,
): number[] {
  if (!texture || !place) return [1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0];
  const { matrix, offset } = uvTransformOf(texture, material.read('textureRepeat'));
  const { wrapU, wrapV, magFilter } = texture.sampling;
  const hidesClear = slot === 'colorMap' && hidesClearTexels(material);
  const wraps = WRAPS.indexOf(wrapU) | (WRAPS.indexOf(wrapV) << 2);
  const options = wraps | (Number(magFilter === 'nearest') << 4) | (Number(hidesClear) << 5);
  return [...matrix, ...offset, texture.uvSet, options, place.width, place.height, place.firstBlock, 0];
}

/** Declares `maps` and `sampleMaps` as the rasteriser has them, and a function that reads each map alone. */
export function mapsWgsl(slots: readonly TextureSlot[], fields: readonly MaterialFields[]): string {
  if (slots.length === 0) return 'fn sampleMaps(hit: Hit) {}';
  const first = fields.reduce((sum, { size }) => sum + size, 0);
  let [members, statements, readers] = ['', '', ''];
  slots.forEach((slot, i) => {
    const lookup = `lookupOf(hit, ${first + i * LOOKUP_VECTORS})`;
    const neutral = NEUTRAL_TEXELS[slot] ?? 'vec4f(1)';
    members += `${slot}: vec4f, ${slot}Uv: mat3x2f,`;
    statements += `maps.${slot} = ${slot}At(hit); maps.${slot}Uv = ${lookup}.corners;`;
    readers += `fn ${slot}At(hit: Hit) -> vec4f { return readMap(${lookup}, ${COLOR_SLOTS.includes(slot)}, ${neutral}); }`;
  });
  return `struct Maps { ${members} } var<private> maps: Maps; fn sampleMaps(hit: Hit) { ${statements} } ${readers}`;
}

// What every format must work out from a material, as the renderer does.
import { getOrAdd } from '../../common/get-or-add.js';
import type { Color } from '../../math/color.js';
import type { TextureSlot } from '../../scene/material-values.js';
import type { Material } from '../../scene/material.js';
import type { Texture } from '../../scene/texture.js';
import { hasPixels } from './images.js';

/** What a mesh, or one copy of it, lays over its material. */
export interface Tint {
  /** Multiplies the material's colour. */
  readonly color: Color;
  /** Some of the vertices' or instances' colours have alpha. */
  readonly hasAlpha: boolean;
}

export interface Coverage {
  readonly alphaMode: 'opaque' | 'mask' | 'blend';
  /** The base colour, with the tint and the opacity in it. */
  readonly color: Color;
}

export function multiplyColors(a: Color, b: ArrayLike<number>): Color {
  return [a[0] * b[0], a[1] * b[1], a[2] * b[2], a[3] * b[3]];
}

const withAlpha = new WeakMap<Float32Array, boolean>();

/** For four numbers to a colour. */
export function hasAlpha(colors: Float32Array | undefined): boolean {
  return !!colors && getOrAdd(withAlpha, colors, () => colors.some((part, i) => i % 4 === 3 && part < 1));
}

/** Files have neither an automatic alpha mode, nor an opacity beside the colour's alpha. */
export function coverageOf(material: Material, tint: Tint, omissions: Set<string>): Coverage {
  const [red, green, blue, alpha] = multiplyColors(material.color, tint.color);
  const { opacity } = material;
  const mode = material.read('alphaMode');
  if (mode === 'mask' && opacity < 1) omissions.add('the hard edges of cut-outs that have an opacity');
  const blends = opacity < 1 || (mode === 'auto' && (alpha < 1 || tint.hasAlpha));
  return {
    alphaMode: blends ? 'blend' : mode === 'auto' ? 'opaque' : mode,
    color: [red, green, blue, opacity * (mode === 'opaque' ? 1 : alpha)],
  };
}

/** With the material's `textureRepeat` in its transform. Undefined unless it has a picture to show. */
export function textureOf(material: Material, slot: TextureSlot): Texture | undefined {
  const texture = material.read(slot);
  if (!texture || !hasPixels(texture.image)) return undefined;
  const repeat = material.read('textureRepeat');
  if (!repeat) return texture;
  const { offset = [0, 0], rotation = 0, scale = [1, 1] } = texture.transform ?? {};
  return { ...texture, transform: { offset, rotation, scale: [scale[0] * repeat[0], scale[1] * repeat[1]] } };
}

/** Notes what no format holds of a material. */
export function noteOmissions(material: Material, omissions: Set<string>): void {
  if (material.read('shader')) omissions.add('the WGSL of <shader-material>');
}

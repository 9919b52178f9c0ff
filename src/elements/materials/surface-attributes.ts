import { Material } from '../../engine/scene/material.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { color } from '../attributes/color.js';
import type { Kind } from '../attributes/kind.js';
import { fraction, mixNumbers, nonNegative } from '../attributes/numbers.js';
import { partsOf, readNumbers } from '../attributes/vectors.js';
import { flag, text } from '../attributes/words.js';
import { picture } from '../textures/picture-kind.js';
import { asTexture } from '../textures/texture-attribute.js';

const repeats: Kind<readonly [number, number], number | ArrayLike<number>> = {
  expected: 'one number or two, such as "4" or "4 2"',
  parse(input) {
    const numbers = readNumbers(partsOf(input)) ?? [];
    return numbers.length === 1 || numbers.length === 2 ? [numbers[0], numbers.at(-1)!] : undefined;
  },
  mix: (from, to, t) => [mixNumbers(from[0], to[0], t), mixNumbers(from[1], to[1], t)],
};

export type MaterialChoice = string | Material | readonly (string | Material)[];

const materialChoice: Kind<MaterialChoice> = {
  expected: "a material tag's name, or several",
  parse(input, element) {
    const usable = [input].flat().every((each) => each instanceof Material || typeof each === 'string');
    return usable && typeof input !== 'string' ? (input as MaterialChoice) : text.parse(input, element);
  },
};

export const surfaceAttributes = declareAttributes({
  /** The base colour. Its alpha counts, too. */
  color: attribute(color, 'white'),
  /** 0 for paint, plastic or stone; 1 for metal. */
  metallic: attribute(fraction, '0'),
  /** From 0, polished, to 1, matt. */
  roughness: attribute(fraction, '0.5'),
  /** Light that the surface gives off. It lights other things only under `<path-tracing>`. */
  emissive: attribute(color, 'black'),
  /** Multiplies `emissive`. */
  emissiveIntensity: attribute(nonNegative, '1'),
  /** From 0, invisible, to 1. */
  opacity: attribute(fraction, '1'),
  /** An image or video URL, or the `#id` of an `<img>`, `<canvas>` or `<video>`. It multiplies `color`. */
  texture: attribute(picture, null, asTexture),
  /** How often the textures repeat: one number, or one across and one down. */
  textureRepeat: attribute(repeats, '1'),
  /** Shows exactly the CSS colour, whatever the light. */
  unlit: attribute(flag, 'false'),
  /** Draws the back of each triangle too. */
  doubleSided: attribute(flag, 'false'),
  /** Casts no shadow. */
  noCastShadow: attribute(flag, 'false'),
  /** Shadows do not darken it. */
  noReceiveShadow: attribute(flag, 'false'),
  /** A material tag's name, or one for each primitive; typed, a `Material`. The other attributes lie over it. */
  material: attribute(materialChoice),
});

import { attribute, declareAttributes, type Attribute } from '../attributes/attribute.js';
import { color } from '../attributes/color.js';
import { angle, fraction, nonNegative, number, numberIn, positiveOrInfinite } from '../attributes/numbers.js';
import { materialAttributes, MaterialElement } from './material-element.js';
import { picture } from './surface-attributes.js';

const refraction = numberIn('a number, 1 or more', 1);

/** Other libraries' `sheen` is an amount, and glTF's a colour. */
const colorOrAmount: typeof color = {
  ...color,
  parse(input, element) {
    const amount = fraction.parse(input, element);
    return amount === undefined ? color.parse(input, element) : [amount, amount, amount, 1];
  },
};

const own = declareAttributes({
  /** Tangent-space normals, with green up, as in glTF. Every map takes what `texture` takes. */
  normalMap: attribute(picture),
  /** How strongly `normal-map` bends the surface. */
  normalScale: attribute(number, '1'),
  /** Roughness in green and metalness in blue. With it, both factors default to 1. */
  metallicRoughnessMap: attribute(picture),
  /** In red, how much of the environment's light reaches the surface. */
  occlusionMap: attribute(picture),
  /** How much `occlusion-map` counts. */
  occlusionStrength: attribute(fraction, '1'),
  /** Multiplies `emissive`, which then defaults to white. */
  emissiveMap: attribute(picture),
  /** Cuts out what has less alpha than this, in place of blending. For leaves and fences. */
  alphaCutoff: attribute(fraction),
  /** The index of refraction. */
  ior: attribute(refraction, '1.5'),
  /** Scales the reflection of what is not metal. */
  specular: attribute(fraction, '1'),
  /** Multiplies `specular` by its alpha. */
  specularMap: attribute(picture),
  /** Tints the reflection of what is not metal. */
  specularColor: attribute(color, 'white'),
  /** Multiplies `specular-color`. */
  specularColorMap: attribute(picture),
  /** The strength of a clear layer of varnish. */
  clearcoat: attribute(fraction, '0'),
  /** Multiplies `clearcoat` by its red. */
  clearcoatMap: attribute(picture),
  /** The varnish's roughness. */
  clearcoatRoughness: attribute(fraction, '0'),
  /** Multiplies `clearcoat-roughness` by its green. */
  clearcoatRoughnessMap: attribute(picture),
  /** The varnish's own normals. */
  clearcoatNormalMap: attribute(picture),
  /** How strongly `clearcoat-normal-map` bends the varnish. */
  clearcoatNormalScale: attribute(number, '1'),
  /** The colour of a cloth-like glow at grazing angles, or a number for so much white. Black is none. */
  sheen: attribute(colorOrAmount, 'black'),
  /** Multiplies `sheen`. */
  sheenColorMap: attribute(picture),
  /** How far the sheen spreads. */
  sheenRoughness: attribute(fraction, '0'),
  /** Multiplies `sheen-roughness` by its alpha. */
  sheenRoughnessMap: attribute(picture),
  /** How much light passes through, as through glass. */
  transmission: attribute(fraction, '0'),
  /** Multiplies `transmission` by its red. */
  transmissionMap: attribute(picture),
  /** How far light travels inside, in the mesh's own units. At 0 it is a thin wall, which bends nothing. */
  thickness: attribute(nonNegative, '0'),
  /** Multiplies `thickness` by its green. */
  thicknessMap: attribute(picture),
  /** What white light has become after `attenuation-distance` inside. */
  attenuationColor: attribute(color, 'white'),
  /** Metres. */
  attenuationDistance: attribute(positiveOrInfinite, 'infinite'),
  /** How far refraction parts the colours: 20 divided by the Abbe number. */
  dispersion: attribute(nonNegative, '0'),
  /** The strength of a thin film, as on a soap bubble. */
  iridescence: attribute(fraction, '0'),
  /** Multiplies `iridescence` by its red. */
  iridescenceMap: attribute(picture),
  /** The film's index of refraction. */
  iridescenceIor: attribute(refraction, '1.3'),
  /** The film's thickness in nanometres where `iridescence-thickness-map` is 0. */
  iridescenceThicknessMin: attribute(nonNegative, '100'),
  /** The film's thickness in nanometres where the map is 1, or without one. */
  iridescenceThicknessMax: attribute(nonNegative, '400'),
  /** In green, where the film lies between its least and greatest thickness. */
  iridescenceThicknessMap: attribute(picture),
  /** How far highlights stretch, as on brushed metal. */
  anisotropy: attribute(fraction, '0'),
  /** Turns the stretch away from the texture's horizontal. */
  anisotropyRotation: attribute(angle, '0'),
  /** The stretch's direction in red and green, and its strength in blue. */
  anisotropyMap: attribute(picture),
});

/**
 * A glTF material, with the factors and maps of its extensions, for any number of tags to share by name.
 *
 * @fires load - A texture has loaded.
 * @fires error - A texture has failed.
 */
export class PbrMaterial extends MaterialElement {
  /** @internal */
  static override attributeTable = { ...materialAttributes, ...own };

  /** @internal */
  protected override isMaterialValue(attribute: Attribute): boolean {
    return attribute.table === own || super.isMaterialValue(attribute);
  }
}

import { WHITE, type Color } from '../math/color.js';
import type { Texture } from './texture.js';

/** Each slot reads the channels that glTF gives it. */
export const TEXTURE_SLOTS = [
  'colorMap',
  'normalMap',
  'metallicRoughnessMap',
  'occlusionMap',
  'emissiveMap',
  'specularGlossinessMap',
  'transmissionMap',
  'clearcoatNormalMap',
  'anisotropyMap',
  'sheenColorMap',
  'specularColorMap',
  'clearcoatMap',
  'clearcoatRoughnessMap',
  'sheenRoughnessMap',
  'specularMap',
  'thicknessMap',
  'iridescenceMap',
  'iridescenceThicknessMap',
  'diffuseTransmissionMap',
  'diffuseTransmissionColorMap',
] as const;

export type TextureSlot = (typeof TEXTURE_SLOTS)[number];

const BLACK: Color = [0, 0, 0, 1];

/** The factors that script may read and write, with their defaults. Meanings are glTF's. */
export const FACTOR_DEFAULTS = {
  color: WHITE,
  /** Multiplies the colour's own alpha. Below 1 it blends, whatever the alpha mode. */
  opacity: 1,
  metallic: 0,
  roughness: 0.5,
  emissive: BLACK,
  emissiveIntensity: 1,
  unlit: false,
  doubleSided: false,
  castShadow: true,
  receiveShadow: true,
  alphaCutoff: 0.5,
  normalScale: 1,
  occlusionStrength: 1,
  ior: 1.5,
  specular: 1,
  specularColor: WHITE,
  clearcoat: 0,
  clearcoatRoughness: 0,
  clearcoatNormalScale: 1,
  /** The sheen's colour; black is none. */
  sheen: BLACK,
  sheenRoughness: 0,
  transmission: 0,
  thickness: 0,
  attenuationColor: WHITE,
  attenuationDistance: Infinity,
  dispersion: 0,
  diffuseTransmission: 0,
  diffuseTransmissionColor: WHITE,
  iridescence: 0,
  iridescenceIor: 1.3,
  /** Nanometres. */
  iridescenceThicknessMin: 100,
  iridescenceThicknessMax: 400,
  anisotropy: 0,
  /** Degrees. */
  anisotropyRotation: 0,
};

export type MaterialFactors = typeof FACTOR_DEFAULTS;

type MaterialFlag = {
  [Key in keyof MaterialFactors]: MaterialFactors[Key] extends boolean ? Key : never;
}[keyof MaterialFactors];

/** The factors that are true or false. */
export const MATERIAL_FLAGS = Object.entries(FACTOR_DEFAULTS).flatMap(([key, value]) =>
  typeof value === 'boolean' ? [key as MaterialFlag] : [],
);

/** A feature may add values of its own, by augmenting this interface. */
export interface MaterialValues extends MaterialFactors, Partial<Record<TextureSlot, Texture | null>> {
  /** `auto` blends if the colour or the vertex colours have alpha, and else is opaque. */
  alphaMode: 'auto' | 'opaque' | 'mask' | 'blend';
  /**
   * KHR_materials_pbrSpecularGlossiness: `color` is the diffuse colour, `specularColor` the
   * reflectance head-on, and `roughness` one minus the glossiness.
   */
  specularGlossiness: boolean;
  /** Multiplies every texture's coordinates, before its own transform. */
  textureRepeat: readonly [number, number] | null;
}

export const MATERIAL_DEFAULTS: MaterialValues = {
  ...FACTOR_DEFAULTS,
  alphaMode: 'auto',
  specularGlossiness: false,
  textureRepeat: null,
};

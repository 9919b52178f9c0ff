import { WHITE } from '../../../math/color.js';
import type { GltfExtension } from '../reader/extension.js';
import { color, scalar } from '../reader/material-part.js';

export const extension: GltfExtension = {
  material: {
    // The metallic-roughness values beside it are only a fallback.
    implies: {
      specularGlossiness: true,
      color: WHITE,
      metallic: 0,
      roughness: 0,
      colorMap: null,
      metallicRoughnessMap: null,
    },
    factors: {
      diffuseFactor: color('color', 4),
      specularFactor: color('specularColor'),
      glossinessFactor: scalar(
        'roughness',
        (glossiness) => 1 - glossiness,
        (roughness) => 1 - roughness,
      ),
    },
    textures: { diffuseTexture: 'colorMap', specularGlossinessTexture: 'specularGlossinessMap' },
  },
};

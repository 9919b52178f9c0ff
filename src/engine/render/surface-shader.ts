import { shaderParts } from './optional.js';
import { preprocess } from './preprocess.js';
import brdf from './shaders/brdf.wgsl?raw';
import environment from './shaders/environment.wgsl?raw';
import fragment from './shaders/fragment.wgsl?raw';
import frame from './shaders/frame.wgsl?raw';
import shading from './shaders/shading.wgsl?raw';
import toneMapping from './shaders/tone-mapping.wgsl?raw';
import vertex from './shaders/vertex.wgsl?raw';

/** What every shader that draws into the picture starts with. */
export const frameWgsl = [frame, environment, toneMapping, ''].join('\n');

/** The shader for one set of switches. `generated` holds what a material or a geometry has written for itself. */
export function surfaceShader(switches: readonly string[], generated: string): string {
  const parts = Object.entries(shaderParts).map(([name, part]) =>
    switches.includes(name) ? part.value!.wgsl : '',
  );
  return preprocess([frameWgsl, vertex, brdf, shading, fragment, ...parts, generated].join('\n'), switches);
}

import { ClusteredLighting } from 'three/addons/lighting/ClusteredLighting.js';
import { WebGPURenderer } from 'three/webgpu';

export { PMREMGenerator } from 'three/webgpu';

export async function createRenderer(prepare) {
  const renderer = new WebGPURenderer({ antialias: true, alpha: false });
  prepare?.(renderer);
  await renderer.init();
  if (!renderer.backend.isWebGPUBackend) throw new Error('three.js fell back to WebGL.');
  return renderer;
}

export function prepareForManyLights(renderer) {
  renderer.lighting = new ClusteredLighting();
}

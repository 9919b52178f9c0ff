import { wgslSnippet } from '../../gpu/shader.js';
import { WORLD } from '../../scene/entity-storage.js';
import { refreshWorld } from '../../scene/world-matrix.js';
import type { PlacedLight } from './light-order.js';
import source from './light-source.wgsl?raw';

/** Offsets in floats, in the `Light` struct. */
export const FIELD = { COLOR: 0, CONE_SCALE: 3, POSITION: 4, RANGE: 7, BACK: 8, CONE_OFFSET: 11, LENGTH: 12 };

/** Declares `Light`, which `packLight` fills. */
export const LIGHT_SOURCE = wgslSnippet({ key: 'light source', source });

export function packLight(
  floats: Float32Array,
  at: number,
  { entity, light }: PlacedLight,
  origin: Float64Array,
): void {
  refreshWorld(entity);
  const { data } = entity;
  const world = entity.offset + WORLD;
  const { type, color, intensity, range, innerAngle, outerAngle } = light;
  const length = Math.sqrt(data[world + 8] ** 2 + data[world + 9] ** 2 + data[world + 10] ** 2) || 1;
  for (let i = 0; i < 3; i++) {
    floats[at + FIELD.COLOR + i] = color[i] * intensity;
    floats[at + FIELD.POSITION + i] = data[world + 12 + i] - origin[i];
    floats[at + FIELD.BACK + i] = data[world + 8 + i] / length;
  }
  const coneScale = type === 'spot' ? 1 / Math.max(Math.cos(innerAngle) - Math.cos(outerAngle), 1e-3) : 0;
  floats[at + FIELD.RANGE] = 1 / (range * range);
  floats[at + FIELD.CONE_SCALE] = coneScale;
  floats[at + FIELD.CONE_OFFSET] = type === 'spot' ? -Math.cos(outerAngle) * coneScale : 1;
}

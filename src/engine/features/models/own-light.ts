import { vec3d } from 'wgpu-matrix';
import type { Geometry } from '../../geometry/geometry.js';
import { clamp, determinant } from '../../math/math.js';
import type { Entity } from '../../scene/entity.js';
import { materialFor } from '../../scene/material.js';
import { poseOf, writeMeshMatrix } from '../../scene/mesh-placement.js';
import { LIGHT, type Light } from '../lights/light.js';
import type { ModelCopy } from './model-copy.js';

/** About so many triangles stand for the whole model. */
const SAMPLES = 1024;

interface Lamp {
  light: Light;
  position: Float64Array;
  direction: Float64Array;
}

interface Patch {
  centre: Float64Array;
  normal: Float64Array;
  area: number;
}

/** The lux that a model's own lamps give to at least this share of its lit surface. Shadows are ignored. */
export function ownIlluminance(copy: ModelCopy, share: number): number {
  const lamps = lampsOf(copy);
  if (lamps.length === 0) return 0;
  const patches = patchesOf(copy)
    .map((patch) => ({ area: patch.area, lux: lamps.reduce((sum, lamp) => sum + luxOn(patch, lamp), 0) }))
    .filter(({ area, lux }) => area > 0 && Number.isFinite(lux))
    .sort((a, b) => b.lux - a.lux);
  let remaining = share * patches.reduce((sum, { area }) => sum + area, 0);
  return patches.find(({ area }) => (remaining -= area) <= 0)?.lux ?? 0;
}

function lampsOf({ attachments }: ModelCopy): Lamp[] {
  const lamps: Lamp[] = [];
  for (const entity of new Set([...attachments.values()].flatMap(({ entities }) => entities))) {
    const light = entity.getComponent(LIGHT);
    if (!light || !entity.shown) continue;
    const world = entity.worldMatrix;
    const direction = vec3d.normalize(vec3d.negate(world.slice(8, 11)));
    lamps.push({ light, position: world.slice(12, 15), direction });
  }
  return lamps;
}

/** By the formulas of KHR_lights_punctual. */
function luxOn({ centre, normal }: Patch, { light, position, direction }: Lamp): number {
  const { type, color, intensity, range, innerAngle, outerAngle } = light;
  // The dimmest channel would miss a coloured lamp, and the brightest would overrate it.
  const strength = (intensity * (color[0] + color[1] + color[2])) / 3;
  if (type === 'directional') return strength * Math.max(-vec3d.dot(normal, direction), 0);
  const way = vec3d.subtract(centre, position);
  const distance = vec3d.length(way);
  const facing = Math.max(-vec3d.dot(normal, way) / distance, 0);
  const lux = (strength * facing * Math.max(1 - (distance / range) ** 4, 0)) / distance ** 2;
  if (type === 'point') return lux;
  const inside = vec3d.dot(way, direction) / distance - Math.cos(outerAngle);
  const edge = Math.max(Math.cos(innerAngle) - Math.cos(outerAngle), 1e-3);
  return lux * clamp(inside / edge, 0, 1) ** 2;
}

function patchesOf({ drawn }: ModelCopy): Patch[] {
  const surfaces = [...drawn.values()].flatMap((entity) => {
    return (entity.shown ? (entity.mesh?.primitives ?? []) : [])
      .map((geometry, i) => ({ entity, geometry, material: materialFor(entity.material, i) }))
      .filter(({ geometry, material }) => geometry.data.topology === 'triangles' && !material.unlit);
  });
  const step = Math.ceil(surfaces.length / SAMPLES);
  return surfaces
    .filter((_, i) => i % step === 0)
    .flatMap(({ entity, geometry, material }) => {
      const fronts = samplesOf(entity, geometry, Math.ceil(SAMPLES / surfaces.length));
      if (!material.doubleSided) return fronts;
      return fronts.flatMap((front) => [front, { ...front, normal: vec3d.negate(front.normal) }]);
    });
}

/** Some of the triangles, each with the area of all that it stands for. */
function samplesOf(entity: Entity, geometry: Geometry, wanted: number): Patch[] {
  const { positions, indices } = geometry.data;
  const pose = poseOf(entity, geometry);
  const points = pose?.positions() ?? positions;
  const matrix = writeMeshMatrix(new Float64Array(16), entity, pose);
  const mirrored = pose?.mirrored || determinant(matrix, 0) < 0;
  const triangles = Math.floor(geometry.drawCount / 3);
  const length = Math.min(wanted, triangles);
  return Array.from({ length }, (_, sample) => {
    const first = 3 * Math.floor(((sample + 0.5) * triangles) / length);
    const [a, b, c] = [first, first + 1, first + 2].map((corner) => {
      const at = 3 * (indices?.[corner] ?? corner);
      return vec3d.transformMat4([...points.subarray(at, at + 3)], matrix);
    });
    const cross = vec3d.cross(vec3d.subtract(b, a), vec3d.subtract(c, a));
    const area = vec3d.length(cross) / 2;
    return {
      centre: vec3d.divScalar(vec3d.add(vec3d.add(a, b), c), 3),
      normal: vec3d.divScalar(cross, (mirrored ? -2 : 2) * area),
      area: (area * triangles) / length,
    };
  });
}

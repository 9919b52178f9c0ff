import type { Geometry } from '../../geometry/geometry.js';
import { Mesh } from '../../geometry/mesh.js';
import { addPoint, type Box } from '../../math/box.js';
import type { Length } from '../../math/length.js';
import { toPoint } from '../../math/math.js';
import { LocalSpace, type Ray } from '../../raycast/ray.js';
import type { ComponentKind, RayQuery, StandIn, SurfacePoint } from '../../scene/component.js';
import { WORLD } from '../../scene/entity-storage.js';
import type { Entity } from '../../scene/entity.js';
import { copiesOf, poseOf } from '../../scene/mesh-placement.js';
import type { Viewpoint } from '../../scene/viewpoint.js';
import { refreshWorld, worldPosition } from '../../scene/world-matrix.js';
import { screenSizeFeature } from './feature.js';

/** What one unit of a mesh measures along each of its axes. */
export type UnitLengths = readonly [Length, Length, Length];

/** The view that shows an entity. */
export interface Screen {
  viewpoint(): Viewpoint;
  /** In CSS pixels. */
  readonly size: { readonly height: number };
}

interface ScreenSize {
  readonly units: UnitLengths;
  readonly screen: Screen;
}

/** Keeps a matrix from collapsing, and so from changing its handedness, at the eye and behind it. */
export const LEAST_PIXEL_SIZE = 1e-9;

const matrix = new Float64Array(16);
const local = new LocalSpace();

/** The mesh's own scale holds the metres, and this adds the pixels. To bounds, those have no size. */
export const SCREEN_SIZE: ComponentKind<ScreenSize> = {
  feature: screenSizeFeature,
  meshIsCarrier: true,
  overflowsBounds: true,
  addBounds: (_size, entity, out) => addPoint(out, ...worldPosition(entity)),
  raycast: castAtCopies,
  toMesh: (_size, entity) => standInAsShown(entity, entity.mesh?.primitives ?? []),
};

/** Gives an entity a mesh whose units may be pixels. */
export function setSizedMesh(
  entity: Entity,
  primitives: readonly Geometry[],
  units: UnitLengths,
  screen: Screen,
): void {
  entity.mesh = Mesh.of(primitives, [units[0].metres, units[1].metres, units[2].metres]);
  entity.setComponent(SCREEN_SIZE, units.some(({ pixels }) => pixels > 0) ? { units, screen } : null);
}

export function clearSizedMesh(entity: Entity): void {
  entity.mesh = null;
  entity.setComponent(SCREEN_SIZE, null);
}

/** The metres that a pixel covers at an entity, in a picture of this height. `origin` is what the viewpoint counts from. */
export function pixelSizeAt(
  entity: Entity,
  { viewProjection: clip, projection }: Viewpoint,
  height: number,
  origin?: Float64Array,
): number {
  refreshWorld(entity);
  let w = clip[15];
  for (let axis = 0; axis < 3; axis++)
    w += clip[axis * 4 + 3] * (entity.data[entity.offset + WORLD + 12 + axis] - (origin?.[axis] ?? 0));
  return Math.max((2 * w) / (projection[5] * height), LEAST_PIXEL_SIZE);
}

/** As `writeMeshMatrix`, for an entity that has the component. */
export function writeSizedMatrix(out: Float64Array, entity: Entity, pixelSize: number): Float64Array {
  refreshWorld(entity);
  for (let column = 0; column < 4; column++) {
    const scale = column < 3 ? scaleAlong(entity, column, pixelSize) : 1;
    for (let i = column * 4; i < column * 4 + 4; i++) out[i] = entity.data[entity.offset + WORLD + i] * scale;
  }
  return out;
}

/** Geometry in the units of the entity's mesh, at the size that the view shows it now. */
export function standInAsShown(entity: Entity, primitives: readonly Geometry[]): StandIn {
  const screen = entity.getComponent(SCREEN_SIZE)?.screen;
  if (!screen) return { mesh: Mesh.of(primitives, entity.mesh?.scale) };
  const pixelSize = pixelSizeOn(screen, entity);
  const scale = (axis: number): number => scaleAlong(entity, axis, pixelSize);
  const mesh = Mesh.of(primitives, [scale(0), scale(1), scale(2)]);
  return { mesh, lacks: ['sizes in px, which become the metres that they cover now'] };
}

function pixelSizeOn(screen: Screen, entity: Entity): number {
  return pixelSizeAt(entity, screen.viewpoint(), screen.size.height || 1);
}

/** Pixels are pixels however the entity is scaled, so its scale is divided out of them. */
function scaleAlong(entity: Entity, axis: number, pixelSize: number): number {
  const { metres, pixels } = entity.getComponent(SCREEN_SIZE)!.units[axis];
  const { data } = entity;
  const at = entity.offset + WORLD + axis * 4;
  const scale = Math.sqrt(data[at] ** 2 + data[at + 1] ** 2 + data[at + 2] ** 2);
  return scale > 0 ? metres + (pixels * pixelSize) / scale : 0;
}

function castAtCopies(
  { screen }: ScreenSize,
  entity: Entity,
  { ray, near }: RayQuery,
): SurfacePoint | undefined {
  const geometry = entity.mesh?.primitives[0];
  if (!geometry) return undefined;
  const { box } = poseOf(entity, geometry) ?? geometry;
  const copies = copiesOf(entity, writeSizedMatrix(matrix, entity, pixelSizeOn(screen, entity)));
  if (!copies) return castAtFront(ray, box, matrix);
  let nearest: SurfacePoint | undefined;
  copies.forEach((placed, instance) => {
    const found = castAtFront(ray, box, placed);
    if (found && found.distance >= near && found.distance < (nearest?.distance ?? Infinity))
      nearest = { ...found, instance };
  });
  return nearest;
}

/** Meets the front of the mesh's box, which is all that there is of text and pictures. */
function castAtFront(ray: Ray, box: Box, placed: Float64Array): SurfacePoint | undefined {
  if (!local.enter(ray, placed)) return undefined;
  const distance = (box[5] - local.ray[2]) / local.ray[5];
  const x = (local.ray[0] + local.ray[3] * distance - box[0]) / (box[3] - box[0]);
  const y = (box[4] - local.ray[1] - local.ray[4] * distance) / (box[4] - box[1]);
  if (!(x >= 0 && x <= 1 && y >= 0 && y <= 1)) return undefined;
  const normal = [2, 6, 10].map((at) => local.inverse[at]);
  const length = Math.hypot(...normal) * -Math.sign(local.ray[5]);
  // Adding zero turns −0 into 0.
  return { distance, normal: toPoint(normal.map((part) => part / length + 0)), uv: { x, y } };
}

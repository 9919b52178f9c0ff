import { vec3d } from 'wgpu-matrix';
import { timeSlicer } from '../../../common/time-slice.js';
import { addTransformedBox, emptyBox, type Box } from '../../../math/box.js';
import { WHITE } from '../../../math/color.js';
import { determinant } from '../../../math/math.js';
import type { DrawSet } from '../../../render/draws/draw-set.js';
import type { Drawable } from '../../../render/draws/drawable.js';
import type { Material } from '../../../scene/material.js';
import { copiesOf, poseOf, writeMeshMatrix } from '../../../scene/mesh-placement.js';
import { DEFORMATION } from '../../deformation/deformation.js';
import { posedGeometry } from '../../deformation/posed-geometry.js';
import type { PackedMesh } from '../workers/pack-mesh.js';
import { checkRoom } from './limits.js';
import { flagsOf } from './object-flags.js';
import { isTraced } from './traced-batches.js';
import type { Trees } from './trees.js';

/** Of an object's record in `values`; see values.ts. */
export const OBJECT_VECTORS = 10;
/** What is scaled flat keeps this share of its size as thickness, so that rays can enter its space. */
const MIN_THICKNESS = 1e-4;

/** One mesh at one place: a drawable, or one copy of it. */
export interface TracedObject {
  readonly mesh: PackedMesh;
  /** From the mesh's own space to the world, about the floating origin. */
  readonly matrix: Float64Array;
  readonly material: Material;
  readonly flags: number;
  readonly tint: ArrayLike<number>;
  /** The mean scale of the entity, apart from the size of its shape. */
  readonly scale: number;
}

export interface TracedObjects {
  readonly objects: TracedObject[];
  /** The least and the greatest corner of each. */
  readonly boxes: Float32Array;
}

/** A drawable as it is posed now, while its tree is being built. */
interface PosedDrawable {
  readonly drawable: Drawable;
  readonly mesh: Promise<PackedMesh>;
  readonly box: Box;
  readonly matrix: Float64Array;
}

/** All the triangles that the scene shows now, in view or not. */
export async function findObjects(draws: DrawSet, trees: Trees, signal: AbortSignal): Promise<TracedObjects> {
  const pause = timeSlicer(signal);
  const drawables = [...draws.batches.all].filter(isTraced).flatMap(({ members }) => [...members]);
  const shapes: PosedDrawable[] = [];
  for (const drawable of drawables) {
    // The entity may have changed in a pause. The frame that shows that will start the picture again.
    if (drawable.entity.mesh === drawable.mesh) shapes.push(posedDrawable(drawable, trees));
    await pause();
  }
  trees.sweep();

  const objects: TracedObject[] = [];
  const boxes: number[] = [];
  const placedBox = emptyBox();
  for (const shape of shapes) {
    const mesh = await shape.mesh;
    signal.throwIfAborted();
    const { material, mesh: own } = shape.drawable;
    const shared = { mesh, material: material.source, flags: flagsOf(shape.drawable) };
    const ownScale = own.scale[0] + own.scale[1] + own.scale[2] || 1;
    for (const { matrix, tint } of mesh.area > 0 ? placesOf(shape, objects.length) : []) {
      for (let axis = 0; axis < 3; axis++) matrix[12 + axis] -= draws.origin[axis];
      const lengths = [0, 4, 8].map((at) => Math.hypot(matrix[at], matrix[at + 1], matrix[at + 2]));
      if (!thicken(matrix, lengths)) continue;
      addTransformedBox(emptyBox(placedBox), shape.box, matrix, 0);
      if (!placedBox.every((value) => Number.isFinite(Math.fround(value)))) continue;
      boxes.push(...placedBox);
      objects.push({ ...shared, matrix, tint, scale: (lengths[0] + lengths[1] + lengths[2]) / ownScale });
      await pause();
    }
  }
  return { objects, boxes: Float32Array.from(boxes) };
}

function posedDrawable(drawable: Drawable, trees: Trees): PosedDrawable {
  const { entity, geometry } = drawable;
  // A corner and two edges each, and as much again for the vertices.
  checkRoom(Math.max(geometry.drawCount, geometry.vertexCount * 4), 'triangles');
  const pose = poseOf(entity, geometry);
  const matrix = writeMeshMatrix(new Float64Array(16), entity, pose);
  if (!pose) return { drawable, mesh: trees.ofGeometry(geometry), box: geometry.box, matrix };
  // The tangents are not posed, so the shader derives them.
  const posed = { ...posedGeometry(geometry, entity.getComponent(DEFORMATION)!, pose), tangents: undefined };
  return { drawable, mesh: trees.ofPose(drawable, posed), box: pose.box.slice(), matrix };
}

function placesOf(
  { drawable, matrix }: PosedDrawable,
  before: number,
): Pick<TracedObject, 'matrix' | 'tint'>[] {
  const copies = copiesOf(drawable.entity, matrix);
  checkRoom((before + (copies?.count ?? 1)) * OBJECT_VECTORS, 'meshes and copies');
  if (!copies) return [{ matrix, tint: WHITE }];
  const places: Pick<TracedObject, 'matrix' | 'tint'>[] = [];
  copies.forEach((placed, copy) =>
    places.push({ matrix: placed.slice(), tint: copies.colorOf(copy) ?? WHITE }),
  );
  return places;
}

/** Gives an inverse to a matrix that has one axis of no length. Returns false if it has no area to show. */
function thicken(matrix: Float64Array, lengths: number[]): boolean {
  const flat = lengths.indexOf(0);
  if (flat >= 0) {
    const [a, b] = [1, 2].map((step) => ((flat + step) % 3) * 4);
    const across = vec3d.cross(matrix.subarray(a, a + 3), matrix.subarray(b, b + 3));
    matrix.set(vec3d.setLength(across, Math.max(...lengths) * MIN_THICKNESS), flat * 4);
  }
  return Math.abs(determinant(matrix, 0)) > 0;
}

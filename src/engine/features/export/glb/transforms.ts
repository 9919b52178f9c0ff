import { composeMatrix, toTriple, type Quat } from '../../../math/math.js';
import { invertAffine, multiplyMatrices } from '../../../math/matrix.js';
import { SCALE } from '../../../scene/entity-storage.js';
import type { Entity } from '../../../scene/entity.js';
import { decompose } from '../../../math/decompose.js';
import type { NodeTransform } from '../../gltf/reader/node-transform.js';
import { scaledMatrix } from '../matrices.js';
import type { JsonObject } from './document.js';

/** Rounding in a matrix that has been through its parent's and back is far below this share. */
const TOLERANCE = 1e-7;
/** The cosine between two axes that still count as at right angles, as stored in 32 bits. */
const MAX_SHEAR = 1e-5;

export const IDENTITY: NodeTransform = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };

/** Not finite if `space` is flattened. */
export function matrixWithin(space: Entity | null, entity: Entity): Float64Array {
  return space ? multiplyMatrices(invertAffine(space.worldMatrix), entity.worldMatrix) : entity.worldMatrix;
}

/** The entity's place in its parent as it is drawn: with its spin, its oscillation and its aim. */
export function localTransform(entity: Entity): NodeTransform {
  const pose = entity.data.slice(entity.offset, entity.offset + SCALE + 3);
  const [x, y, z, qx, qy, qz, qw, sx, sy, sz] = pose;
  const stored: NodeTransform = { translation: [x, y, z], rotation: [qx, qy, qz, qw], scale: [sx, sy, sz] };
  const drawn = matrixWithin(entity.parent, entity);
  if (!drawn.every(Number.isFinite)) return stored;

  const matrix = new Float64Array(16);
  composeMatrix(matrix, 0, pose);
  const differs = (from: number, to: number): boolean => {
    const size = Math.hypot(...matrix.subarray(from, to)) || 1;
    return drawn.subarray(from, to).some((part, i) => Math.abs(part - matrix[from + i]) > size * TOLERANCE);
  };
  // The stored numbers stay wherever they hold, since clips replace one part of them at a time.
  const unscale = toTriple(stored.scale.map(Math.sign));
  return {
    translation: differs(12, 15) ? [drawn[12], drawn[13], drawn[14]] : stored.translation,
    rotation: differs(0, 12) ? decompose(scaledMatrix(drawn, unscale)).rotation : stored.rotation,
    scale: stored.scale,
  };
}

/** Whether the matrix is more than a translation, a rotation and a scale, which is all that glTF has. */
export function isSheared(m: Float64Array): boolean {
  const dot = (a: number, b: number): number => m[a] * m[b] + m[a + 1] * m[b + 1] + m[a + 2] * m[b + 2];
  const leans = (a: number, b: number): boolean => dot(a, b) ** 2 > dot(a, a) * dot(b, b) * MAX_SHEAR ** 2;
  return leans(0, 4) || leans(4, 8) || leans(8, 0);
}

export function isIdentity(transform: NodeTransform): boolean {
  return Object.values(transformJson(transform)).every((part) => part === undefined);
}

/** A node's members for a transform, without those that are the default. */
export function transformJson({ translation, rotation, scale }: NodeTransform): JsonObject {
  const unlessDefault = (values: readonly number[], defaults: readonly number[]): unknown => {
    const finite = values.map((part, i) => (Number.isFinite(part) ? part : defaults[i]));
    return finite.every((part, i) => part === defaults[i]) ? undefined : finite;
  };
  return {
    translation: unlessDefault(translation, IDENTITY.translation),
    rotation: unlessDefault(unit(rotation), IDENTITY.rotation),
    scale: unlessDefault(scale, IDENTITY.scale),
  };
}

function unit(rotation: Quat): number[] {
  const length = Math.hypot(...rotation);
  return rotation.map((part) => part / length);
}

import { decompose } from '../../math/decompose.js';
import { composeMatrix, type Point, type Quat, type Triple } from '../../math/math.js';
import { invertAffine, multiplyMatrices } from '../../math/matrix.js';

/** A place without a scale, which is all that Rapier knows: x, y and z, and then a quaternion. */
export type RigidPose = Float64Array;

export const UNTURNED: Quat = [0, 0, 0, 1];
export const RAPIER_UNTURNED = { x: 0, y: 0, z: 0, w: 1 };

export const rigidPose = (position: Triple = [0, 0, 0], rotation: Quat = UNTURNED): RigidPose =>
  Float64Array.of(...position, ...rotation);

export const positionOf = (pose: RigidPose): Triple => [pose[0], pose[1], pose[2]];
export const rotationOf = (pose: RigidPose): Quat => [pose[3], pose[4], pose[5], pose[6]];
export const inverseOf = ([x, y, z, w]: Quat): Quat => [-x, -y, -z, w];
export const toRapierRotation = ([x, y, z, w]: Quat): Point & { w: number } => ({ x, y, z, w });

export function matrixOf(pose: RigidPose): Float64Array {
  const matrix = new Float64Array(16);
  composeMatrix(matrix, 0, Float64Array.of(...pose, 1, 1, 1));
  return matrix;
}

export function poseWithin(matrix: Float64Array): RigidPose {
  const { translation, rotation } = decompose(matrix);
  return rigidPose(translation, rotation);
}

/** What is left of `matrix` in the space of `pose`: its scale, and any shear. */
export function relativeTo(pose: RigidPose, matrix: Float64Array): Float64Array {
  return multiplyMatrices(invertAffine(matrixOf(pose)), matrix);
}

/** The poses of two steps lie so close that a straight line serves for the rotation too. */
export function mixPoses(out: RigidPose, from: RigidPose, to: RigidPose, t: number): RigidPose {
  const sign = from[3] * to[3] + from[4] * to[4] + from[5] * to[5] + from[6] * to[6] < 0 ? -1 : 1;
  for (let i = 0; i < 7; i++) out[i] = (i < 3 ? 1 : sign) * from[i] * (1 - t) + to[i] * t;
  const length = Math.sqrt(out[3] ** 2 + out[4] ** 2 + out[5] ** 2 + out[6] ** 2);
  for (let i = 3; i < 7; i++) out[i] /= length;
  return out;
}

/** Whether two lists differ by no more than rounding, at the size of their largest number. */
export function nearlyEqual(a: Float64Array, b: Float64Array, tolerance = 1e-6): boolean {
  let [largest, difference] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    largest = Math.max(largest, Math.abs(a[i]));
    difference = Math.max(difference, Math.abs(a[i] - b[i]));
  }
  return difference <= largest * tolerance;
}

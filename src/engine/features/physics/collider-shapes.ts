// From what is drawn to what collides. Every piece is in the space of its Rapier body.
import { getOrAdd } from '../../common/get-or-add.js';
import type { GeometryData } from '../../geometry/geometry.js';
import { boxCentre, boxOfPoints, boxRadius } from '../../math/box.js';
import { decompose } from '../../math/decompose.js';
import { rotationAbout } from '../../math/rotation.js';
import { joinPoints, outermostPoints, transformPoints, withVolume } from './hull-points.js';
import type { Piece } from './pieces.js';
import { toRapierRotation } from './rigid-pose.js';
import { ColliderDesc } from './vendor/rapier.js';

export type BodyShape = 'auto' | 'box' | 'sphere' | 'capsule' | 'hull' | 'mesh';

/** Metres. A plane gets it, so that it can have a mass. */
const LEAST_HALF_THICKNESS = 1e-4;
/** Metres. What is smaller has been scaled away. */
const LEAST_RADIUS = 1e-5;
const TORUS_SECTORS = 16;

const cornersOfGeometry = new WeakMap<GeometryData, Float32Array>();

/** Whether the shape is one solid around all the pieces, and not one for each. */
export const enclosesAll = (shape: BodyShape): boolean => shape !== 'auto' && shape !== 'mesh';

export function describeColliders(
  pieces: readonly Piece[],
  shape: BodyShape,
  moves: boolean,
): ColliderDesc[] {
  const usable = pieces.filter(hasSize);
  if (usable.length === 0) return [];
  if (enclosesAll(shape)) return [around(joinPoints(usable.map(cornersOf)), shape)];
  return usable.flatMap((piece) => {
    const builtIn = piece.geometry.shape;
    if (shape === 'mesh' || (!moves && (!builtIn || builtIn === 'torus'))) return triangles(piece);
    return builtIn === 'torus' ? ring(piece) : (exactCollider(piece) ?? hull(cornersOf(piece)));
  });
}

/** Rapier cannot recover from a number that is not finite, or from a shape that is a point. */
function hasSize({ geometry, posed, matrix }: Piece): boolean {
  const box = posed ? boxOfPoints(posed) : geometry.box;
  const radius = boxRadius(box) * Math.hypot(...matrix.subarray(0, 12));
  return radius > LEAST_RADIUS && radius < 1e12 && (posed ?? geometry.data.positions).every(Number.isFinite);
}

function cornersOf({ geometry: { data }, posed, matrix }: Piece): Float32Array {
  const corners = posed
    ? outermostPoints(posed)
    : getOrAdd(cornersOfGeometry, data, () => outermostPoints(data.positions));
  return transformPoints(matrix, corners);
}

function hull(points: Float32Array): ColliderDesc {
  return ColliderDesc.convexHull(withVolume(points))!;
}

function indicesOf({ geometry }: Piece): Uint32Array {
  const { indices } = geometry.data;
  const length = geometry.drawCount - (geometry.drawCount % 3);
  return Uint32Array.from({ length }, (_, i) => indices?.[i] ?? i);
}

function triangles(piece: Piece): ColliderDesc {
  const points = transformPoints(piece.matrix, piece.posed ?? piece.geometry.data.positions);
  return ColliderDesc.trimesh(points, indicesOf(piece));
}

/** A hull for each sector, so that the hole stays open. */
function ring(piece: Piece): ColliderDesc[] {
  const { positions } = piece.geometry.data;
  const indices = indicesOf(piece);
  const sectors = new Map<number, Set<number>>();
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [...indices.subarray(at, at + 3)];
    const sum = (axis: number): number =>
      corners.reduce((all, index) => all + positions[index * 3 + axis], 0);
    const sector = Math.floor((Math.atan2(sum(2), sum(0)) / (2 * Math.PI)) * TORUS_SECTORS);
    for (const index of corners) getOrAdd(sectors, sector, () => new Set()).add(index);
  }
  return [...sectors.values()].map((vertices) => {
    const points = joinPoints([...vertices].map((index) => positions.subarray(index * 3, index * 3 + 3)));
    return hull(transformPoints(piece.matrix, points));
  });
}

/** One of Rapier's own shapes, if the piece is a built-in one that no scale has squashed or sheared. */
function exactCollider({ geometry: { shape, box }, matrix }: Piece): ColliderDesc | undefined {
  const { translation, rotation, scale } = decompose(matrix);
  const leans = (a: number, b: number): boolean =>
    Math.abs(
      matrix[a * 4] * matrix[b * 4] +
        matrix[a * 4 + 1] * matrix[b * 4 + 1] +
        matrix[a * 4 + 2] * matrix[b * 4 + 2],
    ) >
    Math.abs(scale[a] * scale[b]) * 1e-4;
  if (!shape || leans(0, 1) || leans(1, 2) || leans(2, 0)) return undefined;
  const [x, y, z] = scale.map((factor, axis) =>
    Math.max(Math.abs(factor) * box[axis + 3], LEAST_HALF_THICKNESS),
  );
  const equal = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(a) * 1e-4;
  const isRound = equal(Math.abs(scale[0]), scale[2]);
  const radius = Math.max(x, z);
  let collider: ColliderDesc | undefined;
  if (shape === 'box' || shape === 'plane') collider = ColliderDesc.cuboid(x, y, z);
  else if (shape === 'cylinder' && isRound) collider = ColliderDesc.cylinder(y, radius);
  else if (shape === 'cone' && isRound) collider = ColliderDesc.cone(y, radius);
  else if (shape === 'capsule' && isRound && equal(scale[1], scale[2])) collider = capsule(y, radius);
  return collider?.setTranslation(...translation).setRotation(toRapierRotation(rotation));
}

function capsule(halfHeight: number, radius: number): ColliderDesc {
  const straight = halfHeight - radius;
  return straight > radius * 1e-3 ? ColliderDesc.capsule(straight, radius) : ColliderDesc.ball(radius);
}

/** A simple shape that fills the box around the points. A capsule lies along its longest side. */
function around(points: Float32Array, shape: BodyShape): ColliderDesc {
  if (shape === 'hull') return hull(outermostPoints(points));
  const box = boxOfPoints(points);
  const halves = [0, 1, 2].map((axis) => Math.max((box[axis + 3] - box[axis]) / 2, LEAST_HALF_THICKNESS));
  const [, middle, longest] = halves.toSorted((a, b) => a - b);
  const centre = boxCentre(box);
  if (shape === 'box') return ColliderDesc.cuboid(halves[0], halves[1], halves[2]).setTranslation(...centre);
  if (shape === 'sphere') return ColliderDesc.ball(longest).setTranslation(...centre);
  const turn = rotationAbout(halves[0] === longest ? [0, 0, 1] : [1, 0, 0], halves[1] === longest ? 0 : 90);
  return capsule(longest, middle)
    .setTranslation(...centre)
    .setRotation(toRapierRotation(turn));
}

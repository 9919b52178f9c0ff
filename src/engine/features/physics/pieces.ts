import type { Geometry } from '../../geometry/geometry.js';
import { invertAffine, multiplyMatrices } from '../../math/matrix.js';
import { findComponentWith } from '../../scene/component.js';
import type { Entity } from '../../scene/entity.js';
import { copiesOf, poseOf, writeMeshMatrix } from '../../scene/mesh-placement.js';
import { nearlyEqual } from './rigid-pose.js';

/** One primitive of a body's content. */
export interface Piece {
  readonly entity: Entity;
  readonly geometry: Geometry;
  /** The geometry's `version`. */
  readonly version: number;
  /** The vertices, if a skin or a morph has moved them. */
  readonly posed?: Float32Array;
  readonly matrix: Float64Array;
}

export interface PieceOptions {
  /** The entity in whose space the pieces are given. */
  space: Entity;
  /** Whether copies of a mesh are pieces of their own. */
  withCopies: boolean;
  /** Whether an entity below the root, and all below that, is left out. */
  isSeparate(entity: Entity): boolean;
}

/** The triangles of an entity and of all below it, seen or not: a hidden wall is still a wall. */
export function collectPieces(root: Entity, { space, withCopies, isSeparate }: PieceOptions): Piece[] {
  const intoSpace = invertAffine(space.worldMatrix);
  const pieces: Piece[] = [];
  const toVisit = [root];
  for (let entity = toVisit.pop(); entity; entity = toVisit.pop()) {
    for (let child = entity.lastChild; child; child = child.previousSibling)
      if (!isSeparate(child)) toVisit.push(child);
    if (findComponentWith(entity.components, 'meshIsCarrier')) continue;
    for (const geometry of entity.mesh?.primitives ?? []) {
      if (geometry.data.topology !== 'triangles' || geometry.drawCount < 3) continue;
      const pose = poseOf(entity, geometry);
      const part = { entity, geometry, version: geometry.version, posed: pose?.positions().slice() };
      const add = (world: Float64Array): void => {
        const matrix = multiplyMatrices(intoSpace, world);
        if (matrix.every(Number.isFinite)) pieces.push({ ...part, matrix });
      };
      const world = writeMeshMatrix(new Float64Array(16), entity, pose);
      const copies = withCopies ? copiesOf(entity, world) : undefined;
      if (copies) copies.forEach(add);
      else add(world);
    }
  }
  return pieces;
}

/** The shortest side of its box. */
export function thicknessOf({ geometry: { box }, matrix }: Piece): number {
  const side = (axis: number): number =>
    (box[axis + 3] - box[axis]) * Math.hypot(matrix[axis * 4], matrix[axis * 4 + 1], matrix[axis * 4 + 2]);
  return Math.min(side(0), side(1), side(2));
}

export function transformPieces(matrix: Float64Array, pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece) => ({ ...piece, matrix: multiplyMatrices(matrix, piece.matrix) }));
}

/** With `anyPose`, a skin or a morph may have moved meanwhile. */
export function samePieces(a: readonly Piece[], b: readonly Piece[], anyPose = false): boolean {
  const same = (piece: Piece, other: Piece): boolean => {
    if (piece.geometry !== other.geometry || piece.version !== other.version) return false;
    if (piece.posed && anyPose) return true;
    const samePose = piece.posed?.every((part, i) => part === other.posed?.[i]) ?? !other.posed;
    return samePose && nearlyEqual(piece.matrix, other.matrix);
  };
  return a.length === b.length && a.every((piece, i) => same(piece, b[i]));
}

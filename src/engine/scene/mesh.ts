import type { Geometry } from './geometry.js';
import type { Triple } from './math.js';

/**
 * Shape data that any number of entities can share.
 * After swapping `primitives` or `scale`, call `resourceChanged(mesh)`.
 */
export class Mesh {
  /** @internal */
  primitives: readonly Geometry[] = [];
  /** @internal Applied before the entity's transform, so that sizes of one shape share a draw. */
  scale: Triple = [1, 1, 1];

  /** @internal */
  static of(primitives: readonly Geometry[], scale: Triple = [1, 1, 1]): Mesh {
    const mesh = new Mesh();
    mesh.primitives = primitives;
    mesh.scale = scale;
    return mesh;
  }
}

import { vec3d } from 'wgpu-matrix';
import { getOrAdd } from '../../common/get-or-add.js';
import { addTransformedBox, emptyBox, type Box } from '../../math/box.js';
import type { Length } from '../../math/length.js';
import { multiplyAffine, toPoint } from '../../math/math.js';
import { identityMatrix } from '../../math/matrix.js';
import type { RayQuery, SurfacePoint } from '../../scene/component.js';

/** CSS pixels. What is thinner can still be pointed at within this radius. */
const MIN_RADIUS = 1;
/** A hit comes this many CSS pixels early, so that a mark wins over the surface that it lies on. */
const LIFT = 0.5;

const spaces = new WeakMap<RayQuery, RaySpace>();
const placed = emptyBox();

/** A space in which a ray is the Z axis, so a point's x and y are how far the ray misses it. */
export class RaySpace {
  /** To this space, from that of the last `enter`. */
  readonly matrix = identityMatrix();

  readonly #query: RayQuery;
  readonly #fromWorld = identityMatrix();
  readonly #pixelAtOrigin: number;
  readonly #pixelGrowth: number;

  /** All the marks that one ray is tried on share it. */
  static of(query: RayQuery): RaySpace {
    return getOrAdd(spaces, query, () => new RaySpace(query));
  }

  private constructor(query: RayQuery) {
    const { ray, pixelSize } = query;
    this.#query = query;
    this.#pixelAtOrigin = pixelSize?.(0) ?? 0;
    this.#pixelGrowth = (pixelSize?.(1) ?? 0) - this.#pixelAtOrigin;
    const along = ray.subarray(3);
    const across = vec3d.normalize(vec3d.cross(along, Math.abs(along[1]) < 0.9 ? [0, 1, 0] : [1, 0, 0]));
    [across, vec3d.cross(along, across), along].forEach((axis, row) => {
      for (let column = 0; column < 3; column++) this.#fromWorld[column * 4 + row] = axis[column];
      this.#fromWorld[12 + row] = -vec3d.dot(axis, ray);
    });
  }

  enter(toWorld: Float64Array): void {
    multiplyAffine(this.matrix, 0, this.#fromWorld, 0, toWorld, 0);
  }

  /** Metres that a CSS pixel spans at a distance. Zero for a ray that is not through the picture. */
  pixelAt(distance: number): number {
    return Math.max(this.#pixelAtOrigin + this.#pixelGrowth * distance, 0);
  }

  /** Within how many metres the ray meets something that is `metres` and `pixels` thick, at a distance. */
  radiusAt(distance: number, metres: number, pixels: number): number {
    const pixel = this.pixelAt(distance);
    return Math.max((metres + pixels * pixel) / 2, MIN_RADIUS * pixel);
  }

  /** How near the ray must pass a box to meet something of that size in it. Undefined if it does not. */
  reachOf(box: Box, { metres, pixels }: Length): number | undefined {
    const { near, far } = this.#query;
    addTransformedBox(emptyBox(placed), box, this.matrix, 0);
    const reach = this.radiusAt(placed[5], metres, pixels);
    const gap = Math.max(placed[0], placed[1], -placed[3], -placed[4], placed[2] - far, near - placed[5]);
    return gap <= reach ? reach : undefined;
  }

  /** Where the ray enters a ball about a point of this space. Only metres give it depth. */
  distanceTo(x: number, y: number, z: number, metres: number): number {
    const depth = Math.sqrt(Math.max((metres / 2) ** 2 - x * x - y * y, 0));
    return Math.max(z - Math.max(depth, LIFT * this.pixelAt(z)), this.#query.near);
  }

  surfacePoint(x: number, y: number, z: number, metres: number): SurfacePoint {
    const squared = (metres / 2) ** 2 - x * x - y * y;
    const outwards =
      squared > 0 ? vec3d.normalize([-x / metres, -y / metres, -Math.sqrt(squared) / metres]) : [0, 0, -1];
    const normal = [0, 4, 8].map((at) => vec3d.dot(this.#fromWorld.subarray(at), outwards) + 0);
    return { distance: this.distanceTo(x, y, z, metres), normal: toPoint(normal), uv: null };
  }
}

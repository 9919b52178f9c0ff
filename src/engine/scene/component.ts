import type { LazyModule } from '../common/lazy-module.js';
import type { Geometry } from '../geometry/geometry.js';
import type { Mesh } from '../geometry/mesh.js';
import type { Box } from '../math/box.js';
import type { Entity, Materials } from './entity.js';
import type { Hit } from './hit.js';

/**
 * A kind of data that a feature attaches to entities, and what the engine may ask of it. The kind
 * carries its own code, so the engine has no list of kinds.
 */
export interface ComponentKind<Value = unknown> {
  /** What draws it. It loads when an entity that has the component is first drawn; see render/frame/feature.ts. */
  readonly feature?: { readonly code: LazyModule<object> };
  /** It holds for all that is below its entity, and not for the mesh of the entity itself. */
  readonly inherited?: boolean;
  /** Nothing that is drawn depends on it, so the scene's observers are not told when it is set. */
  readonly silent?: boolean;

  /** Its feature draws it as items that are content, and not as a mesh. */
  readonly drawsItems?: boolean;
  /** Its entity's mesh only carries it. What shows is shaped or sized as it is drawn, so there is nothing to trace or to collide with. */
  readonly meshIsCarrier?: boolean;
  /** What a model file lacks for having no such thing, in words for a warning, such as "outlines". */
  readonly unexported?: string;
  /** For what has a shape and is no mesh: grows `out`, in world space, to hold it. */
  addBounds?(value: Value, entity: Entity, out: Box): void;
  /** Grows `out` to hold the places that the entity's content will move to. Only framing asks. */
  addMotionBounds?(value: Value, out: Box): void;
  /** A ray may meet that shape outside its bounds, as when its size is in pixels. Every cast then tries it. */
  readonly overflowsBounds?: boolean;
  /** Where a ray in world space first meets that shape. */
  raycast?(value: Value, entity: Entity, query: RayQuery): SurfacePoint | undefined;
  /** That shape as a mesh in the entity's space, for whoever takes the scene elsewhere, as an export does. */
  toMesh?(value: Value, entity: Entity): StandIn | Promise<StandIn>;

  /** Moves the vertices of the entity's mesh. Undefined if it leaves this geometry alone. */
  deform?(value: Value, geometry: Geometry): Pose | undefined;
  /** For an inherited kind: puts copies in place of a mesh below the entity, whose world matrix is given. */
  repeat?(value: Value, entity: Entity, matrix: Float64Array): Copies;
}

/** The nearest that a mesh comes to a component's shape. */
export interface StandIn {
  /** Null if no mesh comes near. */
  readonly mesh: Mesh | null;
  readonly material?: Materials;
  /** What it leaves out, in words for a warning, such as "the width of lines". */
  readonly lacks?: readonly string[];
}

/** One link of a list that is never edited, so that entities can share its tail. */
export interface Component<Value = unknown> {
  readonly kind: ComponentKind<Value>;
  readonly value: Value;
  /** The entity on which it was set. */
  readonly entity: Entity;
  readonly next: Component | null;
}

/** A geometry as a component has deformed it. It holds until the entity next moves. */
export interface Pose {
  /** Holds all of `positions`, and is found without visiting them. */
  readonly box: Box;
  /** If it has one, its positions count from this world point, and the entity's own matrix does not apply. */
  readonly anchor?: ArrayLike<number>;
  /** The deformation has turned the triangles over. */
  readonly mirrored: boolean;
  positions(): Float32Array;
}

/** The places of one mesh that a component repeats. Boxes are in the geometry's space. */
export interface Copies {
  readonly count: number;
  /** What multiplies the colour of the mesh in one copy, if anything does. */
  colorOf(copy: number): ArrayLike<number> | undefined;
  /** Grows `out` to hold every copy of `box`. It is loose, and takes constant time. */
  addBounds(out: Box, box: Box): void;
  /** Visits the world matrix of every copy, in one array that is written over. */
  forEach(visit: (matrix: Float64Array, copy: number) => void): void;
  /** Visits the copies of `box` that the ray may meet, with the world matrix of each. */
  search(query: RayQuery, box: Box, visit: (copy: number, matrix: Float64Array) => void): void;
}

export interface RayQuery {
  /** Origin x, y, z, then direction x, y, z. Distances count in lengths of the direction. */
  readonly ray: Float64Array;
  readonly near: number;
  /** Shrinks to the distance of each hit found. */
  readonly far: number;
  /** Nobody waits for this cast, so a missing tree is built in the background. */
  readonly patient?: boolean;
  /** For a ray through the picture: how many metres a CSS pixel spans, at a distance along it. It is linear. */
  readonly pixelSize?: (distance: number) => number;
}

export type SurfacePoint = Pick<Hit, 'distance' | 'normal' | 'uv' | 'instance'>;

export function findComponent<Value>(
  list: Component | null,
  kind: ComponentKind<Value>,
): Component<Value> | null {
  while (list && list.kind !== kind) list = list.next;
  return list as Component<Value> | null;
}

/** The first component whose kind has the member. */
export function findComponentWith(list: Component | null, member: keyof ComponentKind): Component | null {
  while (list && !list.kind[member]) list = list.next;
  return list;
}

export function withoutComponent(list: Component | null, kind: ComponentKind): Component | null {
  if (!list) return null;
  return list.kind === kind ? list.next : { ...list, next: withoutComponent(list.next, kind) };
}

/** What an entity hands down: its own inherited components, and then those from above it. */
export function handedDown(own: Component | null, fromAbove: Component | null): Component | null {
  const first = findComponentWith(own, 'inherited');
  return first ? { ...first, next: handedDown(first.next, fromAbove) } : fromAbove;
}

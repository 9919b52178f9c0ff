import { addMeshBox } from '../bounds.js';
import { watchResources } from '../changes.js';
import type { Entity } from '../entity.js';
import { Geometry } from '../geometry.js';
import { Mesh } from '../mesh.js';
import type { Scene, SceneObserver } from '../scene.js';
import { BoxTree, finish } from './box-tree.js';
import type { Cast } from './cast.js';

const LEAF_SIZE = 4;
/** How many entities may be added before they get a place in the tree. */
const MOST_NEWCOMERS = 64;
/** When more than this share has moved, one pass over the whole tree is the quicker. */
const SHARE_REFITTED_SINGLY = 1 / 16;

// One watcher for the page, which holds on to no scene.
let edits = 0;
const editedAt = new WeakMap<object, number>();
watchResources((resource) => {
  if (resource instanceof Mesh || resource instanceof Geometry) editedAt.set(resource, ++edits);
});

/** The tree over the meshes of a scene. Between casts it only takes note of what has moved. */
export class EntityTree implements SceneObserver {
  readonly #scene: Scene;
  readonly #moved: (entity: Entity) => void;
  #tree?: BoxTree;
  /** By item; null where one has left. */
  #members: (Entity | null)[] = [];
  /** By `entity.index`. */
  #items: (number | undefined)[] = [];
  readonly #newcomers = new Set<Entity>();
  #isStale = new Uint8Array(0);
  readonly #stale: number[] = [];
  #editsSeen = edits;

  /** `moved` hears of each posed entity whose pose may have changed. */
  constructor(scene: Scene, moved: (entity: Entity) => void) {
    this.#scene = scene;
    this.#moved = moved;
    scene.observe(this);
  }

  changed(entity: Entity): void {
    if (entity.mesh && this.#items[entity.index] === undefined) this.#newcomers.add(entity);
    this.moved(entity);
  }

  moved(entity: Entity): void {
    if (entity.skin || entity.morphWeights) this.#moved(entity);
    const item = this.#items[entity.index];
    if (item === undefined || this.#isStale[item]) return;
    this.#isStale[item] = 1;
    this.#stale.push(item);
  }

  removed(entity: Entity): void {
    this.moved(entity);
    this.#newcomers.delete(entity);
    const item = this.#items[entity.index];
    if (item === undefined) return;
    this.#members[item] = null;
    this.#items[entity.index] = undefined;
  }

  search(cast: Cast, visit: (entity: Entity) => void): void {
    this.#catchUp();
    this.#tree?.search(cast.ray, cast, (item) => {
      const entity = this.#members[item];
      if (entity) visit(entity);
    });
    for (const entity of this.#newcomers) visit(entity);
  }

  #catchUp(): void {
    this.#scene.flush();
    if (this.#editsSeen < edits) this.#noteEdits();
    if (this.#newcomers.size > MOST_NEWCOMERS) return this.#rebuild();
    const tree = this.#tree;
    if (!tree) return;
    const singly = this.#stale.length < this.#members.length * SHARE_REFITTED_SINGLY;
    for (const item of this.#stale) {
      this.#isStale[item] = 0;
      if (singly) tree.refitItem(item);
    }
    this.#stale.length = 0;
    if (!singly) finish(tree.refit());
    if (tree.wornOut) this.#rebuild();
  }

  #noteEdits(): void {
    const edited = (resource: object): boolean => (editedAt.get(resource) ?? 0) > this.#editsSeen;
    for (const entity of this.#members) {
      if (entity?.mesh && (edited(entity.mesh) || entity.mesh.primitives.some(edited))) this.moved(entity);
    }
    this.#editsSeen = edits;
  }

  #rebuild(): void {
    const present = [...this.#members, ...this.#newcomers].filter((entity) => entity?.mesh);
    this.#members = present;
    this.#newcomers.clear();
    this.#items = [];
    present.forEach((entity, item) => (this.#items[entity!.index] = item));
    this.#isStale = new Uint8Array(present.length);
    this.#stale.length = 0;
    const grow = (box: Float64Array, item: number): void => {
      const entity = present[item];
      if (entity) addMeshBox(box, entity);
    };
    this.#tree = finish(BoxTree.build({ count: present.length, grow }, LEAF_SIZE));
  }
}

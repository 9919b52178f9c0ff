import { watchResources } from '../../common/resource-changes.js';
import { SetsByKey } from '../../common/sets-by-key.js';
import type { Waits } from '../../gpu/async-value.js';
import type { Gpu } from '../../gpu/gpu.js';
import { StorageTable } from '../../gpu/storage-table.js';
import { determinant, type Triple } from '../../math/math.js';
import { MOVED, SHIFTED, SPUN } from '../../scene/change-kinds.js';
import { WORLD } from '../../scene/entity-storage.js';
import type { Entity } from '../../scene/entity.js';
import { materialFor } from '../../scene/material.js';
import { writeMeshMatrix } from '../../scene/mesh-placement.js';
import type { Scene, SceneObserver } from '../../scene/scene.js';
import type { Viewpoint } from '../../scene/viewpoint.js';
import { refreshWorld, spinnerOf } from '../../scene/world-matrix.js';
import { MaterialCache, type ExtendMaterial, type GpuMaterial } from '../materials/material-cache.js';
import { Batches } from './batches.js';
import { ComponentIndex } from './component-index.js';
import { Drawable } from './drawable.js';
import type { DrawableDriver, DrawableExtension, SilhouetteWatcher } from './extensions.js';
import { FloatingOrigin } from './floating-origin.js';
import { frustumPlanes, touchesFrustum } from './frustum.js';
import { TransformTable } from './transform-table.js';

/** How features get their say in materials and drawables. */
export interface Extenders {
  readonly extendMaterial: ExtendMaterial;
  /** Adds to `waits` if the code for one of the entity's components is on its way. */
  requestComponents(entity: Entity, waits: Waits): void;
  extendDrawables(entity: Entity, drawables: readonly Drawable[]): void;
}

const UNSCALED: Triple = [1, 1, 1];
const matrix = new Float64Array(16);

/** What a view has to draw, kept in step with its scene one change at a time. */
export class DrawSet implements SceneObserver {
  readonly gpu: Gpu;
  readonly scene: Scene;
  readonly transforms: TransformTable;
  /** The fields of materials, and what features keep for each object. */
  readonly values: StorageTable;
  readonly materials: MaterialCache<Drawable>;
  readonly batches: Batches;
  readonly components = new ComponentIndex();
  /** Features add themselves to these two, and leave when they are disposed. */
  readonly watchers = new Set<SilhouetteWatcher>();
  readonly drivers = new Set<DrawableDriver>();
  /** How many drawables are outside the camera's view. */
  culledCount = 0;
  /** How many plain drawables have spun, or have come with a spin or under one, in this frame. */
  spinCount = 0;
  /** Rises when the drawables in view are not the same ones, or not drawn with the same things. */
  membersVersion = 0;
  /** Rises when their order from back to front may not be the same. */
  depthsVersion = 0;

  readonly #extenders: Extenders;
  readonly #stopWatching: () => void;
  /** By entity index: the first of its drawables. */
  readonly #byEntity: (Drawable | null)[] = [];
  readonly #meshUsers = new SetsByKey<object, Entity>();
  readonly #toAdd = new Set<Entity>();
  readonly #origin = new FloatingOrigin();
  readonly #planes = new Float64Array(24);
  #viewpoint?: Viewpoint;
  #updatedVersion = 0;

  /** `wake` is called when a material or an image has changed. */
  constructor(gpu: Gpu, scene: Scene, extenders: Extenders, wake: () => void) {
    this.gpu = gpu;
    this.scene = scene;
    this.#extenders = extenders;
    this.transforms = new TransformTable(gpu, this.origin);
    this.values = new StorageTable(gpu, 'values');
    this.materials = new MaterialCache(gpu, this.values, extenders.extendMaterial, (material, rebatch) =>
      this.#materialChanged(material, rebatch),
    );
    this.batches = new Batches(gpu);
    this.#stopWatching = watchResources((resource, part) => {
      if (this.materials.noteChange(resource, part)) wake();
      else this.#shapeChanged(resource);
    });
    scene.observe(this);
  }

  /** See `Drawable.boxAt`. */
  get boxes(): Float32Array {
    return this.transforms.boxes;
  }

  /** The world point from which `boxes`, a plan's viewpoint and all positions in shaders count. */
  get origin(): Float64Array {
    return this.#origin.point;
  }

  changed(entity: Entity): void {
    this.removed(entity);
    if (!entity.shown) return;
    if (entity.mesh) this.#toAdd.add(entity);
    this.components.add(entity);
  }

  moved(entity: Entity, kind: number): void {
    if (entity.components && entity.shown) this.components.moved(entity);
    const first = this.#byEntity[entity.index];
    // Most of a skeleton, for one, draws nothing.
    if (!first) return;
    const watched = this.watchers.size > 0;
    const driven = this.drivers.size > 0;
    for (let drawable: Drawable | null = first; drawable; drawable = drawable.next) {
      if (kind === SPUN && !drawable.extensions) this.spinCount++;
      if (kind === SPUN && driven && this.#spinsInPlace(drawable)) {
        if (watched) this.#noteSilhouette(drawable, true);
        continue;
      }
      if (watched) this.#noteSilhouette(drawable);
      if (!driven || !this.#drive(drawable, kind)) {
        if (kind === SHIFTED && !drawable.extensions) this.transforms.shift(drawable);
        else this.place(drawable);
        this.boxChanged(drawable);
      }
      if (watched) this.#noteSilhouette(drawable);
    }
  }

  removed(entity: Entity): void {
    while (this.#byEntity.length <= entity.index) this.#byEntity.push(null);
    for (let drawable = this.#byEntity[entity.index]; drawable; drawable = drawable.next) {
      this.#noteSilhouette(drawable);
      for (const driver of this.drivers) driver.release(drawable);
      for (const extension of drawable.extensions ?? []) extension.dispose?.();
      this.#meshUsers.delete(drawable.mesh, entity);
      this.batches.leave(drawable);
      this.materials.release(drawable.material, drawable);
      this.transforms.free(drawable.row);
      if (!drawable.inView) this.culledCount--;
      this.membersVersion++;
    }
    this.#byEntity[entity.index] = null;
    this.#toAdd.delete(entity);
    this.components.delete(entity);
  }

  /** Takes up what has moved. Returns whether that was all, so that `update` has nothing to do. */
  takeMoves(): boolean {
    this.spinCount = 0;
    this.scene.flush();
    for (const material of this.materials.followingClock) this.#materialChanged(material, false);
    return this.#contentVersion === this.#updatedVersion && this.#toAdd.size === 0 && !this.materials.pending;
  }

  /** After `takeMoves`, takes up all other changes, and finds what the camera sees. Returns the viewpoint about `origin`. */
  update(viewpoint: Viewpoint, waits: Waits): Viewpoint {
    const { batches, materials } = this;
    this.#lookThrough(this.#origin.shift(viewpoint));
    materials.update(waits);
    for (const entity of this.#toAdd) if (this.#add(entity, waits)) this.#toAdd.delete(entity);
    if (this.#origin.follow(viewpoint, this.boxes)) this.#originMoved(viewpoint);
    // An entity that is still waiting may take up again what it has left.
    if (this.#toAdd.size === 0) {
      batches.sweep();
      materials.sweep();
    }
    batches.upload();
    if (materials.uploadResources(waits)) this.membersVersion++;
    this.#updatedVersion = this.#contentVersion;
    return this.#viewpoint!;
  }

  /** Has every material and drawable made anew, as when a feature's code has come late. */
  rebuild(): void {
    this.materials.noteAllChanged();
    this.scene.forEachDescendant((entity) => this.changed(entity));
  }

  /** Writes a drawable's matrix and box from its entity. Call `boxChanged` afterwards. */
  place(drawable: Drawable): void {
    const { entity, extensions, batch } = drawable;
    const wasMirrored = drawable.mirrored;
    refreshWorld(entity);
    if (extensions) {
      this.#placeExtended(drawable, extensions);
    } else {
      const at = entity.offset + WORLD;
      this.transforms.write(drawable, entity.data, at, drawable.mesh.scale, drawable.geometry.box);
      drawable.mirrored = determinant(entity.data, at) < 0;
    }
    if (batch && (extensions ? batch.accepts(drawable) : drawable.mirrored === wasMirrored)) return;
    this.batches.leave(drawable);
    this.batches.join(drawable);
    this.membersVersion++;
  }

  boxChanged(drawable: Drawable): void {
    if (drawable.batch!.sorted) this.depthsVersion++;
    this.#cull(drawable);
  }

  dispose(): void {
    this.scene.unobserve(this);
    this.#stopWatching();
    for (const part of [...this.batches.all, this.materials, this.transforms, this.values]) part.dispose();
  }

  /** Both only rise, so their sum changes whenever either does. */
  get #contentVersion(): number {
    return this.membersVersion + this.components.version;
  }

  #placeExtended(drawable: Drawable, extensions: DrawableExtension[]): void {
    writeMeshMatrix(matrix, drawable.entity);
    const placement = { matrix, box: drawable.geometry.box, mirrored: false };
    for (const extension of extensions) extension.place(placement);
    this.transforms.write(drawable, matrix, 0, UNSCALED, placement.box);
    const matrixMirrors = determinant(matrix, 0) < 0;
    drawable.mirrored = matrixMirrors !== placement.mirrored;
  }

  #spinsInPlace(drawable: Drawable): boolean {
    for (const driver of this.drivers) if (driver.drawsSpin(drawable)) return true;
    return false;
  }

  #drive(drawable: Drawable, kind: number): boolean {
    for (const driver of this.drivers) if (driver.move(drawable, kind)) return true;
    return false;
  }

  #shapeChanged(meshOrGeometry: object): void {
    for (const entity of this.#meshUsers.get(meshOrGeometry)) entity.contentChanged();
    for (const { members } of this.batches.noteChange(meshOrGeometry)) {
      for (const { entity } of members) entity.contentChanged();
    }
  }

  #materialChanged({ users, state }: GpuMaterial<Drawable>, rebatch: boolean): void {
    if (rebatch) {
      for (const { entity } of [...users]) this.changed(entity);
    } else if (this.watchers.size > 0) {
      const shapes =
        state.has('MASK') || state.has('BLEND') || state.has('DISCARDS') || state.has('MOVES_VERTICES');
      if (shapes) for (const drawable of users) this.#noteSilhouette(drawable);
    }
  }

  /** To the renderer, it is as if everything had moved. */
  #originMoved(viewpoint: Viewpoint): void {
    for (const first of this.#byEntity) if (first) this.moved(first.entity, MOVED);
    for (const users of this.components.byKind.values()) users.version++;
    this.#lookThrough(this.#origin.shift(viewpoint));
  }

  #lookThrough(viewpoint: Viewpoint): void {
    if (viewpoint === this.#viewpoint) return;
    this.#viewpoint = viewpoint;
    this.depthsVersion++;
    frustumPlanes(viewpoint.viewProjection, this.#planes);
    for (const first of this.#byEntity)
      for (let drawable = first; drawable; drawable = drawable.next) this.#cull(drawable);
  }

  /** Returns false if the entity needs something that is still on its way. */
  #add(entity: Entity, waits: Waits): boolean {
    const { primitives, scale } = entity.mesh!;
    const hasComponents = entity.components ?? entity.inheritedComponents;
    const waiting = waits.length;
    if (hasComponents) this.#extenders.requestComponents(entity, waits);
    const materials = primitives.map((_, i) => this.materials.get(materialFor(entity.material, i), waits));
    if (waits.length > waiting) {
      // The entity may be gone before the wait is over.
      for (const material of materials) if (material) this.materials.release(material);
      return false;
    }
    const drawables = primitives.map((geometry, i) => {
      const material = materials[i]!;
      return new Drawable(entity, geometry, material, this.transforms.allocate(material.offset, scale));
    });
    if (hasComponents) this.#extenders.extendDrawables(entity, drawables);
    this.#byEntity[entity.index] = drawables[0] ?? null;
    drawables.forEach((drawable, i) => {
      drawable.next = drawables[i + 1] ?? null;
      drawable.material.users.add(drawable);
      this.#meshUsers.add(drawable.mesh, entity);
      this.culledCount++;
      if (!drawable.extensions && spinnerOf(entity)) this.spinCount++;
      this.place(drawable);
      this.#cull(drawable);
      this.#noteSilhouette(drawable);
    });
    return true;
  }

  #cull(drawable: Drawable): void {
    const inView =
      touchesFrustum(this.#planes, this.boxes, drawable.boxAt) ||
      drawable.material.state.has('MOVES_VERTICES');
    if (inView === drawable.inView) return;
    drawable.inView = inView;
    drawable.batch!.rows.set(drawable.row, inView);
    this.culledCount += inView ? -1 : 1;
    this.membersVersion++;
  }

  #noteSilhouette(drawable: Drawable, inPlace = false): void {
    for (const watcher of this.watchers) watcher(drawable, inPlace);
  }
}

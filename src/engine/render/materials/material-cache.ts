import { getOrAdd } from '../../common/get-or-add.js';
import { SetsByKey } from '../../common/sets-by-key.js';
import type { Waits } from '../../gpu/async-value.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { StorageTable } from '../../gpu/storage-table.js';
import type { Material } from '../../scene/material.js';
import { BASE_FIELDS, baseWriterOf } from './base-fields.js';
import { MaterialBuilder } from './material-builder.js';
import { MaterialState } from './material-state.js';

/** A material as one view draws it. */
export interface GpuMaterial<User> {
  readonly source: Material;
  readonly users: Set<User>;
  state: MaterialState;
  /** Its row in the table of values. */
  offset: number;
  size: number;
  /** Its opacity was below 1 when it got its state. */
  translucent: boolean;
  dependencies: readonly object[];
}

export type ExtendMaterial = (builder: MaterialBuilder, material: Material) => void;

/** `rebatch` is true if the material's state or offset has changed, and not just its numbers. */
export type MaterialChanged<User> = (material: GpuMaterial<User>, rebatch: boolean) => void;

const NO_DEPENDENCIES: readonly object[] = [];

/** Keeps a row of numbers and a state for each material that a view uses. */
export class MaterialCache<User> {
  /** Those whose shaders read the clock. */
  readonly followingClock = new Set<GpuMaterial<User>>();
  /** For each feature that has added to a material, how many states have that. */
  readonly featureCounts = new Map<object, number>();

  readonly #gpu: Gpu;
  readonly #values: StorageTable;
  readonly #extend: ExtendMaterial;
  readonly #tell: MaterialChanged<User>;
  readonly #bySource = new Map<object, GpuMaterial<User>>();
  readonly #dependents = new SetsByKey<object, GpuMaterial<User>>();
  readonly #states = new Map<string, MaterialState>();
  readonly #changed = new Set<GpuMaterial<User>>();
  readonly #live = new Set<GpuMaterial<User>>();
  readonly #unused = new Set<GpuMaterial<User>>();
  readonly #statesToUpload = new Set<MaterialState>();
  readonly #unusedStates = new Set<MaterialState>();

  constructor(gpu: Gpu, values: StorageTable, extend: ExtendMaterial, changed: MaterialChanged<User>) {
    this.#gpu = gpu;
    this.#values = values;
    this.#extend = extend;
    this.#tell = changed;
  }

  /** Whether `update` has work to do. */
  get pending(): boolean {
    return this.#changed.size + this.#live.size > 0;
  }

  /** Undefined while something that the material needs is on its way. */
  get(source: Material, waits: Waits): GpuMaterial<User> | undefined {
    const known = this.#bySource.get(source);
    if (known) return known;
    const built = this.#build(source, waits);
    if (!built) return undefined;
    const state = this.#acquireState(built);
    const material = {
      source,
      users: new Set<User>(),
      state,
      offset: 0,
      size: 0,
      translucent: false,
      dependencies: NO_DEPENDENCIES,
    };
    this.#bySource.set(source, material);
    this.#write(material, built);
    return material;
  }

  /** The next `sweep` frees the material, unless something uses it by then. */
  release(material: GpuMaterial<User>, user?: User): void {
    if (user) material.users.delete(user);
    if (material.users.size === 0) this.#unused.add(material);
  }

  /** Returns whether the resource matters to this view. */
  noteChange(resource: object, part?: string): boolean {
    const own = this.#bySource.get(resource);
    if (own) this.#takeUp(own, part);
    if (!this.#dependents.has(resource)) return own !== undefined;
    for (const material of this.#dependents.get(resource)) this.#takeUp(material, part);
    return true;
  }

  noteAllChanged(): void {
    for (const material of this.#bySource.values()) this.#changed.add(material);
  }

  /** Builds again the materials that have changed. */
  update(waits: Waits): void {
    for (const material of this.#live) this.#changed.add(material);
    for (const material of this.#changed) {
      const built = this.#build(material.source, waits);
      if (!built) continue;
      const { state, offset } = material;
      this.#changed.delete(material);
      material.state = this.#acquireState(built);
      this.#releaseState(state);
      this.#write(material, built);
      this.#tell(material, material.state !== state || material.offset !== offset);
    }
  }

  /** Returns whether any bind group has been replaced. */
  uploadResources(waits: Waits): boolean {
    let replaced = false;
    for (const state of this.#statesToUpload) {
      const bindGroup = state.bindGroup!;
      const before = bindGroup.group;
      const waiting = waits.length;
      if (state.users > 0) bindGroup.upload(waits);
      replaced ||= before !== bindGroup.group;
      if (waits.length === waiting) this.#statesToUpload.delete(state);
    }
    return replaced;
  }

  /** Frees what nothing uses. It is left until now because a changed entity takes its material up again. */
  sweep(): void {
    for (const material of this.#unused) {
      if (material.users.size > 0) continue;
      for (const set of [this.#changed, this.#live, this.followingClock]) set.delete(material);
      this.#bySource.delete(material.source);
      this.#values.free(material.offset, material.size);
      this.#setDependencies(material, NO_DEPENDENCIES);
      this.#releaseState(material.state);
    }
    this.#unused.clear();
    for (const state of this.#unusedStates) {
      if (state.users > 0) continue;
      this.#states.delete(state.key);
      this.#countFeatures(state, -1);
      state.bindGroup?.dispose();
    }
    this.#unusedStates.clear();
  }

  dispose(): void {
    for (const state of this.#states.values()) state.bindGroup?.dispose();
  }

  /** A new colour or the like goes straight into the row. For anything else the material is built again. */
  #takeUp(material: GpuMaterial<User>, part: string | undefined): void {
    const write = baseWriterOf(part);
    if (!write) return void this.#changed.add(material);
    const translucent = write(material.source, this.#values.floats, material.offset * 4);
    this.#values.touch(material.offset, BASE_FIELDS.size);
    if (translucent === !material.translucent) this.#changed.add(material);
    else this.#tell(material, false);
  }

  #build(source: Material, waits: Waits): MaterialBuilder | undefined {
    const waiting = waits.length;
    const builder = new MaterialBuilder(this.#gpu, source, waits);
    this.#extend(builder, source);
    return waits.length === waiting ? builder : undefined;
  }

  #acquireState(built: MaterialBuilder): MaterialState {
    const key = MaterialState.keyOf(built);
    const state = getOrAdd(this.#states, key, () => {
      const created = new MaterialState(key, built);
      this.#countFeatures(created, 1);
      return created;
    });
    state.users++;
    if (state.bindGroup) this.#statesToUpload.add(state);
    return state;
  }

  #releaseState(state: MaterialState): void {
    if (--state.users === 0) this.#unusedStates.add(state);
  }

  #countFeatures({ features }: MaterialState, change: number): void {
    const counts = this.featureCounts;
    for (const feature of features) counts.set(feature, (counts.get(feature) ?? 0) + change);
  }

  #write(material: GpuMaterial<User>, { row, translucent, resources, dependencies }: MaterialBuilder): void {
    const values = this.#values;
    const size = row.length / 4;
    if (size !== material.size) {
      if (material.size) values.free(material.offset, material.size);
      material.offset = values.allocate(size);
      material.size = size;
    }
    values.floats.set(row, material.offset * 4);
    values.touch(material.offset, size);
    material.translucent = translucent;

    this.#setDependencies(material, dependencies.length > 0 ? dependencies : NO_DEPENDENCIES);
    if (resources?.live) this.#live.add(material);
    else this.#live.delete(material);
    if (material.state.has('FOLLOWS_CLOCK')) this.followingClock.add(material);
    else this.followingClock.delete(material);
  }

  #setDependencies(material: GpuMaterial<User>, dependencies: readonly object[]): void {
    for (const resource of material.dependencies) this.#dependents.delete(resource, material);
    for (const resource of dependencies) this.#dependents.add(resource, material);
    material.dependencies = dependencies;
  }
}

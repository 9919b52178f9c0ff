import { getOrAdd } from '../../common/get-or-add.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { MaterialState } from '../materials/material-state.js';
import { Batch } from './batch.js';
import type { Drawable } from './drawable.js';

/** Sorts a view's drawables into batches, and keeps each batch's buffers up to date. */
export class Batches {
  readonly all = new Set<Batch>();
  /** Those of them that are drawn from back to front. */
  readonly sorted = new Set<Batch>();
  /** Rises when a batch goes, or has been uploaded. */
  version = 0;

  readonly #gpu: Gpu;
  readonly #byGeometry = new Map<object, Map<MaterialState, Batch[]>>();
  readonly #toUpload = new Set<Batch>();
  readonly #emptied = new Set<Batch>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  join(drawable: Drawable): void {
    const byState = getOrAdd(this.#byGeometry, drawable.geometry, () => new Map<MaterialState, Batch[]>());
    const candidates = getOrAdd(byState, drawable.material.state, (): Batch[] => []);
    let batch = candidates.find((candidate) => candidate.accepts(drawable));
    if (!batch) {
      batch = new Batch(this.#gpu, drawable);
      candidates.push(batch);
      this.all.add(batch);
      this.#toUpload.add(batch);
    }
    batch.members.add(drawable);
    batch.rows.set(drawable.row, drawable.inView);
    drawable.batch = batch;
  }

  leave(drawable: Drawable): void {
    const { batch } = drawable;
    drawable.batch = null;
    batch?.rows.delete(drawable.row);
    if (batch?.members.delete(drawable) && batch.members.size === 0) this.#emptied.add(batch);
  }

  /** The batches that draw a geometry, which are uploaded anew. */
  noteChange(geometry: object): Batch[] {
    const batches = [...(this.#byGeometry.get(geometry)?.values() ?? [])].flat();
    for (const batch of batches) this.#toUpload.add(batch);
    return batches;
  }

  /** Frees the batches that are still empty. */
  sweep(): void {
    for (const batch of this.#emptied) {
      if (batch.members.size > 0) continue;
      for (const set of [this.all, this.sorted, this.#toUpload]) set.delete(batch);
      this.#unlist(batch);
      batch.dispose();
      this.version++;
    }
    this.#emptied.clear();
  }

  upload(): void {
    for (const batch of this.#toUpload) {
      batch.upload();
      if (batch.sorted) this.sorted.add(batch);
      else this.sorted.delete(batch);
      this.version++;
    }
    this.#toUpload.clear();
  }

  #unlist(batch: Batch): void {
    const byState = this.#byGeometry.get(batch.geometry)!;
    const candidates = byState.get(batch.state)!;
    candidates.splice(candidates.indexOf(batch), 1);
    if (candidates.length === 0) byState.delete(batch.state);
    if (byState.size === 0) this.#byGeometry.delete(batch.geometry);
  }
}

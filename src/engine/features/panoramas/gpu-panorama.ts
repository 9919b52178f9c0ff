import { nextTask } from '../../common/next-task.js';
import { RefCounted } from '../../common/ref-counted.js';
import { timeSlicer } from '../../common/time-slice.js';
import { AsyncValue, type Waits } from '../../gpu/async-value.js';
import { viewOf, type Gpu } from '../../gpu/gpu.js';
import { cubeView, type FilteredEnvironment } from '../../render/environment/cube.js';
import { PanoramaFilter, uploadEquirectangular } from './panorama-filter.js';
import type { Panorama } from './panorama.js';

/** The page's panoramas on the GPU. */
export class PanoramaStore extends RefCounted<Panorama, GpuPanorama> {
  #spare?: Panorama;

  constructor(gpu: Gpu) {
    super((panorama) => new GpuPanorama(gpu, panorama));
  }

  /** The last one given up is kept, so that a view that replaces another does not filter it again. */
  override release(panorama: Panorama): void {
    if (this.#spare) super.release(this.#spare);
    this.#spare = panorama;
  }
}

/** A panorama's picture and, once asked for, its filtered light. */
export class GpuPanorama {
  readonly source: Panorama;
  readonly picture: GPUTextureView;
  readonly #gpu: Gpu;
  readonly #textures: GPUTexture[];
  #filtered?: AsyncValue<FilteredEnvironment>;

  constructor(gpu: Gpu, panorama: Panorama) {
    this.#gpu = gpu;
    this.source = panorama;
    this.#textures = [uploadEquirectangular(gpu, panorama.picture)];
    this.picture = viewOf(this.#textures[0]);
  }

  filtered(waits: Waits): FilteredEnvironment | undefined {
    if (!this.#filtered && this.#gpu.shared(PanoramaFilter).prepare(waits))
      this.#filtered = new AsyncValue(this.#filter());
    return this.#filtered?.get(waits);
  }

  dispose(): void {
    this.#gpu.destroy(...this.#textures.splice(0));
  }

  async #filter(): Promise<FilteredEnvironment> {
    const { specular, irradiance, steps } = this.#gpu.shared(PanoramaFilter).start(this.source, this.picture);
    const filtered = {
      specular: cubeView(specular),
      irradiance: cubeView(irradiance),
      levels: specular.mipLevelCount,
    };
    this.#textures.push(specular, irradiance);
    // The frame that asks for it is long enough.
    await nextTask();
    const pause = timeSlicer();
    while (this.#textures.length > 0 && !steps.next().done) await pause();
    return filtered;
  }
}

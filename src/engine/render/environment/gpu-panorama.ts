import type { Panorama } from '../../scene/panorama.js';
import { Counted } from '../counted.js';
import type { Gpu } from '../gpu.js';
import type { Waits } from '../lazy.js';
import { cubeView } from './cube.js';
import type { FilteredEnvironment } from './environment.js';
import { PanoramaFilter, uploadEquirectangular } from './panorama-filter.js';

/** The page's panoramas on the GPU. */
export class PanoramaStore extends Counted<Panorama, GpuPanorama> {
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
  readonly picture: GPUTextureView;
  readonly #gpu: Gpu;
  readonly #panorama: Panorama;
  readonly #textures: GPUTexture[];
  #filtered?: FilteredEnvironment;

  constructor(gpu: Gpu, panorama: Panorama) {
    this.#gpu = gpu;
    this.#panorama = panorama;
    this.#textures = [uploadEquirectangular(gpu, panorama.picture)];
    this.picture = this.#textures[0].createView();
  }

  filtered(waits: Waits): FilteredEnvironment | undefined {
    const filter = this.#gpu.shared(PanoramaFilter);
    if (this.#filtered || !filter.prepare(waits)) return this.#filtered;
    const { specular, irradiance } = filter.run(this.#panorama, this.picture);
    this.#textures.push(specular, irradiance);
    this.#filtered = {
      specular: cubeView(specular),
      irradiance: cubeView(irradiance),
      levels: specular.mipLevelCount,
    };
    return this.#filtered;
  }

  dispose(): void {
    this.#gpu.destroy(...this.#textures);
  }
}

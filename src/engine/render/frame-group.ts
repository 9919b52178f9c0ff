import { BrdfTable } from './environment/brdf-table.js';
import { BUFFER, STAGE, TEXTURE, type Gpu } from './gpu.js';
import { DEPTH_FORMAT } from './pipelines.js';

/** In the order of the bindings of frame.wgsl, after the uniforms. */
export interface FrameResources {
  frames: GPUBuffer;
  values: GPUBuffer;
  lights: GPUBuffer;
  lightMasks: GPUBuffer;
  specular: GPUTextureView;
  irradiance: GPUTextureView;
  brdfTable: GPUTextureView;
  backdrop: GPUTextureView;
  shadowMaps: GPUTextureView;
  smooth: GPUSampler;
  comparison: GPUSampler;
  places: GPUBuffer;
  bilinear: GPUSampler;
}

/** Offsets in the `Frame` struct, in floats. */
export const UNIFORM = {
  EYE: 16,
  ENVIRONMENT: 20,
  ROTATION: 24,
  EXPOSURE: 26,
  TIME: 27,
  SPIN_TIME: 28,
  LENGTH: 32,
} as const;

/** The layout of bind group 0, and stand-ins for what a frame does not use. */
export class FrameLayout {
  readonly layout: GPUBindGroupLayout;
  readonly blanks: Readonly<FrameResources>;
  readonly emptyLayout: GPUBindGroupLayout;
  readonly emptyGroup: GPUBindGroup;

  constructor(gpu: Gpu) {
    const storage = { buffer: { type: 'read-only-storage' } } as const;
    const cube = { texture: { viewDimension: 'cube' } } as const;
    this.layout = gpu.createLayout([
      { buffer: {}, visibility: STAGE.BOTH },
      { ...storage, visibility: STAGE.VERTEX },
      { ...storage, visibility: STAGE.BOTH },
      storage,
      storage,
      cube,
      cube,
      { texture: {} },
      { texture: {} },
      { texture: { sampleType: 'depth', viewDimension: '2d-array' } },
      { sampler: {} },
      { sampler: { type: 'comparison' } },
      { ...storage, visibility: STAGE.VERTEX },
      { sampler: {} },
    ]);
    this.emptyLayout = gpu.createLayout([]);
    this.emptyGroup = gpu.createGroup(this.emptyLayout, []);

    const buffer = gpu.createBuffer(16, BUFFER.STORAGE);
    const usage = TEXTURE.BINDING | TEXTURE.COPY_DST;
    const white = gpu.createTexture({ size: [1, 1, 6], format: 'rgba8unorm', usage });
    const ones = new Uint8Array(24).fill(255);
    gpu.device.queue.writeTexture({ texture: white }, ones, { bytesPerRow: 4, rowsPerImage: 1 }, [1, 1, 6]);
    const depth = gpu.createTexture({
      size: [1],
      format: DEPTH_FORMAT,
      usage: TEXTURE.BINDING | TEXTURE.ATTACHMENT,
    });
    const whiteCube = white.createView({ dimension: 'cube' });
    const linear = { magFilter: 'linear', minFilter: 'linear' } as const;
    this.blanks = {
      frames: buffer,
      values: buffer,
      lights: buffer,
      lightMasks: buffer,
      specular: whiteCube,
      irradiance: whiteCube,
      brdfTable: gpu.shared(BrdfTable).view,
      backdrop: white.createView({ dimension: '2d' }),
      shadowMaps: depth.createView({ dimension: '2d-array' }),
      smooth: gpu.device.createSampler({ ...linear, mipmapFilter: 'linear' }),
      comparison: gpu.device.createSampler({ ...linear, compare: 'greater-equal' }),
      places: buffer,
      bilinear: gpu.device.createSampler(linear),
    };
  }
}

/** Bind group 0 for one pass. The group stays the same object while its resources do. */
export class FrameGroup {
  readonly #gpu: Gpu;
  readonly #uniforms: GPUBuffer;
  #bound: FrameResources[keyof FrameResources][] = [];
  #group!: GPUBindGroup;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#uniforms = gpu.createBuffer(UNIFORM.LENGTH * 4, BUFFER.UNIFORM);
  }

  update(uniforms: Float32Array, resources: FrameResources): GPUBindGroup {
    const gpu = this.#gpu;
    const wanted = Object.values(resources) as FrameResources[keyof FrameResources][];
    gpu.writeBuffer(this.#uniforms, uniforms);
    if (wanted.some((resource, i) => resource !== this.#bound[i])) {
      this.#bound = wanted;
      this.#group = gpu.createGroup(gpu.shared(FrameLayout).layout, [this.#uniforms, ...wanted]);
    }
    return this.#group;
  }

  dispose(): void {
    this.#gpu.destroy(this.#uniforms);
  }
}

import { FrameLayout } from './frame-group.js';
import type { Gpu } from './gpu.js';
import type { Waits } from './lazy.js';
import { Pipelines } from './pipelines.js';
import blitWgsl from './shaders/blit.wgsl?raw';

export function mipLevelsFor(width: number, height: number): number {
  return 32 - Math.clz32(Math.max(width, height));
}

export function levelView(texture: GPUTexture, level: number, layer = 0): GPUTextureView {
  return texture.createView({
    dimension: '2d',
    baseMipLevel: level,
    mipLevelCount: 1,
    baseArrayLayer: layer,
  });
}

/** Draws one triangle over the whole of a target. */
export function fillPass(
  encoder: GPUCommandEncoder,
  view: GPUTextureView,
  pipeline: GPURenderPipeline,
  group: GPUBindGroup,
): void {
  const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] });
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, group);
  pass.draw(3);
  pass.end();
}

/** Copies textures with bilinear filtering, which in an sRGB format averages linear light. */
export class Blitter {
  readonly #gpu: Gpu;
  readonly #layout: GPUBindGroupLayout;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#layout = gpu.createLayout([{ texture: {} }, { sampler: {} }]);
  }

  pipeline(format: GPUTextureFormat, waits: Waits): GPURenderPipeline | undefined {
    const plan = { code: blitWgsl, layouts: [this.#layout], output: format };
    return this.#gpu.shared(Pipelines).get(`blit ${format}`, waits, () => plan);
  }

  copy(
    encoder: GPUCommandEncoder,
    pipeline: GPURenderPipeline,
    from: GPUTextureView,
    to: GPUTextureView,
  ): void {
    const { bilinear } = this.#gpu.shared(FrameLayout).blanks;
    fillPass(encoder, to, pipeline, this.#gpu.createGroup(this.#layout, [from, bilinear]));
  }

  makeMipmaps(encoder: GPUCommandEncoder, pipeline: GPURenderPipeline, texture: GPUTexture, layer = 0): void {
    for (let level = 1; level < texture.mipLevelCount; level++) {
      this.copy(encoder, pipeline, levelView(texture, level - 1, layer), levelView(texture, level, layer));
    }
  }
}

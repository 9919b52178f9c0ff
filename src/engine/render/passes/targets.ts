import { TEXTURE, type Gpu } from '../gpu.js';
import { DEPTH_FORMAT, SAMPLE_COUNT } from '../pipelines.js';

/** The multisampled colour and depth of a pass. Neither outlives it, which tiled GPUs like. */
export class Targets {
  readonly #gpu: Gpu;
  #textures: GPUTexture[] = [];
  #views: GPUTextureView[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Begins a pass whose result goes to the first level of `result`. */
  begin(encoder: GPUCommandEncoder, result: GPUTexture, clearValue: number[]): GPURenderPassEncoder {
    const { width, height } = result;
    if (this.#textures[0]?.width !== width || this.#textures[0].height !== height) {
      this.dispose();
      this.#textures = [result.format, DEPTH_FORMAT as GPUTextureFormat].map((format) =>
        this.#gpu.createTexture({
          size: [width, height],
          format,
          sampleCount: SAMPLE_COUNT,
          usage: TEXTURE.ATTACHMENT,
        }),
      );
      this.#views = this.#textures.map((texture) => texture.createView());
    }
    const [color, depth] = this.#views;
    const resolveTarget = result.createView({ mipLevelCount: 1 });
    return encoder.beginRenderPass({
      colorAttachments: [{ view: color, resolveTarget, clearValue, loadOp: 'clear', storeOp: 'discard' }],
      depthStencilAttachment: {
        view: depth,
        depthClearValue: 0,
        depthLoadOp: 'clear',
        depthStoreOp: 'discard',
      },
    });
  }

  dispose(): void {
    this.#gpu.destroy(...this.#textures);
    this.#textures = [];
  }
}

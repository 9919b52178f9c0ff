import { Blitter, mipLevelsFor } from '../blitter.js';
import { FrameGroup, FrameLayout } from '../frame-group.js';
import { asColor } from '../frame-settings.js';
import type { Frame } from '../frame.js';
import { TEXTURE, type Gpu } from '../gpu.js';
import { LINEAR_FORMAT } from '../pipelines.js';
import { Targets } from './targets.js';

/** The scene without its glass, in linear light, for the glass to look through. */
export class Backdrop {
  readonly #gpu: Gpu;
  readonly #targets: Targets;
  readonly #group: FrameGroup;
  #texture?: GPUTexture;
  #view!: GPUTextureView;
  #halving?: GPURenderPipeline;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#targets = new Targets(gpu);
    this.#group = new FrameGroup(gpu);
  }

  prepare({ width, height, resources, waits }: Frame): void {
    const gpu = this.#gpu;
    if (this.#texture?.width !== width || this.#texture.height !== height) {
      gpu.destroy(this.#texture);
      this.#texture = gpu.createTexture({
        size: [width, height],
        mipLevelCount: mipLevelsFor(width, height),
        format: LINEAR_FORMAT,
        usage: TEXTURE.BINDING | TEXTURE.ATTACHMENT,
      });
      this.#view = this.#texture.createView();
    }
    resources.backdrop = this.#view;
    this.#halving = gpu.shared(Blitter).pipeline(LINEAR_FORMAT, waits);
  }

  draw(
    encoder: GPUCommandEncoder,
    frame: Frame,
    drawScene: (pass: GPURenderPassEncoder, group: GPUBindGroup) => void,
  ): void {
    const gpu = this.#gpu;
    const [red, green, blue, alpha] = asColor(frame.background) ?? [0, 0, 0, 0];
    const pass = this.#targets.begin(encoder, this.#texture!, [
      red * alpha,
      green * alpha,
      blue * alpha,
      alpha,
    ]);
    const { backdrop } = gpu.shared(FrameLayout).blanks;
    drawScene(pass, this.#group.update(frame.uniforms, { ...frame.resources, backdrop }));
    pass.end();
    if (this.#halving) gpu.shared(Blitter).makeMipmaps(encoder, this.#halving, this.#texture!);
  }

  dispose(): void {
    this.#gpu.destroy(this.#texture);
    this.#targets.dispose();
    this.#group.dispose();
  }
}

import { messageOf, warn } from '../../scene/scene-error.js';
import type { ImageSource, TexelData, TextureImage } from '../../scene/texture.js';
import { Blitter, mipLevelsFor } from '../blitter.js';
import { TEXTURE, type Gpu } from '../gpu.js';
import type { Waits } from '../lazy.js';

type BrowserImage = Exclude<ImageSource, TexelData>;

function sizeOf(source: ImageSource): [number, number] {
  if ('videoWidth' in source) return [source.videoWidth, source.videoHeight];
  return 'naturalWidth' in source
    ? [source.naturalWidth, source.naturalHeight]
    : [source.width, source.height];
}

function redrawn(source: BrowserImage, [width, height]: number[]): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, width, height);
  return canvas;
}

/** The GPU's copy of an image, in one colour space, with mipmaps. */
export class GpuImage {
  /** Undefined if the image cannot be read. It is replaced when the image's size changes. */
  texture?: GPUTexture;
  view?: GPUTextureView;

  readonly #gpu: Gpu;
  readonly #image: TextureImage;
  readonly #srgb: boolean;
  #version = -1;
  #copiedInThisTask = false;
  #warned = false;

  constructor(gpu: Gpu, image: TextureImage, srgb: boolean) {
    this.#gpu = gpu;
    this.#image = image;
    this.#srgb = srgb;
  }

  refresh(waits: Waits): void {
    const { source, version, live } = this.#image;
    if (!source || (version === this.#version && (!live || this.#copiedInThisTask))) return;
    const plain = 'format' in source ? source.format : 'rgba8unorm';
    const format = (this.#srgb ? `${plain}-srgb` : plain) as GPUTextureFormat;
    const hasMipmaps = 'levels' in source && (source.levels.length > 1 || plain !== 'rgba8unorm');
    const blitter = this.#gpu.shared(Blitter);
    const pipeline = hasMipmaps ? undefined : blitter.pipeline(format, waits);
    if (!hasMipmaps && !pipeline) return;
    this.#version = version;
    this.#copiedInThisTask = true;
    queueMicrotask(() => (this.#copiedInThisTask = false));
    try {
      if ('levels' in source) this.#writeTexels(source, format, hasMipmaps);
      else this.#copy(source, format);
      const { texture } = this;
      if (pipeline && texture) this.#gpu.submit((encoder) => blitter.makeMipmaps(encoder, pipeline, texture));
    } catch (cause) {
      if (!this.#warned)
        warn(`A texture cannot be read (one from another origin needs CORS): ${messageOf(cause)}`);
      this.#warned = true;
      this.dispose();
    }
  }

  dispose(): void {
    this.#gpu.destroy(this.texture);
    this.texture = this.view = undefined;
  }

  #allocate([width, height]: number[], format: GPUTextureFormat, levels?: number): GPUTexture {
    const old = this.texture;
    if (old?.width === width && old.height === height && old.format === format) return old;
    this.dispose();
    this.texture = this.#gpu.createTexture({
      size: [width, height],
      format,
      mipLevelCount: levels ?? mipLevelsFor(width, height),
      usage: TEXTURE.BINDING | TEXTURE.COPY_DST | (levels ? 0 : TEXTURE.ATTACHMENT),
    });
    this.view = this.texture.createView();
    return this.texture;
  }

  #copy(source: BrowserImage, format: GPUTextureFormat): void {
    const { queue, limits } = this.#gpu.device;
    const natural = sizeOf(source);
    if (natural.includes(0)) return;
    const size = natural.map((side) => Math.min(side, limits.maxTextureDimension2D));
    const texture = this.#allocate(size, format);
    const fits = size.every((side, i) => side === natural[i]);
    try {
      queue.copyExternalImageToTexture({ source: fits ? source : redrawn(source, size) }, { texture }, size);
    } catch {
      // WebGPU refuses a canvas that has no context yet, and some video frames.
      queue.copyExternalImageToTexture({ source: redrawn(source, size) }, { texture }, size);
    }
  }

  #writeTexels(
    { width, height, levels, format: plain }: TexelData,
    format: GPUTextureFormat,
    hasMipmaps: boolean,
  ): void {
    const texture = this.#allocate([width, height], format, hasMipmaps ? levels.length : undefined);
    const block = plain === 'rgba8unorm' ? 1 : 4;
    levels.forEach((bytes, mipLevel) => {
      const [across, down] = [width, height].map((side) => Math.ceil((side >> mipLevel || 1) / block));
      const layout = { bytesPerRow: bytes.length / down };
      this.#gpu.device.queue.writeTexture({ texture, mipLevel }, bytes, layout, [
        across * block,
        down * block,
      ]);
    });
  }
}

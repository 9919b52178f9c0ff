import { resourceChanged } from '../common/resource-changes.js';

/** Families of block-compressed formats, named as in WebGPU's `texture-compression-*` features. */
export type CompressionFamily = 'bc' | 'etc2' | 'astc';

/** Texels ready for the GPU. With one level in `rgba8unorm`, the renderer makes the mipmaps. */
export interface TexelData {
  /** The linear form: the renderer picks the sRGB twin where a slot holds colour. */
  format: 'rgba8unorm' | 'bc7-rgba-unorm' | 'etc2-rgb8unorm' | 'etc2-rgba8unorm' | 'astc-4x4-unorm';
  /** Multiples of four for the compressed formats. */
  width: number;
  height: number;
  levels: readonly Uint8Array[];
  /** Of compressed texels, which cannot be looked at: whether their file has an alpha channel. */
  hasAlpha?: boolean;
}

export type ImageSource =
  ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | HTMLVideoElement | TexelData;

/** A picture, with straight alpha. The renderer scales down one that is too large for the device. */
export class TextureImage {
  /** Null until it has loaded; materials draw without it until then. */
  source: ImageSource | null;
  /** Copied anew for each frame that is drawn, for a source that does not tell of its changes. */
  live = false;
  version = 0;
  /** The file that it was decoded from, if any, so that an export need not encode it again. */
  file?: { readonly bytes: Uint8Array; readonly decodedAs: 'stored' | 'shown' };

  constructor(source: ImageSource | null) {
    this.source = source;
  }

  /** Call when the source is swapped or shows something new. */
  update(source = this.source): void {
    this.source = source;
    this.version++;
    resourceChanged(this);
  }
}

export interface Sampling {
  wrapU: 'repeat' | 'mirror-repeat' | 'clamp-to-edge';
  wrapV: Sampling['wrapU'];
  magFilter: 'linear' | 'nearest';
  minFilter: 'linear' | 'nearest';
  mipFilter: 'linear' | 'nearest' | 'none';
}

export const SMOOTH_REPEAT: Sampling = {
  wrapU: 'repeat',
  wrapV: 'repeat',
  magFilter: 'linear',
  minFilter: 'linear',
  mipFilter: 'linear',
};

/** As in KHR_texture_transform; the rotation is in radians. */
export interface UvTransform {
  readonly offset: readonly [number, number];
  readonly rotation: number;
  readonly scale: readonly [number, number];
}

/** One use of an image. To change it, give the material a new one. */
export interface Texture {
  readonly image: TextureImage;
  readonly sampling: Sampling;
  readonly uvSet: 0 | 1;
  readonly transform?: UvTransform;
}

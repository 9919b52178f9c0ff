import type { CompressionFamily, ImageSource } from '../../scene/texture.js';
import { decodeBitmap, type Reading } from './decode-bitmap.js';

export interface DecodeOptions {
  signal: AbortSignal;
  /** What the device can sample. Asked only for KTX2. */
  compressionFamilies: () => Promise<CompressionFamily[]>;
}

/** Tells the format by the bytes. Rejects with a `SceneError` that gives the cause but no URL. */
export async function decodeImage(
  bytes: Uint8Array,
  options: DecodeOptions,
  reading: Reading = 'stored',
): Promise<ImageSource> {
  return decodeBitmap(bytes, reading, options.signal);
}

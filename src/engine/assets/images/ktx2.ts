// KTX File Format Specification 2.0, section 3.
import { LazyModule } from '../../common/lazy-module.js';
import { SceneError } from '../../common/scene-error.js';
import type { CompressionFamily, ImageSource } from '../../scene/texture.js';
import { checkImageSize } from './image-header.js';
import { DecoderPool, ownBuffer } from '../decoders/decoder-pool.js';

/** WebGPU's default `maxTextureDimension2D`. */
const MAX_DEVICE_SIDE = 8192;
const HEADER_BYTES = 80;
const LEVEL_ENTRY_BYTES = 24;
/** `VK_FORMAT_R8G8B8A8_UNORM` and `_SRGB`. */
const PLAIN_FORMATS = [37, 43];

const pool = new DecoderPool(
  'the KTX2 texture',
  new LazyModule(() => import('../decoders/workers/basis-worker.js')),
  [
    new LazyModule(() => import('../decoders/vendor/basis-1.wasm.gz?url&inline')),
    new LazyModule(() => import('../decoders/vendor/basis-2.wasm.gz?url&inline')),
  ],
);

const damaged = (): SceneError => new SceneError('format', 'the KTX2 texture is damaged or cut short.');

export async function decodeKtx2(
  bytes: Uint8Array,
  compressionFamilies: () => Promise<CompressionFamily[]>,
  signal: AbortSignal,
): Promise<ImageSource> {
  const { plain, stored, ...size } = readHeader(bytes);
  let firstLevel = 0;
  while (Math.max(size.width, size.height) >> firstLevel > MAX_DEVICE_SIDE && stored[firstLevel + 1])
    firstLevel++;
  const width = size.width >> firstLevel || 1;
  const height = size.height >> firstLevel || 1;
  const fits = Math.max(width, height) <= MAX_DEVICE_SIDE;
  const families = !plain && fits && width % 4 === 0 && height % 4 === 0 ? await compressionFamilies() : [];
  const texels = plain
    ? { format: 'rgba8unorm' as const, levels: stored.slice(firstLevel).map((level) => level.slice()) }
    : await pool.run({ bytes: ownBuffer(bytes), firstLevel, endLevel: stored.length, families }, signal);
  if (fits) return { ...texels, width, height };
  // The renderer scales down bitmaps, but not texels.
  const pixels = new ImageData(new Uint8ClampedArray(texels.levels[0].buffer as ArrayBuffer), width, height);
  return createImageBitmap(pixels, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' });
}

interface Header {
  width: number;
  height: number;
  /** Holds RGBA bytes, and needs no transcoder. */
  plain: boolean;
  stored: Uint8Array[];
}

function readHeader(bytes: Uint8Array): Header {
  if (bytes.length < HEADER_BYTES) throw damaged();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [vkFormat, , width, height, depth, layers, faces, statedLevels, supercompression] = Array.from(
    { length: 9 },
    (_, field) => view.getUint32(12 + field * 4, true),
  );
  checkImageSize({ width, height });
  if (height === 0 || depth > 0 || layers > 1 || faces > 1)
    throw new SceneError('unsupported', 'the KTX2 texture is not one 2D image, but a cube, array or volume.');
  const plain = PLAIN_FORMATS.includes(vkFormat) && supercompression === 0;
  if (vkFormat !== 0 && !plain) {
    const supported = 'only Basis Universal (ETC1S, UASTC) and uncompressed RGBA8 are supported';
    throw new SceneError('unsupported', `the KTX2 texture has Vulkan format ${vkFormat}; ${supported}.`);
  }
  const length = statedLevels || 1;
  if (width === 0 || 2 ** (length - 1) > Math.max(width, height)) throw damaged();
  if (bytes.length < HEADER_BYTES + length * LEVEL_ENTRY_BYTES) throw damaged();
  const stored = Array.from({ length }, (_, level) => {
    const [start, size, inflated] = [0, 8, 16].map((field) =>
      Number(view.getBigUint64(HEADER_BYTES + level * LEVEL_ENTRY_BYTES + field, true)),
    );
    const rgbaBytes = (width >> level || 1) * (height >> level || 1) * 4;
    // The transcoder allocates what `inflated` says. No honest level is much larger than its RGBA.
    if (start + size > bytes.length || inflated > rgbaBytes * 4 + 1024) throw damaged();
    if (plain && size !== rgbaBytes) throw damaged();
    return bytes.subarray(start, start + size);
  });
  return { width, height, plain, stored };
}

import type { CompressionFamily, TexelData } from '../../../scene/texture.js';
import createBasis, { type Basis } from '../vendor/basis.js';
import { DecodeError, serve } from './serve.js';
import { library } from './wasm.js';

export interface BasisJob {
  bytes: Uint8Array;
  firstLevel: number;
  endLevel: number;
  families: CompressionFamily[];
}

export type Transcoded = Pick<TexelData, 'format' | 'levels' | 'hasAlpha'>;

const TARGETS: Record<TexelData['format'], string> = {
  rgba8unorm: 'cTFRGBA32',
  'bc7-rgba-unorm': 'cTFBC7_RGBA',
  'etc2-rgb8unorm': 'cTFETC1_RGB',
  'etc2-rgba8unorm': 'cTFETC2_RGBA',
  'astc-4x4-unorm': 'cTFASTC_4x4_RGBA',
};

// From the Khronos Data Format Specification.
const TRANSFER_SRGB = 2;
const ETC1S_GGG = 4;
const UASTC_RRRG = 5;

type Ktx2File = InstanceType<Basis['KTX2File']>;

/** Whether it has two channels: red, stored as grey, and green, stored as alpha. */
function hasGreenInAlpha(file: Ktx2File): boolean {
  return file.isETC1S() ? file.getDFDChannelID1() === ETC1S_GGG : file.getDFDChannelID0() === UASTC_RRRG;
}

function moveAlphaToGreen(texels: Uint8Array): void {
  for (let at = 0; at < texels.length; at += 4) {
    texels[at + 1] = texels[at + 3];
    texels[at + 2] = 0;
    texels[at + 3] = 255;
  }
}

/** ETC1S is a subset of ETC2 and UASTC one of ASTC, so those lose nothing. BC7 is next best for both. */
function chooseFormat(families: CompressionFamily[], file: Ktx2File): TexelData['format'] {
  const order: CompressionFamily[] = file.isETC1S() ? ['etc2', 'bc', 'astc'] : ['astc', 'bc'];
  // ETC2 would spoil normals and other data that is no colour (KHR_texture_basisu).
  if (!file.isETC1S() && file.getDFDTransferFunc() === TRANSFER_SRGB) order.push('etc2');
  const family = order.find((candidate) => families.includes(candidate));
  if (family === 'etc2') return file.getHasAlpha() ? 'etc2-rgba8unorm' : 'etc2-rgb8unorm';
  return family === 'bc' ? 'bc7-rgba-unorm' : family === 'astc' ? 'astc-4x4-unorm' : 'rgba8unorm';
}

function transcode(basis: Basis, { bytes, firstLevel, endLevel, families }: BasisJob): Transcoded {
  const file = new basis.KTX2File(bytes);
  if (!file.isValid()) throw new Error('its header is not that of a Basis Universal texture');
  if (file.isHDR()) throw new DecodeError('unsupported', 'HDR textures in KTX2 are not supported.');
  if (!file.startTranscoding()) throw new Error('its code books cannot be read');
  const greenInAlpha = hasGreenInAlpha(file);
  // Channels cannot be moved within compressed blocks.
  const format = greenInAlpha ? 'rgba8unorm' : chooseFormat(families, file);
  const target = basis.transcoder_texture_format[TARGETS[format]].value;
  const levels: Uint8Array[] = [];
  for (let level = firstLevel; level < endLevel; level++) {
    const texels = new Uint8Array(file.getImageTranscodedSizeInBytes(level, 0, 0, target));
    if (!texels.length || !file.transcodeImage(texels, level, 0, 0, target, 0, -1, -1))
      throw new Error(`level ${level} cannot be read`);
    if (greenInAlpha) moveAlphaToGreen(texels);
    levels.push(texels);
  }
  const hasAlpha = file.getHasAlpha();
  // A failure needs no such care, since it ends the whole library.
  file.close();
  file.delete();
  return { format, levels, hasAlpha };
}

const withBasis = library(async (options) => {
  const basis = await createBasis(options);
  basis.initializeBasis();
  return basis;
});

export const decoder = serve(import.meta.url, (job: BasisJob, wasm) =>
  withBasis(wasm, (basis) => transcode(basis, job)),
);

import { SceneError } from '../../../common/scene-error.js';
import { decodeBitmap } from '../../../assets/images/decode-bitmap.js';
import { readImageHeader } from '../../../assets/images/image-header.js';
import { latin1 } from '../../../assets/signatures.js';
import { LINEAR_OF_BYTE } from '../../../math/color.js';
import { bitmapRows } from './bitmap-rows.js';
import { findGainMap, type GainMap } from './gain-map.js';
import { checkEnvironmentSize, type RadianceRows } from './radiance-rows.js';

/** An environment in a format that the browser decodes. */
export async function decodePicture(bytes: Uint8Array, signal: AbortSignal): Promise<RadianceRows> {
  const header = readImageHeader(bytes);
  if (header?.format === 'KTX2')
    throw new SceneError('unsupported', 'KTX2 is for textures; as an environment use .hdr, .exr or JPEG.');
  if (header?.width) checkEnvironmentSize(header.width, header.height);
  const gainMap = header?.format === 'JPEG' && findGainMap(bytes);
  if (gainMap) return applyGainMap(bytes, gainMap, signal);
  const bitmap = await decodeBitmap(bytes, 'shown', signal);
  const rowOf = bitmapRows(bitmap);
  const read = (y: number, rgb: Float32Array): void => {
    const row = rowOf(y);
    for (let from = 0, to = 0; to < rgb.length; from++)
      for (let channel = 0; channel < 3; channel++) rgb[to++] = LINEAR_OF_BYTE[row[from++]];
  };
  return { width: bitmap.width, height: bitmap.height, highDynamicRange: false, read };
}

function exifSegment(jpeg: Uint8Array): Uint8Array | undefined {
  const range = readImageHeader(jpeg)?.metadata.find(([start]) => latin1(jpeg, start + 4, 4) === 'Exif');
  return range && jpeg.subarray(...range);
}

/** The full HDR rendition (Ultra HDR Image Format, "Display"; the same in ISO 21496-1). */
async function applyGainMap(
  bytes: Uint8Array,
  { start, channels }: GainMap,
  signal: AbortSignal,
): Promise<RadianceRows> {
  // The map lies as the picture does, whatever its own EXIF data says.
  const exif = exifSegment(bytes);
  const [base, map] = await Promise.all(
    [bytes.subarray(0, start), bytes.subarray(start)].map((part) =>
      decodeBitmap(part, 'stored', signal, exif),
    ),
  );
  const baseRow = bitmapRows(base);
  const mapRow = bitmapRows(map, base);
  const gains = channels.map(({ min, max, gamma }) =>
    LINEAR_OF_BYTE.map((_, byte) => 2 ** (min + (max - min) * (byte / 255) ** (1 / gamma))),
  );
  const read = (y: number, rgb: Float32Array): void => {
    const [colors, steps] = [baseRow(y), mapRow(y)];
    channels.forEach(({ baseOffset, hdrOffset }, channel) => {
      const gain = gains[channel];
      for (let from = channel, to = channel; to < rgb.length; from += 4, to += 3)
        rgb[to] = (LINEAR_OF_BYTE[colors[from]] + baseOffset) * gain[steps[from]] - hdrOffset;
    });
  };
  return { width: base.width, height: base.height, highDynamicRange: true, read };
}

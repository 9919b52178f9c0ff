import { decodeBitmap } from '../images/decode-bitmap.js';
import { readImageHeader } from '../images/image-header.js';
import { bitmapRows, LINEAR_OF_BYTE } from './bitmap-rows.js';
import { checkEnvironmentSize, type RadianceRows } from './radiance-rows.js';

/** An environment in a format that the browser decodes. */
export async function decodePicture(bytes: Uint8Array, signal: AbortSignal): Promise<RadianceRows> {
  const header = readImageHeader(bytes);
  if (header?.width) checkEnvironmentSize(header.width, header.height);
  const bitmap = await decodeBitmap(bytes, 'shown', signal);
  const rowOf = bitmapRows(bitmap);
  const read = (y: number, rgb: Float32Array): void => {
    const row = rowOf(y);
    for (let from = 0, to = 0; to < rgb.length; from++)
      for (let channel = 0; channel < 3; channel++) rgb[to++] = LINEAR_OF_BYTE[row[from++]];
  };
  return { width: bitmap.width, height: bitmap.height, highDynamicRange: false, read };
}

import { PNG } from 'pngjs';
import { clamp } from './maths.mjs';

export const toSrgb = (color) =>
  color.map((value) => (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055));

/** An RGB PNG. `colorAt(x, y)` gives three numbers from 0 to 1. */
export function encodePng(width, height, colorAt) {
  const data = Buffer.alloc(width * height * 3);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (const value of colorAt(x, y)) data[at++] = Math.round(255 * clamp(value));
    }
  }
  const options = {
    colorType: 2,
    inputColorType: 2,
    inputHasAlpha: false,
    filterType: 4,
    deflateStrategy: 1,
  };
  return PNG.sync.write({ width, height, data }, { ...options, deflateLevel: 6 });
}

/** A run-length encoded Radiance picture. `radianceAt(x, y)` gives linear RGB. */
export function encodeHdr(width, height, radianceAt) {
  const parts = [Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`)];
  const channels = [0, 1, 2, 3].map(() => new Uint8Array(width));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = radianceAt(x, y);
      const exponent = Math.floor(Math.log2(Math.max(color[0], color[1], color[2], 1e-9))) + 1;
      const scale = 256 / 2 ** exponent;
      for (let i = 0; i < 3; i++) channels[i][x] = clamp(color[i] * scale, 0, 255);
      channels[3][x] = exponent + 128;
    }
    parts.push(Buffer.from([2, 2, width >> 8, width & 255]), ...channels.map(encodeRuns));
  }
  return Buffer.concat(parts);
}

function encodeRuns(bytes) {
  const startsRun = (at) => bytes[at] === bytes[at + 1] && bytes[at] === bytes[at + 2];
  const encoded = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    const limit = Math.min(bytes.length, start + 127);
    if (startsRun(start)) {
      while (end < limit && bytes[end] === bytes[start]) end++;
      encoded.push(128 + end - start, bytes[start]);
    } else {
      while (end < limit && !startsRun(end)) end++;
      encoded.push(end - start, ...bytes.subarray(start, end));
    }
  }
  return Buffer.from(encoded);
}

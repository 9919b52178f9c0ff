import { timeSlicer } from '../../../common/time-slice.js';
import { clamp } from '../../../math/math.js';
import type { Equirectangular } from '../../panoramas/panorama.js';

const MAX_WIDTH = 512;
/** Light below this share of the mean is left to the rays that surfaces send anyway (Karlík et al. 2019). */
const COMPENSATION = 0.75;

/** How likely each direction of an environment is to be picked. environment-light.wgsl reads it. */
export interface EnvironmentChances {
  /** It has half as many rows. */
  readonly width: number;
  /** The chance of all the rows before each, and a last 1. Then the same for the cells of each row. */
  readonly sums: Float32Array;
}

const known = new WeakMap<Equirectangular, EnvironmentChances>();

export async function chancesOf(picture: Equirectangular, signal: AbortSignal): Promise<EnvironmentChances> {
  if (known.has(picture)) return known.get(picture)!;
  const height = clamp(picture.height, 1, MAX_WIDTH / 2);
  const width = height * 2;
  const sineOf = (row: number): number => Math.sin(((row + 0.5) / height) * Math.PI);
  const pause = timeSlicer(signal);
  const brightness = new Float32Array(width * height);
  let [power, solidAngle] = [0, 0];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      brightness[row * width + column] = meanOver(picture, column / width, row / height, 1 / height);
      power += brightness[row * width + column] * sineOf(row);
    }
    solidAngle += width * sineOf(row);
    await pause();
  }

  const threshold = (power / solidAngle) * COMPENSATION;
  const sums = new Float32Array(height + 1 + height * (width + 1));
  const rowWeights = Array.from({ length: height }, (_, row) => {
    const cells = brightness
      .subarray(row * width, (row + 1) * width)
      .map((value) => Math.max(value - threshold, 0));
    return writeSums(sums, height + 1 + row * (width + 1), cells) * sineOf(row);
  });
  writeSums(sums, 0, rowWeights);
  known.set(picture, { width, sums });
  return known.get(picture)!;
}

/** Over one cell and the texels around it, which filtering spreads into it. `side` is a share of the height. */
function meanOver({ width, height, texels }: Equirectangular, u: number, v: number, side: number): number {
  const [left, right] = [Math.floor(u * width) - 1, Math.ceil((u + side / 2) * width) + 1];
  const [top, bottom] = [
    Math.max(Math.floor(v * height) - 1, 0),
    Math.min(Math.ceil((v + side) * height) + 1, height),
  ];
  let sum = 0;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const texel = texels[y * width + ((x + width) % width)];
      // The three mantissas of `rgb9e5ufloat`, by their exponent. The common scale does not matter.
      sum += ((texel & 511) + ((texel >> 9) & 511) + ((texel >> 18) & 511)) * ((1 << (texel >>> 27)) >>> 0);
    }
  }
  return sum / ((right - left) * (bottom - top));
}

/** Writes the running shares of the weights, from 0 to 1, and returns their total. Without any, they stay 0. */
function writeSums(out: Float32Array, at: number, weights: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  for (let i = 0, sum = 0; total > 0 && i < weights.length; i++)
    out[at + i + 1] = (sum += weights[i]) / total;
  return total;
}

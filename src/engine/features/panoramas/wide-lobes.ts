import { packRgb9e5 } from '../../math/rgb9e5.js';
import type { Panorama } from './panorama.js';
import { lobeDensity, lobeWeight } from '../../render/environment/ggx.js';

const COLUMNS = 32;
const ROWS = 16;
/** Direction, then power in red, green and blue. */
const STRIDE = 6;

/** A panorama as a few hundred point sources, each at the centre of its own light. It yields after each row. */
export function* pointSources({ remainder, spots }: Panorama): Generator<void, Float64Array> {
  const { width, height, texels } = remainder;
  const cells = COLUMNS * ROWS;
  const sources = new Float64Array((cells + spots.length) * STRIDE);
  // A small picture is read more than once a texel, so that every cell gets its share.
  const across = width * Math.ceil((COLUMNS * 2) / width);
  const down = height * Math.ceil((ROWS * 2) / height);
  const turns = Float64Array.from({ length: across }, (_, x) => ((x + 0.5) / across - 0.5) * 2 * Math.PI);
  const [cosines, sines] = [turns.map(Math.cos), turns.map(Math.sin)];
  const scales = Float64Array.from({ length: 32 }, (_, exponent) => 2 ** (exponent - 24));
  const columns = Int32Array.from(turns, (_, x) => (x * width) / across);
  const cellColumns = Int32Array.from(turns, (_, x) => (x * COLUMNS) / across);
  const addRow = (y: number): void => {
    const [top, bottom] = [Math.cos((Math.PI * y) / down), Math.cos((Math.PI * (y + 1)) / down)];
    const solidAngle = ((top - bottom) * 2 * Math.PI) / across;
    const up = (top + bottom) / 2;
    const ring = Math.sqrt(1 - up * up);
    const row = Math.floor((y * height) / down) * width;
    const firstCell = Math.floor((y * ROWS) / down) * COLUMNS;
    for (let x = 0; x < across; x++) {
      const texel = texels[row + columns[x]];
      const scale = scales[texel >>> 27] * solidAngle;
      const red = (texel & 511) * scale;
      const green = ((texel >> 9) & 511) * scale;
      const blue = ((texel >> 18) & 511) * scale;
      const at = (firstCell + cellColumns[x]) * STRIDE;
      const power = red + green + blue;
      sources[at] += power * ring * cosines[x];
      sources[at + 1] += power * up;
      sources[at + 2] += power * ring * sines[x];
      sources[at + 3] += red;
      sources[at + 4] += green;
      sources[at + 5] += blue;
    }
  };
  for (let y = 0; y < down; y++) {
    addRow(y);
    yield;
  }
  for (let at = 0; at < cells * STRIDE; at += STRIDE) {
    const length = Math.hypot(sources[at], sources[at + 1], sources[at + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) sources[at + axis] /= length;
  }
  spots.forEach(({ direction, power }, i) => sources.set([...direction, ...power], (cells + i) * STRIDE));
  return sources;
}

/**
 * The texels of a filtered cube, each as a plain sum over all the light. For wide lobes
 * that is cheaper than sampling, and does not smear bright sources across the horizon.
 */
export function sumWideLobe(
  sources: Float64Array,
  roughness: number,
): (x: number, y: number, z: number) => number {
  const a2 = roughness ** 4;
  const scale = 1 / lobeWeight(a2);
  return (x, y, z) => {
    let red = 0, green = 0, blue = 0; // prettier-ignore
    for (let at = 0; at < sources.length; at += STRIDE) {
      const cosine = x * sources[at] + y * sources[at + 1] + z * sources[at + 2];
      if (cosine <= 0) continue;
      const weight = lobeDensity(cosine, a2) * cosine;
      red += weight * sources[at + 3];
      green += weight * sources[at + 4];
      blue += weight * sources[at + 5];
    }
    return packRgb9e5(red * scale, green * scale, blue * scale);
  };
}

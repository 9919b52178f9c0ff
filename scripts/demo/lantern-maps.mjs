import { encodePng, toSrgb } from './image-files.mjs';
import { rowsOf } from './lantern-design.mjs';
import { clamp, mix, mix3, noise, normalize3, scale3, smoothstep } from './maths.mjs';

const WIDTH = 256;
const HEIGHT = 1536;
/** The full relief, in texels. */
const DEPTH = 4;
const BARE_METAL = { enamel: 0, ivory: 0, soot: 0, hole: 0, glow: 0 };

function paintTexels() {
  const texels = [];
  for (let row = 0; row < HEIGHT; row++) {
    const v = (row + 0.5) / HEIGHT;
    const [band, [from, to]] = [...rowsOf].find(([, rows]) => v < rows[1]);
    for (let column = 0; column < WIDTH; column++) {
      const x = (column + 0.5) / WIDTH - 0.5;
      const texel = { ...BARE_METAL, ...band.finish(x, (v - from) / (to - from)) };
      // Mirrored, so that the repeats meet without a seam.
      const wear = noise(Math.abs(x) * 9, v * 90, 3);
      texels.push({ ...texel, wear, tarnish: smoothstep(0.8, 0.1, texel.relief) });
    }
  }
  return texels;
}

/** The lantern's maps as PNG files. Those that differ between variants are functions of a palette. */
export function paintMaps() {
  const texels = paintTexels();
  const at = (x, y) => texels[clamp(y, 0, HEIGHT - 1) * WIDTH + ((x + WIDTH) % WIDTH)];
  const paint = (colorOf) => encodePng(WIDTH, HEIGHT, (x, y) => colorOf(at(x, y), x, y));

  return {
    baseColor: (palette) =>
      paint(({ enamel, ivory, soot, hole, wear, tarnish }) => {
        const metal = scale3(palette.metal, mix(1, 0.3, tarnish) * mix(1, 0.22, soot));
        const glaze = mix3(scale3(palette.enamel, 0.5 + wear), [0.85, 0.8, 0.68], ivory);
        return toSrgb(mix3(mix3(metal, glaze, enamel), [0.02, 0.015, 0.01], hole));
      }),
    emissive: (palette) =>
      paint(({ hole, glow }) => toSrgb(scale3(mix3(palette.ember, palette.flame, glow * glow), hole * glow))),
    normal: paint((_, x, y) => {
      const slopeX = (at(x + 1, y).relief - at(x - 1, y).relief) / 2;
      const slopeY = (at(x, y + 1).relief - at(x, y - 1).relief) / 2;
      return normalize3([-slopeX * DEPTH, slopeY * DEPTH, 1]).map((value) => value / 2 + 0.5);
    }),
    occlusionRoughnessMetallic: paint(({ enamel, hole, wear, tarnish }) => [
      mix(1, 0.45, tarnish * (1 - enamel)),
      mix(mix(0.16 + 0.2 * wear + 0.25 * tarnish, 0.12, enamel), 0.9, hole),
      (1 - enamel) * (1 - hole),
    ]),
  };
}

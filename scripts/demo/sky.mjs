import { encodeHdr } from './image-files.mjs';
import { clamp, mix, mix3, noise, smoothstep, TURN } from './maths.mjs';
import { heavens } from './sky-heavens.mjs';
import { withTerrace } from './sky-terrace.mjs';

const WIDTH = 2048;
const HEIGHT = WIDTH / 2;
const HORIZON = HEIGHT / 2;

function directionOf(column, row) {
  const azimuth = ((column + 0.5) / WIDTH - 0.5) * TURN;
  const elevation = (0.5 - (row + 0.5) / HEIGHT) * Math.PI;
  const flat = Math.cos(elevation);
  return [flat * Math.cos(azimuth), Math.sin(elevation), flat * Math.sin(azimuth)];
}

/** Water, which mirrors the rows above the horizon through its ripples. */
function lake(above, column, row, [x, y, z]) {
  const ripple = noise((x / y) * 1.6, (z / y) * 6, 2) - 0.5;
  const shift = ripple * 70 * smoothstep(0, -0.3, y);
  const mirroredRow = clamp(Math.round(HEIGHT - 1 - row + shift), 0, HORIZON - 1);
  const at = (mirroredRow * WIDTH + column) * 3;
  const mirrored = [0, 1, 2].map((channel) => Math.min(above[at + channel], 6));
  return mix3([0.008, 0.03, 0.045], mirrored, mix(0.1, 0.85, (1 + y) ** 4));
}

/** A terrace on a mountain lake at sunset, as an equirectangular Radiance file. */
export function makeSky() {
  const above = new Float32Array(WIDTH * HORIZON * 3);
  return encodeHdr(WIDTH, HEIGHT, (column, row) => {
    const direction = directionOf(column, row);
    if (row >= HORIZON) return withTerrace(lake(above, column, row, direction), direction);
    const color = heavens(direction);
    above.set(color, (row * WIDTH + column) * 3);
    return withTerrace(color, direction);
  });
}

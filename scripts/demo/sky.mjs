import { encodeHdr } from './image-files.mjs';
import { clamp, mix, mix3, noise, scale3, smoothstep, TURN } from './maths.mjs';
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
  // Ripples spread the sun's image, so it is dimmed here.
  const mirrored = scale3([above[at], above[at + 1], above[at + 2]], 1 / (1 + above[at] / 5));
  return mix3([0.012, 0.035, 0.055], mirrored, mix(0.06, 0.85, (1 + y) ** 7));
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

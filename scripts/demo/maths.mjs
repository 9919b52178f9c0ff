export const TURN = 2 * Math.PI;

export const clamp = (value, low = 0, high = 1) => Math.min(high, Math.max(low, value));
export const mix = (from, to, t) => from + (to - from) * t;

/** 0 at `from` and 1 at `to`, which may be in either order. */
export function smoothstep(from, to, value) {
  const t = clamp((value - from) / (to - from));
  return t * t * (3 - 2 * t);
}

/** The signed distance from `value` to the nearest multiple of `period`. */
export const repeat = (value, period) => value - period * Math.round(value / period);

export const length2 = (x, y) => Math.sqrt(x * x + y * y);

// Vectors and colours are arrays of three numbers.
export const mix3 = (a, b, t) => [mix(a[0], b[0], t), mix(a[1], b[1], t), mix(a[2], b[2], t)];
export const scale3 = (a, by) => [a[0] * by, a[1] * by, a[2] * by];
export const add3 = (a, b, times = 1) => [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];
export const dot3 = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const normalize3 = (a) => scale3(a, 1 / (Math.sqrt(dot3(a, a)) || 1));
export const cross3 = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The point at `t` on a Bézier curve of any degree, in any number of dimensions. */
export function bezier(points, t) {
  if (points.length === 1) return points[0];
  const between = points.slice(1).map((to, i) => to.map((value, axis) => mix(points[i][axis], value, t)));
  return bezier(between, t);
}

/** A repeatable number from 0 to 1 for a pair of whole numbers. */
export function random(x, y) {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}

function valueNoise(x, y) {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const across = smoothstep(0, 1, x - column);
  const near = mix(random(column, row), random(column + 1, row), across);
  const far = mix(random(column, row + 1), random(column + 1, row + 1), across);
  return mix(near, far, smoothstep(0, 1, y - row));
}

/** Fractal noise around 0.5. Each octave is turned, to hide the grid. */
export function noise(x, y, octaves = 4) {
  let sum = 0.5;
  for (let octave = 0, weight = 0.5; octave < octaves; octave++, weight /= 2) {
    sum += weight * (valueNoise(x, y) - 0.5);
    const turnedX = 1.6 * x + 1.2 * y + 17;
    y = 1.6 * y - 1.2 * x + 5;
    x = turnedX;
  }
  return sum;
}

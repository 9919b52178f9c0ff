// Where things are and how they move, so that every engine draws the same scene.

export const FOV = 45;
/** Radians per second. */
export const SPIN = 1;
/** Every bobbing thing moves by `BOB * sin(2π * BOB_FREQUENCY * t)`. */
export const BOB = 0.4;
export const BOB_FREQUENCY = 0.5;
export const SUN = { direction: [-0.5, -1, -0.5], lux: 3 };
/** Uniform light from all sides: as CSS, and the same as linear radiance. */
export const AMBIENT = { css: '#898989', radiance: 0.25 };
export const LAMP = { candela: 1.5, range: 2.5 };

export const bob = (seconds, phase = 0) => BOB * Math.sin(2 * Math.PI * BOB_FREQUENCY * seconds + phase);

/** A CSS colour that no other index below 2 ** 21 has. */
export function colorOf(index) {
  const bits = Math.imul(index + 1, 0x9e3779b1) >>> 0;
  const channel = (shift) => (40 + Math.round(((bits >> shift) & 127) * 1.65)).toString(16);
  return `#${channel(0)}${channel(7)}${channel(14)}`;
}

/** A place in a centred grid with cells one metre wide: a cube, or with `flat` a square on the ground. */
export function placeOf(index, count, flat = false) {
  const side = Math.ceil(count ** (flat ? 1 / 2 : 1 / 3) - 1e-9);
  const along = (stride) => (Math.floor(index / stride) % side) - (side - 1) / 2;
  return [along(1), flat ? 0 : along(side * side), along(side)];
}

export function lampPlaceOf(index, count) {
  const [x, , z] = placeOf(index, count, true);
  return [x * 1.5, 1.2, z * 1.5];
}

/** The lamps shine on a floor and on balls that stand on it. */
export const FLOOR_SIZE = 26;
export const BALLS = Array.from({ length: 64 }, (_, index) => {
  const [x, , z] = placeOf(index, 64, true);
  return [x * 3, 0.5, z * 3];
});

/** Gives the seconds since its first call, from frame timestamps. */
export function startClock() {
  let first;
  return (now) => (now - (first ??= now)) / 1000;
}

/** Each copy in a crowd plays at a speed of its own, so that no pose can be shared. */
export const paceOf = (index, count) => 0.5 + index / count;

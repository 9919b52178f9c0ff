// All that is above the horizon: an evening sky, clouds and mountains. Colours are linear radiance.
import { add3, dot3, mix, mix3, noise, normalize3, scale3, smoothstep } from './maths.mjs';

/** Low, and to the left of a camera that looks along -Z. */
export const SUN = normalize3([-0.42, 0.115, -0.9]);

function clearSky(direction, sunward) {
  const height = direction[1];
  const horizon = mix3([0.95, 0.55, 0.48], [1.25, 0.44, 0.1], smoothstep(0.55, 1, sunward));
  const middle = mix3([0.22, 0.32, 0.58], [0.16, 0.24, 0.44], smoothstep(0.6, 1, sunward));
  const low = mix3(middle, horizon, Math.exp(-height * 7));
  const sky = mix3(low, [0.07, 0.17, 0.46], smoothstep(0.1, 0.8, height));
  const halo = 0.4 * Math.exp((sunward - 1) * 45) + 0.6 * Math.exp((sunward - 1) * 300);
  return add3(sky, [1, 0.5, 0.13], halo);
}

function withClouds(sky, [x, y, z], sunward) {
  const distance = 1.5 / (y + 0.12);
  const [east, south] = [x * distance * 0.75 + 11.3, z * distance + 4.1];
  const density = noise(east, south, 6);
  const cover = smoothstep(0.51, 0.66, density) * smoothstep(0.02, 0.14, y);
  if (cover === 0) return sky;
  // A cloud is lit where it thins out towards the sun.
  const lit = smoothstep(-0.07, 0.12, density - noise(east + SUN[0] * 0.2, south + SUN[2] * 0.2, 4));
  const light = mix3([1.7, 1.15, 0.92], [1.3, 0.55, 0.22], smoothstep(0.3, 1, sunward));
  return mix3(sky, mix3([0.2, 0.16, 0.27], light, lit), cover * 0.92);
}

const RANGES = [
  { height: 0.115, size: 3.1, haze: 0.55 },
  { height: 0.075, size: 4.3, haze: 0.27 },
  { height: 0.036, size: 5.9, haze: 0.08 },
];

function withMountains(sky, [x, y, z], haze) {
  // A valley lets the sun through.
  const valley = mix(1, 0.55, smoothstep(0.96, 0.993, dot3(normalize3([x, 0, z]), SUN)));
  return RANGES.reduce((behind, range, index) => {
    const ridge = valley * range.height * (noise(x * range.size + index * 31, z * range.size, 6) * 2.6 - 0.6);
    const mist = range.haze + 0.13 * Math.exp(-y * 45);
    return mix3(behind, mix3([0.03, 0.04, 0.085], haze, mist), smoothstep(0.002, -0.002, y - ridge));
  }, sky);
}

export function heavens(direction) {
  const sunward = dot3(direction, SUN);
  const clouded = withClouds(clearSky(direction, sunward), direction, sunward);
  // The disc fades into its glare, since a hard edge this bright would show its pixels.
  const angle = Math.acos(Math.min(sunward, 1));
  const sun = 2500 * Math.exp(-((angle / 0.008) ** 2)) + 22 * Math.exp(-angle / 0.017);
  const sky = add3(clouded, [1, 0.62, 0.24], sun);
  if (direction[1] > 0.2) return sky;
  const haze = mix3([0.36, 0.32, 0.52], [0.85, 0.36, 0.2], smoothstep(0.85, 1, sunward));
  return withMountains(sky, direction, scale3(haze, mix(0.8, 1, sunward * sunward)));
}

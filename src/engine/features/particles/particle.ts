// One particle, worked out as particles.wgsl does it, for picking and export.
import type { Color } from '../../math/color.js';
import { mixNozzles, type Cohort } from './cohort.js';

export interface Particle {
  /** In world space. */
  readonly position: Float64Array;
  /** How far through its life it is, from 0 to 1. */
  progress: number;
  scale: number;
}

/** PCG (Jarzynski and Olano 2020). */
function scrambled(value: number): number {
  const state = (Math.imul(value, 747796405) + 2891336453) >>> 0;
  const word = Math.imul((state >>> ((state >>> 28) + 4)) ^ state, 277803737);
  return ((word >>> 22) ^ word) >>> 0;
}

const random = (seed: number, which: number): number => (scrambled(seed + which) >>> 8) / 2 ** 24;

/** Visits each particle of a cohort, in one object that is written over. */
export function forEachParticle(cohort: Cohort, now: number, visit: (particle: Particle) => void): void {
  const { fate, count, first, last } = cohort;
  const particle = { position: new Float64Array(3), progress: 0, scale: 1 };
  const { position } = particle;
  const cosine = Math.cos(fate.spread);
  for (let i = 0; i < count; i++) {
    const { origin, velocity, radius, scale } = mixNozzles(first, last, i / Math.max(count - 1, 1));
    const age = Math.max(now - cohort.birth - i * cohort.interval, 0);
    const seed = scrambled(cohort.serial + i);
    for (let axis = 0; axis < 3; axis++) position[axis] = origin[axis] + (fate.gravity[axis] * age * age) / 2;
    addInCone(position, velocity, age, 1 + (cosine - 1) * random(seed, 0), random(seed, 1));
    if (radius > 0)
      addInCone(position, UP, radius * Math.cbrt(random(seed, 2)), 1 - 2 * random(seed, 3), random(seed, 4));
    particle.progress = Math.min(age / fate.lifetime, 1);
    particle.scale = scale;
    visit(particle);
  }
}

const UP = [0, 1, 0];

/** Adds `factor` times `vector`, tilted by the angle of `cosine`, towards a `turn` from 0 to 1. */
function addInCone(
  out: Float64Array,
  vector: ArrayLike<number>,
  factor: number,
  cosine: number,
  turn: number,
): void {
  const length = Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2);
  if (length === 0) return;
  const x = vector[0] / length;
  const y = vector[1] / length;
  const z = vector[2] / length;
  const sine = Math.sqrt(Math.max(1 - cosine * cosine, 0));
  const u = sine * Math.cos(2 * Math.PI * turn);
  const v = sine * Math.sin(2 * Math.PI * turn);
  // Two axes across it, without a branch (Duff et al. 2017). They flip at a z that no round number gives.
  const sign = z < -0.123 ? -1 : 1;
  const a = -1 / (sign + z);
  const b = x * y * a;
  const reach = length * factor;
  out[0] += reach * (x * cosine + u * (1 + sign * x * x * a) + v * b);
  out[1] += reach * (y * cosine + u * sign * b + v * (sign + y * y * a));
  out[2] += reach * (z * cosine - u * sign * x - v * y);
}

/** The value at a share of the way through evenly spaced stops. */
export function along(stops: ArrayLike<number>, progress: number, width = 1, part = 0): number {
  const last = stops.length / width - 1;
  const index = Math.floor(progress * last);
  const from = stops[index * width + part];
  return from + (stops[Math.min(index + 1, last) * width + part] - from) * (progress * last - index);
}

export const largestStop = (stops: Float32Array): number =>
  stops.reduce((most, stop) => Math.max(most, stop), 0);

/** With straight alpha, from premultiplied stops. */
export function colorAlong(stops: Float32Array, progress: number): Color {
  const alpha = along(stops, progress, 4, 3);
  const light = (part: number): number => (alpha > 0 ? along(stops, progress, 4, part) / alpha : 0);
  return [light(0), light(1), light(2), alpha];
}

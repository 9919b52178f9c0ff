import { addBox, emptyBox, type Box } from '../../math/box.js';
import { clamp, type Triple } from '../../math/math.js';

/** In particles. One that is due within this much has been born, however the clock's steps were rounded. */
export const SLACK = 1e-4;

/** An emitter at one moment, in world space. */
export interface Nozzle {
  readonly origin: Triple;
  readonly velocity: Triple;
  readonly radius: number;
  /** Multiplies sizes in metres. */
  readonly scale: number;
}

/** What a particle keeps from its birth, besides the nozzle. */
export interface Fate {
  readonly lifetime: number;
  /** Radians. */
  readonly spread: number;
  readonly gravity: Triple;
}

/**
 * Particles that were born at even intervals, from a nozzle that moved in a straight line. No particle
 * is stored: where one is follows from its cohort, its number and the time.
 */
export interface Cohort {
  readonly fate: Fate;
  /** That of the first. A particle's serial number seeds all that is random about it. */
  readonly serial: number;
  count: number;
  /** When the first was born. */
  readonly birth: number;
  /** Seconds. Zero for a burst. */
  readonly interval: number;
  /** At the first birth and at the last. */
  readonly first: Nozzle;
  readonly last: Nozzle;
}

export const mix = (from: number, to: number, t: number): number => from + (to - from) * t;

export function mixTriples(from: Triple, to: Triple, t: number): Triple {
  return [mix(from[0], to[0], t), mix(from[1], to[1], t), mix(from[2], to[2], t)];
}

export function mixNozzles(from: Nozzle, to: Nozzle, t: number): Nozzle {
  if (from === to) return from;
  return {
    origin: mixTriples(from.origin, to.origin, t),
    velocity: mixTriples(from.velocity, to.velocity, t),
    radius: mix(from.radius, to.radius, t),
    scale: mix(from.scale, to.scale, t),
  };
}

/** The part of a cohort that is alive at a time, or the youngest `most` of that. Undefined if there is none. */
export function livingPart(cohort: Cohort, now: number, most: number): Cohort | undefined {
  const { fate, count, birth, interval, first, last } = cohort;
  const bornBy = (time: number): number =>
    interval === 0
      ? count * Number(time >= birth - 1e-9)
      : clamp(Math.floor((time - birth) / interval + SLACK) + 1, 0, count);
  const end = bornBy(now);
  const start = Math.max(bornBy(now - fate.lifetime), end - most);
  if (start === end) return undefined;
  if (end - start === count) return cohort;
  return {
    fate,
    serial: cohort.serial + start,
    count: end - start,
    birth: birth + start * interval,
    interval,
    first: mixNozzles(first, last, start / (count - 1)),
    last: mixNozzles(first, last, (end - 1) / (count - 1)),
  };
}

export function hasDiedOut({ birth, count, interval, fate }: Cohort, now: number): boolean {
  return now - fate.lifetime > birth + (count - 1) * interval;
}

/** Grows `out` to hold every place that a particle from the nozzle can get to. */
export function addReach(out: Box, { origin, velocity, radius }: Nozzle, fate: Fate, margin: number): void {
  const speed = Math.hypot(...velocity);
  const box = emptyBox().map((_, side) => {
    const [sign, axis] = [side < 3 ? -1 : 1, side % 3];
    const angle = Math.acos(clamp((sign * velocity[axis]) / speed || 0, -1, 1));
    const fastest = speed * Math.cos(Math.max(angle - fate.spread, 0));
    const pull = sign * fate.gravity[axis];
    const peak = pull < 0 ? clamp(-fastest / pull, 0, fate.lifetime) : fate.lifetime;
    const furthest = Math.max(fastest * peak + (pull * peak * peak) / 2, 0);
    return origin[axis] + sign * (furthest + radius + margin);
  });
  addBox(out, box);
}

// The lantern's ornaments. A finish describes one of the repeats around a band: `x` runs across it from
// -0.5 to 0.5, and `t` up it from 0 to 1. It returns `relief` (0 in a recess, 1 on top) and how much of
// the point is `enamel`, pale `ivory` enamel, blackened by `soot`, or a `hole` that shows the flame's `glow`.
import { clamp, length2, mix, repeat, smoothstep, TURN } from './maths.mjs';

/** The height of a round wire, at a distance from its middle. */
const wire = (distance, radius) => Math.sqrt(clamp(1 - (distance / radius) ** 2));
/** 1 where a signed distance is negative, with a soft edge. */
const inside = (distance) => smoothstep(0.005, -0.005, distance);

export const polished = () => ({ relief: 1 });

export const beads = (x, t) => ({ relief: wire(length2(repeat(x, 1 / 6) * 6, (t - 0.5) * 1.2), 0.5) });

export const rope = (x, t) => ({ relief: wire(repeat(x * 6 + t * 1.5, 1), 0.53) });

/** Long enamel leaves, each in a wire frame. */
export function leaves(x, t) {
  const halfWidth = 0.21 * Math.sin(Math.PI * clamp((t - 0.04) / 0.92) ** 1.6) ** 0.6;
  const across = Math.abs(repeat(x, 0.5));
  const edge = Math.max(across - halfWidth, Math.abs(t - 0.5) * 2 - 0.9);
  const frame = Math.max(wire(edge, 0.028), wire(across, 0.014) * inside(edge));
  const enamel = inside(edge) * smoothstep(0.3, 0, frame);
  return { relief: Math.max(frame, 0.6 * enamel, 0.75 * smoothstep(0, 0.05, edge)), enamel };
}

/** Pale flowers on enamel, with a stud between each two. */
export function flowers(x, t) {
  const [across, up] = [repeat(x, 0.5), (t - 0.5) * 0.42];
  const radius = length2(across, up);
  const petal = radius - (0.1 + 0.065 * Math.abs(Math.cos(3 * Math.atan2(across, up))));
  const stud = wire(Math.abs(Math.abs(across) - 0.25) + Math.abs(up) * 0.6, 0.045);
  const metal = Math.max(wire(petal, 0.014), wire(radius, 0.045), stud);
  const enamel = smoothstep(0.3, 0, metal);
  return { relief: Math.max(metal, 0.6), enamel, ivory: inside(petal) };
}

/** A pointed arch, filled with a lattice of interlaced rings. */
export function windows(x, t) {
  const y = t * 2.1;
  const spring = Math.max(0, y - 1.35);
  const edge = Math.max(length2(Math.abs(x) + 0.3, spring) - 0.7, 0.14 - y);
  const frame = Math.max(wire(edge, 0.035), 0.9 * wire(edge - 0.065, 0.022));
  if (edge > 0) {
    const enamel = inside(0.085 - edge) * inside(1.3 - y);
    const boss = wire(length2(0.5 - Math.abs(x), y - 1.9), 0.07);
    const relief = Math.max(frame, boss, 0.6 * inside(0.085 - edge));
    return { relief, enamel: enamel * smoothstep(0.3, 0, boss) };
  }
  const cell = 0.4;
  const ring = (shift) => length2(repeat(x + shift, cell), repeat(y - 0.14 + shift, cell));
  const [first, second] = [ring(0), ring(cell / 2)];
  const rings = Math.max(wire(first - cell / 2, 0.024), wire(second - cell / 2, 0.024));
  const relief = Math.max(frame, 0.85 * rings, wire(first, 0.05));
  const flame = mix(0.06, 1, Math.exp(-(((t - 0.38) / 0.3) ** 2)) * (0.75 + 0.25 * Math.cos(TURN * x)));
  return { relief, hole: smoothstep(0.35, 0.05, relief), glow: flame, soot: inside(edge + 0.03) };
}

/** Overlapping scales, each pierced by a drop. */
export function scales(x, t) {
  const rows = 6;
  const row = Math.floor(t * rows);
  const up = t * rows - row;
  const across = repeat(x * 2 + row / 2, 1);
  const own = length2(across, up * 0.55);
  const rim = wire(own - 0.5, 0.07);
  const drop = length2(across * (1 + up * 1.2), (up - 0.36) * 0.7) - 0.2;
  const hole = row < 4 ? smoothstep(0.015, -0.015, drop) : 0;
  const plate = own < 0.5 ? 0.75 : 0.45;
  return { relief: Math.max(rim, plate) * (1 - hole), hole, glow: mix(0.6, 0.1, t) };
}

/** The inside, lit by the flame. */
export const embers = (x, t) => ({ relief: 1, hole: 1, glow: mix(0.1, 1, t * t) });

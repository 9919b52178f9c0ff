// A tiled terrace with an arcade along its back, which gives shiny things edges to reflect.
import { length2, mix, mix3, noise, random, repeat, scale3, smoothstep, TURN } from './maths.mjs';
import { SUN } from './sky-heavens.mjs';

const EYE_HEIGHT = 1.7;
const FLOOR_RADIUS = 5;
/** The terrace lies behind the eye, so that a camera looking along -Z sees open water. */
const CENTRE_Z = 2.6;
const BAY = (TURN * FLOOR_RADIUS) / 16;

function floor(x, z) {
  const radius = length2(x, z);
  const course = Math.round(radius / 0.7);
  const around = (Math.atan2(x, z) / TURN) * course * 6 + 0.5;
  const joint = Math.min(0.5 - Math.abs(repeat(radius / 0.7, 1)), 0.5 - Math.abs(repeat(around, 1)));
  const shade = mix(0.75, 1.1, random(course, Math.round(around))) * mix(0.75, 1.25, noise(x * 2, z * 2, 2));
  const stone = course % 3 === 1 ? [0.2, 0.13, 0.11] : [0.46, 0.35, 0.27];
  return scale3(stone, shade * mix(0.4, 1, smoothstep(0.005, 0.03, joint)));
}

function withArcade(behind, x, height, z) {
  const along = Math.atan2(x, z) * FLOOR_RADIUS;
  const opening = length2(repeat(along, BAY), Math.max(0, height - 3)) - BAY * 0.33;
  const solid = Math.min(opening, 4.5 - height, 3.5 * BAY + 0.3 - Math.abs(along));
  if (solid < -0.01) return behind;
  const sunlit = Math.max(0, -(x * SUN[0] + z * SUN[2]) / FLOOR_RADIUS);
  const stone = mix3([0.3, 0.26, 0.3], [2.6, 1.75, 1.05], sunlit);
  const cornice = mix(0.55, 1, smoothstep(0.03, 0.08, Math.abs(height - 4.1)));
  const shade =
    cornice * mix(0.55, 1, smoothstep(0.05, 0.1, opening)) * mix(0.6, 1, smoothstep(0, 2, height));
  return mix3(behind, scale3(stone, shade), smoothstep(-0.01, 0.01, solid));
}

/** What the eye sees in a direction, given what lies behind the terrace there. */
export function withTerrace(behind, [x, y, z]) {
  const flat = x * x + z * z;
  const half = z * CENTRE_Z;
  const toEdge = (half + Math.sqrt(half * half + flat * (FLOOR_RADIUS ** 2 - CENTRE_Z ** 2))) / flat;
  const height = EYE_HEIGHT + y * toEdge;
  if (height > 0) return withArcade(behind, x * toEdge, height, z * toEdge - CENTRE_Z);
  const toFloor = -EYE_HEIGHT / y;
  return mix3(behind, floor(x * toFloor, z * toFloor - CENTRE_Z), smoothstep(0, -0.015, height));
}

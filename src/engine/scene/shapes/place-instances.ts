import type { Instances } from '../instances.js';
import { composeMatrix, RADIANS_PER_DEGREE } from '../math.js';
import { countPositions, readColors, readFloats, widthOf, type NumberList } from './number-lists.js';

/** Rotations are three angles in degrees or a quaternion each; scales are one number or three each. */
// prettier-ignore
export function placeInstances(
  positions: NumberList, rotations: NumberList | null, scales: NumberList | null, colors: NumberList | null,
): Instances {
  const p = readFloats('positions', positions);
  const count = countPositions(p);
  const r = rotations && readFloats('rotations', rotations);
  const s = scales && readFloats('scales', scales);
  const quaternions = r && widthOf('rotations', r, count, [3, 4]) === 4;
  const scaleWidth = s ? widthOf('scales', s, count, [1, 3]) : 1;
  const matrices = new Float32Array(count * 16);
  const half = RADIANS_PER_DEGREE / 2;
  for (let i = 0; i < count; i++) {
    let x = 0, y = 0, z = 0, w = 1;
    if (quaternions) {
      x = r[i * 4]; y = r[i * 4 + 1]; z = r[i * 4 + 2]; w = r[i * 4 + 3];
    } else if (r) {
      // About X, then Y, then Z: `rotationFromDegrees` without its allocations.
      const a = r[i * 3] * half, b = r[i * 3 + 1] * half, c = r[i * 3 + 2] * half;
      const sa = Math.sin(a), sb = Math.sin(b), sc = Math.sin(c);
      const ca = Math.cos(a), cb = Math.cos(b), cc = Math.cos(c);
      x = sa * cb * cc - ca * sb * sc;
      y = ca * sb * cc + sa * cb * sc;
      z = ca * cb * sc - sa * sb * cc;
      w = ca * cb * cc + sa * sb * sc;
    }
    const at = i * scaleWidth, next = scaleWidth >> 1;
    composeMatrix(
      matrices, i * 16, p[i * 3], p[i * 3 + 1], p[i * 3 + 2], x, y, z, w,
      s ? s[at] : 1, s ? s[at + next] : 1, s ? s[at + next * 2] : 1,
    );
  }
  return { matrices, colors: colors ? readColors(colors, count) : undefined };
}

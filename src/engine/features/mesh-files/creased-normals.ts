import { RADIANS_PER_DEGREE } from '../../math/math.js';
import type { CornerAttribute, Places } from './build-geometry.js';
import { GrowingList } from './growing-list.js';
import { isPauseDue, type Pause } from './reading.js';

/** For a file that does not say which edges are hard. A cylinder of 16 sides is round, and a chamfer stays one. */
export const USUAL_CREASE = 30;

/** A corner joins one of at most this many groups at its place. */
const MAX_GROUPS = 32;

/**
 * At each place, faces that lie within the angle of one of them form a group, which shares the mean of their
 * normals. The mean goes by area, so that a large flat face stays flat beside small ones.
 */
export async function creasedNormals(
  { values, indices }: CornerAttribute,
  { starts, corners }: Places,
  creaseDegrees: number,
  pause: Pause,
): Promise<CornerAttribute> {
  const leastCosine = Math.cos(creaseDegrees * RADIANS_PER_DEGREE) - 1e-6;
  const normals = new GrowingList(Float32Array);
  const groupOf = new Uint32Array(corners.length);
  const offsetOf = (corner: number): number => (indices ? indices[corner] : corner) * 3;
  // For each group: the unit normal of its first face, by which the others are judged, and the sum of all.
  const [seeds, sums] = [new Float64Array(MAX_GROUPS * 3), new Float64Array(MAX_GROUPS * 3)];
  const face = new Float64Array(3);

  for (let place = 0; place + 1 < starts.length; place++) {
    let groups = 0;
    for (let at = starts[place]; at < starts[place + 1]; at++) {
      const first = corners[at] - (corners[at] % 3);
      crossEdges(face, values, offsetOf(first), offsetOf(first + 1), offsetOf(first + 2));
      const area = Math.sqrt(face[0] ** 2 + face[1] ** 2 + face[2] ** 2);
      let group = 0;
      while (group < Math.min(groups, MAX_GROUPS - 1) && dotAt(face, seeds, group * 3) < leastCosine * area)
        group++;
      const isNew = group === groups;
      if (isNew) groups++;
      for (let i = 0; i < 3; i++) {
        if (isNew) seeds[group * 3 + i] = face[i] / (area || 1);
        sums[group * 3 + i] = face[i] + (isNew ? 0 : sums[group * 3 + i]);
      }
      groupOf[corners[at]] = normals.length / 3 + group;
    }
    for (let at = 0; at < groups * 3; at += 3) {
      const length = Math.hypot(sums[at], sums[at + 1], sums[at + 2]);
      for (let i = 0; i < 3; i++) normals.push(length > 0 ? sums[at + i] / length : Number(i === 2));
    }
    if (isPauseDue(place)) await pause();
  }
  return { values: normals.items, indices: groupOf };
}

function dotAt(vector: Float64Array, list: Float64Array, at: number): number {
  return vector[0] * list[at] + vector[1] * list[at + 1] + vector[2] * list[at + 2];
}

/** A triangle's normal, twice its area long. */
function crossEdges(out: Float64Array, points: Float32Array, a: number, b: number, c: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    out[axis] =
      (points[b + next] - points[a + next]) * (points[c + last] - points[a + last]) -
      (points[b + last] - points[a + last]) * (points[c + next] - points[a + next]);
  }
}

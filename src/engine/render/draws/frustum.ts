/** Writes the six planes of a view-projection matrix (Gribb and Hartmann), each as a, b, c, d. */
export function frustumPlanes(m: ArrayLike<number>, planes: Float64Array): void {
  for (let i = 0; i < 4; i++) {
    const [x, y, z, w] = [m[i * 4], m[i * 4 + 1], m[i * 4 + 2], m[i * 4 + 3]];
    [w + x, w - x, w + y, w - y, w - z, z].forEach((value, plane) => (planes[plane * 4 + i] = value));
  }
}

/** Whether a box, given by its centre and half its size at `boxes[at]`, may be inside. */
export function touchesFrustum(planes: Float64Array, boxes: Float32Array, at: number): boolean {
  const x = boxes[at];
  const y = boxes[at + 1];
  const z = boxes[at + 2];
  for (let p = 0; p < 24; p += 4) {
    const a = planes[p];
    const b = planes[p + 1];
    const c = planes[p + 2];
    const distance = a * x + b * y + c * z + planes[p + 3];
    if (distance >= 0) continue;
    const reach = Math.abs(a) * boxes[at + 3] + Math.abs(b) * boxes[at + 4] + Math.abs(c) * boxes[at + 5];
    // Written so that a box of NaN is outside.
    if (!(distance + reach >= 0)) return false;
  }
  return true;
}

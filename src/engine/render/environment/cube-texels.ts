/** The bits of a half float, for a number that is not negative. */
export function toHalf(value: number): number {
  const exponent = Math.max(Math.floor(Math.log2(value)), -14);
  return value > 0 ? Math.min(((exponent + 14) << 10) + Math.round(value * 2 ** (10 - exponent)), 0x7bff) : 0;
}

/** Visits the texels of one level of a cube map, with each one's index and unit direction. */
export function forEachCubeTexel(
  side: number,
  visit: (at: number, x: number, y: number, z: number) => void,
): void {
  const area = side * side;
  for (let at = 0; at < area; at++) {
    const across = (2 * (at % side) + 1) / side - 1;
    const down = (2 * Math.floor(at / side) + 1) / side - 1;
    const w = 1 / Math.sqrt(1 + across * across + down * down);
    const u = across * w;
    const v = down * w;
    visit(at, w, -v, -u);
    visit(at + area, -w, -v, u);
    visit(at + area * 2, u, w, v);
    visit(at + area * 3, u, -w, -v);
    visit(at + area * 4, u, -v, w);
    visit(at + area * 5, -u, -v, -w);
  }
}

export function writeCubeLevel(
  queue: GPUQueue,
  texture: GPUTexture,
  mipLevel: number,
  texels: ArrayBufferView,
): void {
  const side = texture.width >> mipLevel;
  const layout = { bytesPerRow: texels.byteLength / (6 * side), rowsPerImage: side };
  queue.writeTexture({ texture, mipLevel }, texels, layout, [side, side, 6]);
}

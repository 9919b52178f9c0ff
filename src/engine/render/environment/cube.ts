import { TEXTURE, viewOf, type Gpu } from '../../gpu/gpu.js';

/** Cube maps of the light that lobes of each roughness gather. */
export interface FilteredEnvironment {
  readonly specular: GPUTextureView;
  readonly levels: number;
  /** Divided by π: the radiance of a white, matt surface. */
  readonly irradiance: GPUTextureView;
}

/** With a shared exponent a texel takes half the memory and bandwidth of half floats. */
export function createCube(gpu: Gpu, label: string, size: number, mipLevelCount: number): GPUTexture {
  return gpu.createTexture({
    label,
    size: [size, size, 6],
    mipLevelCount,
    format: 'rgb9e5ufloat',
    usage: TEXTURE.BINDING | TEXTURE.COPY_DST,
    textureBindingViewDimension: 'cube',
  });
}

export function cubeView(texture: GPUTexture, range?: GPUTextureViewDescriptor): GPUTextureView {
  return viewOf(texture, { dimension: 'cube', ...range });
}

/** Fills one level, or one row of its six faces, with the packed texel that `texelAt` gives for each unit direction. */
export function fillCubeLevel(
  gpu: Gpu,
  texture: GPUTexture,
  mipLevel: number,
  texelAt: (x: number, y: number, z: number) => number,
  row?: number,
): void {
  const side = texture.width >> mipLevel;
  const [top, height] = row === undefined ? [0, side] : [row, 1];
  const area = side * height;
  const texels = new Uint32Array(area * 6);
  for (let at = 0; at < area; at++) {
    const across = (2 * (at % side) + 1) / side - 1;
    const down = (2 * (top + Math.floor(at / side)) + 1) / side - 1;
    const w = 1 / Math.sqrt(1 + across * across + down * down);
    const u = across * w;
    const v = down * w;
    texels[at] = texelAt(w, -v, -u);
    texels[at + area] = texelAt(-w, -v, u);
    texels[at + area * 2] = texelAt(u, w, v);
    texels[at + area * 3] = texelAt(u, -w, -v);
    texels[at + area * 4] = texelAt(u, -v, w);
    texels[at + area * 5] = texelAt(-u, -v, -w);
  }
  const layout = { bytesPerRow: side * 4, rowsPerImage: height };
  gpu.device.queue.writeTexture({ texture, mipLevel, origin: [0, top] }, texels, layout, [side, height, 6]);
}

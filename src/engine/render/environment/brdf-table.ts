import { TEXTURE, type Gpu } from '../gpu.js';
import { radicalInverse } from './ggx.js';

/** brdf.wgsl has the same number. */
const SIZE = 32;
const SAMPLES = 128;

/** For numbers from 0 to 1. */
function toHalf(value: number): number {
  const exponent = Math.max(Math.floor(Math.log2(value)), -14);
  return value > 0 ? ((exponent + 14) << 10) + Math.round(value * 2 ** (10 - exponent)) : 0;
}

/**
 * Integrals of the specular lobe, by the root of n·v across and by roughness down. Red and green
 * scale the head-on and the grazing reflectance (Karis 2013). Blue tells how far the lobe's mean
 * direction leans from the mirror direction to the normal. Alpha is left for the sheen's albedo.
 */
export class BrdfTable {
  readonly view: GPUTextureView;
  readonly #gpu: Gpu;
  readonly #texture: GPUTexture;
  readonly #halves = new Uint16Array(SIZE * SIZE * 4);

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    const usage = TEXTURE.BINDING | TEXTURE.COPY_DST;
    this.#texture = gpu.createTexture({ size: [SIZE, SIZE], format: 'rgba16float', usage });
    this.view = this.#texture.createView();
    const disc = new Float64Array(SAMPLES * 2);
    for (let i = 0; i < SAMPLES; i++)
      disc.set([Math.cos((Math.PI * (i + 0.5)) / SAMPLES), radicalInverse(i) + 0.5 / SAMPLES], i * 2);
    this.fill(0, (nv, alpha) => integrateGgx(nv, alpha, disc));
  }

  /** Writes the channels from `first` on. */
  fill(first: number, integrate: (nv: number, alpha: number) => number[]): void {
    for (let texel = 0; texel < SIZE * SIZE; texel++) {
      const nv = Math.max(((texel % SIZE) / (SIZE - 1)) ** 2, 1e-3);
      const alpha = (Math.floor(texel / SIZE) / (SIZE - 1)) ** 2;
      this.#halves.set(integrate(Math.min(nv, 0.999), Math.max(alpha, 1e-4)).map(toHalf), texel * 4 + first);
    }
    this.#gpu.device.queue.writeTexture({ texture: this.#texture }, this.#halves, { bytesPerRow: SIZE * 8 }, [
      SIZE,
      SIZE,
    ]);
  }
}

/** Samples the visible normals as a spherical cap (Dupuy and Benyoub 2023), on one side of the plane of incidence. */
function integrateGgx(nv: number, alpha: number, samples: Float64Array): number[] {
  const vx = Math.sqrt(1 - nv * nv);
  const a2 = alpha * alpha;
  const stretch = Math.sqrt(a2 * vx * vx + nv * nv);
  const sx = (alpha * vx) / stretch;
  const sz = nv / stretch;
  let [headOn, grazing, meanX, meanZ] = [0, 0, 0, 0];
  for (let i = 0; i < samples.length; i += 2) {
    const z = (1 - samples[i + 1]) * (1 + sz) - sz;
    const ring = 1 - z * z;
    const hx = (Math.sqrt(ring) * samples[i] + sx) * alpha;
    const hz = z + sz;
    const lengthSquared = hx * hx + ring * (1 - samples[i] * samples[i]) * a2 + hz * hz;
    const along = (vx * hx + nv * hz) / lengthSquared;
    const nl = 2 * along * hz - nv;
    if (nl <= 0) continue;
    // Height-correlated masking and shadowing, over masking alone.
    const weight = (nl * (nv + stretch)) / (nl * stretch + nv * Math.sqrt(a2 + (1 - a2) * nl * nl));
    const away = 1 - along * Math.sqrt(lengthSquared);
    const fresnel = away * away * away * away * away;
    headOn += weight * (1 - fresnel);
    grazing += weight * fresnel;
    meanX += weight * (vx - 2 * along * hx);
    meanZ += weight * nl;
  }
  const pastMirror = vx * meanZ - nv * meanX;
  return [headOn / SAMPLES, grazing / SAMPLES, Math.min(pastMirror / (pastMirror + meanX), 1)];
}

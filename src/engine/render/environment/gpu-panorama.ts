import { MAX_BRIGHT_SPOTS, type Equirectangular, type Panorama } from '../../scene/panorama.js';
import { fillPass, levelView } from '../blitter.js';
import { Counted } from '../counted.js';
import { BUFFER, TEXTURE, type Gpu } from '../gpu.js';
import type { Waits } from '../lazy.js';
import { LINEAR_FORMAT, Pipelines } from '../pipelines.js';
import { preprocess } from '../preprocess.js';
import equirectangularWgsl from '../shaders/equirectangular.wgsl?raw';
import filterWgsl from '../shaders/filter-environment.wgsl?raw';
import { writeCubeLevel } from './cube-texels.js';
import type { FilteredEnvironment } from './environment.js';
import { lobeCosine, lobeDensity, lobeWeight, radicalInverse, roughnessOfLevel } from './ggx.js';
import { pointSources, sumWideLobe } from './wide-lobes.js';

const SIZE = 256;
const LEVELS = 6;
/** Samples for each texel, by level. The first level is the picture itself, and those past the list are summed whole. */
const SAMPLE_COUNTS = [0, 16, 48, 128];
const IRRADIANCE_SIZE = 16;
const MOST_SAMPLES = 128;
const SOURCE_SIZE = 128;
const SOURCE_LEVELS = 6;
// Both steps are render passes: in compute passes SwiftShader reads black beyond a cube face's edge.
const PROJECT = 0;
const CONVOLVE = 1;

/** The page's panoramas on the GPU. */
export class PanoramaStore extends Counted<Panorama, GpuPanorama> {
  readonly sampler: GPUSampler;
  /** By step. */
  readonly layouts: GPUBindGroupLayout[];
  #spare?: Panorama;

  constructor(gpu: Gpu) {
    super((panorama) => new GpuPanorama(gpu, panorama));
    this.sampler = gpu.device.createSampler({
      addressModeU: 'repeat',
      magFilter: 'linear',
      minFilter: 'linear',
      mipmapFilter: 'linear',
    });
    this.layouts = (['2d', 'cube'] as const).map((viewDimension) =>
      gpu.createLayout([{ buffer: {} }, { sampler: {} }, { texture: { viewDimension } }]),
    );
  }

  /** The last one given up is kept, so that a view that replaces another does not filter it again. */
  override release(panorama: Panorama): void {
    if (this.#spare) super.release(this.#spare);
    this.#spare = panorama;
  }
}

/** A panorama's picture and, once asked for, its filtered light. */
export class GpuPanorama {
  readonly picture: GPUTextureView;
  readonly #gpu: Gpu;
  readonly #panorama: Panorama;
  readonly #textures: GPUTexture[] = [];
  #filtered?: FilteredEnvironment;

  constructor(gpu: Gpu, panorama: Panorama) {
    this.#gpu = gpu;
    this.#panorama = panorama;
    this.#textures.push(upload(gpu, panorama.picture));
    this.picture = this.#textures[0].createView();
  }

  filtered(waits: Waits): FilteredEnvironment | undefined {
    if (this.#filtered) return this.#filtered;
    const gpu = this.#gpu;
    const pipelines = gpu.shared(PanoramaStore).layouts.flatMap(
      (layout, step) =>
        gpu.shared(Pipelines).get(`environment ${step}`, waits, () => ({
          code: preprocess(equirectangularWgsl + filterWgsl, step === PROJECT ? ['PROJECT'] : []),
          layouts: [layout],
          output: LINEAR_FORMAT,
        })) ?? [],
    );
    return pipelines.length === 2 ? (this.#filtered = this.#filter(pipelines)) : undefined;
  }

  dispose(): void {
    this.#gpu.destroy(...this.#textures);
  }

  /** Filtered importance sampling (Křivánek and Colbert 2008), with the bright spots added exactly. */
  #filter(pipelines: GPURenderPipeline[]): FilteredEnvironment {
    const gpu = this.#gpu;
    const { picture, remainder, spots } = this.#panorama;
    const { layouts, sampler } = gpu.shared(PanoramaStore);
    const [specular, irradiance, source] = [
      createCube(gpu, SIZE, LEVELS),
      createCube(gpu, IRRADIANCE_SIZE, 1),
      createCube(gpu, SOURCE_SIZE, SOURCE_LEVELS),
    ];
    const smooth = upload(gpu, remainder);
    const temporary: (GPUBuffer | GPUTexture)[] = [source, smooth];
    const cubeView = (texture: GPUTexture, range?: GPUTextureViewDescriptor): GPUTextureView =>
      texture.createView({ dimension: 'cube', ...range });
    gpu.submit((encoder) => {
      const run = (
        step: number,
        job: Float32Array,
        from: GPUTextureView,
        target: GPUTexture,
        level = 0,
      ): void => {
        const buffer = gpu.createBufferWith(job, BUFFER.UNIFORM);
        const group = gpu.createGroup(layouts[step], [buffer, sampler, from]);
        temporary.push(buffer);
        for (let face = 0; face < 6; face++)
          fillPass(encoder, levelView(target, level, face), pipelines[step], group, face);
      };
      run(PROJECT, projectionJob(picture, SIZE), this.picture, specular);
      run(PROJECT, projectionJob(remainder, SOURCE_SIZE), smooth.createView(), source);
      for (let level = 1; level < SOURCE_LEVELS; level++) {
        run(
          CONVOLVE,
          halvingJob(),
          cubeView(source, { baseMipLevel: level - 1, mipLevelCount: 1 }),
          source,
          level,
        );
      }
      for (let level = 1; level < SAMPLE_COUNTS.length; level++) {
        const job = convolutionJob(roughnessOfLevel(level, LEVELS), SAMPLE_COUNTS[level], spots);
        run(CONVOLVE, job, cubeView(source), specular, level);
      }
    });
    const sources = pointSources(this.#panorama);
    const sum = (target: GPUTexture, level: number, roughness: number): void =>
      writeCubeLevel(gpu.device.queue, target, level, sumWideLobe(sources, roughness, target.width >> level));
    for (let level = SAMPLE_COUNTS.length; level < LEVELS; level++)
      sum(specular, level, roughnessOfLevel(level, LEVELS));
    // At full roughness the GGX filter is the cosine lobe.
    sum(irradiance, 0, 1);
    gpu.destroy(...temporary);
    this.#textures.push(specular, irradiance);
    return { specular: cubeView(specular), irradiance: cubeView(irradiance), levels: LEVELS };
  }
}

function upload(gpu: Gpu, { width, height, texels }: Equirectangular): GPUTexture {
  const size = [width, height];
  const texture = gpu.createTexture({
    size,
    format: 'rgb9e5ufloat',
    usage: TEXTURE.BINDING | TEXTURE.COPY_DST,
  });
  gpu.device.queue.writeTexture({ texture }, texels, { bytesPerRow: width * 4 }, size);
  return texture;
}

function createCube(gpu: Gpu, size: number, mipLevelCount: number): GPUTexture {
  const usage = TEXTURE.BINDING | TEXTURE.ATTACHMENT | TEXTURE.COPY_DST;
  return gpu.createTexture({ size: [size, size, 6], mipLevelCount, format: LINEAR_FORMAT, usage });
}

// These fill the `Job` struct of filter-environment.wgsl.
const SAMPLES_AT = 4;
const SPOTS_AT = SAMPLES_AT + MOST_SAMPLES * 4;

function emptyJob(samples: number, spots = 0): Float32Array {
  const job = new Float32Array(SPOTS_AT + MAX_BRIGHT_SPOTS * 8);
  job.set([samples, spots]);
  return job;
}

function projectionJob({ width }: Equirectangular, size: number): Float32Array {
  return emptyJob(Math.ceil(width / (4 * size)));
}

function halvingJob(): Float32Array {
  const job = emptyJob(1);
  job.set([0, 0, 1, 0], SAMPLES_AT);
  return job;
}

function convolutionJob(roughness: number, count: number, spots: Panorama['spots']): Float32Array {
  const a2 = roughness ** 4;
  const job = emptyJob(count, spots.length);
  const texelAngle = (4 * Math.PI) / (6 * SOURCE_SIZE ** 2);
  // Only this share of the lobe lies above the horizon, so all samples are spent on it.
  const share = 1 / (1 + a2);
  for (let i = 0; i < count; i++) {
    const cosine = lobeCosine((share * (i + 0.5)) / count, a2);
    const sine = Math.sqrt(1 - cosine * cosine);
    const turn = 2 * Math.PI * radicalInverse(i);
    const level = Math.log2(share / (count * lobeDensity(cosine, a2) * texelAngle)) / 2;
    job.set([sine * Math.cos(turn), sine * Math.sin(turn), cosine, Math.max(level, 0)], SAMPLES_AT + i * 4);
  }
  spots.forEach(({ direction, power, spread }, i) => {
    const widened = Math.min(a2 + spread ** 2 / 4, 1);
    const weight = lobeWeight(widened);
    job.set([...direction, widened, ...power.map((part) => part / weight)], SPOTS_AT + i * 8);
  });
  return job;
}

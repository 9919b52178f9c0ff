import { MAX_BRIGHT_SPOTS, type Equirectangular, type Panorama } from '../../scene/panorama.js';
import { Counted } from '../counted.js';
import { BUFFER, STAGE, TEXTURE, type Gpu } from '../gpu.js';
import { Lazy, type Waits } from '../lazy.js';
import equirectangularWgsl from '../shaders/equirectangular.wgsl?raw';
import filterWgsl from '../shaders/filter-environment.wgsl?raw';
import type { FilteredEnvironment } from './environment.js';
import { lobeCosine, lobeDensity, lobeWeight, radicalInverse, roughnessOfLevel } from './ggx.js';

const SIZE = 256;
/** Samples for each texel, by level. The first level is the picture itself. */
const SAMPLE_COUNTS = [0, 16, 48, 128, 256, 256];
const IRRADIANCE_SIZE = 16;
const MOST_SAMPLES = 256;
const SOURCE_SIZE = 128;
const SOURCE_LEVELS = 6;
const WORKGROUP_SIDE = 8;

/** The page's panoramas on the GPU, and the pipelines that filter them. */
export class PanoramaStore extends Counted<Panorama, GpuPanorama> {
  readonly sampler: GPUSampler;
  readonly layout: GPUBindGroupLayout;
  readonly pipelines: Lazy<GPUComputePipeline[] | undefined>;
  #spare?: Panorama;

  constructor(gpu: Gpu) {
    super((panorama) => new GpuPanorama(gpu, panorama));
    const { device } = gpu;
    const visibility = STAGE.COMPUTE;
    this.sampler = device.createSampler({
      addressModeU: 'repeat',
      magFilter: 'linear',
      minFilter: 'linear',
      mipmapFilter: 'linear',
    });
    this.layout = gpu.createLayout([
      { visibility, buffer: {} },
      { visibility, sampler: {} },
      { visibility, texture: {} },
      { visibility, texture: { viewDimension: 'cube' } },
      { visibility, storageTexture: { format: 'rgba16float', viewDimension: '2d-array' } },
    ]);
    this.pipelines = new Lazy(() => {
      const module = device.createShaderModule({ code: equirectangularWgsl + filterWgsl });
      const layout = device.createPipelineLayout({ bindGroupLayouts: [this.layout] });
      const create = (entryPoint: string): Promise<GPUComputePipeline> =>
        device.createComputePipelineAsync({ layout, compute: { module, entryPoint } });
      return Promise.all([create('project'), create('convolve')]).catch(
        (error) => void gpu.reportError(String(error)),
      );
    });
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
    const pipelines = this.#gpu.shared(PanoramaStore).pipelines.get(waits);
    return pipelines && (this.#filtered ??= this.#filter(pipelines));
  }

  dispose(): void {
    this.#gpu.destroy(...this.#textures);
  }

  /** Filtered importance sampling (Křivánek and Colbert 2008), with the bright spots added exactly. */
  #filter([project, convolve]: GPUComputePipeline[]): FilteredEnvironment {
    const gpu = this.#gpu;
    const { picture, remainder, spots } = this.#panorama;
    const { layout, sampler } = gpu.shared(PanoramaStore);
    const levels = SAMPLE_COUNTS.length;
    const [specular, irradiance, source] = [
      createCube(gpu, SIZE, levels),
      createCube(gpu, IRRADIANCE_SIZE, 1),
      createCube(gpu, SOURCE_SIZE, SOURCE_LEVELS),
    ];
    const smooth = upload(gpu, remainder);
    const temporary: (GPUBuffer | GPUTexture)[] = [source, smooth];
    const cubeView = (texture: GPUTexture, range?: GPUTextureViewDescriptor): GPUTextureView =>
      texture.createView({ dimension: 'cube', ...range });
    gpu.submit((encoder) => {
      const pass = encoder.beginComputePass();
      const run = (
        job: Float32Array,
        target: GPUTexture,
        level: number,
        from: { flat: GPUTextureView } | { cube: GPUTextureView },
      ): void => {
        const buffer = gpu.createBufferWith(job, BUFFER.UNIFORM);
        const output = target.createView({ dimension: '2d-array', baseMipLevel: level, mipLevelCount: 1 });
        const inputs = 'flat' in from ? [from.flat, cubeView(irradiance)] : [this.picture, from.cube];
        const groups = Math.ceil((target.width >> level) / WORKGROUP_SIDE);
        temporary.push(buffer);
        pass.setPipeline('flat' in from ? project : convolve);
        pass.setBindGroup(0, gpu.createGroup(layout, [buffer, sampler, ...inputs, output]));
        pass.dispatchWorkgroups(groups, groups, 6);
      };
      run(projectionJob(picture, SIZE), specular, 0, { flat: this.picture });
      run(projectionJob(remainder, SOURCE_SIZE), source, 0, { flat: smooth.createView() });
      for (let level = 1; level < SOURCE_LEVELS; level++) {
        run(halvingJob(), source, level, {
          cube: cubeView(source, { baseMipLevel: level - 1, mipLevelCount: 1 }),
        });
      }
      const cube = cubeView(source);
      for (let level = 1; level < levels; level++) {
        run(convolutionJob(roughnessOfLevel(level, levels), SAMPLE_COUNTS[level], spots), specular, level, {
          cube,
        });
      }
      // At full roughness the GGX filter is the cosine lobe.
      run(convolutionJob(1, MOST_SAMPLES, spots), irradiance, 0, { cube });
      pass.end();
    });
    gpu.destroy(...temporary);
    this.#textures.push(specular, irradiance);
    return { specular: cubeView(specular), irradiance: cubeView(irradiance), levels };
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
  const usage = TEXTURE.BINDING | TEXTURE.STORAGE;
  return gpu.createTexture({ size: [size, size, 6], mipLevelCount, format: 'rgba16float', usage });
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

import type { Waits } from '../../gpu/async-value.js';
import { Bindings } from '../../gpu/bindings.js';
import { BUFFER, TEXTURE, viewOf, type Gpu } from '../../gpu/gpu.js';
import { Pipelines, type Pipeline, type RenderState } from '../../gpu/pipelines.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import { createCube, cubeView, fillCubeLevel } from '../../render/environment/cube.js';
import {
  lobeCosine,
  lobeDensity,
  lobeWeight,
  radicalInverse,
  roughnessOfLevel,
} from '../../render/environment/ggx.js';
import equirectangularWgsl from './equirectangular.wgsl?raw';
import filterWgsl from './panorama-filter.wgsl?raw';
import { MAX_BRIGHT_SPOTS, type Equirectangular, type Panorama } from './panorama.js';
import { pointSources, sumWideLobe } from './wide-lobes.js';

const SIZE = 256;
const LEVELS = 6;
/** Samples for each texel, by level. The first level is the picture itself, and those past the list are summed whole. */
const SAMPLE_COUNTS = [0, 16, 48, 128];
const MAX_SAMPLES = 128;
const IRRADIANCE_SIZE = 16;
const SOURCE_SIZE = 128;
const SOURCE_LEVELS = 6;
// Both steps are render passes: in compute passes SwiftShader reads black beyond a cube face's edge.
const PROJECT = 0;
const CONVOLVE = 1;
const LABEL = 'panorama filter';

export const EQUIRECTANGULAR = wgslSnippet({ key: 'equirectangular', source: equirectangularWgsl });

/** For `PROJECT` and `CONVOLVE`. */
const SHADERS = (['2d', 'cube'] as const).map((viewDimension, step) => {
  const bindings = new Bindings(`${LABEL} ${viewDimension}`, 0, {
    job: { binding: 0, buffer: {} },
    wrapping: { binding: 1, sampler: {} },
    source: { binding: 2, texture: { viewDimension } },
  });
  const snippet = wgslSnippet({ key: bindings.label, source: filterWgsl, switches: ['PROJECT'], bindings });
  return new Shader().add(EQUIRECTANGULAR).add(snippet, { PROJECT: step === PROJECT });
});

export function uploadEquirectangular(gpu: Gpu, { width, height, texels }: Equirectangular): GPUTexture {
  const size = [width, height];
  const texture = gpu.createTexture({
    label: 'panorama',
    size,
    format: 'rgb9e5ufloat',
    usage: TEXTURE.BINDING | TEXTURE.COPY_DST,
  });
  gpu.device.queue.writeTexture({ texture }, texels, { bytesPerRow: width * 4 }, size);
  return texture;
}

/** Filtered importance sampling (Křivánek and Colbert 2008), with the bright spots added exactly. */
export class PanoramaFilter {
  /** For equirectangular pictures, which wrap around. */
  readonly sampler: GPUSampler;
  readonly #gpu: Gpu;
  #pipelines: Pipeline[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.sampler = gpu.device.createSampler({
      label: 'panorama',
      addressModeU: 'repeat',
      magFilter: 'linear',
      minFilter: 'linear',
    });
  }

  /** Returns whether `start` can be called. */
  prepare(waits: Waits): boolean {
    const state: RenderState = { formats: { colorFormats: ['r32uint'] } };
    const pipelines = this.#gpu.shared(Pipelines);
    this.#pipelines = SHADERS.flatMap((shader) => pipelines.render(LABEL, shader, state, waits) ?? []);
    return this.#pipelines.length === SHADERS.length;
  }

  /** Makes the cubes, and returns the steps that fill them. Each is short, so that the page can run in between. */
  start(
    panorama: Panorama,
    picture: GPUTextureView,
  ): { specular: GPUTexture; irradiance: GPUTexture; steps: Iterator<void> } {
    const gpu = this.#gpu;
    const specular = createCube(gpu, 'environment', SIZE, LEVELS);
    const irradiance = createCube(gpu, 'irradiance', IRRADIANCE_SIZE, 1);
    return { specular, irradiance, steps: this.#fill(panorama, picture, specular, irradiance) };
  }

  *#fill(
    panorama: Panorama,
    picture: GPUTextureView,
    specular: GPUTexture,
    irradiance: GPUTexture,
  ): Generator<void> {
    this.#gpu.destroy(...this.#sample(panorama, picture, specular));
    yield;
    const sources = yield* pointSources(panorama);
    // At full roughness the GGX filter is the cosine lobe.
    yield* this.#sum(sources, irradiance, 0, 1);
    for (let level = SAMPLE_COUNTS.length; level < LEVELS; level++)
      yield* this.#sum(sources, specular, level, roughnessOfLevel(level, LEVELS));
  }

  *#sum(sources: Float64Array, cube: GPUTexture, level: number, roughness: number): Generator<void> {
    const texelAt = sumWideLobe(sources, roughness);
    for (let row = 0; row < cube.width >> level; row++) {
      fillCubeLevel(this.#gpu, cube, level, texelAt, row);
      yield;
    }
  }

  /** Fills the sharper levels, and returns what was needed only for that. */
  #sample(
    { picture, remainder, spots }: Panorama,
    pictureView: GPUTextureView,
    specular: GPUTexture,
  ): (GPUBuffer | GPUTexture)[] {
    const gpu = this.#gpu;
    const source = createCube(gpu, LABEL, SOURCE_SIZE, SOURCE_LEVELS);
    const smooth = uploadEquirectangular(gpu, remainder);
    // The cubes' format cannot be drawn to, so the shader packs it, and it is copied over through a buffer.
    const faces = gpu.createTexture({
      label: LABEL,
      size: [SIZE, SIZE * 6],
      format: 'r32uint',
      usage: TEXTURE.ATTACHMENT | TEXTURE.COPY_SRC,
    });
    const buffer = gpu.createBuffer(LABEL, SIZE * SIZE * 6 * 4, BUFFER.COPY_SRC);
    const temporary = [source, smooth, faces, buffer];
    gpu.submit(LABEL, (encoder) => {
      const draw = (
        step: number,
        job: Float32Array,
        from: GPUTextureView,
        texture: GPUTexture,
        mipLevel = 0,
      ): void => {
        const side = texture.width >> mipLevel;
        const uniforms = gpu.createBufferWith(LABEL, job, BUFFER.UNIFORM);
        const pass = encoder.beginRenderPass({
          label: LABEL,
          colorAttachments: [{ view: viewOf(faces), loadOp: 'load', storeOp: 'store' }],
        });
        const { handle, bindGroups } = this.#pipelines[step];
        pass.setPipeline(handle);
        pass.setBindGroup(
          0,
          bindGroups[0].createGroup(gpu, { job: uniforms, wrapping: this.sampler, source: from }),
        );
        for (let face = 0; face < 6; face++) {
          pass.setViewport(0, face * side, side, side, 0, 1);
          pass.draw(3, 1, 0, face);
        }
        pass.end();
        encoder.copyTextureToBuffer({ texture: faces }, { buffer, bytesPerRow: SIZE * 4 }, [side, side * 6]);
        encoder.copyBufferToTexture(
          { buffer, bytesPerRow: SIZE * 4, rowsPerImage: side },
          { texture, mipLevel },
          [side, side, 6],
        );
        temporary.push(uniforms);
      };
      draw(PROJECT, projectionJob(picture, SIZE), pictureView, specular);
      draw(PROJECT, projectionJob(remainder, SOURCE_SIZE), viewOf(smooth), source);
      for (let level = 1; level < SOURCE_LEVELS; level++) {
        draw(
          CONVOLVE,
          halvingJob(),
          cubeView(source, { baseMipLevel: level - 1, mipLevelCount: 1 }),
          source,
          level,
        );
      }
      for (let level = 1; level < SAMPLE_COUNTS.length; level++) {
        const job = convolutionJob(roughnessOfLevel(level, LEVELS), SAMPLE_COUNTS[level], spots);
        draw(CONVOLVE, job, cubeView(source), specular, level);
      }
    });
    return temporary;
  }
}

// These fill the `Job` struct of panorama-filter.wgsl.
const SAMPLES_AT = 4;
const SPOTS_AT = SAMPLES_AT + MAX_SAMPLES * 4;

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

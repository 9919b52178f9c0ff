import type { Waits } from '../../gpu/async-value.js';
import { Bindings } from '../../gpu/bindings.js';
import { BUFFER, TEXTURE, viewOf, type Gpu } from '../../gpu/gpu.js';
import { Pipelines, type Pipeline, type RenderState } from '../../gpu/pipelines.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import { createCube, cubeView, fillCubeLevel } from '../../render/environment/cube.js';
import { roughnessOfLevel } from '../../render/environment/ggx.js';
import equirectangularWgsl from './equirectangular.wgsl?raw';
import { convolutionJob, halvingJob, projectionJob, SOURCE_SIZE } from './filter-jobs.js';
import filterWgsl from './panorama-filter.wgsl?raw';
import type { Equirectangular, Panorama } from './panorama.js';
import { pointSources, sumWideLobe } from './wide-lobes.js';

const SIZE = 256;
const LEVELS = 6;
/** Samples for each texel, by level. The first level is the picture itself, and those past the list are summed whole. */
const SAMPLE_COUNTS = [0, 16, 48, 128];
const IRRADIANCE_SIZE = 16;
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

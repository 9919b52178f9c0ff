import { Bindings, READ_ONLY_STORAGE } from '../../../gpu/bindings.js';
import { BUFFER, STAGE, type Gpu } from '../../../gpu/gpu.js';
import { Shader, wgslSnippet } from '../../../gpu/shader.js';
import type { FrameSettings } from '../../../render/frame/frame-settings.js';
import decodeSrgbWgsl from '../../../render/shading/decode-srgb.wgsl?raw';
import { FRAME } from '../../../render/shading/frame-group.js';
import { DISPLAY } from '../../../render/shading/pass-type.js';
import { LOBES } from '../../../render/shading/surface-shader.js';
import { LIGHT_SOURCE } from '../../lights/light-source.js';
import { EQUIRECTANGULAR } from '../../panoramas/panorama-filter.js';
import { UNFILTERED } from '../../post-processing/screen-pass.js';
import tangentSpaceWgsl from '../../textures/tangent-space.wgsl?raw';
import inverseToneMappingWgsl from '../../transmission/inverse-tone-mapping.wgsl?raw';
import { SUMS, type Film } from '../film/film.js';
import type { Shot } from '../film/shot.js';
import { FLAGS_WGSL } from '../scene/object-flags.js';
import { Pacer } from '../work/pacer.js';
import { computePipeline, dispatch } from '../work/pipelines.js';
import backgroundWgsl from './background.wgsl?raw';
import directLightWgsl from './direct-light.wgsl?raw';
import emittersWgsl from './emitters.wgsl?raw';
import environmentLightWgsl from './environment-light.wgsl?raw';
import floorWgsl from './floor.wgsl?raw';
import glassWgsl from './glass.wgsl?raw';
import lightSamplesWgsl from './light-samples.wgsl?raw';
import mapsWgsl from './maps.wgsl?raw';
import objectsWgsl from './objects.wgsl?raw';
import pathWgsl from './path.wgsl?raw';
import punctualLightsWgsl from './punctual-lights.wgsl?raw';
import randomWgsl from './random.wgsl?raw';
import runningSumsWgsl from './running-sums.wgsl?raw';
import scatteringWgsl from './scattering.wgsl?raw';
import surfaceWgsl from './surface.wgsl?raw';
import traceWgsl from './trace.wgsl?raw';
import traversalWgsl from './traversal.wgsl?raw';

const LABEL = 'path tracer';
/** As in trace.wgsl. */
const TILE_SIDE = 8;
const MIN_TILES = 16;
/** What WebGPU allows along one axis of a dispatch. */
const MAX_WORKGROUPS = 65535;

const visibility = STAGE.COMPUTE;
const readOnly = { visibility, buffer: READ_ONLY_STORAGE };
const written = { visibility, buffer: { type: 'storage' } } as const;
const bindings = new Bindings(LABEL, 1, {
  shot: { binding: 0, visibility, buffer: {} },
  slice: { binding: 1, visibility, buffer: {} },
  shapes: { binding: 2, ...readOnly },
  vertices: { binding: 3, ...readOnly },
  texels: { binding: 4, ...readOnly },
  environmentSums: { binding: 5, ...readOnly },
  colorSums: { binding: 6, ...written },
  otherSums: { binding: 7, ...written },
  wrapping: { binding: 8, visibility, sampler: {} },
  environmentPicture: { binding: 9, visibility, texture: {} },
  backgroundPicture: { binding: 10, visibility, texture: {} },
  backgroundCube: { binding: 11, visibility, texture: { viewDimension: 'cube' } },
  autofocus: { binding: 12, visibility, texture: UNFILTERED },
});

const TRACER = wgslSnippet({
  key: LABEL,
  source: [
    ...[FLAGS_WGSL, decodeSrgbWgsl, inverseToneMappingWgsl, tangentSpaceWgsl, randomWgsl],
    ...[objectsWgsl, traversalWgsl, mapsWgsl, surfaceWgsl, scatteringWgsl, glassWgsl],
    ...[runningSumsWgsl, lightSamplesWgsl, environmentLightWgsl, emittersWgsl, punctualLightsWgsl],
    ...[directLightWgsl, backgroundWgsl, floorWgsl, pathWgsl, traceWgsl],
  ].join('\n'),
  switches: ['NEVER'],
  bindings,
});

/** Adds samples to a film. Its shader holds only what the scene uses. */
export class Tracer {
  readonly #gpu: Gpu;
  readonly #pacer: Pacer;
  readonly #slice: GPUBuffer;
  readonly #pipeline: GPUComputePipeline;
  readonly #groups: GPUBindGroup[];
  readonly #film: Film;

  static async create(
    gpu: Gpu,
    shot: Shot,
    { toneMapping }: FrameSettings,
    film: Film,
    signal: AbortSignal,
  ): Promise<Tracer> {
    const shader = new Shader()
      .add(FRAME)
      .add(LOBES)
      .add(DISPLAY, { [toneMapping]: true });
    shader.add(EQUIRECTANGULAR).add(LIGHT_SOURCE).add(SUMS).add(TRACER);
    shader.include(shot.shader, shot.scene.materialShader);
    return new Tracer(gpu, await computePipeline(gpu, LABEL, shader, signal), shot, film, signal);
  }

  private constructor(gpu: Gpu, pipeline: GPUComputePipeline, shot: Shot, film: Film, signal: AbortSignal) {
    signal.throwIfAborted();
    this.#gpu = gpu;
    this.#pacer = new Pacer(gpu, MIN_TILES);
    this.#pipeline = pipeline;
    this.#film = film;
    this.#slice = film.resources.buffer('traced slice', new Uint32Array(6), BUFFER.UNIFORM);
    const resources = { ...shot.resources, ...shot.scene.buffers, ...film.buffers, slice: this.#slice };
    this.#groups = [shot.frameGroup, bindings.createGroup(gpu, resources)];
  }

  /** One for each pixel. */
  async addSample(signal: AbortSignal): Promise<void> {
    const film = this.#film;
    const { size, cellsAcross, cellSamples, totalSamples } = film;
    const [across, down] = size.map((cells) => Math.ceil(cells / cellsAcross / TILE_SIDE));
    const tiles = across * down;
    const cell = film.samples % cellsAcross ** 2;
    // Each cell takes a run of its pixel's sequence, so that its own samples are evenly spread, and all together too.
    const sequenceIndex = cell * 2 ** Math.ceil(Math.log2(totalSamples / cellsAcross ** 2)) + cellSamples;
    const stride = strideThrough(tiles);
    await this.#pacer.run(tiles, signal, (first, count) => {
      for (let done = 0; done < count; done += MAX_WORKGROUPS) {
        this.#gpu.writeBuffer(
          this.#slice,
          Uint32Array.of(first + done, stride, cellsAcross, cell, cellSamples, sequenceIndex),
        );
        dispatch(this.#gpu, this.#pipeline, this.#groups, Math.min(count - done, MAX_WORKGROUPS));
      }
    });
    film.samples++;
  }
}

/** A step that visits each of so many places once, and spreads any run of them evenly: near the golden section. */
function strideThrough(count: number): number {
  const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));
  let stride = Math.ceil(count * 0.382);
  while (commonDivisor(count, stride) > 1) stride++;
  return stride;
}

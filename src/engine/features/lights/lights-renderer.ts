import { Bindings, READ_ONLY_STORAGE } from '../../gpu/bindings.js';
import { BUFFER, type Gpu } from '../../gpu/gpu.js';
import { wgslSnippet } from '../../gpu/shader.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { FramePlan } from '../../render/frame/frame-plan.js';
import type { FrameSettings } from '../../render/frame/frame-settings.js';
import { BSDF } from '../../render/shading/bsdf.js';
import { GROUP } from '../../render/shading/frame-group.js';
import { clusterLights } from './light-grid.js';
import { lightsInOrder, type PlacedLight } from './light-order.js';
import { FIELD, LIGHT_SOURCE, packLight } from './light-source.js';
import { LIGHT } from './light.js';
import source from './lights.wgsl?raw';

/** Offsets in floats, in the `Lights` struct. */
const LIGHTS = { DIRECTIONAL_COUNT: 0, GRID: 1, LIST: 8 };

/** Lux. A light without a range is left out where it gives less, which no 8-bit picture shows. */
const MIN_ILLUMINANCE = 1e-4;

const bindings = new Bindings('lights', GROUP.FEATURES, {
  lights: { binding: 0, buffer: READ_ONLY_STORAGE },
  lightMasks: { binding: 1, buffer: READ_ONLY_STORAGE },
});
const SNIPPET = wgslSnippet({
  key: 'lights',
  source,
  switches: ['DIRECTIONAL_LIGHTS', 'LOCAL_LIGHTS'],
  bindings,
});

export function createRenderer({ draws }: FeatureHost): FeatureRenderer {
  return new LightsRenderer(draws.gpu);
}

/** A view's punctual lights, in the buffers that lights.wgsl reads. */
class LightsRenderer implements FeatureRenderer {
  readonly #gpu: Gpu;
  #buffer?: GPUBuffer;
  #maskBuffer?: GPUBuffer;
  #lights: PlacedLight[] = [];
  #directionalCount = 0;
  #floats = new Float32Array(0);
  #spheres = new Float64Array(0);
  #masks?: Uint32Array;
  #version = -1;
  #settings?: FrameSettings;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get #localCount(): number {
    return this.#lights.length - this.#directionalCount;
  }

  plan(plan: FramePlan): void {
    const { draws, settings } = plan;
    const { version } = draws.components.usersOf(LIGHT);
    const lightsChanged = version !== this.#version;
    const viewChanged =
      settings.viewpoint !== this.#settings?.viewpoint || settings.exposure !== this.#settings.exposure;
    this.#version = version;
    this.#settings = settings;
    if (lightsChanged) this.#pack(lightsInOrder(draws), draws.origin);
    if (lightsChanged || (viewChanged && this.#localCount > 0)) this.#upload(settings);

    plan.lightingShader
      .add(BSDF)
      .add(LIGHT_SOURCE)
      .add(SNIPPET, {
        DIRECTIONAL_LIGHTS: this.#directionalCount > 0,
        LOCAL_LIGHTS: this.#localCount > 0,
      });
    plan.bind(bindings, { lights: this.#buffer!, lightMasks: this.#maskBuffer ?? this.#buffer! });
  }

  dispose(): void {
    this.#gpu.destroy(this.#buffer, this.#maskBuffer);
  }

  #pack(lights: PlacedLight[], origin: Float64Array): void {
    const length = LIGHTS.LIST + lights.length * FIELD.LENGTH;
    if (this.#floats.length !== length) this.#floats = new Float32Array(length);
    this.#lights = lights;
    this.#directionalCount = lights.findLastIndex(({ light }) => light.type === 'directional') + 1;
    this.#floats[LIGHTS.DIRECTIONAL_COUNT] = this.#directionalCount;
    lights.forEach((light, i) => packLight(this.#floats, LIGHTS.LIST + i * FIELD.LENGTH, light, origin));
  }

  #upload({ viewpoint, exposure }: FrameSettings): void {
    const gpu = this.#gpu;
    const floats = this.#floats;
    if (this.#localCount > 0) {
      const spheres = this.#boundingSpheres(exposure);
      const { masks, words, sliceScale, sliceOffset } = clusterLights(
        spheres,
        this.#localCount,
        viewpoint,
        this.#masks,
      );
      const { view } = viewpoint;
      floats.set([words, sliceScale, sliceOffset, -view[2], -view[6], -view[10], -view[14]], LIGHTS.GRID);
      this.#masks = masks;
      this.#maskBuffer = gpu.fitBuffer('light masks', this.#maskBuffer, masks.byteLength, BUFFER.STORAGE);
      gpu.writeBuffer(this.#maskBuffer, masks);
    }
    this.#buffer = gpu.fitBuffer('lights', this.#buffer, floats.byteLength, BUFFER.STORAGE);
    gpu.writeBuffer(this.#buffer, floats);
  }

  /** Around all that each local light reaches. */
  #boundingSpheres(exposure: number): Float64Array {
    const count = this.#localCount;
    if (this.#spheres.length < count * 4) this.#spheres = new Float64Array(count * 8);
    const floats = this.#floats;
    const spheres = this.#spheres;
    for (let i = 0; i < count; i++) {
      const { light } = this.#lights[this.#directionalCount + i];
      const at = LIGHTS.LIST + (this.#directionalCount + i) * FIELD.LENGTH;
      const brightest = Math.max(light.color[0], light.color[1], light.color[2]) * light.intensity * exposure;
      const range = Math.min(light.range, Math.sqrt(brightest / MIN_ILLUMINANCE)) || 1e-9;
      // A narrow cone fits in a smaller sphere that lies along it.
      const narrow = light.type === 'spot' && light.outerAngle < Math.PI / 3;
      const radius = narrow ? range / (2 * Math.cos(light.outerAngle)) : range;
      for (let axis = 0; axis < 3; axis++) {
        const back = narrow ? floats[at + FIELD.BACK + axis] * radius : 0;
        spheres[i * 4 + axis] = floats[at + FIELD.POSITION + axis] - back || 0;
      }
      spheres[i * 4 + 3] = radius;
    }
    return spheres;
  }
}

import { WORLD } from '../../scene/entity-storage.js';
import type { Entity } from '../../scene/entity.js';
import type { Viewpoint } from '../../scene/viewpoint.js';
import type { Frame } from '../frame.js';
import { BUFFER, type Gpu } from '../gpu.js';
import { shaderParts } from '../optional.js';
import lightsWgsl from '../shaders/lights.wgsl?raw';
import { clusterLights } from './light-grid.js';
import type { Shadows } from './shadows.js';

export const wgsl = lightsWgsl;

const HEADER = 8;
const STRIDE = 16;
/** Lux. A light without a range is left out where it gives less, which no 8-bit picture shows. */
const FAINTEST = 1e-4;

/** A view's punctual lights, in the buffers that lights.wgsl reads. */
export class Lights {
  shadows?: Shadows;

  readonly #gpu: Gpu;
  #buffer?: GPUBuffer;
  #maskBuffer?: GPUBuffer;
  #directional: Entity[] = [];
  #local: Entity[] = [];
  #floats = new Float32Array(0);
  #spheres = new Float64Array(0);
  #masks?: Uint32Array;
  #viewpoint?: Viewpoint;
  #exposure = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  prepare(frame: Frame): void {
    const { draws, switches, resources, viewpoint, exposure } = frame;
    const lightsChanged = draws.lightsChanged || !this.#buffer;
    if (lightsChanged) {
      const all = [...draws.lights];
      this.#directional = all.filter((entity) => entity.light!.type === 'directional');
      this.#local = all.filter((entity) => entity.light!.type !== 'directional');
    }
    const casting = [this.#directional, this.#local].flatMap((list) =>
      list.filter((entity) => entity.light!.shadow),
    );
    const shadowsChanged = this.#prepareShadows(frame, casting, lightsChanged);
    const viewChanged =
      this.#local.length > 0 && (viewpoint !== this.#viewpoint || exposure !== this.#exposure);
    if (lightsChanged || shadowsChanged || viewChanged) this.#upload(frame);

    switches.push('LIGHTS');
    if (this.#directional.length > 0) switches.push('DIRECTIONAL_LIGHTS');
    if (this.#local.length > 0) switches.push('LOCAL_LIGHTS');
    if (this.shadows) switches.push('SHADOWS');
    resources.lights = this.#buffer!;
    resources.lightMasks = this.#maskBuffer ?? resources.lightMasks;
  }

  dispose(): void {
    this.#gpu.destroy(this.#buffer, this.#maskBuffer);
    this.shadows?.dispose();
  }

  /** Returns whether the maps' matrices may have changed. */
  #prepareShadows(frame: Frame, casting: Entity[], lightsChanged: boolean): boolean {
    if (casting.length === 0) {
      this.shadows?.dispose();
      this.shadows = undefined;
      return false;
    }
    const module = shaderParts.SHADOWS.get(frame.waits);
    this.shadows ??= module && new module.Shadows(this.#gpu, frame.draws);
    return this.shadows?.prepare(frame, casting, lightsChanged) ?? false;
  }

  #upload({ viewpoint, exposure }: Frame): void {
    const gpu = this.#gpu;
    const lights = [...this.#directional, ...this.#local];
    const mapsAt = HEADER + lights.length * STRIDE;
    const maps = this.shadows?.floats ?? [];
    if (this.#floats.length !== mapsAt + maps.length) this.#floats = new Float32Array(mapsAt + maps.length);
    const floats = this.#floats;
    lights.forEach((entity, i) => this.#writeLight(entity, HEADER + i * STRIDE, mapsAt / 4));
    floats.set(maps, mapsAt);
    floats[0] = this.#directional.length;
    this.#viewpoint = viewpoint;
    this.#exposure = exposure;
    if (this.#local.length > 0) {
      const { masks, words, sliceScale, sliceOffset } = clusterLights(
        this.#reach(),
        this.#local.length,
        viewpoint,
        this.#masks,
      );
      const { view } = viewpoint;
      floats.set([words, sliceScale, sliceOffset, -view[2], -view[6], -view[10], -view[14]], 1);
      this.#masks = masks;
      this.#maskBuffer = gpu.fitBuffer(this.#maskBuffer, masks.byteLength, BUFFER.STORAGE);
      gpu.writeBuffer(this.#maskBuffer, masks);
    }
    this.#buffer = gpu.fitBuffer(this.#buffer, floats.byteLength, BUFFER.STORAGE);
    gpu.writeBuffer(this.#buffer, floats);
  }

  /** Colour; position and 1 / range²; the way back along the beam; cone scale and offset, first map and map count. */
  #writeLight(entity: Entity, at: number, mapsAt: number): void {
    const floats = this.#floats;
    const { data } = entity;
    const world = entity.offset + WORLD;
    const { type, color, intensity, range, innerAngle, outerAngle } = entity.light!;
    const length = Math.sqrt(data[world + 8] ** 2 + data[world + 9] ** 2 + data[world + 10] ** 2) || 1;
    for (let i = 0; i < 3; i++) {
      floats[at + i] = color[i] * intensity;
      floats[at + 4 + i] = data[world + 12 + i];
      floats[at + 8 + i] = data[world + 8 + i] / length;
    }
    floats[at + 7] = 1 / (range * range);
    const coneScale = type === 'spot' ? 1 / Math.max(Math.cos(innerAngle) - Math.cos(outerAngle), 1e-3) : 0;
    floats[at + 12] = coneScale;
    floats[at + 13] = type === 'spot' ? -Math.cos(outerAngle) * coneScale : 1;
    const span = this.shadows?.spans.get(entity);
    floats[at + 14] = mapsAt + (span?.offset ?? 0);
    floats[at + 15] = span?.count ?? 0;
  }

  /** A sphere around all that each local light reaches. */
  #reach(): Float64Array {
    if (this.#spheres.length < this.#local.length * 4)
      this.#spheres = new Float64Array(this.#local.length * 8);
    const floats = this.#floats;
    const spheres = this.#spheres;
    this.#local.forEach(({ light }, i) => {
      const at = HEADER + (this.#directional.length + i) * STRIDE;
      const brightest = Math.max(floats[at], floats[at + 1], floats[at + 2]) * this.#exposure;
      const range = Math.min(light!.range, Math.sqrt(brightest / FAINTEST)) || 1e-9;
      // A narrow cone fits in a smaller sphere that lies along it.
      const narrow = light!.type === 'spot' && light!.outerAngle < Math.PI / 3;
      const radius = narrow ? range / (2 * Math.cos(light!.outerAngle)) : range;
      for (let axis = 0; axis < 3; axis++) {
        spheres[i * 4 + axis] = floats[at + 4 + axis] - (narrow ? floats[at + 8 + axis] * radius : 0) || 0;
      }
      spheres[i * 4 + 3] = radius;
    });
    return spheres;
  }
}

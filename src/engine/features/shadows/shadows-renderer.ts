import { warn } from '../../common/scene-error.js';
import { Bindings, READ_ONLY_STORAGE } from '../../gpu/bindings.js';
import { BUFFER, levelView, TEXTURE, viewOf, type Gpu } from '../../gpu/gpu.js';
import { DEPTH_FORMAT } from '../../gpu/pipelines.js';
import { wgslSnippet } from '../../gpu/shader.js';
import type { Drawable } from '../../render/draws/drawable.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { Frame, FramePlan } from '../../render/frame/frame-plan.js';
import { DepthPass, type CullRule } from '../../render/passes/depth-pass.js';
import { GROUP } from '../../render/shading/frame-group.js';
import type { Viewpoint } from '../../scene/viewpoint.js';
import { worldPosition } from '../../scene/world-matrix.js';
import { lightsFeature } from '../lights/feature.js';
import { lightsInOrder, type PlacedLight } from '../lights/light-order.js';
import { LIGHT } from '../lights/light.js';
import { castsOrDidCast, castsShadow } from './casters.js';
import { fitMaps, measureShadowBounds, type MapView, type ShadowBounds } from './shadow-fit.js';
import source from './shadows.wgsl?raw';

const LABEL = 'shadows';
/** Many maps are made smaller, so that all together stay below about 200 MB. */
const sizeFor = (maps: number): number => (maps <= 24 ? 1024 : 512);
const MAX_MAPS = 192;
const VECTORS_PER_MAP = 5;

const bindings = new Bindings(LABEL, GROUP.FEATURES, {
  shadowViews: { binding: 2, buffer: READ_ONLY_STORAGE },
  shadowMaps: { binding: 3, texture: { sampleType: 'depth', viewDimension: '2d-array' } },
  comparisonSampler: { binding: 4, sampler: { type: 'comparison' } },
});
const SNIPPET = wgslSnippet({ key: LABEL, source, bindings });

export function createRenderer(host: FeatureHost): FeatureRenderer {
  return new ShadowsRenderer(host);
}

/** The shadow maps of a view's lights: the layers of one array. */
class ShadowsRenderer implements FeatureRenderer {
  readonly #host: FeatureHost;
  readonly #gpu: Gpu;
  readonly #sampler: GPUSampler;
  /** One for each map, as are the rules. */
  readonly #passes: DepthPass[] = [];
  #rules: CullRule[] = [];
  #texture?: GPUTexture;
  #view!: GPUTextureView;
  #buffer?: GPUBuffer;
  #bounds?: ShadowBounds;
  #viewpoint?: Viewpoint;
  #lightsVersion = -1;
  #warned = false;

  constructor(host: FeatureHost) {
    const { gpu, watchers } = host.draws;
    this.#host = host;
    this.#gpu = gpu;
    this.#sampler = gpu.device.createSampler({
      label: LABEL,
      magFilter: 'linear',
      minFilter: 'linear',
      compare: 'greater-equal',
    });
    watchers.add(this.#noteChange);
  }

  plan(plan: FramePlan): void {
    // Our hooks are in the WGSL of the lights.
    if (!lightsFeature.code.value) return;
    const { viewpoint } = plan.settings;
    const { version } = plan.draws.components.usersOf(LIGHT);
    if (version !== this.#lightsVersion || viewpoint !== this.#viewpoint || !this.#bounds)
      this.#fit(viewpoint);
    this.#lightsVersion = version;
    this.#viewpoint = viewpoint;

    plan.lightingShader.add(SNIPPET);
    plan.bind(bindings, {
      shadowViews: this.#buffer!,
      shadowMaps: this.#view,
      comparisonSampler: this.#sampler,
    });
    plan.add('maps', {
      prepare: () => this.#passes.forEach((pass, layer) => pass.prepare(plan, this.#rules[layer])),
      encode: (frame) => this.#drawMaps(frame),
    });
  }

  dispose(): void {
    this.#host.draws.watchers.delete(this.#noteChange);
    this.#gpu.destroy(this.#texture, this.#buffer);
    for (const pass of this.#passes) pass.dispose();
  }

  readonly #noteChange = (drawable: Drawable, inPlace?: boolean): void => {
    if (!inPlace) {
      this.#bounds = undefined;
      this.#host.invalidate();
    }
    for (const pass of this.#passes) {
      if (pass.stale || !castsOrDidCast(drawable)) continue;
      pass.noteChange(this.#host.draws.boxes, drawable);
      if (pass.stale && !pass.listed) this.#host.invalidate();
    }
  };

  #drawMaps(frame: Frame): void {
    this.#passes.forEach((pass, layer) => {
      if (pass.stale) pass.encode(frame, levelView(this.#texture!, 0, layer));
    });
  }

  #fit(viewpoint: Viewpoint): void {
    const { draws } = this.#host;
    const bounds = (this.#bounds ??= measureShadowBounds(draws));
    const lights = lightsInOrder(draws);
    const maps: MapView[] = [];
    const floats: number[] = [];
    this.#rules = [];
    for (const placed of lights) {
      let fitted = placed.light.shadow ? fitMaps(placed, bounds, viewpoint, draws.origin) : [];
      if (maps.length + fitted.length > MAX_MAPS) {
        this.#warnOfTooMany();
        fitted = [];
      }
      floats.push(lights.length + maps.length * VECTORS_PER_MAP, fitted.length, 0, 0);
      maps.push(...fitted);
      this.#rules.push(...fitted.map(() => this.#ruleFor(placed)));
    }
    const size = this.#allocate(maps.length);
    maps.forEach(({ viewProjection, width }, layer) => {
      this.#passes[layer].aim(viewProjection);
      floats.push(...viewProjection, width / size, layer, 0, 0);
    });
    this.#buffer = this.#gpu.fitBuffer(LABEL, this.#buffer, floats.length * 4, BUFFER.STORAGE);
    this.#gpu.writeBuffer(this.#buffer, new Float32Array(floats));
  }

  #warnOfTooMany(): void {
    if (this.#warned) return;
    this.#warned = true;
    warn(
      `Some lights cast no shadow: a view has at most ${MAX_MAPS} shadow maps, and a point light takes up to six.`,
    );
  }

  /** Both sides cast, but a light inside a shape, as in a bulb or a sun, shines out through its back faces. */
  #ruleFor({ entity, light }: PlacedLight): CullRule {
    const position = light.type === 'directional' ? undefined : worldPosition(entity);
    return (drawable) => {
      if (!castsShadow(drawable)) return null;
      const { boxes, origin } = this.#host.draws;
      const at = drawable.boxAt;
      const around = position?.every(
        (part, axis) => Math.abs(part - origin[axis] - boxes[at + axis]) < boxes[at + 3 + axis],
      );
      return around && !drawable.batch!.has('doubleSided') ? 'back' : 'none';
    };
  }

  /** Returns the side of a map. */
  #allocate(count: number): number {
    const gpu = this.#gpu;
    const size = Math.min(sizeFor(count), Math.ceil(Math.sqrt(gpu.maxTexels)));
    for (const pass of this.#passes.splice(count)) pass.dispose();
    while (this.#passes.length < count) this.#passes.push(new DepthPass(gpu, LABEL));
    if (this.#texture?.width === size && this.#texture.depthOrArrayLayers >= count) return size;
    gpu.destroy(this.#texture);
    const usage = TEXTURE.BINDING | TEXTURE.ATTACHMENT;
    this.#texture = gpu.createTexture({
      label: LABEL,
      size: [size, size, count || 1],
      format: DEPTH_FORMAT,
      usage,
      textureBindingViewDimension: '2d-array',
    });
    this.#view = viewOf(this.#texture, { dimension: '2d-array' });
    for (const pass of this.#passes) pass.stale = true;
    return size;
  }
}

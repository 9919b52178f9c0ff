import { Bindings } from '../../gpu/bindings.js';
import { FULL_SCREEN, fullScreenPass } from '../../gpu/blitter.js';
import { BUFFER, STAGE, TEXTURE, viewOf, type Gpu } from '../../gpu/gpu.js';
import { DEPTH_FORMAT, HDR_FORMAT, type Pipeline } from '../../gpu/pipelines.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import { boxCentre, emptyBox, isEmptyBox } from '../../math/box.js';
import type { Drawable } from '../../render/draws/drawable.js';
import { addDrawable, forEachDrawable } from '../../render/draws/world-box.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { DrawCall, Frame, FramePlan } from '../../render/frame/frame-plan.js';
import { itemPipeline } from '../../render/frame/item-pipeline.js';
import { DepthPass } from '../../render/passes/depth-pass.js';
import { GROUP } from '../../render/shading/frame-group.js';
import type { PassType } from '../../render/shading/pass-type.js';
import type { Entity } from '../../scene/entity.js';
import type { Scene } from '../../scene/scene.js';
import { worldPosition } from '../../scene/world-matrix.js';
import { castsOrDidCast, castsShadow } from '../shadows/casters.js';
import blurWgsl from './blur.wgsl?raw';
import { floors, type Floor } from './floor.js';
import floorWgsl from './floor.wgsl?raw';
import { GroundLevel } from './ground-level.js';
import { GROUND_SHADOW } from './ground-shadow.js';

const LABEL = 'ground shadow';
const SIZE = 160;
/** The widest blur's standard deviation at softness 0 and 1, as a share of the content's width. */
const MIN_BLUR = 0.015;
const MAX_BLUR = 0.2;
/** The same for each band of heights, as a share of the widest. */
const BAND_WIDTHS = [0.08, 0.2, 0.5, 1];

const blurBindings = new Bindings('ground shadow blur', 0, {
  blur: { binding: 0, buffer: {} },
  source: { binding: 1, texture: { sampleType: 'unfilterable-float' } },
});
const BLUR = wgslSnippet({
  key: blurBindings.label,
  source: blurWgsl,
  switches: ['ACROSS'],
  bindings: blurBindings,
});
const BLURS = [true, false].map((ACROSS) => new Shader().add(FULL_SCREEN).add(BLUR, { ACROSS }));

const floorBindings = new Bindings(LABEL, GROUP.MATERIAL, {
  ground: { binding: 0, visibility: STAGE.VERTEX | STAGE.FRAGMENT, buffer: {} },
  bands: { binding: 1, texture: {} },
});
const FLOOR = wgslSnippet({ key: LABEL, source: floorWgsl, bindings: floorBindings });

export function createRenderer(host: FeatureHost): FeatureRenderer {
  return new GroundShadowRenderer(host);
}

/** There is one floor, so of several shadows the first counts. */
function firstInScene(entities: ReadonlySet<Entity>, scene: Scene): Entity {
  const ordered: Entity[] = [];
  if (entities.size > 1) {
    scene.forEachDescendant((entity) => {
      if (entities.has(entity)) ordered.push(entity);
    });
  }
  return ordered.at(0) ?? [...entities][0];
}

/** A contact shadow: the content's depth as seen from the floor, blurred by height. */
class GroundShadowRenderer implements FeatureRenderer {
  readonly #host: FeatureHost;
  readonly #gpu: Gpu;
  readonly #depth: DepthPass;
  readonly #level = new GroundLevel();
  /** The depth map, the bands blurred across, and the bands blurred both ways. */
  readonly #textures: GPUTexture[];
  readonly #views: GPUTextureView[];
  readonly #blurUniforms: GPUBuffer;
  readonly #floorUniforms: GPUBuffer;
  readonly #blurGroups: GPUBindGroup[];
  readonly #floorGroup: GPUBindGroup;
  #blurPipelines: (Pipeline | undefined)[] = [];
  #fittedTo = '';
  #placementVersion = -1;
  /** Undefined while nothing casts a shadow. */
  #floor?: Floor;

  constructor(host: FeatureHost) {
    const { gpu, watchers } = host.draws;
    const usage = TEXTURE.BINDING | TEXTURE.ATTACHMENT;
    this.#host = host;
    this.#gpu = gpu;
    this.#depth = new DepthPass(gpu, LABEL);
    this.#textures = ([DEPTH_FORMAT, HDR_FORMAT, HDR_FORMAT] as const).map((format) =>
      gpu.createTexture({ label: LABEL, size: [SIZE, SIZE], format, usage }),
    );
    this.#views = this.#textures.map((texture) => viewOf(texture));
    this.#blurUniforms = gpu.createBuffer(LABEL, 16, BUFFER.UNIFORM);
    this.#floorUniforms = gpu.createBuffer(LABEL, 32, BUFFER.UNIFORM);
    this.#blurGroups = BLURS.map((_, i) =>
      blurBindings.createGroup(gpu, { blur: this.#blurUniforms, source: this.#views[i] }),
    );
    this.#floorGroup = floorBindings.createGroup(gpu, { ground: this.#floorUniforms, bands: this.#views[2] });
    watchers.add(this.#noteChange);
  }

  beginFrame(): void {
    if (this.#placementVersion !== this.#host.draws.scene.placementVersion) this.#host.invalidate();
  }

  plan(plan: FramePlan): void {
    const { components, scene } = plan.draws;
    const entity = firstInScene(components.usersOf(GROUND_SHADOW).entities, scene);
    this.#placementVersion = scene.placementVersion;
    const declared = JSON.stringify([
      entity.getComponent(GROUND_SHADOW),
      worldPosition(entity),
      scene.placementVersion,
    ]);
    if (declared !== this.#fittedTo) this.#depth.stale = true;
    this.#fittedTo = declared;
    if (this.#depth.stale) this.#fit(entity);
    if (this.#floor) floors.set(plan, this.#floor);

    plan.add('maps', { prepare: () => this.#prepareMap(plan), encode: (frame) => this.#drawMap(frame) });
    plan.draw('decal', { prepare: (pass) => this.#prepareFloor(plan, pass) });
  }

  dispose(): void {
    this.#host.draws.watchers.delete(this.#noteChange);
    this.#gpu.destroy(...this.#textures, this.#blurUniforms, this.#floorUniforms);
    this.#depth.dispose();
  }

  readonly #noteChange = (drawable: Drawable): void => {
    if (!castsOrDidCast(drawable)) return;
    this.#depth.stale = true;
    this.#host.invalidate();
  };

  #prepareMap(plan: FramePlan): void {
    this.#depth.prepare(plan, (drawable) => (this.#shadesFloor(drawable) ? 'none' : null));
    const formats = { colorFormats: [HDR_FORMAT] satisfies GPUTextureFormat[] };
    this.#blurPipelines = BLURS.map((shader) => plan.pipeline('ground shadow blur', shader, { formats }));
  }

  #drawMap(frame: Frame): void {
    if (!this.#depth.stale || !this.#floor) return;
    this.#depth.encode(frame, this.#views[0]);
    this.#blurPipelines.forEach((pipeline, i) => {
      if (pipeline) fullScreenPass(frame.encoder, this.#views[i + 1], pipeline, this.#blurGroups[i]);
    });
  }

  #prepareFloor(plan: FramePlan, pass: PassType): DrawCall | undefined {
    const setPipeline = itemPipeline(plan, pass, LABEL, new Shader().add(FLOOR), {
      primitive: { topology: 'triangle-strip', cullMode: 'back' },
      blend: true,
    });
    if (!setPipeline || !this.#floor) return undefined;
    return (encoder, counts) => {
      setPipeline(encoder);
      encoder.setBindGroup(GROUP.MATERIAL, this.#floorGroup);
      encoder.draw(4);
      counts.drawCalls++;
    };
  }

  /** What does not rise above the floor is the floor, and would only make the whole map dark. */
  #shadesFloor(drawable: Drawable): boolean {
    const { boxes } = this.#host.draws;
    const at = drawable.boxAt;
    const isFloor =
      boxes[at + 1] + boxes[at + 4] - this.#level.height <= (boxes[at + 3] + boxes[at + 5]) * 1e-4;
    return !isFloor && castsShadow(drawable);
  }

  #fit(entity: Entity): void {
    const { draws } = this.#host;
    const { intensity, softness } = entity.getComponent(GROUND_SHADOW)!;
    const box = emptyBox();
    this.#level.update(entity, draws);
    forEachDrawable(draws, (drawable) => {
      if (this.#shadesFloor(drawable)) addDrawable(box, draws, drawable);
    });
    const width = Math.max(box[3] - box[0], box[5] - box[2]);
    this.#floor = undefined;
    if (isEmptyBox(box) || !(width > 0)) return;

    const blur = width * (MIN_BLUR + (MAX_BLUR - MIN_BLUR) * softness);
    const half = width / 2 + blur * 2.7;
    const [x, , z] = boxCentre(box);
    const floor = this.#level.height;
    // Undersides that lie on the floor must be inside the depth range.
    const below = floor - width * 1e-3;
    const reach = width * 0.8;
    // Looking up, with +X to the right and +Z down the map.
    // prettier-ignore
    this.#depth.aim([
      1 / half, 0, 0, 0,
      0, 0, -1 / reach, 0,
      0, -1 / half, 0, 0,
      -x / half, z / half, 1 + below / reach, 1,
    ]);
    const texels = (blur / (2 * half)) * SIZE;
    const widths = Float32Array.from(BAND_WIDTHS, (share) => Math.max(texels * share, 0.7));
    this.#gpu.writeBuffer(this.#blurUniforms, widths);
    // Lifted a little, so that it shows on a floor of the scene's own.
    this.#floor = { centre: [x, floor + width * 5e-4, z], halfSide: half, intensity };
    this.#gpu.writeBuffer(this.#floorUniforms, Float32Array.of(...this.#floor.centre, half, intensity));
  }
}

import { Defaults } from '../../gpu/defaults.js';
import { HDR_FORMAT } from '../../gpu/pipelines.js';
import { wgslSnippet } from '../../gpu/shader.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { FramePlan } from '../../render/frame/frame-plan.js';
import { planDistanceMap } from '../post-processing/distance-map.js';
import { EffectRenderer } from '../post-processing/effect-renderer.js';
import { fullSize } from '../post-processing/effect-resources.js';
import { LENS, lensValues } from '../post-processing/lens.js';
import { addFilter } from '../post-processing/post-chain.js';
import { ScreenPass, UNFILTERED } from '../post-processing/screen-pass.js';
import autofocusWgsl from './autofocus.wgsl?raw';
import circlesWgsl from './circles.wgsl?raw';
import coarsenWgsl from './coarsen.wgsl?raw';
import compositeWgsl from './composite.wgsl?raw';
import { focusDistance } from './focus-distance.js';
import { FOCUS } from './focus.js';
import focusWgsl from './focus.wgsl?raw';
import { focusedLenses } from './focused-lens.js';
import gatherWgsl from './gather.wgsl?raw';

/** The radius of the blur at infinity, as a share of the view's height. */
const USUAL_BLUR = 0.02;
const MAX_BLUR = 0.25;
/** What is very near would blur without end. It stops at this many times the blur at infinity. */
const NEAR_LIMIT = 1.5;
/** In texels of the coarse maps. They get coarser as the blur grows, so any blur costs about the same. */
const MAX_REACH = 8;

const SHARED = [LENS, wgslSnippet({ key: 'focus uniforms', source: focusWgsl })];
const uniforms = { focus: { binding: 0, buffer: {} } };

const AUTOFOCUS = new ScreenPass(
  'autofocus',
  autofocusWgsl,
  { distances: { binding: 0, texture: UNFILTERED } },
  LENS,
);
const CIRCLES = new ScreenPass(
  'circles of confusion',
  circlesWgsl,
  {
    ...uniforms,
    solidDistances: { binding: 1, texture: UNFILTERED },
    allDistances: { binding: 2, texture: UNFILTERED },
    autofocus: { binding: 3, texture: UNFILTERED },
  },
  ...SHARED,
);
const COARSEN = new ScreenPass(
  'focus coarsen',
  coarsenWgsl,
  {
    ...uniforms,
    picture: { binding: 1, texture: {} },
    circles: { binding: 2, texture: {} },
    bilinear: { binding: 3, sampler: {} },
  },
  ...SHARED,
);
const GATHER = new ScreenPass(
  'focus gather',
  gatherWgsl,
  { ...uniforms, colors: { binding: 1, texture: {} }, ranges: { binding: 2, texture: {} } },
  ...SHARED,
);
const COMPOSITE = new ScreenPass(
  'focus',
  compositeWgsl,
  {
    ...uniforms,
    picture: { binding: 1, texture: {} },
    circles: { binding: 2, texture: {} },
    back: { binding: 3, texture: {} },
    front: { binding: 4, texture: {} },
    cover: { binding: 5, texture: {} },
    bilinear: { binding: 6, sampler: {} },
  },
  ...SHARED,
);

export function createRenderer(host: FeatureHost): FeatureRenderer {
  return new FocusRenderer(host);
}

/** Depth of field: each pixel's circle of confusion, a blur of two layers at a coarse size, and the sharp picture under them. */
class FocusRenderer extends EffectRenderer {
  protected planEffect(plan: FramePlan): void {
    const { resources } = this;
    const { gpu, settings } = plan;
    const { width, height, pixelRatio } = settings;
    const [entity] = this.usersOf(FOCUS);
    const { blur } = entity.getComponent(FOCUS)!;
    const radius = Math.min(blur.metres * USUAL_BLUR * height + blur.pixels * pixelRatio, MAX_BLUR * height);
    const texel = Math.max(Math.ceil((radius * NEAR_LIMIT) / MAX_REACH), 2);
    const values = (distance: number): number[] => [
      ...lensValues(settings.viewpoint),
      ...[distance, radius, texel, (radius * NEAR_LIMIT) / texel],
    ];
    const focus = resources.uniforms('focus', values(0));

    const { solidDistances, allDistances } = this.#planDistances(plan);
    const autofocus = resources.target('autofocus', [1, 1], 'r32float');
    const circles = resources.target('circles of confusion', fullSize(settings), 'r16float');
    const coarse = (label: string, format: GPUTextureFormat): GPUTextureView =>
      resources.target(`focus ${label}`, [Math.ceil(width / texel), Math.ceil(height / texel)], format);
    const [colors, back, front] = ['colours', 'back', 'front'].map((label) => coarse(label, HDR_FORMAT));
    const ranges = coarse('ranges', 'rg16float');
    const cover = coarse('cover', 'r16float');
    const bilinear = gpu.shared(Defaults).bilinearSampler;
    focusedLenses.set(plan, {
      blur: radius / height,
      distance: () => focusDistance(entity, plan),
      autofocus,
    });

    const findFocus = AUTOFOCUS.prepare(plan, ['r32float']);
    const findCircles = CIRCLES.prepare(plan, ['r16float']);
    const coarsen = COARSEN.prepare(plan, [HDR_FORMAT, 'rg16float']);
    const gather = GATHER.prepare(plan, [HDR_FORMAT, HDR_FORMAT, 'r16float']);
    const composite = COMPOSITE.prepare(plan, [plan.format]);
    addFilter(plan, resources, 'lens', (frame, picture, target) => {
      // In each frame, since the target may move without a new plan.
      const distance = focusDistance(entity, plan);
      gpu.writeBuffer(focus, Float32Array.from(values(distance ?? 0)));
      if (distance === undefined) findFocus(frame, { distances: allDistances }, autofocus);
      findCircles(frame, { focus, solidDistances, allDistances, autofocus }, circles);
      coarsen(frame, { focus, picture, circles, bilinear }, colors, ranges);
      gather(frame, { focus, colors, ranges }, back, front, cover);
      composite(frame, { focus, picture, circles, back, front, cover, bilinear }, target);
    });
  }

  /** The two are one map unless something is see-through. */
  #planDistances(plan: FramePlan): Record<'solidDistances' | 'allDistances', GPUTextureView> {
    const size = fullSize(plan.settings);
    const solidDistances = planDistanceMap(plan, this.resources, size, 'solid');
    const { batches, components } = plan.draws;
    // Other features may add their items after this one, so it goes by what could bring some.
    const mayHaveItems = [...components.byKind].some(
      ([kind, { entities }]) => kind.drawsItems && entities.size > 0,
    );
    const seeThrough = batches.sorted.size > 0 || mayHaveItems;
    const allDistances = seeThrough ? planDistanceMap(plan, this.resources, size, 'all') : solidDistances;
    return { solidDistances, allDistances };
  }
}

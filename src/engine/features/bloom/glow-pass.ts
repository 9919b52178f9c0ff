import { Bindings } from '../../gpu/bindings.js';
import { DEPTH_FORMAT, HDR_FORMAT } from '../../gpu/pipelines.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import type { Batch } from '../../render/draws/batch.js';
import type { FramePlan } from '../../render/frame/frame-plan.js';
import { GROUP } from '../../render/shading/frame-group.js';
import { multisampledPass, type PassType } from '../../render/shading/pass-type.js';
import { cssSize, type EffectResources } from '../post-processing/effect-resources.js';
import { isGlass, isOpaque, MULTIPLY, SceneRedraw } from '../post-processing/scene-redraw.js';
import source from './glow.wgsl?raw';

const LABEL = 'glow';
/** Compatibility mode cannot multisample floats. There, sRGB's curve spreads eight bits over this much light. */
const BYTE_RANGE = 32;

const bindings = new Bindings(LABEL, GROUP.FEATURES, { glow: { binding: 10, buffer: {} } });
const GLOW = wgslSnippet({
  key: LABEL,
  source,
  switches: ['LINEAR_OUTPUT', 'FILTERS', 'READS_BACKDROP', 'unlit'],
  bindings,
});
const OF_MESHES = wgslSnippet({
  key: 'glow of meshes',
  source: '#fill afterLighting\n  emittedPeak = largest(surface.emissive);\n#endfill',
});

const isBlended = (batch: Batch): boolean => batch.sorted && !isGlass(batch);

export interface GlowMap {
  /** The light above the threshold. Its alpha is how much of each texel the scene covers. */
  view: GPUTextureView;
  /** The light that a value of one stands for. */
  range: number;
}

/**
 * The picture has lost its bright light to the tone mapper, so this draws the scene again, for that light alone.
 * The threshold comes before the samples are averaged: a thin, bright thing then glows as much as it covers.
 */
export function planGlowPass(plan: FramePlan, resources: EffectResources, threshold: number): GlowMap {
  const size = cssSize(plan.settings);
  const [format, range] = plan.gpu.compatibilityMode
    ? (['rgba8unorm-srgb', BYTE_RANGE] as const)
    : ([HDR_FORMAT, 1] as const);
  const samples = resources.target('glow samples', size, format, 4);
  const depth = resources.target('glow depth', size, DEPTH_FORMAT, 4);
  const view = resources.target(LABEL, size, format);
  const redraw = resources.keep(LABEL, () => new SceneRedraw(plan.draws));
  plan.bind(bindings, { glow: resources.uniforms(LABEL, [threshold, 1 / range]) });

  const passWith = (FILTERS: boolean, ...more: Shader[]): PassType => {
    const output = new Shader().include(plan.finishShader, ...more);
    return multisampledPass(LABEL, format, output.add(GLOW, { LINEAR_OUTPUT: true, FILTERS }));
  };
  plan.add('prepass', {
    prepare() {
      const ofMeshes = new Shader().add(OF_MESHES);
      const [meshes, items] = [passWith(false, ofMeshes), passWith(false)];
      redraw.prepare(plan, {
        opaque: [{ type: meshes, accepts: isOpaque }],
        sorted: [
          { type: meshes, accepts: isBlended },
          // Glass tints the light behind it, and then adds its own.
          { type: { ...passWith(true), state: { blend: MULTIPLY, writesDepth: false } }, accepts: isGlass },
          { type: { ...meshes, state: { blend: true, writesDepth: false } }, accepts: isGlass },
        ],
        prepareItem: (item) => item.prepare(items),
      });
    },
    encode: (frame) =>
      redraw.encode(frame, { view: samples, resolveTarget: view, storeOp: 'discard' }, depth),
  });
  return { view, range };
}

import { DEPTH_FORMAT } from '../../gpu/pipelines.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import type { Batch } from '../../render/draws/batch.js';
import type { Frame, FramePlan } from '../../render/frame/frame-plan.js';
import { DISPLAY, multisampledPass } from '../../render/shading/pass-type.js';
import { dataPass } from '../post-processing/data-pass.js';
import { fullSize, type EffectResources } from '../post-processing/effect-resources.js';
import { isGlass, MULTIPLY, SceneRedraw } from '../post-processing/scene-redraw.js';
import source from './overlay.wgsl?raw';
import { isTraced } from './scene/traced-batches.js';

const LABEL = 'untraced things';
const OVERLAY = wgslSnippet({ key: LABEL, source, switches: ['HIDES', 'TINTS', 'LINEAR_OUTPUT'] });

/** Blends over what is there, and only there: Porter and Duff's "atop". */
const ATOP: GPUBlendState = {
  color: { srcFactor: 'dst-alpha', dstFactor: 'one-minus-src-alpha' },
  alpha: { srcFactor: 'zero', dstFactor: 'one' },
};

const untracedOpaque = (batch: Batch): boolean => !batch.sorted && !isTraced(batch);
const tracedOpaque = (batch: Batch): boolean => !batch.sorted && isTraced(batch);
const untracedSorted = (batch: Batch): boolean => batch.sorted && !isTraced(batch);
const tracedBlended = (batch: Batch): boolean => batch.sorted && isTraced(batch) && !isGlass(batch);
const tracedGlass = (batch: Batch): boolean => isTraced(batch) && isGlass(batch);

/** Whether the view shows anything that cannot be traced. Call when every feature has added to the plan. */
export function hasUntraced({ draws, items }: FramePlan): boolean {
  const hasItems = Object.values(items).some((queue) => queue.some(({ entities }) => entities));
  return hasItems || [...draws.batches.all].some((batch) => !isTraced(batch));
}

/**
 * Prepares a picture of what cannot be traced, to lay over the traced one. Traced things hide it, blend
 * over it and tint it, but add nothing where it is not. The result draws that picture, and returns it.
 */
export function prepareOverlay(
  plan: FramePlan,
  resources: EffectResources,
): (frame: Frame) => GPUTextureView {
  const { settings, format } = plan;
  const display = new Shader().add(DISPLAY, { [settings.toneMapping]: true });
  const shown = multisampledPass(LABEL, format, new Shader().include(display, plan.finishShader));
  const hiding = dataPass(LABEL, shown.formats, new Shader().add(OVERLAY, { HIDES: true }), 'meshes');
  const tint = new Shader().include(display).add(OVERLAY, { TINTS: true, LINEAR_OUTPUT: true });
  const redraw = resources.keep(LABEL, () => new SceneRedraw(plan.draws));
  redraw.prepare(plan, {
    opaque: [
      { type: shown, accepts: untracedOpaque },
      { type: hiding, accepts: tracedOpaque },
    ],
    sorted: [
      { type: shown, accepts: untracedSorted },
      { type: { ...shown, state: { blend: ATOP, writesDepth: false } }, accepts: tracedBlended },
      {
        type: { ...shown, output: tint, state: { blend: MULTIPLY, writesDepth: false } },
        accepts: tracedGlass,
      },
    ],
    prepareItem: (item) => (item.entities ? item.prepare(shown) : undefined),
  });

  // A view that keeps moving never needs the targets, so they are asked for only when it is drawn.
  return (frame) => {
    const size = fullSize(settings);
    const samples = resources.target(`${LABEL}, samples`, size, format, 4);
    const depth = resources.target(`${LABEL}, depth`, size, DEPTH_FORMAT, 4);
    const view = resources.target(LABEL, size, format);
    redraw.encode(frame, { view: samples, resolveTarget: view, storeOp: 'discard' }, depth);
    return view;
  };
}

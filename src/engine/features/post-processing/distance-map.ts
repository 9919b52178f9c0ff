import { DEPTH_FORMAT, type AttachmentFormats } from '../../gpu/pipelines.js';
import { Shader, wgslSnippet } from '../../gpu/shader.js';
import type { FramePlan, Slot } from '../../render/frame/frame-plan.js';
import { dataPass } from './data-pass.js';
import source from './distance-map.wgsl?raw';
import type { EffectResources, Size } from './effect-resources.js';
import { isOpaque, isSorted, SceneRedraw } from './scene-redraw.js';

/** Where there is no surface. It is above `NOTHING` of lens.wgsl. */
const NO_SURFACE = 1e30;
/** The depth buffer itself would not do: with an orthographic camera, its steps are near a millimetre. */
const FORMAT = 'r32float';

const DISTANCE = wgslSnippet({ key: 'distance map', source, switches: ['ONLY_SOLID'] });

/** Opaque meshes alone; all content that hides most of what is behind it; or glass and veils too. */
export type Surfaces = 'opaque' | 'solid' | 'all';

/** Plans a map of how far the nearest surface lies along the camera's axis. Steps that are added later can read it. */
export function planDistanceMap(
  plan: FramePlan,
  resources: EffectResources,
  size: Size,
  surfaces: Surfaces,
  slot: Slot = 'prepass',
): GPUTextureView {
  const label = `distance of ${surfaces} surfaces`;
  const view = resources.target(label, size, FORMAT);
  const depth = resources.target('depth for distances', size, DEPTH_FORMAT);
  const redraw = resources.keep(label, () => new SceneRedraw(plan.draws));
  const output = new Shader().add(DISTANCE, { ONLY_SOLID: surfaces !== 'all' });
  const formats = { colorFormats: [FORMAT], depthStencilFormat: DEPTH_FORMAT } satisfies AttachmentFormats;
  const meshes = dataPass(label, formats, output, 'meshes');
  const items = dataPass(label, formats, output, 'items');
  const onlyOpaque = surfaces === 'opaque';
  plan.add(slot, {
    prepare: () =>
      redraw.prepare(plan, {
        opaque: [{ type: meshes, accepts: isOpaque }],
        sorted: onlyOpaque ? [] : [{ type: meshes, accepts: isSorted }],
        prepareItem: (item) => (item.entities && !onlyOpaque ? item.prepare(items) : undefined),
      }),
    encode: (frame) =>
      redraw.encode(frame, { view, clearValue: [NO_SURFACE, 0, 0, 0], storeOp: 'store' }, depth),
  });
  return view;
}

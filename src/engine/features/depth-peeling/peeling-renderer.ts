import { clamp } from '../../math/math.js';
import { Shader } from '../../gpu/shader.js';
import type { DrawCounts } from '../../render/draws/batch.js';
import type { DrawSet } from '../../render/draws/draw-set.js';
import type { FeatureHost, FeatureRenderer } from '../../render/frame/feature.js';
import type { DrawCall, DrawItem, Frame, FramePlan, UnfinishedPass } from '../../render/frame/frame-plan.js';
import { PassPipelines } from '../../render/passes/pass-pipelines.js';
import { SortedList } from '../../render/passes/sorted-list.js';
import { GROUP } from '../../render/shading/frame-group.js';
import type { PassType } from '../../render/shading/pass-type.js';
import { backdrops, type Backdrop } from './backdrop.js';
import { measureComplexity, ordersItself, surfacesOf } from './depth-complexity.js';
import { DepthLayers, isSorted, SELECT_GAP, SELECT_LAYER } from './depth-layers.js';
import { isContent, partsOf, type Part } from './parts.js';

// What lies behind the last peeled layer is one more, so this many surfaces and one are in exact order.
const MAX_LAYERS = 7;
/** For glass, which copies the picture for each layer, and for large meshes. */
const MAX_COSTLY_LAYERS = 3;
/** Each layer draws all that is see-through twice, so the larger that is, the fewer it gets. */
const TRIANGLE_BUDGET = 150_000;

export function createRenderer({ draws }: FeatureHost): FeatureRenderer {
  return new PeelingRenderer(draws);
}

/** Draws see-through meshes in depth layers, from the back to the front. */
class PeelingRenderer implements FeatureRenderer {
  readonly #draws: DrawSet;
  readonly #list: SortedList;
  readonly #pipelines = new PassPipelines();
  #layers?: DepthLayers;
  #items = new Map<DrawItem, DrawCall | undefined>();
  /** Of this frame, in the order of drawing. */
  #parts: Part[] = [];
  /** The features' bind groups for the part that is being drawn. */
  #featureGroup!: FramePlan['featureGroup'];

  constructor(draws: DrawSet) {
    this.#draws = draws;
    this.#list = new SortedList(draws);
  }

  plan(plan: FramePlan): void {
    // In a step, since a feature that has a backdrop may add to the plan after this one.
    plan.add('prepass', {
      prepare: () => this.#takeOver(plan, backdrops.get(plan)),
      encode: (frame) => plan.blendedDrawer && this.#peel(plan, frame, backdrops.get(plan)),
    });
  }

  dispose(): void {
    this.#list.dispose();
    this.#layers?.dispose();
  }

  #takeOver(plan: FramePlan, backdrop: Backdrop | undefined): void {
    const capacity = layersFor(this.#draws, backdrop !== undefined, plan.items.blended.some(isContent));
    if (capacity > 0) {
      this.#layers ??= new DepthLayers(plan.gpu);
      this.#layers.prepare(plan, capacity);
    } else {
      this.#layers?.dispose();
      this.#layers = undefined;
      if (!backdrop) return;
    }
    const prepare = (pass: PassType): void => {
      const output = capacity > 0 ? new Shader().include(pass.output, SELECT_LAYER) : pass.output;
      this.#pipelines.update(plan, { ...pass, output }, isSorted);
      const inGaps: PassType = {
        ...pass,
        output: new Shader().include(pass.output, SELECT_GAP),
        featureGroup: (bindings) => this.#featureGroup(bindings),
      };
      this.#items = new Map(
        plan.items.blended.map((item) => [
          item,
          item.prepare(capacity > 0 && isContent(item) ? inGaps : pass),
        ]),
      );
    };
    plan.blendedDrawer = backdrop
      ? { prepare, finish: (frame, pass) => this.#drawOverBackdrop(plan, frame, pass, backdrop) }
      : {
          prepare,
          draw: (encoder, counts) => this.#parts.forEach((part) => this.#draw(plan, part, encoder, counts)),
        };
  }

  #peel(plan: FramePlan, frame: Frame, backdrop: Backdrop | undefined): void {
    const { viewpoint } = plan.settings;
    const { entries, rows } = this.#list.update(viewpoint, plan.items.blended);
    const layers = this.#layers;
    let deeper = false;
    if (layers) {
      const complexity = measureComplexity(this.#draws, viewpoint, layers.capacity + 2);
      deeper = complexity.surfaces > layers.capacity + 1;
      const hasItems = plan.items.blended.some(isContent);
      const sortingWillDo = complexity.sortable && !backdrop && !hasItems;
      const needed = sortingWillDo ? 0 : layersToOrder(complexity.surfaces, hasItems);
      const count = clamp(needed, 0, layers.capacity);
      layers.peel(
        frame,
        count,
        complexity,
        entries.filter((entry) => 'batch' in entry),
        rows,
      );
    }
    this.#parts = partsOf(entries, layers?.count ?? 0, deeper, backdrop);
  }

  #draw(plan: FramePlan, part: Part, encoder: GPURenderPassEncoder, counts: DrawCounts): void {
    const featureGroup = (this.#featureGroup = this.#layers?.groupsOf(part.layer) ?? plan.featureGroup);
    if ('runs' in part)
      this.#pipelines.draw({ encoder, rows: this.#list.rows, counts, featureGroup }, part.runs);
    else for (const item of part.items) this.#items.get(item)?.(encoder, counts);
  }

  #drawOverBackdrop(
    plan: FramePlan,
    frame: Frame,
    { color, depth, frameGroup, target }: UnfinishedPass,
    backdrop: Backdrop,
  ): void {
    const resolveInto = (resolveTarget: GPUTextureView, storeOp: GPUStoreOp): void => {
      const colorAttachments = [{ view: color, resolveTarget, loadOp: 'load', storeOp } as const];
      frame.encoder.beginRenderPass({ label: 'resolve', colorAttachments }).end();
    };
    const hasGlass = (part: Part): boolean => 'runs' in part && backdrop.isReadBy(part.runs[0].batch);
    const passes: Part[][] = [];
    for (const part of this.#parts) {
      if (hasGlass(part) || passes.length === 0) passes.push([]);
      passes.at(-1)!.push(part);
    }
    if (passes.length === 0) resolveInto(target, 'discard');
    passes.forEach((parts, i) => {
      if (hasGlass(parts[0])) {
        // In a pass of its own, since one that reads the backdrop cannot also resolve into it.
        resolveInto(backdrop.target, 'store');
        backdrop.update(frame.encoder);
      }
      const isLast = i === passes.length - 1;
      const storeOp = isLast ? 'discard' : 'store';
      const encoder = frame.encoder.beginRenderPass({
        label: 'depth layer',
        colorAttachments: [
          { view: color, resolveTarget: isLast ? target : undefined, loadOp: 'load', storeOp },
        ],
        depthStencilAttachment: { view: depth, depthLoadOp: 'load', depthStoreOp: storeOp },
      });
      encoder.setBindGroup(GROUP.FRAME, frameGroup);
      for (const part of parts) this.#draw(plan, part, encoder, frame.counts);
      encoder.end();
    });
  }
}

/** The last surface needs no layer, unless items must be told to lie before it or behind it. */
function layersToOrder(surfaces: number, hasItems: boolean): number {
  return hasItems ? surfaces : surfaces - 1;
}

/** How many layers the see-through things may need, wherever they move. */
function layersFor({ batches }: DrawSet, hasBackdrop: boolean, hasItems: boolean): number {
  let [surfaces, triangles, objects, simple] = [0, 0, 0, true];
  for (const batch of batches.sorted) {
    const [member] = batch.members;
    if (!member) continue;
    const { size } = batch.members;
    const each = surfacesOf(batch, member);
    surfaces += each * size;
    triangles += (batch.geometry.drawCount / 3) * (batch.repeatCount ?? 1) * size;
    objects += size;
    simple &&= ordersItself(batch, each);
  }
  if (objects === 1 && simple && !hasBackdrop && !hasItems) return 0;
  const affordable = hasBackdrop
    ? MAX_COSTLY_LAYERS
    : clamp(Math.floor(TRIANGLE_BUDGET / triangles), MAX_COSTLY_LAYERS, MAX_LAYERS);
  return clamp(layersToOrder(surfaces, hasItems), 0, affordable);
}

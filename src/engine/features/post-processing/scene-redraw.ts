import type { Batch } from '../../render/draws/batch.js';
import type { DrawSet } from '../../render/draws/draw-set.js';
import type { DrawCall, DrawItem, Frame, FramePlan } from '../../render/frame/frame-plan.js';
import { OpaqueBundle } from '../../render/passes/opaque-bundle.js';
import { PassPipelines } from '../../render/passes/pass-pipelines.js';
import { SortedList } from '../../render/passes/sorted-list.js';
import { FrameGroup, GROUP } from '../../render/shading/frame-group.js';
import type { PassType } from '../../render/shading/pass-type.js';

/** One way to draw some meshes. `accepts` must be the same function in every plan. */
export interface MeshRule {
  readonly type: PassType;
  readonly accepts: (batch: Batch) => boolean;
}

export interface RedrawContent {
  /** A mesh is drawn once for each rule that accepts it. There is at least one for opaque ones. */
  readonly opaque: readonly MeshRule[];
  readonly sorted: readonly MeshRule[];
  /** Undefined leaves the item out. */
  prepareItem(item: DrawItem): DrawCall | undefined;
}

/** For a rule that tints what is behind glass. */
export const MULTIPLY: GPUBlendState = {
  color: { srcFactor: 'zero', dstFactor: 'src' },
  alpha: { srcFactor: 'zero', dstFactor: 'one' },
};

export const isSorted = (batch: Batch): boolean => batch.sorted;
export const isGlass = (batch: Batch): boolean => batch.has('READS_BACKDROP');
export const isOpaque = (batch: Batch): boolean => !batch.sorted;

/** Draws what the camera sees once more, for an effect. See-through things are sorted as whole objects. */
export class SceneRedraw {
  readonly #frameGroup: FrameGroup;
  readonly #sorted: SortedList;
  readonly #opaque: { pipelines: PassPipelines; bundle: OpaqueBundle }[] = [];
  #sortedPipelines: PassPipelines[] = [];
  #items: DrawCall[] = [];
  #blendedItems = new Map<DrawItem, DrawCall | undefined>();
  #plan!: FramePlan;
  #type!: PassType;

  constructor(draws: DrawSet) {
    this.#frameGroup = new FrameGroup(draws.gpu);
    this.#sorted = new SortedList(draws);
  }

  /** Call from a step's `prepare`. */
  prepare(plan: FramePlan, content: RedrawContent): void {
    const { opaque, sky, decal, blended } = plan.items;
    this.#plan = plan;
    this.#type = content.opaque[0].type;
    for (const { bundle } of this.#opaque.splice(content.opaque.length)) bundle.dispose();
    content.opaque.forEach(({ type, accepts }, i) => {
      const pipelines = this.#opaque.at(i)?.pipelines ?? new PassPipelines();
      this.#opaque[i] ??= { pipelines, bundle: new OpaqueBundle(plan.gpu, pipelines) };
      pipelines.update(plan, type, accepts);
    });
    this.#sortedPipelines = content.sorted.map(({ type, accepts }, i) => {
      const pipelines = this.#sortedPipelines.at(i) ?? new PassPipelines();
      pipelines.update(plan, type, accepts);
      return pipelines;
    });
    this.#items = [...opaque, ...sky, ...decal].flatMap((item) => content.prepareItem(item) ?? []);
    this.#blendedItems = new Map(blended.map((item) => [item, content.prepareItem(item)]));
  }

  /** Both attachments are cleared first. The depth is stored only with `keepsDepth`. */
  encode(
    frame: Frame,
    color: Omit<GPURenderPassColorAttachment, 'loadOp'>,
    depth: GPUTextureView,
    keepsDepth = false,
  ): void {
    const { counts } = frame;
    const frameGroup = this.#frameGroup.update(frame.uniforms, frame.resources);
    const encoder = frame.encoder.beginRenderPass({
      label: this.#type.label,
      colorAttachments: [{ ...color, loadOp: 'clear' }],
      depthStencilAttachment: {
        view: depth,
        depthClearValue: 0,
        depthLoadOp: 'clear',
        depthStoreOp: keepsDepth ? 'store' : 'discard',
      },
    });
    for (const { bundle } of this.#opaque) bundle.draw(encoder, this.#plan, this.#type, frameGroup, counts);
    encoder.setBindGroup(GROUP.FRAME, frameGroup);
    for (const draw of this.#items) draw(encoder, counts);
    if (this.#sortedPipelines.length > 0) this.#drawSorted(encoder, frame);
    encoder.end();
  }

  dispose(): void {
    for (const part of [this.#frameGroup, this.#sorted, ...this.#opaque.map(({ bundle }) => bundle)])
      part.dispose();
  }

  #drawSorted(encoder: GPURenderPassEncoder, { counts }: Frame): void {
    const { settings, items, featureGroup } = this.#plan;
    const { entries, rows } = this.#sorted.update(settings.viewpoint, items.blended);
    const context = { encoder, rows, counts, featureGroup };
    for (const entry of entries) {
      if ('batch' in entry) for (const pipelines of this.#sortedPipelines) pipelines.draw(context, [entry]);
      else this.#blendedItems.get(entry)?.(encoder, counts);
    }
  }
}

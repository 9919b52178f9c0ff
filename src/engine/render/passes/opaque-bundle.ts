import type { Gpu } from '../../gpu/gpu.js';
import type { DrawCounts } from '../draws/batch.js';
import { DrawList } from '../draws/draw-list.js';
import type { FramePlan } from '../frame/frame-plan.js';
import { GROUP } from '../shading/frame-group.js';
import type { PassType } from '../shading/pass-type.js';
import type { PassPipelines } from './pass-pipelines.js';

interface Recording {
  bundle: GPURenderBundle;
  counts: DrawCounts;
  frameGroup: GPUBindGroup;
  featureGroups: FramePlan['featureGroups'];
  version: number;
}

/** The opaque meshes in view, for one pass. They are recorded once, and replayed until they change. */
export class OpaqueBundle {
  readonly #list: DrawList;
  readonly #pipelines: PassPipelines;
  #recording?: Recording;

  constructor(gpu: Gpu, pipelines: PassPipelines) {
    this.#list = new DrawList(gpu);
    this.#pipelines = pipelines;
  }

  /** As any bundle does, it leaves the pass with no bind group set. */
  draw(
    encoder: GPURenderPassEncoder,
    plan: FramePlan,
    type: PassType,
    frameGroup: GPUBindGroup,
    counts: DrawCounts,
  ): void {
    const recording = this.#record(plan, type, frameGroup);
    encoder.executeBundles([recording.bundle]);
    counts.drawCalls += recording.counts.drawCalls;
    counts.triangles += recording.counts.triangles;
  }

  dispose(): void {
    this.#list.dispose();
  }

  #record(plan: FramePlan, { label, formats }: PassType, frameGroup: GPUBindGroup): Recording {
    const { gpu, draws, featureGroup, featureGroups } = plan;
    // Both only rise, so their sum changes whenever either does.
    const version = draws.membersVersion + this.#pipelines.version;
    const known = this.#recording;
    if (
      known?.version === version &&
      known.frameGroup === frameGroup &&
      known.featureGroups === featureGroups
    )
      return known;

    const list = this.#list;
    list.clear();
    for (const batch of draws.batches.all) {
      if (!batch.sorted) batch.rows.forEach((inView, row) => inView && list.add({ batch, row }));
    }
    list.upload();
    const counts = { drawCalls: 0, triangles: 0 };
    const encoder = gpu.device.createRenderBundleEncoder({ label, ...formats });
    encoder.setBindGroup(GROUP.FRAME, frameGroup);
    this.#pipelines.draw({ encoder, rows: list.buffer, counts, featureGroup }, list.runs);
    const bundle = encoder.finish({ label });
    return (this.#recording = { bundle, counts, frameGroup, featureGroups, version });
  }
}

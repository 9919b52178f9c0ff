import type { Encoder } from '../draws/batch.js';
import { DrawList, type Run } from '../draws/draw-list.js';
import type { Drawable } from '../draws/drawable.js';
import type { DrawCounts, Frame } from '../frame.js';
import type { Gpu } from '../gpu.js';
import { colorFormatOf, DEPTH_FORMAT, SAMPLE_COUNT, type Output } from '../pipelines.js';

interface Recording extends DrawCounts {
  bundle: GPURenderBundle;
  frameGroup: GPUBindGroup;
}

/** Draws what the camera sees. The opaque part is recorded once, and replayed until it changes. */
export class Content {
  readonly #gpu: Gpu;
  readonly #opaque: DrawList;
  readonly #sorted: DrawList;
  #seeThrough: Drawable[] = [];
  #recordings: Partial<Record<Output, Recording>> = {};

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#opaque = new DrawList(gpu);
    this.#sorted = new DrawList(gpu);
  }

  get drawablesInView(): number {
    return this.#opaque.length + this.#sorted.length;
  }

  /** Brings the lists up to date. */
  list(frame: Frame): void {
    const { draws } = frame;
    if (draws.membersChanged) {
      this.forget();
      this.#opaque.clear();
      this.#seeThrough = [];
      for (const { members, sorted } of draws.batches.all) {
        for (const drawable of members) {
          if (!drawable.inView) continue;
          if (sorted) this.#seeThrough.push(drawable);
          else this.#opaque.add(drawable);
        }
      }
      this.#opaque.upload();
    }
    if (draws.membersChanged || (draws.depthsChanged && this.#seeThrough.length > 1)) this.#sort(frame);
    draws.membersChanged = draws.depthsChanged = false;
  }

  /** A buffer, bind group or pipeline in the recordings has been replaced. */
  forget(): void {
    this.#recordings = {};
  }

  drawOpaque(pass: GPURenderPassEncoder, output: Output, frameGroup: GPUBindGroup, counts: DrawCounts): void {
    let recording = this.#recordings[output];
    if (recording?.frameGroup !== frameGroup)
      recording = this.#recordings[output] = this.#record(output, frameGroup);
    pass.executeBundles([recording.bundle]);
    pass.setBindGroup(0, frameGroup);
    counts.drawCalls += recording.drawCalls;
    counts.triangles += recording.triangles;
  }

  drawSorted(pass: GPURenderPassEncoder, output: Output, counts: DrawCounts): void {
    const { runs } = this.#sorted;
    if (runs.length === 0) return;
    // Glass shows the blended things behind it, but must not show those in front a second time.
    const end =
      output === 'LINEAR' ? runs.findLastIndex(({ batch }) => batch.has('TRANSMISSION')) + 1 : runs.length;
    drawRuns(pass, this.#sorted, runs.slice(0, end), output, counts);
  }

  dispose(): void {
    this.#opaque.dispose();
    this.#sorted.dispose();
  }

  #sort({ draws: { boxes }, viewpoint: { view } }: Frame): void {
    for (const drawable of this.#seeThrough) {
      const at = drawable.boxAt;
      drawable.depth = view[2] * boxes[at] + view[6] * boxes[at + 1] + view[10] * boxes[at + 2];
    }
    this.#seeThrough.sort((a, b) => a.depth - b.depth);
    this.#sorted.clear();
    for (const drawable of this.#seeThrough)
      this.#sorted.add(drawable, drawable.batch!.pipelines.DISPLAY!.length > 1);
    this.#sorted.upload();
  }

  #record(output: Output, frameGroup: GPUBindGroup): Recording {
    const counts = { drawCalls: 0, triangles: 0 };
    const encoder = this.#gpu.device.createRenderBundleEncoder({
      colorFormats: [colorFormatOf(this.#gpu, output)],
      depthStencilFormat: DEPTH_FORMAT,
      sampleCount: SAMPLE_COUNT,
    });
    encoder.setBindGroup(0, frameGroup);
    drawRuns(encoder, this.#opaque, this.#opaque.runs, output, counts);
    return { bundle: encoder.finish(), frameGroup, ...counts };
  }
}

function drawRuns(encoder: Encoder, list: DrawList, runs: Run[], output: Output, counts: DrawCounts): void {
  if (runs.length > 0) encoder.setVertexBuffer(0, list.buffer);
  for (const { batch, first, count } of runs) {
    for (const pipeline of batch.pipelines[output] ?? []) batch.draw(encoder, pipeline, first, count, counts);
  }
}

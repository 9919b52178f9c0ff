import type { Batch } from '../draws/batch.js';
import { DrawList } from '../draws/draw-list.js';
import type { Drawable } from '../draws/drawable.js';
import { frustumPlanes, touchesFrustum } from '../draws/frustum.js';
import { FrameGroup, FrameLayout } from '../frame-group.js';
import type { Frame } from '../frame.js';
import type { Gpu } from '../gpu.js';

export function castsShadow({ look, geometry }: Drawable): boolean {
  return geometry.data.topology === 'triangles' && !look.style.switches.includes('NO_CAST');
}

/** For an `OutlineWatcher`. The batch still has the switches from before the change. */
export function castsOrDidCast(drawable: Drawable): boolean {
  return castsShadow(drawable) || (drawable.batch!.has('TRIANGLES') && !drawable.batch!.has('NO_CAST'));
}

/** How a caster is drawn into a map: `back` culls its back faces, and null leaves it out. */
export type CasterRule = (drawable: Drawable) => 'none' | 'back' | null;

/** Draws the depth of shadow casters from one point of view, and only when that may have changed. */
export class DepthPass {
  /** Whether the map is behind the scene. */
  stale = true;

  readonly #gpu: Gpu;
  readonly #list: DrawList;
  readonly #group: FrameGroup;
  readonly #planes = new Float64Array(24);
  #matrix = new Float32Array(16);
  #pipelines: (GPURenderPipeline | undefined)[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#list = new DrawList(gpu);
    this.#group = new FrameGroup(gpu);
  }

  aim(viewProjection: ArrayLike<number>): void {
    const matrix = Float32Array.from(viewProjection);
    if (matrix.every((value, i) => value === this.#matrix[i])) return;
    this.#matrix = matrix;
    this.stale = true;
    frustumPlanes(viewProjection, this.#planes);
  }

  /** A caster has been, or now is, in its box. */
  noteChange(boxes: Float32Array, { boxAt, batch }: Drawable): void {
    this.stale ||=
      touchesFrustum(this.#planes, boxes, boxAt) || batch!.style.switches.includes('CUSTOM_VERTEX');
  }

  prepare(frame: Frame, rule: CasterRule): void {
    if (!this.stale) return;
    const { boxes, batches } = frame.draws;
    const list = this.#list;
    list.clear();
    this.#pipelines = [];
    const addRun = (batch: Batch, drawables: Drawable[], cull: GPUCullMode): void => {
      if (drawables.length === 0) return;
      drawables.forEach((drawable, i) => list.add(drawable, i === 0));
      this.#pipelines.push(batch.pipeline(frame, 'DEPTH', cull, []));
    };
    for (const batch of batches.all) {
      const byCull = { none: [] as Drawable[], back: [] as Drawable[] };
      const unbounded = batch.has('CUSTOM_VERTEX');
      for (const drawable of batch.members) {
        if (!castsShadow(drawable)) break;
        const cull = (unbounded || touchesFrustum(this.#planes, boxes, drawable.boxAt)) && rule(drawable);
        if (cull) byCull[cull].push(drawable);
      }
      addRun(batch, byCull.none, 'none');
      addRun(batch, byCull.back, 'back');
    }
  }

  draw(encoder: GPUCommandEncoder, frame: Frame, view: GPUTextureView): void {
    const list = this.#list;
    const uniforms = frame.uniforms.slice();
    const { frames, places, values } = frame.resources;
    uniforms.set(this.#matrix);
    list.upload();
    const pass = encoder.beginRenderPass({
      colorAttachments: [],
      depthStencilAttachment: { view, depthClearValue: 0, depthLoadOp: 'clear', depthStoreOp: 'store' },
    });
    pass.setBindGroup(
      0,
      this.#group.update(uniforms, { ...this.#gpu.shared(FrameLayout).blanks, frames, places, values }),
    );
    pass.setVertexBuffer(0, list.buffer);
    list.runs.forEach(({ batch, first, count }, i) => {
      const pipeline = this.#pipelines[i];
      if (pipeline) batch.draw(pass, pipeline, first, count, frame);
    });
    pass.end();
    this.stale = false;
  }

  dispose(): void {
    this.#list.dispose();
    this.#group.dispose();
  }
}

import { RefCounted } from '../../common/ref-counted.js';
import { Bindings, READ_ONLY_STORAGE } from '../../gpu/bindings.js';
import { BUFFER, STAGE, type Gpu } from '../../gpu/gpu.js';
import { Pipelines } from '../../gpu/pipelines.js';
import { Shader } from '../../gpu/shader.js';
import type { FramePlan } from '../../render/frame/frame-plan.js';
import encodeSrgbWgsl from '../../render/shading/encode-srgb.wgsl?raw';
import { PROJECTED_BYTES, type PlacedSplats } from './placed-splats.js';
import projectWgsl from './project.wgsl?raw';
import projectedWgsl from './projected.wgsl?raw';
import type { SplatData } from './workers/splat-writer.js';

const LABEL = 'splat projection';
/** So many splats, with all their harmonics, fit in one buffer and one dispatch. */
const LOT = 2 ** 21;
const WORKGROUP_SIZE = 64;
/** The length of the struct `Job`, and where its whole numbers begin. */
const JOB_FLOATS = 44;
const JOB_WORDS_AT = 38;

const visibility = STAGE.COMPUTE;
const bindings = new Bindings(LABEL, 0, {
  job: { binding: 0, visibility, buffer: {} },
  splats: { binding: 1, visibility, buffer: READ_ONLY_STORAGE },
  harmonics: { binding: 2, visibility, buffer: READ_ONLY_STORAGE },
  projected: { binding: 3, visibility, buffer: { type: 'storage' } },
});
const PROJECT = new Shader().add({
  key: LABEL,
  source: encodeSrgbWgsl + projectedWgsl + projectWgsl,
  bindings,
});

interface GpuSplats {
  lots: { splats: GPUBuffer; harmonics: GPUBuffer }[];
  dispose(): void;
}

/** The page's splats on the GPU. */
class SplatBuffers extends RefCounted<SplatData, GpuSplats> {
  constructor(gpu: Gpu) {
    super(({ count, words, harmonics }) => {
      const upload = (list: Uint32Array | Int8Array, lot: number): GPUBuffer => {
        const length = (list.length / count) * LOT;
        return gpu.createBufferWith(
          'splats',
          list.subarray(lot * length, (lot + 1) * length),
          BUFFER.STORAGE,
        );
      };
      const lots = Array.from({ length: Math.ceil(count / LOT) }, (_, lot) => ({
        splats: upload(words, lot),
        harmonics: upload(harmonics, lot),
      }));
      return { lots, dispose: () => gpu.destroy(...lots.flatMap((lot) => [lot.splats, lot.harmonics])) };
    });
  }
}

/** Works out each splat's ellipse and colour once for a camera, so that its four corners need not. */
export class Projection {
  buffer?: GPUBuffer;

  readonly #gpu: Gpu;
  readonly #jobs: GPUBuffer[] = [];
  #held: SplatData[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  plan(plan: FramePlan, places: readonly PlacedSplats[], total: number): void {
    const gpu = this.#gpu;
    const pipeline = gpu.shared(Pipelines).compute(LABEL, PROJECT, plan.waits);
    const projected = (this.buffer = gpu.fitBuffer(
      LABEL,
      this.buffer,
      total * PROJECTED_BYTES,
      BUFFER.STORAGE,
    ));
    const dispatches: [GPUBindGroup, count: number][] = [];
    for (const placed of places) {
      const { lots } = gpu.shared(SplatBuffers).acquire(placed.splats);
      lots.forEach((lot, index) => {
        const count = Math.min(placed.count - index * LOT, LOT);
        if (count <= 0) return;
        const job = (this.#jobs[dispatches.length] ??= gpu.createBuffer(
          LABEL,
          JOB_FLOATS * 4,
          BUFFER.UNIFORM,
        ));
        gpu.writeBuffer(job, describeJob(plan, placed, placed.first + index * LOT, count));
        dispatches.push([bindings.createGroup(gpu, { job, ...lot, projected }), count]);
      });
    }
    this.#hold(places.map(({ splats }) => splats));
    plan.add('compute', {
      encode({ encoder }) {
        // A plan is run again while only meshes move, and then all this still holds.
        if (!pipeline || dispatches.length === 0) return;
        const pass = encoder.beginComputePass({ label: LABEL });
        pass.setPipeline(pipeline.handle);
        for (const [group, count] of dispatches.splice(0)) {
          pass.setBindGroup(0, group);
          pass.dispatchWorkgroups(Math.ceil(count / WORKGROUP_SIZE));
        }
        pass.end();
      },
    });
  }

  dispose(): void {
    this.#hold([]);
    this.#gpu.destroy(this.buffer, ...this.#jobs);
  }

  #hold(acquired: SplatData[]): void {
    for (const splats of this.#held) this.#gpu.shared(SplatBuffers).release(splats);
    this.#held = acquired;
  }
}

function describeJob(
  { settings }: FramePlan,
  placed: PlacedSplats,
  first: number,
  count: number,
): Float32Array {
  const { viewpoint, width, height } = settings;
  const { toView, fromView, splats } = placed;
  const eye = viewpoint.camera.type === 'perspective' ? 12 : 8;
  const job = new Float32Array(JOB_FLOATS);
  job.set([...toView, ...viewpoint.projection, ...fromView.subarray(eye, eye + 4), width / 2, height / 2]);
  const harmonicWords = splats.harmonics.length / splats.count / 4;
  new Uint32Array(job.buffer).set(
    [first, count, splats.harmonicCount, harmonicWords, Number(splats.linear ?? 0)],
    JOB_WORDS_AT,
  );
  return job;
}

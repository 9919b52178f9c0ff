import { doubled } from '../../common/doubled.js';
import { BUFFER, type Gpu } from '../../gpu/gpu.js';
import type { Batch } from './batch.js';
import type { Drawable } from './drawable.js';

export interface Run {
  batch: Batch;
  first: number;
  count: number;
}

/** Drawables in the order in which a pass draws them. Neighbours of one batch make one run. */
export class DrawList {
  runs: Run[] = [];
  length = 0;
  /** Vertex buffer 0. There after `upload`, which may replace it. */
  buffer!: GPUBuffer;

  readonly #gpu: Gpu;
  #rows = new Uint32Array(16);

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  clear(): void {
    this.runs = [];
    this.length = 0;
  }

  add({ batch, row }: Pick<Drawable, 'batch' | 'row'>, startsRun = false): void {
    if (this.length === this.#rows.length) this.#rows = doubled(this.#rows);
    const last = this.runs[this.runs.length - 1] as Run | undefined;
    if (last?.batch === batch && !startsRun) last.count++;
    else this.runs.push({ batch: batch!, first: this.length, count: 1 });
    this.#rows[this.length++] = row;
  }

  upload(): void {
    this.buffer = this.#gpu.fitBuffer('draw list', this.buffer, this.#rows.byteLength, BUFFER.VERTEX);
    this.#gpu.writeBuffer(this.buffer, this.#rows.subarray(0, this.length));
  }

  dispose(): void {
    this.#gpu.destroy(this.buffer);
  }
}

import { addPoint, type Box } from '../box.js';
import type { Geometry } from '../geometry.js';
import { BoxTree, finish, type Items, type Steps } from './box-tree.js';

const LEAF_SIZE = 12;
const FEWEST_TRIANGLES = 128;
const SLICE_MILLISECONDS = 8;

class Triangles implements Items {
  readonly count: number;
  readonly positions: Float32Array;
  readonly version: number;
  readonly #indices?: Uint16Array | Uint32Array;

  constructor(geometry: Geometry, positions: Float32Array) {
    this.count = Math.floor(geometry.drawCount / 3);
    this.positions = positions;
    this.version = geometry.version;
    this.#indices = geometry.data.indices;
  }

  grow(box: Box, triangle: number): void {
    const { positions } = this;
    for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++) {
      const at = (this.#indices ? this.#indices[corner] : corner) * 3;
      addPoint(box, positions[at], positions[at + 1], positions[at + 2]);
    }
  }
}

/** The tree over the triangles of one shape, which may be edited or posed anew at any time. */
export class TriangleTree {
  #tree?: BoxTree;
  /** The shape as the last cast found it. */
  #latest?: Triangles;
  /** What is left to do before the tree fits `#latest`. */
  #work?: Steps;
  #timer?: ReturnType<typeof setTimeout>;

  /** The tree for the shape as it is now, or nothing if trying every triangle is better this time. */
  current(geometry: Geometry, positions: Float32Array, patient?: boolean): BoxTree | undefined {
    if (geometry.drawCount < FEWEST_TRIANGLES * 3) return undefined;
    const previous = this.#latest;
    if (previous?.positions !== positions || previous.version !== geometry.version) {
      this.#work = this.#fit((this.#latest = new Triangles(geometry, positions)));
      clearTimeout(this.#timer);
      this.#timer = undefined;
      // Fitting costs more than one plain search, so it waits until a shape is met twice unchanged.
      if (previous) return undefined;
    }
    if (this.#work && !patient) finish(this.#work);
    if (!this.#work) return this.#tree;
    this.#timer ??= setTimeout(this.#workForAWhile);
    return undefined;
  }

  readonly #workForAWhile = (): void => {
    const end = performance.now() + SLICE_MILLISECONDS;
    while (this.#work && performance.now() < end) this.#work.next();
    this.#timer = this.#work && setTimeout(this.#workForAWhile);
  };

  *#fit(triangles: Triangles): Steps {
    const tree = this.#tree;
    const reusable = tree?.items.count === triangles.count;
    if (reusable) {
      tree.items = triangles;
      yield* tree.refit();
    }
    if (!reusable || tree.wornOut) this.#tree = yield* BoxTree.build(triangles, LEAF_SIZE);
    this.#work = undefined;
  }
}

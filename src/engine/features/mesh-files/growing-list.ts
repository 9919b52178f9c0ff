import { doubled } from '../../common/doubled.js';

/** Numbers whose count is not known ahead. */
export class GrowingList<List extends Float32Array | Float64Array | Uint32Array> {
  length = 0;
  #items: List;

  constructor(create: new (length: number) => List) {
    this.#items = new create(16);
  }

  /** A view, which a later `push` may leave behind. */
  get items(): List {
    return this.#items.subarray(0, this.length) as List;
  }

  at(index: number): number {
    return this.#items[index];
  }

  push(value: number): void {
    if (this.length === this.#items.length) this.#items = doubled(this.#items);
    this.#items[this.length++] = value;
  }

  pushAll(values: ArrayLike<number>): void {
    for (let i = 0; i < values.length; i++) this.push(values[i]);
  }
}

/** Numbers whose count is not known ahead. */
export class GrowingList<List extends Float32Array | Float64Array | Uint32Array> {
  length = 0;
  readonly #create: new (length: number) => List;
  #items: List;

  constructor(create: new (length: number) => List) {
    this.#create = create;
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
    if (this.length === this.#items.length) {
      const larger = new this.#create(this.length * 2);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = value;
  }

  pushAll(values: ArrayLike<number>): void {
    for (let i = 0; i < values.length; i++) this.push(values[i]);
  }
}

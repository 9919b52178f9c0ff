const VERTEX_BUFFER = 34962;
const INDEX_BUFFER = 34963;
const FLOAT = 5126;
const UNSIGNED_SHORT = 5123;

const padded = (bytes, fill) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3, fill)]);
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/** Collects binary data, and hands out the indices by which a glTF document refers to it. */
export class GlbWriter {
  #chunks = [];
  #length = 0;
  #tables = { bufferViews: [], accessors: [], images: [], textures: [] };

  /** An accessor of floats, from a list of equally long arrays. */
  floats(rows, target) {
    const columns = rows[0].map((_, column) => rows.map((row) => Math.fround(row[column])));
    return this.#add('accessors', {
      bufferView: this.#view(Buffer.from(Float32Array.from(rows.flat()).buffer), target),
      componentType: FLOAT,
      count: rows.length,
      type: columns.length === 1 ? 'SCALAR' : `VEC${columns.length}`,
      min: columns.map((values) => Math.min(...values)),
      max: columns.map((values) => Math.max(...values)),
    });
  }

  /** A mesh primitive. Each vertex is an object keyed by glTF attribute names. */
  primitive({ vertices, indices }) {
    const accessorOf = (name) =>
      this.floats(
        vertices.map((vertex) => vertex[name]),
        VERTEX_BUFFER,
      );
    return {
      attributes: Object.fromEntries(Object.keys(vertices[0]).map((name) => [name, accessorOf(name)])),
      indices: this.#add('accessors', {
        bufferView: this.#view(Buffer.from(Uint16Array.from(indices).buffer), INDEX_BUFFER),
        componentType: UNSIGNED_SHORT,
        count: indices.length,
        type: 'SCALAR',
      }),
    };
  }

  /** What a material holds to refer to this PNG. */
  texture(png) {
    const source = this.#add('images', { bufferView: this.#view(png), mimeType: 'image/png' });
    return { index: this.#add('textures', { source }) };
  }

  finish(document) {
    const buffers = [{ byteLength: this.#length }];
    const whole = { asset: { version: '2.0' }, ...document, ...this.#tables, buffers };
    const json = padded(Buffer.from(JSON.stringify(whole)), ' ');
    return Buffer.concat([
      ...[Buffer.from('glTF'), words(2, 28 + json.length + this.#length)],
      ...[words(json.length), Buffer.from('JSON'), json],
      ...[words(this.#length), Buffer.from('BIN\0'), ...this.#chunks],
    ]);
  }

  #add(table, entry) {
    return this.#tables[table].push(entry) - 1;
  }

  #view(bytes, target) {
    const byteOffset = this.#length;
    this.#chunks.push(padded(bytes, 0));
    this.#length += this.#chunks.at(-1).length;
    return this.#add('bufferViews', { buffer: 0, byteOffset, byteLength: bytes.length, target });
  }
}

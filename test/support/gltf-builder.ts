import { serve } from './files.js';

const COMPONENT_TYPES = new Map([
  [Int8Array, 5120],
  [Uint8Array, 5121],
  [Int16Array, 5122],
  [Uint16Array, 5123],
  [Uint32Array, 5125],
  [Float32Array, 5126],
]);
const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };
const ATTRIBUTE_TYPES = { POSITION: 'VEC3', NORMAL: 'VEC3', TEXCOORD: 'VEC2' };

/** A square of side 1 about the origin, facing +Z, that shows an image upright. */
export const QUAD = {
  POSITION: [-0.5, -0.5, 0, 0.5, -0.5, 0, 0.5, 0.5, 0, -0.5, 0.5, 0],
  NORMAL: [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1],
  TEXCOORD_0: [0, 1, 1, 1, 1, 0, 0, 0],
};
export const QUAD_INDICES = [0, 1, 2, 0, 2, 3];

const bytesOf = (data) => new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
const padded = (length) => Math.ceil(length / 4) * 4;

export function dataUri(bytes, type = 'application/octet-stream') {
  return `data:${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

/** Wraps JSON and a buffer, as they are, in a GLB. */
export function packGlb(json, binary = new Uint8Array(0)) {
  const text = new TextEncoder().encode(JSON.stringify(json));
  const binaryAt = 20 + padded(text.length);
  const bytes = new Uint8Array(binaryAt + (binary.length && 8 + padded(binary.length)));
  const words = new Uint32Array(bytes.buffer);
  words.set([0x46546c67, 2, bytes.length, padded(text.length), 0x4e4f534a]);
  bytes.fill(32, 20, binaryAt).set(text, 20);
  if (binary.length === 0) return bytes;
  words.set([padded(binary.length), 0x004e4942], binaryAt / 4);
  bytes.set(binary, binaryAt + 8);
  return bytes;
}

/**
 * Builds small glTF files. Methods that add something return its index, and `json` may be edited.
 * Unless scenes are added, there is one, of the nodes that have no parent.
 *
 *     const model = new GltfBuilder();
 *     model.node({ name: 'Lid', mesh: model.quad({ material: model.unlit([1, 0, 0, 1]) }) });
 *     const view = await scene(`<model-3d src="${await model.serve()}"></model-3d>`);
 */
export class GltfBuilder {
  json = { asset: { version: '2.0' } };
  #parts = [];
  #length = 0;

  add(list, item) {
    return (this.json[list] ??= []).push(item) - 1;
  }

  /** Lists an extension as used, or as required too. */
  use(name, required = false) {
    for (const list of required ? ['extensionsUsed', 'extensionsRequired'] : ['extensionsUsed'])
      if (!this.json[list]?.includes(name)) this.add(list, name);
    return this;
  }

  /** Puts a typed array in the buffer, and returns where it lies. */
  range(data) {
    const range = { buffer: 0, byteOffset: this.#length, byteLength: data.byteLength };
    this.#parts.push([bytesOf(data), this.#length]);
    this.#length += padded(data.byteLength);
    return range;
  }

  view(data, extra = {}) {
    return this.add('bufferViews', { ...this.range(data), ...extra });
  }

  /** Plain arrays become floats. A number is taken as an accessor's index already. */
  accessor(values, type = 'SCALAR', extra = {}) {
    if (typeof values === 'number') return values;
    const data = Array.isArray(values) ? new Float32Array(values) : values;
    return this.add('accessors', {
      bufferView: this.view(data),
      componentType: COMPONENT_TYPES.get(data.constructor),
      count: data.length / WIDTHS[type],
      type,
      ...extra,
    });
  }

  /** Attributes, indices and morph targets are arrays or accessors. Other keys are kept as they are. */
  primitive(attributes, { indices, targets, ...rest } = {}) {
    const accessors = (arrays) =>
      Object.fromEntries(
        Object.entries(arrays)
          .filter(([, values]) => values !== undefined)
          .map(([name, values]) => [
            name,
            this.accessor(values, ATTRIBUTE_TYPES[name.split('_')[0]] ?? 'VEC4'),
          ]),
      );
    const primitive = { attributes: accessors(attributes), ...rest };
    if (indices !== undefined)
      primitive.indices = this.accessor(Array.isArray(indices) ? new Uint16Array(indices) : indices);
    if (targets) primitive.targets = targets.map(accessors);
    return primitive;
  }

  /** A mesh of one primitive. */
  mesh(attributes, options) {
    return this.add('meshes', { primitives: [this.primitive(attributes, options)] });
  }

  /** A mesh of `QUAD`, with `attributes` added or replaced. */
  quad({ attributes, ...options } = {}) {
    return this.mesh({ ...QUAD, ...attributes }, { indices: QUAD_INDICES, ...options });
  }

  node(node = {}) {
    return this.add('nodes', node);
  }

  material(material = {}) {
    for (const name of Object.keys(material.extensions ?? {})) this.use(name);
    return this.add('materials', material);
  }

  /** A material that shows just this linear colour, times the texture if there is one. */
  unlit(baseColorFactor = [1, 1, 1, 1], baseColorTexture = undefined, extra = {}) {
    return this.material({
      pbrMetallicRoughness: { baseColorFactor, baseColorTexture },
      extensions: { KHR_materials_unlit: {} },
      ...extra,
    });
  }

  /** From a URI, or from bytes or a blob, which go into the buffer. */
  async image(source) {
    if (typeof source === 'string') return this.add('images', { uri: source });
    const bytes = source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source;
    return this.add('images', { bufferView: this.view(bytes), mimeType: source.type ?? 'image/png' });
  }

  /** Samples the nearest texel unless told otherwise. */
  async texture(source, sampler = { magFilter: 9728, minFilter: 9728 }) {
    return this.add('textures', { source: await this.image(source), sampler: this.add('samplers', sampler) });
  }

  /** Each channel is `{ node, path }` or `{ pointer }`, with `times`, `values` and maybe `interpolation`. */
  animation(name, ...channels) {
    const samplers = channels.map(({ times, values, interpolation, path }) => ({
      input: this.accessor(times),
      output: this.accessor(values, { translation: 'VEC3', scale: 'VEC3', rotation: 'VEC4' }[path]),
      interpolation,
    }));
    const targetOf = ({ node, path, pointer }) => {
      if (!pointer) return { node, path };
      this.use('KHR_animation_pointer');
      return { path: 'pointer', extensions: { KHR_animation_pointer: { pointer } } };
    };
    return this.add('animations', {
      name,
      samplers,
      channels: channels.map((channel, sampler) => ({ sampler, target: targetOf(channel) })),
    });
  }

  /** The buffer's bytes. */
  binary() {
    const bytes = new Uint8Array(this.#length);
    for (const [part, at] of this.#parts) bytes.set(part, at);
    return bytes;
  }

  /** The whole JSON, with the buffer at `uri`. */
  document(uri = undefined) {
    const children = new Set(this.json.nodes?.flatMap((node) => node.children ?? []));
    const roots = [...(this.json.nodes ?? []).keys()].filter((index) => !children.has(index));
    const buffers = [{ byteLength: this.#length, uri }, ...(this.json.buffers?.slice(1) ?? [])];
    return { scenes: [{ nodes: roots }], ...this.json, ...(this.#length > 0 && { buffers }) };
  }

  glb() {
    return packGlb(this.document(), this.binary());
  }

  /** The text of a .gltf; by default with the buffer embedded. */
  gltf(uri = dataUri(this.binary())) {
    return JSON.stringify(this.document(uri), null, 1);
  }

  /** Puts the GLB on the test server, by default under a name that no other model has. */
  serve(name = `${crypto.randomUUID()}/model.glb`, options = {}) {
    return serve(name, this.glb(), options);
  }
}

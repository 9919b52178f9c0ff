import { getOrAdd } from '../../common/get-or-add.js';
import { parseColor, WHITE } from '../../math/color.js';
import { identityMatrix } from '../../math/matrix.js';
import { GrowingList } from '../mesh-files/growing-list.js';
import { Origin } from '../mesh-files/origin.js';
import { excerpt, invalid, isPauseDue, numberOf, type Pause } from '../mesh-files/reading.js';
import { tagsOf, type XmlTag } from './xml-tags.js';

/** A use of an object, by the build or by another object. */
export interface ObjectUse {
  readonly id: string;
  /** The part that has the object, if that is another. */
  readonly path?: string;
  readonly matrix: Float64Array;
}

export interface Triangles {
  readonly vertices: GrowingList<Uint32Array>;
  /** For each corner, its place in the group of properties. */
  readonly properties: GrowingList<Uint32Array>;
}

export interface ModelObject {
  readonly name: string;
  readonly origin: Origin;
  readonly positions: GrowingList<Float32Array>;
  /** By the id of their group of properties. */
  readonly triangles: Map<string, Triangles>;
  readonly components: ObjectUse[];
}

/** Base materials, colours, texture coordinates, or layers of those. */
export interface PropertyGroup {
  readonly tag: XmlTag;
  /** Four for each colour, two for each pair of coordinates, and one, the lowest, for each set of layers. */
  readonly values: GrowingList<Float32Array>;
  readonly names: string[];
}

const GROUPS = new Set(['basematerials', 'colorgroup', 'texture2dgroup', 'multiproperties', 'texture2d']);

/** One .model file of a 3MF package, as it is written. */
export class ModelPart {
  unit = 'millimeter';
  readonly objects = new Map<string, ModelObject>();
  readonly groups = new Map<string, PropertyGroup>();
  readonly build: ObjectUse[] = [];

  #object?: { value: ModelObject; tag: XmlTag };
  #group?: PropertyGroup;

  async parse(xml: string, pause: Pause): Promise<this> {
    let count = 0;
    for (const tag of tagsOf(xml)) {
      if (tag.name === '/model') return this;
      this.#read(tag);
      if (isPauseDue(++count)) await pause();
    }
    throw invalid('its model is cut short: it has no </model>.');
  }

  #read(tag: XmlTag): void {
    const { name, attributes } = tag;
    const id = attributes.get('id') ?? '';
    const [group, object] = [this.#group, this.#object?.value];
    if (name === 'vertex') object?.positions.pushAll(object.origin.shift(numbersOf(tag, 'x', 'y', 'z')));
    else if (name === 'triangle') this.#readTriangle(tag);
    else if (name === 'tex2coord')
      group?.values.pushAll(numbersOf(tag, 'u', 'v').map((part, i) => (i ? 1 - part : part)));
    else if (name === 'multi') group?.values.push(parseInt(attributes.get('pindices') ?? '') || 0);
    else if (name === 'component') object?.components.push(objectUseOf(tag));
    else if (name === 'item') this.build.push(objectUseOf(tag));
    else if (name === 'model') this.unit = attributes.get('unit') ?? this.unit;
    else if (GROUPS.has(name))
      this.groups.set(id, (this.#group = { tag, values: new GrowingList(Float32Array), names: [] }));
    else if (name === 'base' || name === 'color') {
      const written = attributes.get(name === 'base' ? 'displaycolor' : 'color') ?? '';
      group?.values.pushAll((/^#([\da-f]{2}){3,4}$/i.test(written) && parseColor(written)) || WHITE);
      if (name === 'base') group?.names.push(attributes.get('name') ?? '');
    } else if (name === 'object') {
      const value = {
        name: attributes.get('name') ?? '',
        origin: new Origin(),
        positions: new GrowingList(Float32Array),
        triangles: new Map(),
        components: [],
      };
      this.objects.set(id, value);
      this.#object = { value, tag };
    }
  }

  #readTriangle(tag: XmlTag): void {
    if (!this.#object) return;
    const { value: object, tag: objectTag } = this.#object;
    const vertices = numbersOf(tag, 'v1', 'v2', 'v3');
    const wrong = vertices.find(
      (index) => !Number.isInteger(index) || index < 0 || index * 3 >= object.positions.length,
    );
    if (wrong !== undefined)
      throw invalid(`a triangle names vertex ${wrong}, of ${object.positions.length / 3}.`);
    const { attributes } = tag;
    const group = attributes.get('pid') ?? objectTag.attributes.get('pid') ?? '';
    const first = attributes.get('p1') ?? objectTag.attributes.get('pindex');
    const triangles = getOrAdd(object.triangles, group, () => ({
      vertices: new GrowingList(Uint32Array),
      properties: new GrowingList(Uint32Array),
    }));
    triangles.vertices.pushAll(vertices);
    triangles.properties.pushAll(
      [first, attributes.get('p2') ?? first, attributes.get('p3') ?? first].map(Number),
    );
  }
}

function numbersOf({ name, attributes }: XmlTag, ...keys: string[]): number[] {
  return keys.map((key) => {
    const value = numberOf(attributes.get(key) ?? 'none');
    if (!Number.isFinite(value))
      throw invalid(`a <${name}> has ${excerpt(attributes.get(key) ?? '')} as its ${key}.`);
    return value;
  });
}

/** A transform is the three axes and then the origin. */
function objectUseOf({ attributes }: XmlTag): ObjectUse {
  const matrix = identityMatrix();
  const written = attributes.get('transform')?.trim();
  const numbers = written ? written.split(/\s+/).map(numberOf) : [];
  if (written && (numbers.length !== 12 || !numbers.every(Number.isFinite)))
    throw invalid(`the transform ${excerpt(written)} is not twelve numbers.`);
  numbers.forEach((value, i) => (matrix[i + Math.floor(i / 3)] = value));
  return { id: attributes.get('objectid') ?? '', path: attributes.get('path'), matrix };
}

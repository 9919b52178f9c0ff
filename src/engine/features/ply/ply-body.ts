import { GrowingList } from '../mesh-files/growing-list.js';
import {
  excerpt,
  invalid,
  isPauseDue,
  numberOf,
  spellsNonFinite,
  type Pause,
} from '../mesh-files/reading.js';
import type { PlyFile, PlyType } from './ply-header.js';

/** One property of all the rows of an element. */
export interface PlyColumn {
  readonly type: PlyType;
  readonly values: GrowingList<Float64Array>;
  /** For a list: how many values each row has. */
  readonly lengths?: GrowingList<Uint32Array>;
}

export interface PlyRows {
  readonly count: number;
  readonly columns: ReadonlyMap<string, PlyColumn>;
}

/** The elements by name. Properties that are not `wanted` are passed over. */
export async function readBody(file: PlyFile, wanted: RegExp, pause: Pause): Promise<Map<string, PlyRows>> {
  const next = numbersOf(file);
  const elements = new Map<string, PlyRows>();
  for (const { name, count, properties } of file.elements) {
    const columns = new Map<string, PlyColumn>();
    const kept = properties.map(({ name: property, type, lengthType }) => {
      if (!wanted.test(property)) return undefined;
      const column = {
        type,
        values: new GrowingList(Float64Array),
        lengths: lengthType && new GrowingList(Uint32Array),
      };
      columns.set(property, column);
      return column;
    });
    for (let row = 0; row < count; row++) {
      for (let i = 0; i < properties.length; i++) {
        const { type, lengthType } = properties[i];
        const length = lengthType ? next(lengthType) : 1;
        if (!Number.isInteger(length) || length < 0)
          throw invalid(`a list of "${name}" has the length ${length}.`);
        kept[i]?.lengths?.push(length);
        for (let item = 0; item < length; item++) {
          const value = next(type);
          kept[i]?.values.push(value);
        }
      }
      if (isPauseDue(row)) await pause();
    }
    elements.set(name, { count, columns });
  }
  return elements;
}

function numbersOf({ body, littleEndian }: PlyFile): (type: PlyType) => number {
  const cutShort = (): Error =>
    invalid('the file is cut short: it has fewer numbers than its header promises.');
  if (typeof body === 'string') {
    const words = body.matchAll(/\S+/g);
    return () => {
      const word = words.next().value?.[0];
      if (word === undefined) throw cutShort();
      const value = numberOf(word);
      if (Number.isNaN(value) && !spellsNonFinite(word))
        throw invalid(`it has ${excerpt(word)} in place of a number.`);
      return value;
    };
  }
  let at = 0;
  return ({ getter, bytes }) => {
    at += bytes;
    if (at > body.byteLength) throw cutShort();
    return body[getter](at - bytes, littleEndian);
  };
}

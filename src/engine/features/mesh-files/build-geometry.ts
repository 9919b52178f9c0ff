// From triangles whose corners pick each attribute by an index of their own, to vertices that a GPU can share.
import { Geometry, VERTEX_WIDTHS, type GeometryData } from '../../geometry/geometry.js';
import { creasedNormals } from './creased-normals.js';
import { GrowingList } from './growing-list.js';
import { invalid, isPauseDue, type Pause } from './reading.js';

export interface CornerAttribute {
  readonly values: Float32Array;
  /** One for each corner. Without them, the corners take the values in order. */
  readonly indices?: Uint32Array;
}

export interface Corners {
  readonly count: number;
  readonly positions: CornerAttribute;
  readonly normals?: CornerAttribute;
  readonly uvs?: CornerAttribute;
  /** Linear, with alpha. */
  readonly colors?: CornerAttribute;
}

/** The corners at each place: those of place `i` are `corners[starts[i]]` up to `corners[starts[i + 1]]`. */
export interface Places {
  readonly starts: Uint32Array;
  readonly corners: Uint32Array;
}

const NAMES = ['positions', 'normals', 'uvs', 'colors'] as const;
/** How many of a place's vertices a corner is compared with. It keeps the tip of a fan from taking quadratic time. */
const MAX_COMPARED = 8;

/** Corners without normals get smooth ones, except across edges that bend by more than `creaseDegrees`. */
export async function buildGeometry(given: Corners, creaseDegrees: number, pause: Pause): Promise<Geometry> {
  const places = await findPlaces(given, pause);
  const normals = given.normals ?? (await creasedNormals(given.positions, places, creaseDegrees, pause));
  const all = { ...given, normals };
  const attributes = NAMES.flatMap((name) =>
    all[name] ? [{ name, width: VERTEX_WIDTHS[name], ...all[name] }] : [],
  );
  const others = attributes.slice(1);
  const same = (a: number, b: number): boolean =>
    others.every(({ values, indices, width }) => {
      const [first, second] = indices ? [indices[a] * width, indices[b] * width] : [a * width, b * width];
      for (let i = 0; first !== second && i < width; i++)
        if (values[first + i] !== values[second + i]) return false;
      return true;
    });

  const indices = new Uint32Array(given.count);
  /** The corner that each vertex is taken from. */
  const sources = new GrowingList(Uint32Array);
  for (let place = 0; place + 1 < places.starts.length; place++) {
    const first = sources.length;
    for (let at = places.starts[place]; at < places.starts[place + 1]; at++) {
      const corner = places.corners[at];
      let vertex = Math.max(first, sources.length - MAX_COMPARED);
      while (vertex < sources.length && !same(corner, sources.at(vertex))) vertex++;
      if (vertex === sources.length) sources.push(corner);
      indices[corner] = vertex;
    }
    if (isPauseDue(place)) await pause();
  }

  const data: GeometryData = { topology: 'triangles', positions: given.positions.values, indices };
  for (const { name, width, ...attribute } of attributes) {
    data[name] = gather(attribute, width, sources.items);
    await pause();
  }
  return new Geometry(data);
}

/** A file's vertices as points. A depth camera writes "nan" where it has seen nothing. */
export function buildPoints(positions: Float32Array, colors: Float32Array | undefined): Geometry {
  const isSeen = (point: number): boolean =>
    Number.isFinite(positions[point * 3] + positions[point * 3 + 1] + positions[point * 3 + 2]);
  const seen = new Uint32Array(positions.length / 3).map((_, point) => point).filter(isSeen);
  return new Geometry({
    topology: 'points',
    positions: gather({ values: positions }, 3, seen),
    colors: colors && gather({ values: colors }, 4, seen),
  });
}

/** The values of some corners. */
export function gather(
  { values, indices }: CornerAttribute,
  width: number,
  corners: Uint32Array,
): Float32Array {
  const gathered = new Float32Array(corners.length * width);
  for (let i = 0; i < corners.length; i++) {
    const from = (indices ? indices[corners[i]] : corners[i]) * width;
    for (let part = 0; part < width; part++) gathered[i * width + part] = values[from + part];
  }
  return gathered;
}

/** By a hash table on the positions' bits, since many files repeat a vertex for each of its faces. */
async function findPlaces({ count, positions: { values, indices } }: Corners, pause: Pause): Promise<Places> {
  const bits = new Int32Array(values.buffer, values.byteOffset, values.length);
  const mask = 2 ** Math.ceil(Math.log2(count * 1.5 + 1)) - 1;
  /** One more than the first corner at a place. */
  const table = new Uint32Array(mask + 1);
  const placeOf = new Uint32Array(count);
  const offsetOf = (corner: number): number => (indices ? indices[corner] : corner) * 3;
  let placeCount = 0;
  for (let corner = 0; corner < count; corner++) {
    const at = offsetOf(corner);
    if (!Number.isFinite(values[at] + values[at + 1] + values[at + 2]))
      throw invalid(`vertex ${at / 3} has a position that is not finite.`);
    let slot = 0;
    // A zero counts without its sign.
    for (let i = 0; i < 3; i++)
      slot = Math.imul(slot ^ (slot >>> 15) ^ (values[at + i] && bits[at + i]), 0x9e3779b1);
    for (slot ^= slot >>> 15; table[(slot &= mask)]; slot++) {
      const other = offsetOf(table[slot] - 1);
      if (
        values[at] === values[other] &&
        values[at + 1] === values[other + 1] &&
        values[at + 2] === values[other + 2]
      )
        break;
    }
    placeOf[corner] = table[slot] ? placeOf[table[slot] - 1] : placeCount++;
    table[slot] ||= corner + 1;
    if (isPauseDue(corner)) await pause();
  }
  const starts = new Uint32Array(placeCount + 1);
  for (let corner = 0; corner < count; corner++) starts[placeOf[corner]]++;
  for (let place = 1; place <= placeCount; place++) starts[place] += starts[place - 1];
  const corners = new Uint32Array(count);
  for (let corner = count - 1; corner >= 0; corner--) corners[--starts[placeOf[corner]]] = corner;
  return { starts, corners };
}

import type { GeometryData, Topology } from '../../../geometry/geometry.js';
import { checkWidth, type Elements } from './accessors.js';
import { invalid, quote } from './json.js';
import type { Reader } from './reader.js';

type Indices = NonNullable<GeometryData['indices']>;
type Shape = Pick<GeometryData, 'topology' | 'indices'>;

interface Mode {
  topology: Topology;
  /** How many vertices are drawn, given how many are listed. Those of an unfinished shape are not. */
  drawn(listed: number): number;
  /** The place in the list of the `i`th vertex drawn, if that is not `i`. */
  source?(i: number, listed: number): number;
  /** For strips, loops and fans: how to draw each run between restart values, so that the runs stay apart. */
  restarted?: Mode;
}

const threeForEachAfterTwo = (listed: number): number => Math.max(listed - 2, 0) * 3;

const STRIP_AS_LINES: Mode = {
  topology: 'lines',
  drawn: (listed) => Math.max(listed - 1, 0) * 2,
  source: (i) => Math.ceil(i / 2),
};
const LOOP_AS_LINES: Mode = {
  topology: 'lines',
  drawn: (listed) => (listed > 1 ? listed * 2 : 0),
  source: (i, listed) => Math.ceil(i / 2) % listed,
};
const TRIANGLE_STRIP: Mode = {
  topology: 'triangles',
  drawn: threeForEachAfterTwo,
  source(i) {
    const triangle = Math.floor(i / 3);
    return triangle + (triangle % 2 ? (3 - (i % 3)) % 3 : i % 3);
  },
};
const TRIANGLE_FAN: Mode = {
  topology: 'triangles',
  drawn: threeForEachAfterTwo,
  source: (i) => (i % 3 === 2 ? 0 : Math.floor(i / 3) + 1 + (i % 3)),
};

/** By glTF's number for the mode. The orders are those of section 3.7.2.1, which keep the winding. */
const MODES: readonly Mode[] = [
  { topology: 'points', drawn: (listed) => listed },
  { topology: 'lines', drawn: (listed) => listed - (listed % 2) },
  {
    topology: 'line-strip',
    drawn: (listed) => (listed > 1 ? listed + 1 : 0),
    source: (i, n) => i % n,
    restarted: LOOP_AS_LINES,
  },
  { topology: 'line-strip', drawn: (listed) => (listed > 1 ? listed : 0), restarted: STRIP_AS_LINES },
  { topology: 'triangles', drawn: (listed) => listed - (listed % 3) },
  { ...TRIANGLE_STRIP, restarted: TRIANGLE_STRIP },
  { ...TRIANGLE_FAN, restarted: TRIANGLE_FAN },
];

/** The largest 16-bit index would restart a strip. */
export function allocateIndices(reader: Reader, length: number, vertexCount: number): Indices {
  return reader.allocate<Indices>(vertexCount > 0xffff ? Uint32Array : Uint16Array, length);
}

async function checkIndices(
  reader: Reader,
  listed: Elements,
  vertexCount: number,
  what: string,
  restart?: number,
): Promise<void> {
  const { values } = listed;
  checkWidth(listed, [1], `the indices of ${what}`);
  if (values instanceof Float32Array) throw invalid(`the indices of ${what} are not whole numbers.`);
  await reader.inParts(values.length, (from, to) => {
    for (let i = from; i < to; i++) {
      if ((values[i] >= vertexCount || values[i] < 0) && values[i] !== restart)
        throw invalid(`index ${values[i]} of ${what} is out of range: it has ${vertexCount} vertices.`);
    }
  });
}

/**
 * The value that ends one strip and starts the next, if the list holds it: the largest of its type. Core
 * glTF forbids it, and some exporters mean a vertex by it, so it names a vertex wherever there is one with that number.
 */
function restartIn({ values }: Elements, vertexCount: number): number | undefined {
  const largest = 2 ** (8 * values.BYTES_PER_ELEMENT) - 1;
  return largest >= vertexCount && values.includes(largest) ? largest : undefined;
}

/** Visits the runs between restart values, with pauses. */
async function forEachRun(
  reader: Reader,
  { values }: Elements,
  restart: number,
  visit: (start: number, count: number) => void,
): Promise<void> {
  let start = 0;
  await reader.inParts(values.length + 1, (from, to) => {
    for (let end = from; end < to; end++) {
      if (end < values.length && values[end] !== restart) continue;
      visit(start, end - start);
      start = end + 1;
    }
  });
}

async function joinRuns(
  reader: Reader,
  { topology, drawn, source }: Mode,
  listed: Elements,
  restart: number,
  vertexCount: number,
): Promise<Shape | undefined> {
  let length = 0;
  await forEachRun(reader, listed, restart, (_start, count) => (length += drawn(count)));
  reader.budget.spend('indices', length);
  if (length === 0) return undefined;
  const indices = allocateIndices(reader, length, vertexCount);
  let at = 0;
  await forEachRun(reader, listed, restart, (start, count) => {
    for (let i = 0, end = drawn(count); i < end; i++)
      indices[at++] = listed.values[start + source!(i, count)];
  });
  return { topology, indices };
}

/** Turns any of glTF's seven modes into one of the four topologies. Undefined if nothing is drawn. */
export async function readTopology(
  reader: Reader,
  modeNumber: number,
  listed: Elements | undefined,
  vertexCount: number,
  what: string,
): Promise<Shape | undefined> {
  if (!Number.isInteger(modeNumber) || !MODES[modeNumber])
    throw invalid(`${what} has the unknown mode ${quote(modeNumber)}.`);
  const { topology, drawn, source, restarted } = MODES[modeNumber];
  const restart = restarted && listed && restartIn(listed, vertexCount);
  if (restart) {
    await checkIndices(reader, listed, vertexCount, what, restart);
    return joinRuns(reader, restarted, listed, restart, vertexCount);
  }
  const values = listed?.values;
  const count = values?.length ?? vertexCount;
  const length = drawn(count);
  reader.budget.spend('indices', length);
  if (listed) await checkIndices(reader, listed, vertexCount, what);
  if (length === 0) return undefined;
  if (!source && length === count) {
    if (!values) return { topology };
    if (values instanceof Uint32Array || (values instanceof Uint16Array && vertexCount <= 0xffff))
      return { topology, indices: values };
  }
  const indices = allocateIndices(reader, length, vertexCount);
  await reader.inParts(length, (from, to) => {
    for (let i = from; i < to; i++) {
      const place = source ? source(i, count) : i;
      indices[i] = values ? values[place] : place;
    }
  });
  return { topology, indices };
}

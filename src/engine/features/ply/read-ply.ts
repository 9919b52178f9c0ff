import type { Download } from '../../assets/download.js';
import { readUri } from '../../assets/uris.js';
import type { Geometry } from '../../geometry/geometry.js';
import { srgbToLinear } from '../../math/color.js';
import { anchorNear, toTriple } from '../../math/math.js';
import { buildGeometry, buildPoints, type CornerAttribute } from '../mesh-files/build-geometry.js';
import { USUAL_CREASE } from '../mesh-files/creased-normals.js';
import { GrowingList } from '../mesh-files/growing-list.js';
import { ModelBuilder } from '../mesh-files/model-builder.js';
import { triangulate } from '../mesh-files/polygons.js';
import { invalid, isPauseDue, type Pause } from '../mesh-files/reading.js';
import type { ReadOptions } from '../models/model-format.js';
import type { Model } from '../models/model.js';
import { readBody, type PlyColumn, type PlyRows } from './ply-body.js';
import { openPly } from './ply-header.js';

const WANTED =
  /^(n?[xyz]|[rgbstuv]|(diffuse_)?(red|green|blue)|alpha|texture_[uv]|texcoord|vertex_ind(ex|ices))$/;

/** Reads PLY as a mesh or, if it has no faces, as points. */
export async function read(
  url: string,
  { bytes, url: base }: Download,
  options: ReadOptions,
): Promise<Model> {
  const builder = new ModelBuilder(url, options);
  const file = openPly(bytes, invalid);
  const elements = await readBody(file, WANTED, builder.pause);
  const [vertices, listed, strips] = ['vertex', 'face', 'tristrips'].map((name) => elements.get(name));
  const faces = strips && !listed?.count ? facesOfStrips(strips) : listed;
  const place = vertices && find(vertices, 'x y z');
  if (!vertices || !place) throw invalid('it has no vertices with x, y and z.');
  // A survey's coordinates are too large for floats.
  const origin = toTriple(place.map(({ values }) => anchorNear(values.items.find(Number.isFinite) ?? 0)));
  const positions = interleave(place, (value, i) => value - origin[i]);
  const lists = faces && indicesOf(faces);
  const geometry =
    faces?.count && lists?.lengths
      ? await meshOf(positions, vertices, faces, lists, builder.pause)
      : buildPoints(positions, colorsOf(vertices));

  const image = file.comments.map((comment) => /^TextureFile\s+(.+)/i.exec(comment)?.[1]).find(Boolean);
  const colorMap =
    image && geometry.data.uvs && builder.images.declare(image, (loading) => readUri(image, base, loading));
  const material = colorMap ? builder.addMaterial('texture', { colorMap }) : undefined;
  builder.addNode({ translation: origin, mesh: builder.meshOf([{ geometry, material }]) });
  return builder.finish('y');
}

/** The first of these sets of properties that the rows have whole. */
function find({ columns }: PlyRows, ...sets: string[]): PlyColumn[] | undefined {
  const found = sets.map((names) => names.split(' ').map((name) => columns.get(name)));
  return found.find((set): set is PlyColumn[] => set.every((column) => column && !column.lengths));
}

function interleave(
  columns: PlyColumn[],
  convert: (value: number, part: number) => number,
  width = columns.length,
): Float32Array {
  const values = new Float32Array(columns[0].values.length * width).fill(1);
  columns.forEach((column, part) =>
    column.values.items.forEach((value, row) => (values[row * width + part] = convert(value, part))),
  );
  return values;
}

/** Alpha is passed over: scanners fill it with zeros, or with a measure of their own. */
function colorsOf(rows: PlyRows): Float32Array | undefined {
  const columns = find(rows, 'red green blue', 'diffuse_red diffuse_green diffuse_blue', 'r g b');
  if (!columns) return undefined;
  const exceeds = (limit: number): boolean =>
    columns.some(({ values }) => values.items.some((value) => value > limit));
  const white = exceeds(255) ? 65_535 : !columns[0].type.getter.includes('Float') || exceeds(2) ? 255 : 1;
  return interleave(columns, (value) => srgbToLinear(Math.max(value / white || 0, 0)), 4);
}

const indicesOf = ({ columns }: PlyRows): PlyColumn | undefined =>
  columns.get('vertex_indices') ?? columns.get('vertex_index');

/** A strip ends with its row, or at a −1. */
function facesOfStrips(strips: PlyRows): PlyRows | undefined {
  const lists = indicesOf(strips);
  if (!lists?.lengths) return undefined;
  const [values, lengths] = [new GrowingList(Float64Array), new GrowingList(Uint32Array)];
  let at = 0;
  for (const length of lists.lengths.items) {
    for (let start = at, end = at + length; at < end; at++) {
      if (lists.values.at(at) === -1) start = at + 1;
      if (at - start < 2) continue;
      const [a, b, c] = [2, 1, 0].map((back) => lists.values.at(at - back));
      if (a === b || b === c || a === c) continue;
      values.pushAll((at - start) % 2 ? [b, a, c] : [a, b, c]);
      lengths.push(3);
    }
  }
  return { count: lengths.length, columns: new Map([['vertex_indices', { ...lists, values, lengths }]]) };
}

async function meshOf(
  positions: Float32Array,
  vertices: PlyRows,
  faces: PlyRows,
  lists: PlyColumn,
  pause: Pause,
): Promise<Geometry> {
  const listed = lists.values.items;
  const wrong = listed.find((index) => !Number.isInteger(index) || index < 0 || index >= vertices.count);
  if (wrong !== undefined) throw invalid(`a face names vertex ${wrong}, of ${vertices.count}.`);
  // For each corner of the triangles: its place in the lists, and its face.
  const [places, faceOf] = [new GrowingList(Uint32Array), new GrowingList(Uint32Array)];
  for (let face = 0, start = 0; face < faces.count; start += lists.lengths!.at(face++)) {
    const polygon = [...listed.subarray(start, start + lists.lengths!.at(face))];
    for (const corner of triangulate(polygon, (index) => positions[index])) {
      places.push(start + corner);
      faceOf.push(face);
    }
    if (isPauseDue(face)) await pause();
  }
  const indices = places.items.map((place) => listed[place]);
  const byVertex = (values: Float32Array | undefined): CornerAttribute | undefined =>
    values && { values, indices };
  const turnV = (value: number, part: number): number => (part % 2 ? 1 - value : value) || 0;

  const [normals, uvs] = [find(vertices, 'nx ny nz'), find(vertices, 's t', 'u v', 'texture_u texture_v')];
  const hasNormals = normals?.[0].values.items.every(
    (x, i) => Math.hypot(x, normals[1].values.at(i), normals[2].values.at(i)) > 0,
  );
  const faceUvs = faces.columns.get('texcoord')?.values;
  const faceColors = colorsOf(faces);
  const corners = {
    count: indices.length,
    positions: { values: positions, indices },
    normals: byVertex(hasNormals ? interleave(normals!, (value) => value) : undefined),
    uvs:
      faceUvs?.length === listed.length * 2
        ? { values: Float32Array.from(faceUvs.items, turnV), indices: places.items }
        : byVertex(uvs && interleave(uvs, turnV)),
    colors: byVertex(colorsOf(vertices)) ?? (faceColors && { values: faceColors, indices: faceOf.items }),
  };
  return buildGeometry(corners, USUAL_CREASE, pause);
}

import { decodeText } from '../../assets/decode-text.js';
import type { Download } from '../../assets/download.js';
import { latin1 } from '../../assets/signatures.js';
import { srgbToLinear } from '../../math/color.js';
import type { Triple } from '../../math/math.js';
import { buildGeometry, type CornerAttribute } from '../mesh-files/build-geometry.js';
import { USUAL_CREASE } from '../mesh-files/creased-normals.js';
import { GrowingList } from '../mesh-files/growing-list.js';
import { ModelBuilder } from '../mesh-files/model-builder.js';
import { Origin } from '../mesh-files/origin.js';
import { excerpt, invalid, isPauseDue, linesOf, numberOf } from '../mesh-files/reading.js';
import type { ReadOptions } from '../models/model-format.js';
import type { Model } from '../models/model.js';

const HEADER_BYTES = 84;
const FACET_BYTES = 50;
const COLOR_FLAG = 0x8000;
const BEFORE_KEYWORD = /\s(?=(?:facet|outer|vertex|endloop|endfacet|endsolid|solid)(?:\s|$))/i;

/** Reads STL, text or binary. The file's normals are often zero or wrong, so they are not used. */
export async function read(url: string, { bytes }: Download, options: ReadOptions): Promise<Model> {
  const builder = new ModelBuilder(url, options);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length < HEADER_BYTES ? 0 : view.getUint32(80, true);
  // Many binary files begin with "solid" too.
  const words = latin1(bytes, 0, 1024).replaceAll('\0', '');
  const isText =
    HEADER_BYTES + count * FACET_BYTES !== bytes.length &&
    /solid[^]*\b(facet\s+normal|vertex\s+[-+.\d]+|endsolid)\b/i.test(words);
  if (isText) return builder.finish('z', await readText(decodeText(bytes), builder));
  // A writer that streams may never go back to fill in the count.
  const room = Math.max(Math.floor((bytes.length - HEADER_BYTES) / FACET_BYTES), 0);
  await readBinary(view, count || room, builder);
  return builder.finish('z');
}

async function addSolid(
  builder: ModelBuilder,
  name: string,
  values: Float32Array,
  colors?: CornerAttribute,
): Promise<void> {
  const geometry = await buildGeometry(
    { count: values.length / 3, positions: { values }, colors },
    USUAL_CREASE,
    builder.pause,
  );
  builder.addNode({ name, mesh: builder.meshOf([{ geometry }]) });
}

/** Most files have a statement to a line, but any white space may part them. */
function* statementsOf(text: string): Generator<[statement: string, lineNumber: number]> {
  for (const [line, number] of linesOf(text)) {
    // A name may have keywords in it.
    const isName = /^(end)?solid\s/i.test(line) && !/\sfacet\s+normal\s/i.test(line);
    for (const statement of isName ? [line] : line.split(BEFORE_KEYWORD)) yield [statement.trim(), number];
  }
}

/** Returns the offset that it has subtracted from the positions. */
async function readText(text: string, builder: ModelBuilder): Promise<Triple | undefined> {
  const origin = new Origin();
  let solid: { name: string; positions: GrowingList<Float32Array> } | undefined;
  const endSolid = async (): Promise<void> => {
    if (solid) await addSolid(builder, solid.name, solid.positions.items);
    solid = undefined;
  };
  for (const [line, number] of statementsOf(text)) {
    const [keyword, ...words] = line.toLowerCase().split(/\s+/);
    if (keyword === 'solid' || keyword === 'endsolid') await endSolid();
    if (keyword === 'solid')
      solid = { name: line.slice(keyword.length).trim(), positions: new GrowingList(Float32Array) };
    if (keyword === 'endloop' && solid && solid.positions.length % 9 !== 0)
      throw invalid(`the facet that ends in line ${number} is no triangle.`);
    if (keyword !== 'vertex' || !solid) continue;
    const point = words.map(numberOf);
    if (point.length !== 3 || point.some(Number.isNaN))
      throw invalid(`line ${number} is damaged or cut short: ${excerpt(line)}.`);
    solid.positions.pushAll(origin.shift(point));
    if (isPauseDue(solid.positions.length)) await builder.pause();
  }
  if (solid) throw invalid('the file is cut short: it has no "endsolid".');
  return origin.translation;
}

async function readBinary(view: DataView, count: number, builder: ModelBuilder): Promise<void> {
  if (HEADER_BYTES + count * FACET_BYTES > view.byteLength)
    throw invalid(`the file is cut short, or is no STL: it is too small for ${count} triangles.`);
  const positions = new Float32Array(count * 9);
  for (let facet = 0; facet < count; facet++) {
    const at = HEADER_BYTES + facet * FACET_BYTES + 12;
    for (let i = 0; i < 9; i++) positions[facet * 9 + i] = view.getFloat32(at + i * 4, true);
    if (isPauseDue(facet)) await builder.pause();
  }
  await addSolid(builder, '', positions, readColors(view, count));
}

/**
 * Five bits each, in a facet's last two bytes. Materialise gives a colour for the whole in the header, has
 * red lowest, and sets the top bit for "none". VisCAM and SolidView have blue lowest, and set it for "one".
 */
function readColors(view: DataView, count: number): CornerAttribute | undefined {
  const header = new Uint8Array(view.buffer, view.byteOffset, HEADER_BYTES);
  const wholeAt = latin1(header, 0, 76).indexOf('COLOR=');
  const materialise = wholeAt >= 0;
  const wordOf = (facet: number): number =>
    view.getUint16(HEADER_BYTES + (facet + 1) * FACET_BYTES - 2, true);
  const words = new Uint32Array(count).map((_, facet) => wordOf(facet));
  // Most writers leave those bytes zero, whatever their header says.
  const usesWords = words.some((word) => (materialise ? word : word & COLOR_FLAG));
  if (!usesWords && !materialise) return undefined;

  const values = new Float32Array((COLOR_FLAG + 1) * 4).fill(1);
  for (let i = 0; i < 3; i++) {
    const shift = 5 * (materialise ? i : 2 - i);
    for (let word = 0; word < COLOR_FLAG; word++)
      values[word * 4 + i] = srgbToLinear(((word >> shift) & 31) / 31);
    values[COLOR_FLAG * 4 + i] = materialise ? srgbToLinear(header[wholeAt + 6 + i] / 255) : 0.6;
  }
  const colorOf = (word: number): number =>
    usesWords && word < COLOR_FLAG === materialise ? word % COLOR_FLAG : COLOR_FLAG;
  return {
    values,
    indices: new Uint32Array(count * 3).map((_, corner) => colorOf(words[Math.floor(corner / 3)])),
  };
}

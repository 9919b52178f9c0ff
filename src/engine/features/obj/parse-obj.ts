import { getOrAdd } from '../../common/get-or-add.js';
import { GrowingList } from '../mesh-files/growing-list.js';
import { Origin } from '../mesh-files/origin.js';
import { triangulate } from '../mesh-files/polygons.js';
import {
  excerpt,
  invalid,
  isPauseDue,
  linesOf,
  numberOf,
  spellsNonFinite,
  type Pause,
} from '../mesh-files/reading.js';

/** What one group draws with one material. */
export class Surface {
  readonly material: string;
  readonly smooth: boolean;
  /** For each corner of its triangles. The normals fall short if some corner has none. */
  readonly positions = new GrowingList(Uint32Array);
  readonly uvs = new GrowingList(Uint32Array);
  readonly normals = new GrowingList(Uint32Array);
  readonly lines = new GrowingList(Uint32Array);
  readonly points = new GrowingList(Uint32Array);
  hasUvs = false;

  constructor(material: string, smooth: boolean) {
    this.material = material;
    this.smooth = smooth;
  }
}

/** An OBJ file, as it is written. */
export class ObjFile {
  readonly origin = new Origin();
  readonly positions = new GrowingList(Float32Array);
  /** Four for each position, once one has had a colour. They are NaN where the file gives none. */
  readonly colors = new GrowingList(Float32Array);
  readonly uvs = new GrowingList(Float32Array);
  readonly normals = new GrowingList(Float32Array);
  /** What follows each `mtllib`. */
  readonly libraries = new Set<string>();
  /** By object, by group, and by material and smoothness. */
  readonly objects = new Map<string, Map<string, Map<string, Surface>>>();

  #object = '';
  #group = '';
  #material = '';
  #smooth = false;
  #surface?: Surface;

  async parse(text: string, pause: Pause): Promise<void> {
    let count = 0;
    for (const [line, number] of linesOf(text)) {
      const [written, ...words] = line.split(/\s+/);
      const problem = this.#readLine(written.toLowerCase(), words, line.slice(written.length).trim());
      if (problem) throw invalid(`line ${number} ${problem}: ${excerpt(line)}.`);
      if (isPauseDue(++count)) await pause();
    }
  }

  /** Returns what is wrong with the line. */
  #readLine(keyword: string, words: string[], rest: string): string | undefined {
    if (keyword === 'v' || keyword === 'vt' || keyword === 'vn') return this.#readVertex(keyword, words);
    if (keyword === 'f' || keyword === 'l' || keyword === 'p') return this.#readElement(keyword, words);
    if (keyword === 'mtllib') this.libraries.add(rest);
    else if (keyword === 'usemtl') this.#material = rest;
    else if (keyword === 's') this.#smooth = !/^(off|0|)$/i.test(rest);
    else if (keyword === 'g') this.#group = rest;
    else if (keyword === 'o') [this.#object, this.#group] = [rest, ''];
    this.#surface = undefined;
    return undefined;
  }

  #readVertex(keyword: string, words: string[]): string | undefined {
    const numbers = words.map(numberOf);
    const isDamaged = (word: string, i: number): boolean =>
      Number.isNaN(numbers[i]) && !spellsNonFinite(word);
    if (numbers.length < (keyword === 'vt' ? 1 : 3) || (keyword === 'v' && words.some(isDamaged)))
      return 'is damaged or cut short';
    // Exporters write "nan" for the normals and texture coordinates of faces with no area.
    if (keyword === 'vt') this.uvs.pushAll([numbers[0] || 0, 1 - (numbers[1] || 0)]);
    else if (keyword === 'vn')
      this.normals.pushAll(numbers.slice(0, 3).map((part) => part / Math.hypot(...numbers) || 0));
    else {
      this.positions.pushAll(this.origin.shift(numbers.slice(0, 3)));
      if (numbers.length < 6 && this.colors.length === 0) return undefined;
      const start = (this.positions.length / 3 - 1) * 4;
      while (this.colors.length < start) this.colors.push(NaN);
      this.colors.pushAll([...[3, 4, 5].map((i) => (Number.isFinite(numbers[i]) ? numbers[i] : NaN)), 1]);
    }
    return undefined;
  }

  #readElement(keyword: string, words: string[]): string | undefined {
    const counts = [this.positions.length / 3, this.uvs.length / 2, this.normals.length / 3];
    // Each is a position, and perhaps texture coordinates and a normal. Below zero they count back.
    const corners = words.map((word) =>
      word
        .split('/', 3)
        .map((part, i) =>
          part === '' ? -1 : Number(part) < 0 ? counts[i] + Number(part) : Number(part) - 1,
        ),
    );
    const has = (corner: number[], i: number): boolean =>
      Number.isInteger(corner[i]) && corner[i] >= 0 && corner[i] < counts[i];
    if (!corners.every((corner) => has(corner, 0)))
      return `names a vertex that is not among the ${counts[0]} so far`;
    const surface = (this.#surface ??= this.#findSurface());
    const positions = corners.map(([position]) => position);
    if (!positions.every((index) => this.#isFinite(index)))
      return 'names a vertex whose position is not finite';
    if (keyword === 'p') surface.points.pushAll(positions);
    for (let i = 1; keyword === 'l' && i < positions.length; i++)
      surface.lines.pushAll(positions.slice(i - 1, i + 1));
    if (keyword !== 'f') return undefined;
    for (const place of triangulate(positions, (index) => this.positions.at(index))) {
      const corner = corners[place];
      surface.positions.push(corner[0]);
      surface.uvs.push(has(corner, 1) ? corner[1] : 0);
      surface.hasUvs ||= has(corner, 1);
      const normalAt = corner[2] * 3;
      if (has(corner, 2) && [0, 1, 2].some((i) => this.normals.at(normalAt + i)))
        surface.normals.push(corner[2]);
    }
    return undefined;
  }

  #isFinite(vertex: number): boolean {
    const { positions } = this;
    return Number.isFinite(
      positions.at(vertex * 3) + positions.at(vertex * 3 + 1) + positions.at(vertex * 3 + 2),
    );
  }

  #findSurface(): Surface {
    const groups = getOrAdd(this.objects, this.#object, () => new Map<string, Map<string, Surface>>());
    const surfaces = getOrAdd(groups, this.#group, () => new Map<string, Surface>());
    return getOrAdd(
      surfaces,
      `${this.#smooth} ${this.#material}`,
      () => new Surface(this.#material, this.#smooth),
    );
  }
}

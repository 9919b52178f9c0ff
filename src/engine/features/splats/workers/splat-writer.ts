// The form in which splats are kept, in memory and on the GPU. project.wgsl and cast-at-splats.ts read it.
//
// | word | holds                                                                                    |
// | 0–2  | the centre                                                                               |
// | 3    | the largest of its three standard deviations                                             |
// | 4    | the rotation: a quaternion's three smallest parts in 10 bits each, and which is left out |
// | 5    | each deviation, by how many hundredths its logarithm is below the largest's, in 10 bits  |
// | 6    | red and green, from −4 to 4 in 16 bits each                                              |
// | 7    | blue; the opacity in 8 bits; and the scale of its harmonics, in 64ths, in 8              |
import { DecodeError } from '../../../assets/decoders/workers/serve.js';
import { measureBulk } from './bulk.js';

/** Splats as a worker hands them over. */
export interface SplatData {
  readonly count: number;
  /** Eight words for each. */
  readonly words: Uint32Array<ArrayBuffer>;
  /** How many harmonics each has besides its colour: 0, 3, 8 or 15. */
  readonly harmonicCount: number;
  /** For each, red, green and blue of each harmonic, padded to whole words. */
  readonly harmonics: Int8Array<ArrayBuffer>;
  /** Around most of them, and around all. */
  readonly bulk: Float64Array;
  readonly box: Float64Array;
  /** Its colours are linear light, and not sRGB. */
  readonly linear?: boolean;
}

const MAX_SPLATS = 2 ** 24;
/** The value of the spherical harmonic of degree 0. */
export const SH_0 = 0.28209479177387814;

const HARMONIC_COUNTS = [15, 8, 3, 0];

export const invalid = (message: string): DecodeError => new DecodeError('format', message);
export const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

export function checkCount(count: number): void {
  if (!Number.isInteger(count) || count < 0) throw invalid(`it gives ${count} as its number of splats.`);
  if (count > MAX_SPLATS)
    throw new DecodeError(
      'limit',
      `it has more than the limit of ${MAX_SPLATS.toLocaleString('en')} splats.`,
    );
}

/** A reader fills the public arrays, and calls `add`, once for each splat. */
export class SplatWriter {
  readonly position = new Float64Array(3);
  /** The natural logarithms of the standard deviations. */
  readonly logScale = new Float64Array(3);
  /** x, y, z and w, of any length. */
  readonly rotation = new Float64Array(4);
  /** Red, green, blue and opacity, from 0 to 1. The harmonics may bring back a colour that lies outside. */
  readonly color = new Float64Array(4);
  /** Red, green and blue of each. */
  readonly harmonics: Float64Array;
  /** Those that are kept: degrees above the third are not. */
  readonly harmonicCount: number;

  readonly #words: Uint32Array<ArrayBuffer>;
  readonly #floats: Float32Array;
  readonly #harmonics: Int8Array<ArrayBuffer>;
  readonly #harmonicBytes: number;
  #count = 0;

  /** The reader must have checked that the file is long enough for `count`. */
  constructor(count: number, harmonicsInFile: number) {
    checkCount(count);
    this.harmonicCount = HARMONIC_COUNTS.find((each) => each <= harmonicsInFile) ?? 0;
    this.harmonics = new Float64Array(this.harmonicCount * 3);
    this.#harmonicBytes = Math.ceil(this.harmonics.length / 4) * 4;
    this.#words = new Uint32Array(count * 8);
    this.#floats = new Float32Array(this.#words.buffer);
    this.#harmonics = new Int8Array(count * this.#harmonicBytes);
  }

  /** Completes `rotation` from the three parts that a format keeps, in their order. */
  setSmallestThree(largest: number, first: number, second: number, third: number): void {
    const { rotation } = this;
    rotation[largest > 0 ? 0 : 1] = first;
    rotation[largest > 1 ? 1 : 2] = second;
    rotation[largest > 2 ? 2 : 3] = third;
    rotation[largest] = Math.sqrt(Math.max(1 - first * first - second * second - third * third, 0));
  }

  /** For formats that give w first. */
  moveFirstToLast(): void {
    const { rotation } = this;
    const w = rotation[0];
    for (let i = 0; i < 3; i++) rotation[i] = rotation[i + 1];
    rotation[3] = w;
  }

  /** Leaves out one that could not be seen, or whose numbers are not finite. */
  add(): void {
    const { position, logScale, color } = this;
    const largest = Math.max(logScale[0], logScale[1], logScale[2]);
    const opacity = steps(color[3] * 255, 255);
    const at = this.#count * 8;
    const floats = this.#floats;
    for (let axis = 0; axis < 3; axis++) floats[at + axis] = position[axis];
    floats[at + 3] = Math.exp(largest);
    if (!opacity || !Number.isFinite(floats[at] + floats[at + 1] + floats[at + 2] + floats[at + 3])) return;
    let sizes = 0;
    for (let axis = 0; axis < 3; axis++)
      sizes |= steps((largest - logScale[axis]) * 100, 1023) << (axis * 10);
    const words = this.#words;
    words[at + 4] = packRotation(this.rotation);
    words[at + 5] = sizes;
    words[at + 6] = packChannel(color[0]) | (packChannel(color[1]) << 16);
    words[at + 7] = packChannel(color[2]) | (opacity << 16) | (this.#packHarmonics() << 24);
    this.#count++;
  }

  finish(): SplatData {
    const count = this.#count;
    return {
      count,
      words: this.#words.subarray(0, count * 8),
      harmonicCount: this.harmonicCount,
      harmonics: this.#harmonics.subarray(0, count * this.#harmonicBytes),
      ...measureBulk(this.#floats, count),
    };
  }

  /** Returns their scale, in 64ths. */
  #packHarmonics(): number {
    const { harmonics } = this;
    let most = 0;
    for (let i = 0; i < harmonics.length; i++) most = Math.max(most, Math.abs(harmonics[i]));
    const scale = steps(Math.ceil(most * 64), 255);
    const factor = (127 * 64) / Math.max(scale, most * 64);
    const packed = this.#harmonics;
    const at = this.#count * this.#harmonicBytes;
    // Rounds by cutting a positive number, which is far quicker than `Math.round`.
    for (let i = 0; i < harmonics.length; i++) packed[at + i] = ((harmonics[i] * factor + 128.5) | 0) - 128;
    return scale;
  }
}

/** The nearest whole number from 0 to `most`. Not a number gives 0. */
function steps(value: number, most: number): number {
  return value > 0 ? (value < most ? value + 0.5 : most) | 0 : 0;
}

/** From −4 to 4. */
function packChannel(value: number): number {
  return steps((value + 4) * 8192, 65535);
}

function packRotation(rotation: Float64Array): number {
  let largest = 3;
  for (let i = 0; i < 3; i++) if (Math.abs(rotation[i]) > Math.abs(rotation[largest])) largest = i;
  const length = Math.sqrt(rotation[0] ** 2 + rotation[1] ** 2 + rotation[2] ** 2 + rotation[3] ** 2);
  const factor = (Math.sign(rotation[largest]) * Math.SQRT2 * 511) / length;
  let word = largest << 30;
  // In turn after the largest, so that one shift of the parts puts them back.
  for (let i = 0; i < 3; i++)
    word |= steps((rotation[(largest + 1 + i) & 3] * factor || 0) + 511, 1022) << (i * 10);
  return word;
}

import { clamp } from '../../math/math.js';
import type { FrameSettings } from '../../render/frame/frame-settings.js';
import type { Rect } from './text-block.js';

/** How far, in pixels, text may be from the pixel grid along its whole length and still count as on it. */
const GRID_TOLERANCE = 0.1;

/** Takes a block's ems to the pixels of a picture, counted from its middle with y up. */
export class TextProjection {
  /** The x, y and w of one em across, of one em down, and of the block's origin. */
  readonly #columns = new Float64Array(9);
  #halfWidth = 0;
  #halfHeight = 0;
  #leastW = 0;

  /** `matrix` takes the mesh's space to the one that the viewpoint counts in. The block's origin is at `x`, `y` in the former. */
  set({ viewpoint, width, height }: FrameSettings, matrix: Float64Array, x: number, y: number): this {
    const { viewProjection: clip, camera } = viewpoint;
    const columns = this.#columns;
    this.#halfWidth = width / 2;
    this.#halfHeight = height / 2;
    this.#leastW = camera.type === 'perspective' ? camera.near : 0;
    for (let part = 0; part < 3; part++) {
      const row = part === 2 ? 3 : part;
      const scale = part === 0 ? width / 2 : part === 1 ? height / 2 : 1;
      for (let column = 0; column < 3; column++) {
        const at = column === 2 ? 12 : column * 4;
        const sum = clip[row] * matrix[at] + clip[row + 4] * matrix[at + 1] + clip[row + 8] * matrix[at + 2];
        columns[column * 3 + part] = (column === 2 ? sum + clip[row + 12] : sum) * scale;
      }
      columns[6 + part] += columns[part] * x + columns[3 + part] * y;
      columns[3 + part] *= -1;
    }
    return this;
  }

  /** How many pixels to the em a part needs where it is largest. Zero if none of it is in the picture. */
  pixelsPerEm(part: Rect): number {
    const m = this.#columns;
    const [halfWidth, halfHeight] = [this.#halfWidth, this.#halfHeight];
    let most = 0;
    // One bit for each side of the view that all corners are beyond.
    let beyond = 0b11111;
    for (let corner = 0; corner < 4; corner++) {
      const across = corner & 1 ? part.right : part.left;
      const down = corner & 2 ? part.bottom : part.top;
      const x = m[0] * across + m[3] * down + m[6];
      const y = m[1] * across + m[4] * down + m[7];
      const w = m[2] * across + m[5] * down + m[8];
      const reachX = (halfWidth + 1) * w;
      const reachY = (halfHeight + 1) * w;
      beyond &=
        +(x < -reachX) |
        (+(x > reachX) << 1) |
        (+(y < -reachY) << 2) |
        (+(y > reachY) << 3) |
        (+(w < this.#leastW) << 4);
      const depth = Math.max(w, this.#leastW);
      const screenX = clamp(x / depth, -halfWidth, halfWidth);
      const screenY = clamp(y / depth, -halfHeight, halfHeight);
      most = Math.max(most, this.#stretchAt(screenX, screenY) / depth);
    }
    return beyond ? 0 : most;
  }

  /**
   * If the part stands upright in the picture with exactly so many pixels to the em, the shift in ems,
   * with y up, that puts the block's origin on a corner of a pixel.
   */
  shiftOntoGrid(part: Rect, pixelsPerEm: number): [number, number] | undefined {
    const m = this.#columns;
    const [x, y] = [m[6] / m[8], m[7] / m[8]];
    for (let corner = 0; corner < 4; corner++) {
      const across = corner & 1 ? part.right : part.left;
      const down = corner & 2 ? part.bottom : part.top;
      const w = m[2] * across + m[5] * down + m[8];
      const errorX = (m[0] * across + m[3] * down + m[6]) / w - (x + across * pixelsPerEm);
      const errorY = (m[1] * across + m[4] * down + m[7]) / w - (y - down * pixelsPerEm);
      if (!(Math.abs(errorX) + Math.abs(errorY) < GRID_TOLERANCE)) return undefined;
    }
    const toWhole = (place: number): number => (Math.round(place) - place) / pixelsPerEm;
    return [toWhole(x + this.#halfWidth), -toWhole(this.#halfHeight - y)];
  }

  /** The longer of the em's two sides at a place in the picture, times the depth there. */
  #stretchAt(x: number, y: number): number {
    const m = this.#columns;
    const acrossX = m[0] - x * m[2];
    const acrossY = m[1] - y * m[2];
    const downX = m[3] - x * m[5];
    const downY = m[4] - y * m[5];
    const longer = Math.max(acrossX * acrossX + acrossY * acrossY, downX * downX + downY * downY);
    // Seen almost edge on, text covers few pixels, and must not take texels out of all proportion to them.
    const area = Math.abs(acrossX * downY - acrossY * downX);
    return Math.sqrt(Math.min(longer, 4 * area));
  }
}

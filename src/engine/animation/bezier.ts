// The curve of CSS's `cubic-bezier()`, from (0, 0) to (1, 1).

const PIECES = 128;
/** A tenth of what browsers allow their own solutions. */
const TOLERANCE = 1e-8;

// What is known of a piece.
const UNTRIED = 0;
const FITTED = 1;
const TOO_STEEP = 2;

/**
 * Gives y for an x between 0 and 1. Solving for it is slow, and thousands of things may ask in each frame.
 * So it is solved a few times for each piece of the way, and a cubic in x stands in for the rest of that piece.
 */
export class BezierCurve {
  readonly #points: readonly number[];
  readonly #states = new Uint8Array(PIECES);
  /** Four for each piece, from the constant up. */
  readonly #coefficients = new Float64Array(PIECES * 4);

  constructor(x1: number, y1: number, x2: number, y2: number) {
    this.#points = [x1, y1, x2, y2];
  }

  at(x: number): number {
    const piece = Math.floor(x * PIECES);
    if (this.#states[piece] === UNTRIED) this.#fit(piece);
    return this.#states[piece] === FITTED ? this.#cubic(piece, x * PIECES - piece) : this.#solve(x);
  }

  /** `part` goes from 0 to 1 over the piece. */
  #cubic(piece: number, part: number): number {
    const terms = this.#coefficients;
    const at = piece * 4;
    return terms[at] + part * (terms[at + 1] + part * (terms[at + 2] + part * terms[at + 3]));
  }

  /** Lays a cubic through four even points of the piece, and checks it halfway between each two. */
  #fit(piece: number): void {
    const exact = (part: number): number => this.#solve((piece + part) / PIECES);
    const [a, b, c, d] = [0, 1 / 3, 2 / 3, 1].map(exact);
    const linear = d - 5.5 * a + 9 * b - 4.5 * c;
    const square = 9 * a - 22.5 * b + 18 * c - 4.5 * d;
    this.#coefficients.set([a, linear, square, d - a - linear - square], piece * 4);
    const isNear = (part: number): boolean => Math.abs(this.#cubic(piece, part) - exact(part)) < TOLERANCE;
    this.#states[piece] = [1 / 6, 1 / 2, 5 / 6].every(isNear) ? FITTED : TOO_STEEP;
  }

  #solve(x: number): number {
    const [x1, y1, x2, y2] = this.#points;
    return bezier(y1, y2, solveBezier(x1, x2, x));
  }
}

/** One coordinate of the curve from 0 to 1 whose control points have `a` and `b`. */
function bezier(a: number, b: number, t: number): number {
  return 3 * (1 - t) * t * ((1 - t) * a + t * b) + t * t * t;
}

/** The `t` at which `bezier` gives `x`, by Newton's method. Where a flat part throws that out, by halving. */
function solveBezier(a: number, b: number, x: number): number {
  let low = 0;
  let high = 1;
  let t = x;
  while (high - low > 1e-10) {
    const error = bezier(a, b, t) - x;
    if (error === 0) break;
    if (error < 0) low = t;
    else high = t;
    const slope = 3 * ((1 - t) * (1 - t) * a + 2 * (1 - t) * t * (b - a) + t * t * (1 - b));
    const next = t - error / slope;
    if (Math.abs(next - t) < 1e-8) return next;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

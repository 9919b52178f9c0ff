// Each entity owns one run of numbers in a shared block. These are offsets within the run.
export const POSITION = 0;
export const ROTATION = 3;
export const SCALE = 7;
/** An offset laid over the position. */
export const EXTRA_POSITION = 10;
/** An axis in the parent's space, then `RATE` and `ANGLE`. It is laid over the rotation. */
export const SPIN = 13;
/** How far it swings along each axis, then `RATE` and `ANGLE`. */
export const OSCILLATION = 18;
export const WORLD = 23;

// Within a spin or an oscillation: radians per second, and radians so far.
export const RATE = 3;
export const ANGLE = 4;

const STRIDE = 39;
// Blocks are never reused, only collected with their last entity, so entities need no disposal.
// They are small so that one survivor holds little memory.
const ENTITIES_PER_BLOCK = 64;

let block = new Float64Array(0);
let used = 0;

/** Reserves a run that holds the identity transform. */
export function allocateEntityStorage(): { data: Float64Array; offset: number } {
  if (used === block.length) {
    block = new Float64Array(STRIDE * ENTITIES_PER_BLOCK);
    used = 0;
  }
  const offset = used;
  used += STRIDE;
  block[offset + ROTATION + 3] = 1;
  block[offset + SCALE] = block[offset + SCALE + 1] = block[offset + SCALE + 2] = 1;
  return { data: block, offset };
}

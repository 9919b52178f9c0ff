// Each entity owns one run of numbers in a shared block. These are offsets within the run.
export const POSITION = 0;
export const ROTATION = 3;
export const SCALE = 7;
/** A quaternion laid over the rotation, in the parent's space. */
export const EXTRA_ROTATION = 10;
/** An offset laid over the position. */
export const EXTRA_POSITION = 14;
export const WORLD = 17;
/** Axis x, y, z; radians per second; angle so far. */
export const SPIN = 33;
/** Offset x, y, z; radians per second; phase so far. */
export const OSCILLATION = 38;

const STRIDE = 43;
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
  block[offset + ROTATION + 3] = block[offset + EXTRA_ROTATION + 3] = 1;
  block[offset + SCALE] = block[offset + SCALE + 1] = block[offset + SCALE + 2] = 1;
  return { data: block, offset };
}

// Each kind includes those before it, so the greater of two stands for both.
export const UNCHANGED = 0;
/** Only the world matrix's translation. */
export const SHIFTED = 1;
/** The world matrix, the pose or the morph weights. */
export const MOVED = 2;
/** What the entity shows. */
export const CONTENT = 3;

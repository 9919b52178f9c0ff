/** Looks along its entity's −Z. The view's shape decides the width. */
export interface Camera {
  type: 'perspective' | 'orthographic';
  /** The vertical field of view in radians, or the height in metres if orthographic. */
  extent: number;
  near: number;
  /** May be infinite. */
  far: number;
}

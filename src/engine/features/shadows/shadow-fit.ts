import { vec3d } from 'wgpu-matrix';
import { addTransformedBox, boxCentre, boxRadius, emptyBox, isEmptyBox, type Box } from '../../math/box.js';
import { clamp, composeMatrix, type Triple } from '../../math/math.js';
import { invertAffine, multiplyMatrices, orthographic, perspective } from '../../math/matrix.js';
import { rotationFacing } from '../../math/rotation.js';
import { withoutScale, type Viewpoint } from '../../scene/viewpoint.js';
import type { DrawSet } from '../../render/draws/draw-set.js';
import type { Drawable } from '../../render/draws/drawable.js';
import { addDrawable, forEachDrawable } from '../../render/draws/world-box.js';
import type { PlacedLight } from '../lights/light-order.js';
import type { Light } from '../lights/light.js';
import { castsShadow } from './casters.js';

/** One shadow map's point of view. */
export interface MapView {
  viewProjection: Float64Array;
  /** Metres across the map: anywhere for a directional light, and a metre away for the others. */
  width: number;
}

export interface ShadowBounds {
  casters: Box;
  /** The part of `casters` whose shadows can fall on anything. */
  focus: Box;
}

/** Leaves room for the filter at a map's edge. */
const MARGIN = 1.03;
const MAX_CASCADES = 2;
const CASCADE_RATIO = 4;
/** A map's centre is snapped, which moves it by less than these factors make up for. */
const DIRECTIONAL_SNAP_ROOM = 1.04;
const LOCAL_SNAP_ROOM = 1.12;
const BOX_DRAW_COUNT = 36;
const MAX_HALF_ANGLE = Math.PI / 3;
// prettier-ignore
const CUBE_FACES: Triple[] = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]];

/** A plane or a plain box, which cannot shadow itself. */
function isSlab({ geometry, extensions, material }: Drawable): boolean {
  const { box, drawCount, data } = geometry;
  if (extensions || material.state.has('MOVES_VERTICES')) return false;
  const flat = box[0] === box[3] || box[1] === box[4] || box[2] === box[5];
  const atCorner = (part: number, i: number): boolean => part === box[i % 3] || part === box[(i % 3) + 3];
  return flat || (drawCount === BOX_DRAW_COUNT && data.positions.every(atCorner));
}

/** False for such as a painted sky or a field of stars, which would only spread the maps thin. */
function meetsShadows(drawable: Drawable): boolean {
  return castsShadow(drawable) || (!drawable.batch!.has('unlit') && drawable.batch!.has('receiveShadow'));
}

/**
 * The largest slab is left out of the focus. It is usually the ground, far larger than the rest,
 * and any shadow that it casts falls within the bounds of something else.
 */
export function measureShadowBounds(draws: DrawSet): ShadowBounds {
  const { boxes } = draws;
  const sizeOf = ({ boxAt: at }: Drawable): number => boxes[at + 3] + boxes[at + 4] + boxes[at + 5];
  let ground: Drawable | undefined;
  forEachDrawable(draws, (drawable) => {
    if ((!ground || sizeOf(drawable) > sizeOf(ground)) && meetsShadows(drawable) && isSlab(drawable))
      ground = drawable;
  });
  const [casters, focus] = [emptyBox(), emptyBox()];
  let shaderMoves = false;
  forEachDrawable(draws, (drawable) => {
    const casts = castsShadow(drawable);
    if (casts) addDrawable(casters, draws, drawable);
    if (drawable !== ground && meetsShadows(drawable)) addDrawable(focus, draws, drawable);
    shaderMoves ||= drawable.batch!.has('MOVES_VERTICES');
  });
  if (isEmptyBox(casters) || isEmptyBox(focus)) return { casters, focus: emptyBox() };
  const bounds = { casters, focus: boxRadius(casters) < boxRadius(focus) ? casters.slice() : focus };
  // How far a shader moves vertices is not known, so it gets some room.
  for (const box of shaderMoves ? Object.values(bounds) : []) {
    const room = boxRadius(box) / 4;
    for (let side = 0; side < 6; side++) box[side] += side < 3 ? -room : room;
  }
  return bounds;
}

/** Rounds up in steps of a fifth, so that a map stays put while the content moves a little. */
function stepped(size: number): number {
  return 2 ** (Math.ceil(Math.log2(Math.max(size, 1e-9)) * 4) / 4);
}

function snapped(value: number, step: number): number {
  return Math.round(value / step) * step;
}

function inSpace(box: Box, view: Float64Array): Box {
  const result = emptyBox();
  addTransformedBox(result, box, view, 0);
  return result;
}

/** The maps of one light, in the order in which a point should try them. All are about `origin`. */
export function fitMaps(
  { entity, light }: PlacedLight,
  bounds: ShadowBounds,
  viewpoint: Viewpoint,
  origin: Float64Array,
): MapView[] {
  if (isEmptyBox(bounds.focus)) return [];
  const world = withoutScale(entity.worldMatrix);
  origin.forEach((part, axis) => (world[12 + axis] -= part));
  return light.type === 'directional'
    ? fitDirectional(world, bounds, viewpoint)
    : fitLocal(light, world, bounds);
}

/** One map holds the whole focus. A camera that is well inside it gets finer ones around itself. */
function fitDirectional(
  world: Float64Array,
  { casters, focus }: ShadowBounds,
  viewpoint: Viewpoint,
): MapView[] {
  const view = invertAffine(world.slice().fill(0, 12, 15));
  const across = inSpace(focus, view);
  const along = inSpace(casters, view);
  const whole = stepped(
    Math.max(across[3] - across[0], across[4] - across[1]) * MARGIN * DIRECTIONAL_SNAP_ROOM,
  );
  const depth = stepped(Math.max(along[5] - along[2], whole)) / 2;
  const [near, far] = [-snapped(along[5], depth) - depth, -snapped(along[2], depth) + depth];
  const mapAround = ([x, y]: ArrayLike<number> & Iterable<number>, width: number, step: number): MapView => {
    const projection = orthographic(width, width, near, far, snapped(x, step), snapped(y, step));
    return { viewProjection: multiplyMatrices(projection, view), width };
  };
  // Steps of whole texels keep edges from crawling.
  const maps = [mapAround(boxCentre(across), whole, whole / 32)];
  const eye = viewpoint.world.subarray(12, 15);
  const distance = Math.hypot(
    ...[0, 1, 2].map((axis) => eye[axis] - clamp(eye[axis], focus[axis], focus[axis + 3])),
  );
  for (
    let width = whole / CASCADE_RATIO;
    maps.length <= MAX_CASCADES && distance < width / 2;
    width /= CASCADE_RATIO
  ) {
    const ahead = vec3d.addScaled(eye, viewpoint.world.subarray(8, 11), -width * 0.4);
    maps.unshift(mapAround(vec3d.transformMat4(ahead, view), width, width / 8));
  }
  return maps;
}

/** The narrowest of: the spot's own cone, a cone around the focus, and the six faces of a cube. */
function fitLocal({ type, outerAngle }: Light, world: Float64Array, { focus }: ShadowBounds): MapView[] {
  const position = world.subarray(12, 15);
  const radius = stepped(boxRadius(focus) * LOCAL_SNAP_ROOM);
  const mapAlong = (back: ArrayLike<number>, halfAngle: number): MapView => {
    const placed = new Float64Array(16);
    const tangent = Math.tan(Math.max(halfAngle, 1e-4)) * MARGIN;
    const turn = rotationFacing([back[0], back[1], back[2]]);
    composeMatrix(placed, 0, Float64Array.of(...position, ...turn, 1, 1, 1));
    const projection = perspective(tangent, 1, radius * 1e-4, Infinity);
    return { viewProjection: multiplyMatrices(projection, invertAffine(placed)), width: 2 * tangent };
  };
  const fromFocus = vec3d.subtract(
    position,
    boxCentre(focus).map((part) => snapped(part, radius / 8)),
  );
  const focusAngle = Math.asin(Math.min(radius / vec3d.length(fromFocus), 1));
  const coneAngle = type === 'spot' ? outerAngle : Math.PI;
  if (Math.min(focusAngle, coneAngle) > MAX_HALF_ANGLE)
    return CUBE_FACES.map((face) => mapAlong(face, Math.PI / 4));
  return [focusAngle < coneAngle ? mapAlong(fromFocus, focusAngle) : mapAlong(world.subarray(8), coneAngle)];
}

import { LazyModule } from '../../common/lazy-module.js';
import type { Box } from '../../math/box.js';
import type { ComponentKind, Pose } from '../../scene/component.js';
import { standInAsShown } from '../screen-size/screen-size.js';
import { textFeature } from './feature.js';
import type { Rect, TextBlock } from './text-block.js';

/** Turns text into triangles. Flat text needs it only to be exported. */
export const textGeometryModule = new LazyModule(() => import('./text-geometry.js'));

/** In square ems: some 3,000 Latin letters. Tracing blocks the page, for a time that grows with the area. */
export const MAX_TRACED_AREA = 2000;

/** A block in a mesh's space, whose unit is the em. */
export interface PlacedBlock {
  readonly block: TextBlock;
  /** Where the block's origin is. */
  readonly x: number;
  readonly y: number;
}

/** Makes text of an entity's mesh, which must be `TWO_FACED_SQUARE`. To bounds and rays, it is the block's box. */
export const FLAT_TEXT: ComponentKind<PlacedBlock> = {
  feature: textFeature,
  meshIsCarrier: true,

  deform(text, geometry): Pose {
    const box = boxInMesh(text, text.block.box);
    const stretched = (part: number, i: number): number => box[(i % 3) + (part > 0 ? 3 : 0)];
    return { box, mirrored: false, positions: () => geometry.data.positions.map(stretched) };
  },

  async toMesh(text, entity) {
    if (text.block.area > MAX_TRACED_AREA) return { mesh: null, lacks: ['text that is too long to trace'] };
    const { flatGeometry } = await textGeometryModule.load();
    const { mesh, lacks = [] } = standInAsShown(entity, flatGeometry(text));
    return { mesh, lacks: text.block.colored ? [...lacks, 'the colours of emoji'] : lacks };
  },
};

export function boxInMesh({ x, y }: PlacedBlock, { left, top, right, bottom }: Rect): Box {
  return Float64Array.of(x + left, y - bottom, 0, x + right, y - top, 0);
}

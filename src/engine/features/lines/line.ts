import { LazyModule } from '../../common/lazy-module.js';
import type { ComponentKind } from '../../scene/component.js';
import { addMarkBounds, markToMesh, type Mark } from '../marks/mark.js';
import { castAtLine } from './cast-at-line.js';

export interface Dash {
  /** The length of a dash and a gap together. */
  readonly period: number;
  /** The dash's share of that. */
  readonly duty: number;
  /** CSS pixels on the screen, or else the entity's metres. */
  readonly inPixels: boolean;
}

/** Straight segments from each point to the next. */
export interface Line extends Mark {
  /** Its last point is its first, and is a join there. */
  readonly closed: boolean;
  readonly dash?: Dash;
  readonly startArrow: boolean;
  readonly endArrow: boolean;
}

export const LINE: ComponentKind<Line> = {
  feature: { code: new LazyModule(() => import('./line-renderer.js')) },
  drawsItems: true,
  overflowsBounds: true,
  addBounds: ({ points, size }, entity, out) => addMarkBounds(points, size.metres / 2, entity, out),
  raycast: castAtLine,
  toMesh(line) {
    const lacks = ['the width of lines'];
    if (line.dash) lacks.push('the dashes of lines');
    if (line.startArrow || line.endArrow) lacks.push('the arrows of lines');
    return markToMesh(line, line.points.count > 1 ? 'line-strip' : 'points', lacks);
  },
};

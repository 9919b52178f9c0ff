import { LazyModule } from '../../common/lazy-module.js';
import { badList, flattened, type NumberList } from '../../geometry/number-lists.js';
import type { ComponentKind } from '../../scene/component.js';
import { addMarkBounds, markToMesh, type Mark } from '../marks/mark.js';
import { memoryFor, notFinite } from '../marks/point-list.js';
import { castAtDots } from './cast-at-dots.js';

export interface DotSizes {
  /** One for each dot. */
  readonly factors: Float32Array;
  readonly largest: number;
}

/** A round dot at each point. */
export interface Dots extends Mark {
  /** They multiply `size`. */
  readonly sizes?: DotSizes;
}

export const DOTS: ComponentKind<Dots> = {
  feature: { code: new LazyModule(() => import('./dots-renderer.js')) },
  drawsItems: true,
  overflowsBounds: true,
  addBounds: ({ points, size, sizes }, entity, out) =>
    addMarkBounds(points, (size.metres * (sizes?.largest ?? 1)) / 2, entity, out),
  raycast: castAtDots,
  toMesh: (dots) => markToMesh(dots, 'points', ['the size of points']),
};

/** A checked copy of one size for each of `count` dots. It takes over the memory of `previous`. */
export function readDotSizes(list: NumberList, count: number, previous?: DotSizes): DotSizes {
  const numbers = flattened('sizes', list);
  if (numbers.length !== count)
    throw badList('sizes', `has ${numbers.length} numbers, but there are ${count} points`);
  const factors = new Float32Array(memoryFor(count, previous?.factors));
  let largest = 0;
  for (let i = 0; i < count; i++) {
    const size = numbers[i];
    if (!Number.isFinite(size)) throw notFinite('sizes', numbers, i);
    if (size < 0) throw badList('sizes', `has ${size} at index ${i}: expected 0 or more`);
    if (size > largest) largest = size;
    factors[i] = size;
  }
  return { factors, largest };
}

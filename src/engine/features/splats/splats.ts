import { addTransformedBox, isEmptyBox } from '../../math/box.js';
import type { ComponentKind } from '../../scene/component.js';
import type { Entity } from '../../scene/entity.js';
import { copiesOf } from '../../scene/mesh-placement.js';
import { castAtSplats } from './cast-at-splats.js';
import { splatsFeature } from './feature.js';
import type { SplatData } from './workers/splat-writer.js';

/** Visits the entity's world matrix, or that of each copy that `instances-3d` makes of it. */
export function forEachPlace(entity: Entity, visit: (matrix: Float64Array, copy?: number) => void): void {
  const matrix = entity.worldMatrix;
  const copies = copiesOf(entity, matrix);
  if (copies) copies.forEach(visit);
  else visit(matrix);
}

/** A cloud of Gaussian splats. Its bounds are those of its bulk. */
export const SPLATS: ComponentKind<SplatData> = {
  feature: splatsFeature,
  drawsItems: true,
  overflowsBounds: true,
  addBounds({ bulk }, entity, out) {
    if (!isEmptyBox(bulk)) forEachPlace(entity, (matrix) => addTransformedBox(out, bulk, matrix, 0));
  },
  raycast(splats, entity, query) {
    let nearest: ReturnType<typeof castAtSplats>;
    forEachPlace(entity, (matrix, instance) => {
      const found = castAtSplats(splats, matrix, query);
      if (found && found.distance < (nearest?.distance ?? Infinity)) nearest = { ...found, instance };
    });
    return nearest;
  },
  toMesh: () => ({ mesh: null, lacks: ['Gaussian splats'] }),
};

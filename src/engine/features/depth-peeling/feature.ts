import { LazyModule } from '../../common/lazy-module.js';
import type { Feature } from '../../render/frame/feature.js';

/** Orders see-through surfaces in each pixel, where sorting whole objects is not enough. */
export const depthPeelingFeature: Feature = {
  code: new LazyModule(() => import('./peeling-renderer.js')),
  refines: true,
  neededBy({ draws: { batches } }) {
    for (const batch of batches.sorted) if (!batch.has('SPARSE')) return true;
    return false;
  },
};

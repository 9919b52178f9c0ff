import type { Batch } from '../../../render/draws/batch.js';
import { findComponentWith } from '../../../scene/component.js';
import { customShadersFeature } from '../../custom-shaders/feature.js';

/** False for what only the rasteriser can draw: lines and points, users' shaders, and meshes that only carry something. */
export function isTraced(batch: Batch): boolean {
  if (!batch.has('TRIANGLES') || batch.state.features.includes(customShadersFeature)) return false;
  // Such a component gives its meshes batches of their own, so one member speaks for all.
  const [member] = batch.members;
  return !member || !findComponentWith(member.entity.components, 'meshIsCarrier');
}

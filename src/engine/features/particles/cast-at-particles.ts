import { emptyBox } from '../../math/box.js';
import { identityMatrix } from '../../math/matrix.js';
import type { RayQuery, SurfacePoint } from '../../scene/component.js';
import type { Entity } from '../../scene/entity.js';
import { RaySpace } from '../marks/ray-space.js';
import { addReach } from './cohort.js';
import { along, forEachParticle, largestStop } from './particle.js';
import type { Particles } from './particles.js';

/** A particle that is fainter than this lets the pointer through. */
const MIN_PICKED_ALPHA = 0.02;

const WORLD_SPACE = identityMatrix();

/** The nearest living particle that the ray passes through. */
export function castAtParticles(
  particles: Particles,
  entity: Entity,
  query: RayQuery,
): SurfacePoint | undefined {
  const { emitter, sizes, sizesInPixels, colors } = particles;
  const now = entity.scene?.elapsedTime ?? 0;
  const space = RaySpace.of(query);
  space.enter(WORLD_SPACE);
  const m = space.matrix;
  const largest = largestStop(sizes);
  let found: SurfacePoint | undefined;
  for (const cohort of emitter.living(now)) {
    const { first, last, fate } = cohort;
    const box = emptyBox();
    for (const nozzle of [first, last]) addReach(box, nozzle, fate, 0);
    const mostMetres = sizesInPixels ? 0 : largest * Math.max(first.scale, last.scale);
    const reach = space.reachOf(box, { metres: mostMetres, pixels: sizesInPixels ? largest : 0 });
    if (reach === undefined) continue;
    forEachParticle(cohort, now, ({ position: p, progress, scale }) => {
      const x = m[0] * p[0] + m[4] * p[1] + m[8] * p[2] + m[12];
      if (Math.abs(x) > reach) return;
      const y = m[1] * p[0] + m[5] * p[1] + m[9] * p[2] + m[13];
      const z = m[2] * p[0] + m[6] * p[1] + m[10] * p[2] + m[14];
      const size = along(sizes, progress);
      const metres = sizesInPixels ? 0 : size * scale;
      const radius = space.radiusAt(z, metres, sizesInPixels ? size : 0);
      const shows = size > 0 && z >= query.near && along(colors, progress, 4, 3) >= MIN_PICKED_ALPHA;
      const isNearer = space.distanceTo(x, y, z, metres) < (found?.distance ?? query.far);
      if (shows && isNearer && x * x + y * y <= radius * radius) found = space.surfacePoint(x, y, z, metres);
    });
  }
  return found;
}

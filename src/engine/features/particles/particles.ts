import { vec3d } from 'wgpu-matrix';
import { LazyModule } from '../../common/lazy-module.js';
import { Mesh } from '../../geometry/mesh.js';
import { invertAffine } from '../../math/matrix.js';
import type { ComponentKind, StandIn } from '../../scene/component.js';
import type { Entity } from '../../scene/entity.js';
import { Material } from '../../scene/material.js';
import type { TextureImage } from '../../scene/texture.js';
import { castAtParticles } from './cast-at-particles.js';
import { nozzleOf, type Emission, type Emitter } from './emitter.js';
import { colorAlong, forEachParticle, largestStop } from './particle.js';
import { addReach } from './cohort.js';

/** An emitter, and how its particles look. */
export interface Particles {
  readonly emitter: Emitter;
  readonly emission: Emission;
  /** Diameters, evenly spaced over a life. */
  readonly sizes: Float32Array;
  /** CSS pixels, or else the entity's metres. */
  readonly sizesInPixels: boolean;
  /** Four premultiplied numbers each, evenly spaced over a life. */
  readonly colors: Float32Array;
  readonly image?: TextureImage;
  readonly additive: boolean;
  readonly lit: boolean;
}

export const PARTICLES: ComponentKind<Particles> = {
  feature: { code: new LazyModule(() => import('./particles-renderer.js')) },
  drawsItems: true,
  overflowsBounds: true,
  // All that the emitter can reach from where it is, so that the frame fits before the particles are there.
  addBounds(particles, entity, out) {
    const nozzle = nozzleOf(entity, particles.emission);
    const margin = particles.sizesInPixels ? 0 : (largestStop(particles.sizes) * nozzle.scale) / 2;
    addReach(out, nozzle, particles.emission, margin);
  },
  raycast: castAtParticles,
  toMesh: particlesToMesh,
};

/** The living particles, as points. */
function particlesToMesh(particles: Particles, entity: Entity): StandIn {
  const now = entity.scene?.elapsedTime ?? 0;
  const toEntity = invertAffine(entity.worldMatrix);
  const positions: number[] = [];
  const colors: number[] = [];
  for (const cohort of particles.emitter.living(now)) {
    forEachParticle(cohort, now, ({ position, progress }) => {
      positions.push(...vec3d.transformMat4(position, toEntity));
      colors.push(...colorAlong(particles.colors, progress));
    });
  }
  const usable = positions.length > 0 && toEntity.every(Number.isFinite);
  const material = new Material({ unlit: true });
  material.write('alphaMode', 'blend');
  return {
    mesh: usable ? new Mesh({ positions, colors, topology: 'points' }) : null,
    material,
    lacks: ['the motion, size and texture of particles'],
  };
}

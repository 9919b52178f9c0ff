import { UNIFORM } from '../frame-group.js';
import { asColor, asPanorama } from '../frame-settings.js';
import type { Frame } from '../frame.js';
import { optional } from '../optional.js';
import type { Panoramas } from './panoramas.js';
import { Studio } from './studio.js';

/** Cube maps of the light that lobes of each roughness gather. */
export interface FilteredEnvironment {
  readonly specular: GPUTextureView;
  readonly levels: number;
  /** Divided by π: the radiance of a white, matt surface. */
  readonly irradiance: GPUTextureView;
}

/** A view's light from all around, and the picture behind its content. */
export class Environment {
  /** There once a view has needed a panorama or a background picture. */
  panoramas?: Panoramas;

  prepare(frame: Frame): void {
    const { environment, background, environmentIntensity, environmentRotation, uniforms, resources } = frame;
    if (asPanorama(environment) || asPanorama(background) || background === 'environment') {
      const module = optional.panoramas.get(frame.waits);
      this.panoramas ??= module && new module.Panoramas(frame.gpu);
    }
    const fromFile = this.panoramas?.prepare(frame);
    const needsStudio = environment === 'studio' && (frame.draws.count > 0 || background === 'environment');
    const filtered = needsStudio ? frame.gpu.shared(Studio) : fromFile;
    if (filtered) {
      resources.specular = filtered.specular;
      resources.irradiance = filtered.irradiance;
    }
    // The stand-in cube is white, so a tint is all that uniform light needs.
    const tint = asColor(environment) ?? [1, 1, 1];
    for (let i = 0; i < 3; i++) uniforms[UNIFORM.ENVIRONMENT + i] = tint[i] * environmentIntensity;
    uniforms[UNIFORM.ENVIRONMENT + 3] = (filtered?.levels ?? 1) - 1;
    uniforms[UNIFORM.ROTATION] = Math.cos(environmentRotation);
    uniforms[UNIFORM.ROTATION + 1] = Math.sin(environmentRotation);
  }
}

import { Lazy } from './lazy.js';

/** Parts that add to the surface shader, by the switch that turns each on. Each exports `wgsl`. */
export const shaderParts = {
  LAYERS: new Lazy(() => import('./materials/layers.js')),
  CUSTOM: new Lazy(() => import('./materials/custom.js')),
  VARIED: new Lazy(() => import('./draws/variations.js')),
  SPINS: new Lazy(() => import('./draws/spins.js')),
  LIGHTS: new Lazy(() => import('./lights/lights.js')),
  SHADOWS: new Lazy(() => import('./lights/shadows.js')),
};

export const optional = {
  maps: new Lazy(() => import('./materials/maps.js')),
  panoramas: new Lazy(() => import('./environment/panoramas.js')),
  backdrop: new Lazy(() => import('./passes/backdrop.js')),
  groundShadow: new Lazy(() => import('./passes/ground-shadow.js')),
};

import { vec3d } from 'wgpu-matrix';
import { toPoint, toTriple } from '../../math/math.js';
import { RAPIER_UNTURNED } from './rigid-pose.js';
import type { Simulation } from './simulation.js';
import { ColliderDesc, QueryFilterFlags, Ray } from './vendor/rapier.js';

/** In parts of the eye's height above the floor. */
const RADIUS = 0.15;
const HIGHEST_STEP = 0.25;
const GAP = 0.0005;
/** Metres, for one who has no floor to measure from. */
const USUAL_HEIGHT = 1.6;
/** A corner takes two slides. */
const MAX_SLIDES = 3;

/** Someone on foot among a simulation's bodies. The eye keeps the height above the floor that it was given. */
export class Walker {
  readonly #simulation: Simulation;
  #height?: number;
  #lastEye?: Float64Array;

  constructor(simulation: Simulation) {
    this.#simulation = simulation;
  }

  /** Where a step from `eye` ends. */
  move(eye: Float64Array, step: Float64Array, flies: boolean): Float64Array {
    const placedAnew = !this.#lastEye || vec3d.distance(eye, this.#lastEye) > 1e-4;
    if (flies) this.#height = undefined;
    else if (placedAnew || !this.#height) this.#height = this.#heightAboveFloor(eye);
    const height = this.#height;
    // In strides, so that a long step still finds each stair.
    const strides = Math.min(Math.ceil(vec3d.length(step) / ((height ?? USUAL_HEIGHT) * RADIUS)), 100);
    for (let i = 0; i < strides; i++) {
      const next = this.#slide(eye, vec3d.divScalar(step, strides));
      const above = height && this.#heightAboveFloor(next);
      // The floor ends here.
      if (height && !above) break;
      if (height) next[1] += height - above!;
      eye = next;
    }
    return (this.#lastEye = eye);
  }

  #heightAboveFloor(eye: Float64Array): number | undefined {
    const ray = new Ray(this.#simulation.toRapier(toTriple(eye)), { x: 0, y: -1, z: 0 });
    return this.#simulation.world.castRay(ray, 1e6, false, QueryFilterFlags.EXCLUDE_SENSORS)?.timeOfImpact;
  }

  /** Moves a capsule that reaches from the knees to over the head, or in flight a ball, along whatever stops it. */
  #slide(from: Float64Array, step: Float64Array): Float64Array {
    const size = this.#height ?? USUAL_HEIGHT;
    const radius = size * RADIUS;
    const straight = this.#height ? size * (1 - HIGHEST_STEP) - radius : 0;
    const { shape } = straight ? ColliderDesc.capsule(straight / 2, radius) : ColliderDesc.ball(radius);
    const eye = vec3d.clone(from);
    for (let slide = 0; slide < MAX_SLIDES && vec3d.length(step) > 1e-9; slide++) {
      const centre = this.#simulation.toRapier([eye[0], eye[1] - straight / 2, eye[2]]);
      const { world } = this.#simulation;
      const hit = world.castShape(
        centre,
        RAPIER_UNTURNED,
        toPoint(step),
        shape,
        0,
        1,
        false,
        QueryFilterFlags.EXCLUDE_SENSORS,
      );
      vec3d.addScaled(eye, step, hit?.time_of_impact ?? 1, eye);
      if (!hit) break;
      const { x, y, z } = hit.normal1;
      const away = vec3d.normalize([x, straight ? 0 : y, z]);
      const rest = vec3d.mulScalar(step, 1 - hit.time_of_impact);
      step = vec3d.addScaled(rest, away, -vec3d.dot(rest, away));
      vec3d.addScaled(eye, away, size * GAP, eye);
    }
    return eye;
  }
}

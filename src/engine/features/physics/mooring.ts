import { vec3d } from 'wgpu-matrix';
import { toTriple, type Quat, type Triple } from '../../math/math.js';
import { invertAffine } from '../../math/matrix.js';
import { combineRotations } from '../../math/rotation.js';
import type { Entity } from '../../scene/entity.js';
import type { JointEnd } from './joint.js';
import { inverseOf, poseWithin, rotationOf, toRapierRotation, UNTURNED } from './rigid-pose.js';
import type { Simulation } from './simulation.js';
import { RigidBodyDesc, type RigidBody } from './vendor/rapier.js';

/** The end of a joint that is tied to the world: a fixed point, in the space that its body goes along with. */
export class Mooring implements JointEnd {
  readonly rigidBody: RigidBody;
  readonly space: Entity | null;
  readonly origin: Triple;
  readonly turn: Quat;

  readonly #simulation: Simulation;
  /** `origin`, in that space. */
  readonly #place: Triple;

  constructor(simulation: Simulation, space: Entity | null, origin: Triple) {
    const { x, y, z } = simulation.toRapier(origin);
    this.rigidBody = simulation.world.createRigidBody(RigidBodyDesc.fixed().setTranslation(x, y, z));
    this.space = space;
    this.origin = origin;
    this.turn = space ? rotationOf(poseWithin(space.worldMatrix)) : UNTURNED;
    this.#simulation = simulation;
    this.#place = space
      ? toTriple(vec3d.transformMat4([...origin], invertAffine(space.worldMatrix)))
      : origin;
  }

  /** Goes at once to where its space now is. */
  catchUp(): void {
    if (!this.space) return;
    const matrix = this.space.worldMatrix;
    const position = toTriple(vec3d.transformMat4([...this.#place], matrix));
    const turn = combineRotations(rotationOf(poseWithin(matrix)), inverseOf(this.turn));
    if (![...position, ...turn].every(Number.isFinite)) return;
    this.rigidBody.setTranslation(this.#simulation.toRapier(position), true);
    this.rigidBody.setRotation(toRapierRotation(turn), true);
  }

  remove(): void {
    this.#simulation.world.removeRigidBody(this.rigidBody);
  }
}

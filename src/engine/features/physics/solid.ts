import { quatd, vec3d } from 'wgpu-matrix';
import { warn } from '../../common/scene-error.js';
import { toPoint, toTriple, type Quat } from '../../math/math.js';
import { combineRotations } from '../../math/rotation.js';
import type { Body } from './body.js';
import { describeColliders } from './collider-shapes.js';
import { samePieces, thicknessOf, type Piece } from './pieces.js';
import {
  inverseOf,
  positionOf,
  RAPIER_UNTURNED,
  rigidPose,
  rotationOf,
  toRapierRotation,
  type RigidPose,
} from './rigid-pose.js';
import { STEP } from './time-step.js';
import {
  ActiveCollisionTypes,
  ActiveEvents,
  CoefficientCombineRule,
  RigidBodyDesc,
  type Collider,
  type RigidBody,
} from './vendor/rapier.js';

/** Kilograms in a cubic metre, for a body with no mass of its own. */
const DENSITY = 1;

/**
 * One body of Rapier's. A `Body` has one for each copy or, if it is moved from outside, for each part.
 * Its poses are the scene's; Rapier's count from the world's origin, and may have a `twist` taken off.
 */
export class Solid {
  readonly body: Body;
  /** Which of the body's copies it belongs to. */
  readonly copy: number;
  /** Not to be kept: one call on a removed body breaks the whole world. */
  readonly rigidBody: RigidBody;
  /** After the last step, and before it. */
  readonly pose = rigidPose();
  readonly previousPose = rigidPose();
  /** Metres per second, going into the last step. */
  readonly previousVelocity = new Float64Array(3);
  /** The number of the last step in which it was awake; −1 once it has been shown at rest. */
  awakeAt = -1;
  /** About how far it reaches, in metres. */
  size = 0;
  removed = false;

  #pieces: readonly Piece[] = [];
  #colliders: Collider[] = [];
  /** Rapier's rotation, followed by this, is the scene's. See `straighten`. */
  #twist?: Quat;
  #hasOverflowed = false;

  constructor(body: Body, copy: number, pose: RigidPose) {
    const { world } = body.simulation;
    const descriptions = {
      dynamic: () => RigidBodyDesc.dynamic().setCcdEnabled(true),
      fixed: () => RigidBodyDesc.fixed(),
      kinematic: () => RigidBodyDesc.kinematicPositionBased(),
    };
    this.body = body;
    this.copy = copy;
    this.rigidBody = world.createRigidBody(descriptions[body.type]().setUserData(this));
    this.teleport(pose);
  }

  get hasColliders(): boolean {
    return this.#colliders.length > 0;
  }

  /** Of its thinnest piece, in metres. */
  get thickness(): number {
    return this.#pieces.reduce((least, piece) => Math.min(least, thicknessOf(piece)), Infinity);
  }

  teleport(pose: RigidPose): void {
    this.pose.set(pose);
    this.previousPose.set(pose);
    this.rigidBody.setTranslation(this.body.simulation.toRapier(positionOf(pose)), true);
    this.rigidBody.setRotation(toRapierRotation(this.#untwisted(pose)), true);
    this.body.simulation.disturb();
  }

  /** For a kinematic one: it gets there within the next step, and pushes what is in its way. */
  moveTo(pose: RigidPose): void {
    this.rigidBody.setNextKinematicTranslation(this.body.simulation.toRapier(positionOf(pose)));
    this.rigidBody.setNextKinematicRotation(toRapierRotation(this.#untwisted(pose)));
  }

  beginStep(): void {
    const { pose, previousPose, previousVelocity } = this;
    for (let axis = 0; axis < 3; axis++) previousVelocity[axis] = (pose[axis] - previousPose[axis]) / STEP;
    previousPose.set(pose);
  }

  comeToRest(): void {
    this.awakeAt = -1;
    this.previousVelocity.fill(0);
  }

  readPose(): void {
    const { pose } = this;
    const { origin } = this.body.simulation;
    const position = this.rigidBody.translation();
    const { x, y, z, w } = this.rigidBody.rotation();
    if (!Number.isFinite(position.x + position.y + position.z + w)) return this.#stopOverflow();
    pose[0] = position.x + origin[0];
    pose[1] = position.y + origin[1];
    pose[2] = position.z + origin[2];
    pose[3] = x;
    pose[4] = y;
    pose[5] = z;
    pose[6] = w;
    if (this.#twist) pose.set(combineRotations([x, y, z, w], this.#twist), 3);
  }

  /**
   * Takes its rotation as it is now for Rapier's zero. A hinge or a slider has one axis for the frames
   * of both its bodies, so these must agree when it is made.
   */
  straighten(): void {
    const rotation = rotationOf(this.pose);
    this.#twist = rotation;
    this.rigidBody.setRotation(RAPIER_UNTURNED, true);
    this.rebuild();
  }

  /** In its own space. Returns whether they differ from those that it had. */
  setPieces(pieces: readonly Piece[]): boolean {
    if (samePieces(pieces, this.#pieces)) return false;
    this.#pieces = pieces;
    this.rebuild();
    return true;
  }

  rebuild(): void {
    const { simulation, type, settings } = this.body;
    const { world, contacts } = simulation;
    for (const collider of this.#colliders) {
      contacts.retire(collider);
      world.removeCollider(collider, true);
    }
    const twist = this.#twist;
    this.#colliders = describeColliders(this.#pieces, settings.shape, type !== 'fixed').map((description) => {
      if (twist) {
        const { x, y, z, w } = description.rotation;
        const turn = quatd.fromValues(...twist);
        description.translation = toPoint(vec3d.transformQuat([...toTriple(description.translation)], turn));
        description.rotation = toRapierRotation(combineRotations(twist, [x, y, z, w]));
      }
      // Rapier has no rule for the geometric mean, by which ice is slippery for whatever stands on it.
      description.setFrictionCombineRule(CoefficientCombineRule.Multiply);
      description.setRestitutionCombineRule(CoefficientCombineRule.Max);
      const collider = world.createCollider(
        description.setActiveEvents(ActiveEvents.COLLISION_EVENTS),
        this.rigidBody,
      );
      contacts.enrol(collider, this);
      return collider;
    });
    this.applySettings();
  }

  applySettings(): void {
    const { friction, bounce, sensor, mass } = this.body.settings;
    const { rigidBody } = this;
    const volume = this.#colliders.reduce((sum, collider) => sum + collider.volume(), 0);
    for (const collider of this.#colliders) {
      collider.setFriction(Math.sqrt(friction));
      collider.setRestitution(bounce);
      collider.setSensor(sensor);
      collider.setDensity(mass && volume ? mass / volume : DENSITY);
      collider.setActiveCollisionTypes(sensor ? ActiveCollisionTypes.ALL : ActiveCollisionTypes.DEFAULT);
    }
    this.size = Math.cbrt(volume) || 1;
    this.body.simulation.disturb();
    if (this.body.type !== 'dynamic') return;
    // Triangles that enclose nothing have no mass.
    const lacking = volume > 0 || !this.hasColliders ? 0 : (mass ?? 1);
    const inertia = toPoint([lacking, lacking, lacking].map((part) => part / 6));
    rigidBody.setAdditionalMassProperties(lacking, toPoint([0, 0, 0]), inertia, RAPIER_UNTURNED, true);
    rigidBody.recomputeMassPropertiesFromColliders();
    rigidBody.wakeUp();
    this.body.simulation.tolerances.allowFor(this);
  }

  /** What sleeps on it, or against it, may no longer be at rest. */
  wakeNeighbours(): void {
    const { world } = this.body.simulation;
    const neighbours: Collider[] = [];
    // Rapier cannot be asked anything from within its own callback.
    for (const collider of this.#colliders)
      world.contactPairsWith(collider, (other) => neighbours.push(other));
    for (const neighbour of neighbours) neighbour?.parent()?.wakeUp();
  }

  remove(): void {
    const { simulation } = this.body;
    for (const collider of this.#colliders) simulation.contacts.retire(collider);
    simulation.world.removeRigidBody(this.rigidBody);
    simulation.disturb();
    this.removed = true;
  }

  #stopOverflow(): void {
    this.teleport(this.pose);
    this.rigidBody.setLinvel(toPoint([0, 0, 0]), true);
    this.rigidBody.setAngvel(toPoint([0, 0, 0]), true);
    if (!this.#hasOverflowed)
      warn('A <rigid-body> was stopped: an impulse, a velocity or the gravity is too large to simulate.');
    this.#hasOverflowed = true;
  }

  #untwisted(pose: RigidPose): Quat {
    return this.#twist ? combineRotations(rotationOf(pose), inverseOf(this.#twist)) : rotationOf(pose);
  }
}

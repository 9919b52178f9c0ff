import { vec3d } from 'wgpu-matrix';
import { clamp, RADIANS_PER_DEGREE, toPoint, type Point, type Quat, type Triple } from '../../math/math.js';
import { invertAffine, multiplyMatrices } from '../../math/matrix.js';
import { combineRotations } from '../../math/rotation.js';
import type { Entity } from '../../scene/entity.js';
import { inverseOf, matrixOf, poseWithin, RAPIER_UNTURNED, relativeTo } from './rigid-pose.js';
import type { Solid } from './solid.js';
import {
  JointData,
  type ImpulseJoint,
  type RigidBody,
  type UnitImpulseJoint,
  type World,
} from './vendor/rapier.js';

export type JointType = 'fixed' | 'hinge' | 'ball' | 'slider' | 'spring';

/** What a joint is made from. It ties the two as they stand when it first has both. */
export interface JointPlan {
  readonly type: JointType;
  readonly entity: Entity;
  /** Null for the world. */
  readonly other: Entity | null;
  /** These two are in the entity's space. */
  readonly anchor: Triple;
  readonly axis: Triple;
}

/** What can change while it holds. Degrees for a hinge, and metres for a slider. */
export interface JointSettings {
  readonly min: number | null;
  readonly max: number | null;
  /** Per second. */
  readonly motor: number | null;
  /** Newtons per metre. */
  readonly stiffness: number | null;
  /** 1 comes to rest soonest. */
  readonly damping: number;
}

/** Radians per second, for a spring with no stiffness of its own. */
const SPRING_FREQUENCY = 2 * Math.PI;
/** How hard a motor holds its speed: per second, for each unit by which it is off. */
const MOTOR_STRENGTH = 1e4;

/** One end of a joint. The world has no solid. */
export interface JointEnd {
  readonly rigidBody: RigidBody;
  readonly solid?: Solid;
  /** The entity in whose space the joint keeps its place. */
  readonly space: Entity | null;
  /** Where it stood when the joint was made. */
  readonly origin: Triple;
  readonly turn: Quat;
}

export class Joint {
  readonly plan: JointPlan;
  #settings: JointSettings;
  /** The anchor in the other's space, and the turn between the two, when they were first tied. */
  #tied?: { space: Entity | null; otherAnchor: Float64Array; turn: Quat };
  #made?: { joint: ImpulseJoint; angle: number };

  constructor(plan: JointPlan, settings: JointSettings) {
    this.plan = plan;
    this.#settings = settings;
  }

  get isMade(): boolean {
    return this.#made?.joint.isValid() ?? false;
  }

  /** Returns whether it must be made anew for that. */
  configure(settings: JointSettings): boolean {
    // Rapier cannot take a motor away, or change a spring.
    const losesMotor = this.#settings.motor !== null && settings.motor === null;
    this.#settings = settings;
    if (this.isMade) this.#applySettings();
    return losesMotor || this.plan.type === 'spring';
  }

  /** Call `Solid.straighten` on both ends first. */
  make(world: World, own: JointEnd, other: JointEnd): void {
    const { type, entity, anchor, axis } = this.plan;
    const turn = combineRotations(inverseOf(other.turn), own.turn);
    const ownMatrix = simulatedMatrix(entity, own);
    const otherMatrix = other.space && simulatedMatrix(other.space, other);
    const ownPoint = vec3d.transformMat4([...anchor], ownMatrix);
    if (this.#tied?.space !== other.space) this.#tied = undefined;
    this.#tied ??= {
      space: other.space,
      otherAnchor: otherMatrix ? vec3d.transformMat4(ownPoint, invertAffine(otherMatrix)) : ownPoint,
      turn,
    };
    const { otherAnchor } = this.#tied;
    const otherPoint = otherMatrix ? vec3d.transformMat4(otherAnchor, otherMatrix) : otherAnchor;
    const direction = vec3d.normalize(vec3d.transformMat4Upper3x3([...axis], ownMatrix));
    if (![...ownPoint, ...otherPoint, 1 / vec3d.length(direction)].every(Number.isFinite)) return;

    const from = (end: JointEnd, point: Float64Array): Point =>
      toPoint(vec3d.subtract(point, [...end.origin]));
    const data = this.#describe(from(other, otherPoint), from(own, ownPoint), toPoint(direction), [
      own,
      other,
    ]);
    const joint = world.createImpulseJoint(data, other.rigidBody, own.rigidBody, true);
    joint.setContactsEnabled(type === 'spring');
    // How far a hinge has opened since it was tied, which Rapier now takes for its zero.
    const opened = combineRotations(own.turn, inverseOf(combineRotations(other.turn, this.#tied.turn)));
    const along = vec3d.dot([opened[0], opened[1], opened[2]], direction);
    this.#made = { joint, angle: type === 'hinge' ? 2 * Math.atan(along / opened[3]) : 0 };
    this.#applySettings();
  }

  unmake(world: World): void {
    if (this.isMade) world.removeImpulseJoint(this.#made!.joint, true);
    this.#made = undefined;
  }

  #describe(first: Point, second: Point, axis: Point, ends: JointEnd[]): JointData {
    const { type } = this.plan;
    if (type === 'fixed') return JointData.fixed(first, RAPIER_UNTURNED, second, RAPIER_UNTURNED);
    if (type === 'hinge') return JointData.revolute(first, second, axis);
    if (type === 'slider') return JointData.prismatic(first, second, axis);
    if (type === 'ball') return JointData.spherical(first, second);
    const lightness = ends.reduce(
      (sum, { rigidBody }) => sum + (rigidBody.isDynamic() ? rigidBody.invMass() : 0),
      0,
    );
    const mass = 1 / (lightness || 1);
    const stiffness = this.#settings.stiffness ?? mass * SPRING_FREQUENCY ** 2;
    return JointData.spring(
      0,
      stiffness,
      2 * this.#settings.damping * Math.sqrt(stiffness * mass),
      first,
      second,
    );
  }

  #applySettings(): void {
    const { type } = this.plan;
    if (type !== 'hinge' && type !== 'slider') return;
    const { min, max, motor } = this.#settings;
    const joint = this.#made!.joint as UnitImpulseJoint;
    const unit = type === 'hinge' ? RADIANS_PER_DEGREE : 1;
    const reach = type === 'hinge' ? Math.PI : 1e9;
    const limit = (value: number): number => clamp(value * unit - this.#made!.angle, -reach, reach);
    if (min !== null || max !== null || joint.limitsEnabled()) {
      const low = limit(min ?? -Infinity);
      joint.setLimits(low, Math.max(limit(max ?? Infinity), low));
    }
    if (motor !== null) joint.configureMotorVelocity(motor * unit, MOTOR_STRENGTH);
    joint.body1().wakeUp();
    joint.body2().wakeUp();
  }
}

/** The entity's world matrix as the simulation has it, which is a little ahead of what is shown. */
function simulatedMatrix(entity: Entity, { solid }: JointEnd): Float64Array {
  if (solid?.body.type !== 'dynamic' || solid.body.repeater) return entity.worldMatrix;
  const within = relativeTo(poseWithin(solid.body.entity.worldMatrix), entity.worldMatrix);
  return multiplyMatrices(matrixOf(solid.pose), within);
}

import { vec3d } from 'wgpu-matrix';
import { toPoint, toTriple, type Point, type Triple } from '../../math/math.js';
import { Body } from './body.js';
import { ParentSpace } from './parent-space.js';
import { samePieces, transformPieces, type Piece } from './pieces.js';
import { InstancePlacement, TransformPlacement, type Placement } from './placements.js';
import { mixPoses, nearlyEqual, positionOf, relativeTo, rigidPose } from './rigid-pose.js';
import { Solid } from './solid.js';
import { STEP } from './time-step.js';

/** The part of the way to the hand that a carried body goes in each step. The lag smooths a throw. */
const CARRY_RATE = 0.35;
const CARRY_SPIN_KEPT = 0.85;
/** Rapier takes a step in four parts, and adds gravity before each. So its mean over the step is (1 + 2 + 3 + 4) / 16 of all. */
const MEAN_SHARE_OF_GRAVITY = 0.625;

/** The velocities of one copy, in metres and in radians per second. */
export interface Motion {
  linear?: Point;
  angular?: Point;
}

const scratchPose = rigidPose();

/** A body that the simulation moves: all its content as one compound, once for each copy. */
export class DynamicBody extends Body {
  /** How many dynamic bodies it stands in. */
  depth = 0;

  readonly #space = new ParentSpace();
  #placement?: Placement;
  #pieces: readonly Piece[] = [];
  /** The velocities that its copies start with, as in `Motion`. */
  #velocity: Triple = [0, 0, 0];
  #angularVelocity: Triple = [0, 0, 0];
  /** Those with which its copies go on from an earlier body, in place of the two above. */
  #resumed: Motion[] = [];
  /** What must wait until it has a mass. */
  #impulses: (() => void)[] = [];
  #hand?: Triple;

  get anchor(): Solid | undefined {
    return this.solids[0];
  }

  /** Read it from a body that is to go, and give it to a new one before its first review. */
  get motions(): Motion[] {
    if (this.solids.length === 0) return this.#resumed;
    return this.solids.map(({ rigidBody }) => ({ linear: rigidBody.linvel(), angular: rigidBody.angvel() }));
  }
  set motions(motions: Motion[]) {
    this.#resumed = motions;
  }

  review(): void {
    // While it is scaled to nothing, its content cannot be measured.
    const reshaped = (this.contentSuspect || this.#pieces.length === 0) && this.#reviewContent();
    const placement = this.#placement!;
    const written = placement.takeWrites();
    const carriedAlong = this.#space.update(placement.space());
    if (this.solids.length > placement.count) this.keepSolids(placement.count);
    if (reshaped || carriedAlong) for (let copy = 0; copy < placement.count; copy++) this.#place(copy);
    else for (const copy of written) this.#place(copy);
    if (carriedAlong) this.simulation.joints.carried(this);
    this.#resumed.length = 0;
    if (this.#impulses.length > 0 && this.hasShape) for (const apply of this.#impulses.splice(0)) apply();
  }

  /** Puts a copy in the scene where it is at `progress` between the last two steps. Call `commit` after. */
  show(solid: Solid, progress: number): void {
    mixPoses(scratchPose, solid.previousPose, solid.pose, progress);
    this.#space.toLocal(scratchPose, this.#placement!.localPose(solid.copy));
    this.#placement!.write(solid.copy);
  }

  commit(): void {
    this.#placement!.commit();
  }

  /** The dynamic body that it stands in has been shown elsewhere, which must not carry it along. */
  showAnew(progress: number): void {
    if (!this.#space.update(this.#placement!.space())) return;
    for (const solid of this.solids) if (solid.hasColliders) this.show(solid, progress);
    this.commit();
  }

  setVelocity(velocity: Triple): void {
    this.#velocity = velocity;
    for (const motion of this.#resumed) motion.linear = undefined;
    for (const { rigidBody } of this.solids) rigidBody.setLinvel(toPoint(velocity), true);
    this.simulation.disturb();
  }

  /** Radians per second. */
  setAngularVelocity(velocity: Triple): void {
    this.#angularVelocity = velocity;
    for (const motion of this.#resumed) motion.angular = undefined;
    for (const { rigidBody } of this.solids) rigidBody.setAngvel(toPoint(velocity), true);
    this.simulation.disturb();
  }

  /** With no point, at the centre of mass. With no copy, to all of them. */
  applyImpulse(impulse: Triple, point?: Triple, copy?: number): void {
    if (!this.hasShape) return void this.#impulses.push(() => this.applyImpulse(impulse, point, copy));
    for (const { rigidBody } of copy === undefined ? this.solids : this.solids.slice(copy, copy + 1)) {
      if (point) rigidBody.applyImpulseAtPoint(toPoint(impulse), this.simulation.toRapier(point), true);
      else rigidBody.applyImpulse(toPoint(impulse), true);
    }
    this.simulation.disturb();
  }

  /** Draws it towards a position in its parent's space, by its velocity: it still collides, and can be thrown. */
  carryTo(position: Triple): void {
    const space = this.#placement?.space();
    this.#hand = space ? toTriple(vec3d.transformMat4([...position], space)) : position;
    this.simulation.drivers.add(this);
    this.simulation.disturb();
  }

  letGo(): void {
    this.simulation.drivers.delete(this);
  }

  beginStep(): void {
    if (!this.anchor) return;
    const { rigidBody, pose } = this.anchor;
    const way = vec3d.subtract([...this.#hand!], [...positionOf(pose)]);
    const velocity = vec3d.mulScalar(way, CARRY_RATE / STEP);
    // Makes up for what gravity will add to its mean velocity during the step.
    vec3d.addScaled(
      velocity,
      [...toTriple(this.simulation.world.gravity)],
      -STEP * MEAN_SHARE_OF_GRAVITY,
      velocity,
    );
    rigidBody.setLinvel(toPoint(velocity), true);
    rigidBody.setAngvel(toPoint(vec3d.mulScalar([...toTriple(rigidBody.angvel())], CARRY_SPIN_KEPT)), true);
  }

  /** Returns whether it has other pieces than before. */
  #reviewContent(): boolean {
    const repeater = this.findRepeater();
    if (repeater !== this.repeater || !this.#placement) {
      this.keepSolids(0);
      this.#placement = repeater ? new InstancePlacement(repeater) : new TransformPlacement(this.entity);
    }
    this.repeater = repeater;
    this.depth = 0;
    for (let above = this.entity.parent; above; above = above.parent)
      if (this.simulation.bodyOf(above)?.type === 'dynamic') this.depth++;
    const pieces = this.collectPieces();
    // A skin would otherwise be wrapped in a new hull in every frame.
    if (samePieces(pieces, this.#pieces, true)) return false;
    this.#pieces = pieces;
    return true;
  }

  #place(copy: number): void {
    const placed = this.#space.toWorld(this.#placement!.localPose(copy));
    const solid = (this.solids[copy] ??= this.#createSolid(copy, placed?.pose));
    if (!placed) return void solid.setPieces([]);
    const shown = mixPoses(scratchPose, solid.previousPose, solid.pose, this.simulation.progress);
    // What is shown lags the simulation, so a change of size alone must not set it back.
    if (!solid.hasColliders || !nearlyEqual(shown, placed.pose, 1e-12)) solid.teleport(placed.pose);
    const reshaped = solid.setPieces(transformPieces(relativeTo(placed.pose, placed.matrix), this.#pieces));
    if (reshaped) this.simulation.joints.reshaped(this);
  }

  #createSolid(copy: number, pose = rigidPose()): Solid {
    const solid = new Solid(this, copy, pose);
    solid.rigidBody.setLinvel(this.#resumed[copy]?.linear ?? toPoint(this.#velocity), true);
    solid.rigidBody.setAngvel(this.#resumed[copy]?.angular ?? toPoint(this.#angularVelocity), true);
    solid.applySettings();
    return solid;
  }
}

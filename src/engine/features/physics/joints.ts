import { getOrAdd } from '../../common/get-or-add.js';
import type { Entity } from '../../scene/entity.js';
import type { Body, BodySettings } from './body.js';
import type { Joint, JointEnd } from './joint.js';
import { Mooring } from './mooring.js';
import { PlacedBody } from './placed-body.js';
import { positionOf, rotationOf } from './rigid-pose.js';
import type { Simulation } from './simulation.js';

/** A hook has no colliders, so none of these counts. */
const HOOK_SETTINGS: BodySettings = { shape: 'auto', mass: null, friction: 0, bounce: 0, sensor: false };

/** Stands for an entity that has no body, but something hanging from it. */
class Hook extends PlacedBody {
  protected override collectPieces(): [] {
    return [];
  }
}

/** A simulation's joints. They are all made anew together, since `Solid.straighten` changes every joint of a body. */
export class Joints {
  readonly #simulation: Simulation;
  readonly #all = new Set<Joint>();
  readonly #hooks = new Map<Entity, Hook>();
  readonly #movedHooks = new Set<Hook>();
  readonly #tiedBodies = new Set<Body>();
  /** What each joint hangs from, unless that is a dynamic body. */
  readonly #supports = new Map<Joint, Mooring | PlacedBody>();
  readonly #carried = new Set<Body>();
  #stale = false;

  constructor(simulation: Simulation) {
    this.#simulation = simulation;
  }

  get size(): number {
    return this.#all.size;
  }

  add(joint: Joint): void {
    this.#all.add(joint);
    this.invalidate();
  }

  delete(joint: Joint): void {
    this.#unmake(joint);
    this.#all.delete(joint);
    const { other } = joint.plan;
    const hook = other && this.#hooks.get(other);
    if (hook && ![...this.#all].some(({ plan }) => plan.other === other)) this.#removeHook(hook);
    this.#simulation.disturb();
  }

  invalidate(): void {
    this.#stale = true;
    this.#simulation.disturb();
  }

  /** A body has come, gone or taken another size. */
  reshaped(body: Body): void {
    const concerns = (joint: Joint): boolean =>
      !joint.isMade || (joint.plan.other !== null && body.entity.contains(joint.plan.other));
    if (this.#stale || this.#all.size === 0) return;
    if (this.#tiedBodies.has(body) || [...this.#all].some(concerns)) this.invalidate();
  }

  /** A dynamic body has gone along with its parent. */
  carried(body: Body): void {
    if (this.#tiedBodies.has(body)) this.#carried.add(body);
  }

  entityMoved(entity: Entity): void {
    const hook = this.#hooks.size > 0 && this.#hooks.get(entity);
    if (!hook) return;
    this.#movedHooks.add(hook);
    this.#simulation.disturb();
  }

  /** Call when the bodies have been reviewed. */
  review(): void {
    for (const hook of this.#movedHooks) hook.review();
    this.#movedHooks.clear();
    if (this.#stale) this.#makeAll();
    if (this.#carried.size > 0) this.#bringSupportsAlong();
  }

  #makeAll(): void {
    this.#stale = false;
    this.#tiedBodies.clear();
    const simulation = this.#simulation;
    for (const joint of this.#all) this.#unmake(joint);
    for (const joint of this.#all) {
      const { entity, other } = joint.plan;
      const body = simulation.bodyOf(entity);
      const otherBody = other && this.#bodyAround(other);
      const ownEnd = body && otherBody !== body && this.#endOn(body, entity);
      if (!ownEnd) continue;
      const otherEnd = otherBody
        ? this.#endOn(otherBody, other)
        : new Mooring(simulation, this.#spaceAround(body), ownEnd.origin);
      if (!otherEnd) continue;
      if (otherEnd instanceof Mooring) this.#supports.set(joint, otherEnd);
      else if (otherBody instanceof PlacedBody) this.#supports.set(joint, otherBody);
      joint.make(simulation.world, ownEnd, otherEnd);
    }
  }

  #unmake(joint: Joint): void {
    joint.unmake(this.#simulation.world);
    const support = this.#supports.get(joint);
    if (support instanceof Mooring) support.remove();
    this.#supports.delete(joint);
  }

  /** A body that is carried gets there at once. A support that took a step to follow would fling it. */
  #bringSupportsAlong(): void {
    for (const [{ plan }, support] of this.#supports) {
      const body = this.#simulation.bodyOf(plan.entity)!;
      if (!this.#carried.has(body)) continue;
      if (support instanceof Mooring && support.space !== this.#spaceAround(body)) this.#stale = true;
      else support.catchUp();
    }
    this.#carried.clear();
    if (this.#stale) this.#makeAll();
  }

  /** What a body goes along with: the nearest entity around it that the simulation does not move. */
  #spaceAround(body: Body): Entity | null {
    let space = body.repeater ?? body.entity.parent;
    for (let above = body.entity.parent; above; above = above.parent) {
      const outer = this.#simulation.bodyOf(above);
      if (outer?.type === 'dynamic') space = outer.repeater ?? above.parent;
    }
    return space;
  }

  /** A part of what is not simulated may move by itself, as a clip's limb does, so it gets a hook. */
  #bodyAround(entity: Entity): Body {
    for (let owner: Entity | null = entity; owner; owner = owner.parent) {
      const body = this.#simulation.bodyOf(owner);
      if (body && (owner === entity || body.type === 'dynamic')) return body;
    }
    return getOrAdd(
      this.#hooks,
      entity,
      () => new Hook(this.#simulation, entity, 'kinematic', HOOK_SETTINGS),
    );
  }

  #endOn(body: Body, space: Entity): JointEnd | undefined {
    const solid = body.anchor;
    if (!solid || (body.type === 'dynamic' && !body.hasShape)) return undefined;
    if (!this.#tiedBodies.has(body)) solid.straighten();
    this.#tiedBodies.add(body);
    return {
      rigidBody: solid.rigidBody,
      solid,
      space,
      origin: positionOf(solid.pose),
      turn: rotationOf(solid.pose),
    };
  }

  #removeHook(hook: Hook): void {
    hook.dispose();
    this.#hooks.delete(hook.entity);
    this.#movedHooks.delete(hook);
    this.#tiedBodies.delete(hook);
    this.#simulation.drivers.delete(hook);
  }
}

import { anchorNear, toPoint, toTriple, type Point, type Triple } from '../../math/math.js';
import type { Entity } from '../../scene/entity.js';
import type { Scene, Ticker } from '../../scene/scene.js';
import { worldPosition } from '../../scene/world-matrix.js';
import type { Body, BodySettings, BodyType } from './body.js';
import { Contacts } from './contacts.js';
import { DynamicBody } from './dynamic-body.js';
import { Joints } from './joints.js';
import { PlacedBody } from './placed-body.js';
import { SceneWatcher } from './scene-watcher.js';
import { checkSleep, STEPS_BETWEEN_CHECKS } from './sleep.js';
import type { Solid } from './solid.js';
import { FixedSteps, STEP } from './time-step.js';
import { Tolerances } from './tolerances.js';
import { World, type RigidBody } from './vendor/rapier.js';

/** Moves a body from outside, and keeps the simulation running for as long as it does. */
interface Driver {
  /** `end` is where the step ends, in parts of the frame. */
  beginStep(end: number): void;
  endFrame?(): void;
}

/** One scene's bodies and joints, in one Rapier world. */
export class Simulation {
  readonly world = new World({ x: 0, y: 0, z: 0 });
  readonly contacts = new Contacts(this);
  readonly joints = new Joints(this);
  readonly watcher = new SceneWatcher(this);
  readonly tolerances = new Tolerances(this.world);
  readonly drivers = new Set<Driver>();
  /** Rapier has only floats, so it counts from a point near the first body. */
  origin: Triple = [0, 0, 0];
  stepCount = 0;
  /** Rises with each call of `disturb`. */
  disturbances = 0;

  readonly #scene: Scene;
  readonly #bodies = new Map<Entity, Body>();
  readonly #nestedBodies = new Set<DynamicBody>();
  readonly #suspects = new Set<Body>();
  readonly #steps = new FixedSteps();
  /** Frames keep coming while the scene has it. The work is done in `advance`, later in the frame. */
  readonly #ticker: Ticker = { advance() {} };
  #ticking = false;
  /** Those that have moved in the last step, or have not yet been shown at rest. */
  #moving: Solid[] = [];
  #stepsOwed = 0;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.world.timestep = STEP;
    scene.observe(this.watcher);
  }

  get bodies(): Iterable<Body> {
    return this.#bodies.values();
  }

  get isEmpty(): boolean {
    return this.#bodies.size + this.joints.size === 0;
  }

  /** Where what is shown stands between the last two steps. */
  get progress(): number {
    return this.#steps.progress;
  }

  set gravity([x, y, z]: Triple) {
    this.world.gravity = { x, y, z };
    this.world.forEachRigidBody((rigidBody) => rigidBody.wakeUp());
    this.disturb();
  }

  bodyOf(entity: Entity): Body | undefined {
    return this.#bodies.get(entity);
  }

  addBody(entity: Entity, type: BodyType, settings: BodySettings): Body {
    if (this.world.bodies.len() === 0)
      this.origin = toTriple(worldPosition(entity).map((part) => anchorNear(part) || 0));
    const body = new (type === 'dynamic' ? DynamicBody : PlacedBody)(this, entity, type, settings);
    this.#bodies.set(entity, body);
    this.#regroup(body);
    return body;
  }

  removeBody(body: Body): void {
    this.#bodies.delete(body.entity);
    this.#regroup(body);
    for (const set of [this.#suspects, this.#nestedBodies, this.drivers] as Set<unknown>[]) set.delete(body);
    body.onCollision = undefined;
    body.dispose();
  }

  /** A point of the scene, counted from `origin`. */
  toRapier([x, y, z]: Triple): Point {
    return toPoint([x - this.origin[0], y - this.origin[1], z - this.origin[2]]);
  }

  toScene({ x, y, z }: Point): Triple {
    return [x + this.origin[0], y + this.origin[1], z + this.origin[2]];
  }

  /** The scene may no longer be as the body has it. */
  suspect(body: Body, content: boolean): void {
    if (this.#bodies.get(body.entity) !== body) return;
    body.contentSuspect ||= content;
    this.#suspects.add(body);
    this.#setTicking(true);
  }

  /** Rapier's world has been changed, and must take a step to find what follows from that. */
  disturb(): void {
    this.disturbances++;
    this.#stepsOwed = 2;
    this.#setTicking(true);
  }

  /** Brings the world in line with the scene. */
  sync(): void {
    this.#scene.flush();
    for (const body of this.#suspects) {
      body.review();
      body.contentSuspect = false;
      if (!(body instanceof DynamicBody)) continue;
      if (body.depth > 0) this.#nestedBodies.add(body);
      else this.#nestedBodies.delete(body);
    }
    this.#suspects.clear();
    this.joints.review();
  }

  /** Call `sync` first, and `contacts.announce` last. */
  advance(seconds: number): void {
    if (this.#moving.length + this.drivers.size + this.#stepsOwed === 0) {
      this.#steps.reset();
      return this.#setTicking(false);
    }
    if (seconds <= 0) return;
    this.#steps.advance(seconds, this.#step);
    for (const driver of this.drivers) driver.endFrame?.();
    this.#show();
  }

  dispose(): void {
    this.#setTicking(false);
    this.#scene.unobserve(this.watcher);
    this.watcher.dispose();
    this.contacts.queue.free();
    this.world.free();
  }

  readonly #step = (end: number): void => {
    for (const driver of this.drivers) driver.beginStep(end);
    for (const solid of this.#moving) solid.beginStep();
    this.tolerances.beginStep(this.#stepsOwed + this.drivers.size > 0 ? undefined : this.#moving);
    this.world.step(this.contacts.queue);
    this.stepCount++;
    this.#stepsOwed = Math.max(this.#stepsOwed - 1, 0);
    this.world.forEachActiveRigidBody(this.#readBack);
    this.contacts.collect();
    if (this.stepCount % STEPS_BETWEEN_CHECKS !== 0) return;
    for (const solid of this.#moving) if (solid.awakeAt === this.stepCount) checkSleep(solid);
  };

  readonly #readBack = (rigidBody: RigidBody | null): void => {
    const solid = rigidBody?.userData as Solid | undefined;
    // One whose model has yet to load stays where it is.
    if (solid?.body.type !== 'dynamic' || !solid.hasColliders) return;
    if (solid.awakeAt < 0) this.#moving.push(solid);
    solid.awakeAt = this.stepCount;
    solid.readPose();
  };

  #show(): void {
    const { progress } = this;
    let kept = 0;
    for (const solid of this.#moving)
      if (!solid.removed && solid.hasColliders) (solid.body as DynamicBody).show(solid, progress);
    for (const solid of this.#moving) {
      if (solid.removed) continue;
      (solid.body as DynamicBody).commit();
      if (solid.awakeAt === this.stepCount) this.#moving[kept++] = solid;
      else solid.comeToRest();
    }
    this.#moving.length = kept;
    if (this.#nestedBodies.size === 0) return;
    for (const body of [...this.#nestedBodies].sort((a, b) => a.depth - b.depth)) body.showAnew(progress);
  }

  /** A body takes its content from the one around it, and gives none to those within it. */
  #regroup(body: Body): void {
    const { entity } = body;
    this.suspect(body, true);
    if (entity.parent) this.watcher.changed(entity.parent);
    entity.forEachDescendant((below) => this.bodyOf(below) && this.watcher.changed(below));
    this.joints.reshaped(body);
  }

  #setTicking(ticking: boolean): void {
    if (ticking === this.#ticking) return;
    this.#ticking = ticking;
    if (ticking) this.#scene.addTicker(this.#ticker);
    else this.#scene.removeTicker(this.#ticker);
  }
}

import type { Point, PointLike } from '../../engine/math/math.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { fraction, nonNegative, positive } from '../attributes/numbers.js';
import { vector } from '../attributes/vectors.js';
import { flag, keyword } from '../attributes/words.js';
import { lazyController } from '../core/lazy-code.js';
import type { SceneElement } from '../core/scene-element.js';
import { SceneTag } from '../core/scene-tag.js';
import type { BodyController } from './body-controller.js';
import { physicsModule } from './physics-module.js';

export const bodyAttributes = declareAttributes({
  /** `dynamic` is moved by the simulation, `kinematic` by its attributes, and `fixed` stands still. */
  type: attribute(keyword('dynamic', 'fixed', 'kinematic'), 'dynamic'),
  /** What collides. `auto` follows each shape and mesh, and `mesh` takes their triangles. The others enclose them all. */
  shape: attribute(keyword('auto', 'box', 'sphere', 'capsule', 'hull', 'mesh'), 'auto'),
  /** Kilograms. Without it, one for each cubic metre. */
  mass: attribute(positive),
  /** The coefficient of friction. Between two bodies, the geometric mean counts. */
  friction: attribute(nonNegative, '0.5'),
  /** The part of its speed that it keeps in a bounce. Between two bodies, the larger counts. */
  bounce: attribute(fraction, '0'),
  /** It fires collision events, but lets others through. */
  sensor: attribute(flag, 'false'),
  /** Metres per second, in world space. The property reads the velocity as it is now. */
  velocity: attribute(vector, '0 0 0', { scriptable: true }),
  /** Degrees per second about the world's axes. The property reads it as it is now. */
  angularVelocity: attribute(vector, '0 0 0', { scriptable: true }),
});

/**
 * Two bodies have begun or ceased to touch. It bubbles.
 *
 * @public
 */
export interface CollisionEvent extends Event {
  /** The scene tag that the other body stands in. */
  readonly other: SceneElement;
  /** Where they met, in world space. */
  readonly point: Point;
  /** How fast they met, in metres per second. At the end it is 0. */
  readonly speed: number;
  /** Which of the copies of `instances-3d` it was, on this side and on the other. */
  readonly instance: number | undefined;
  readonly otherInstance: number | undefined;
}

/**
 * Simulates the tag that it stands in, with all that is inside that.
 *
 * @tag rigid-body
 * @unexported
 * @fires {CollisionEvent} collisionstart - It has begun to touch `event.other`, at `event.point`. It bubbles.
 * @fires {CollisionEvent} collisionend - It no longer touches `event.other`. It bubbles.
 */
export class RigidBody extends SceneTag {
  /** @internal */
  static override attributeTable = bodyAttributes;
  /** @internal */
  static override tagControllers = [
    lazyController(physicsModule, (code, tag: RigidBody) => (tag.#body = new code.BodyController(tag))),
  ];
  /** @internal */
  static override childless = true;
  /** @internal */
  static override actsOnParent = true;

  /** @internal Those that were given before it had a body. */
  readonly impulses: Parameters<RigidBody['applyImpulse']>[] = [];
  #body?: BodyController;

  get velocity(): Readonly<Point> {
    return this.#body?.read('linvel') ?? (this.attributeValues.expose(bodyAttributes.velocity) as Point);
  }
  set velocity(value: PointLike | string | null | undefined) {
    this.attributeValues.write(bodyAttributes.velocity, value);
  }

  get angularVelocity(): Readonly<Point> {
    return (
      this.#body?.read('angvel') ?? (this.attributeValues.expose(bodyAttributes.angularVelocity) as Point)
    );
  }
  set angularVelocity(value: PointLike | string | null | undefined) {
    this.attributeValues.write(bodyAttributes.angularVelocity, value);
  }

  /** Gives a dynamic body a push, in newton-seconds, at a world point or else at its centre of mass. Of copies, `instance` chooses one. */
  applyImpulse(impulse: PointLike, point?: PointLike | null, instance?: number): void {
    this.impulses.push([impulse, point, instance]);
    this.#body?.applyImpulses();
  }
}

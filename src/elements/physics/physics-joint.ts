import { attribute, declareAttributes } from '../attributes/attribute.js';
import { angle, nonNegative } from '../attributes/numbers.js';
import { axis, vector } from '../attributes/vectors.js';
import { keyword, text } from '../attributes/words.js';
import { lazyController } from '../core/lazy-code.js';
import { SceneTag } from '../core/scene-tag.js';
import { physicsModule } from './physics-module.js';

export const jointAttributes = declareAttributes({
  /** `hinge` turns about `axis`, `slider` moves along it, `ball` turns any way, and `spring` pulls back to the anchor. */
  type: attribute(keyword('fixed', 'hinge', 'ball', 'slider', 'spring'), 'fixed'),
  /** The name of the tag that it is tied to: the nearest, if several have it. Without it, the world. */
  to: attribute(text),
  /** Where they are tied, in the space of the tag that it stands in. */
  anchor: attribute(vector, '0 0 0'),
  /** Of a hinge or a slider, in that space. */
  axis: attribute(axis, 'y'),
  /** How far back a hinge turns, in degrees, or a slider moves, in metres, from where it was tied. */
  min: attribute(angle),
  /** How far forward. */
  max: attribute(angle),
  /** Drives a hinge or a slider at this many degrees or metres per second. */
  motor: attribute(angle),
  /** Of a spring, in newtons per metre. Without it, the body swings once a second. */
  stiffness: attribute(nonNegative),
  /** Of a spring: 0 swings for long, and 1 comes to rest without swinging. */
  damping: attribute(nonNegative, '0.1'),
});

/**
 * Ties the body of the tag that it stands in to another tag, or to the world. It goes beside the `rigid-body`.
 *
 * @tag physics-joint
 * @unexported
 */
export class PhysicsJoint extends SceneTag {
  /** @internal */
  static override attributeTable = jointAttributes;
  /** @internal */
  static override tagControllers = [
    lazyController(physicsModule, (code, tag: SceneTag) => new code.JointController(tag)),
  ];
  /** @internal */
  static override childless = true;
  /** @internal */
  static override actsOnParent = true;
}

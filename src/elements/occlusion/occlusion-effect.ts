import { OCCLUSION } from '../../engine/features/occlusion/occlusion.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { length } from '../attributes/length.js';
import { nonNegative } from '../attributes/numbers.js';
import { SceneElement } from '../core/scene-element.js';
import { effectController } from '../post-processing/effect-controller.js';

const own = declareAttributes({
  /** How dark it gets. At 1, a surface gets the share of the environment that it can see. */
  intensity: attribute(nonNegative, '1'),
  /** How far away things still shade a surface. Without it, 40% of the view's height. */
  radius: attribute(length),
});

/**
 * Darkens the environment's light, and no other, in creases and where things touch.
 *
 * @tag occlusion-effect
 * @unexported
 */
export class OcclusionEffect extends SceneElement {
  /** @internal */
  static override attributeTable = own;
  /** @internal */
  static override tagControllers = [
    effectController(
      OCCLUSION,
      own,
      ({ intensity, radius }) => intensity > 0 && (!radius || radius.metres + radius.pixels > 0),
    ),
  ];
  /** @internal */
  static override childless = true;
}

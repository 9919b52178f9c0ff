import { FOG } from '../../engine/features/fog/fog.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { color } from '../attributes/color.js';
import { nonNegative } from '../attributes/numbers.js';
import { SceneElement } from '../core/scene-element.js';
import { effectController } from '../post-processing/effect-controller.js';

const own = declareAttributes({
  /** What things fade into. Without it, into what is behind the scene: the background, or the page. */
  color: attribute(color),
  /** Metres from the camera at which the fog begins. With `far` or `density` it is 0 by default, and else follows the content. */
  near: attribute(nonNegative),
  /** Metres from the camera at which nothing is seen any more. Without it, the far side of the content. */
  far: attribute(nonNegative),
  /** Makes the fog exponential, in place of `far`: each metre lets `exp(-density)` through. */
  density: attribute(nonNegative),
});

/**
 * Fades things with their distance from the camera.
 *
 * @tag fog-effect
 * @unexported
 */
export class FogEffect extends SceneElement {
  /** @internal */
  static override attributeTable = own;
  /** @internal */
  static override tagControllers = [effectController(FOG, own, ({ density }) => density !== 0)];
  /** @internal */
  static override childless = true;
}

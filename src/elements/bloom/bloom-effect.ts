import { BLOOM } from '../../engine/features/bloom/bloom.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { nonNegative } from '../attributes/numbers.js';
import { SceneElement } from '../core/scene-element.js';
import { effectController, factorOrPixels } from '../post-processing/effect-controller.js';

const own = declareAttributes({
  /** How strong the glow is. */
  intensity: attribute(nonNegative, '1'),
  /** Only light above this glows. It counts after `exposure`, and 1 is a white `unlit` surface. */
  threshold: attribute(nonNegative, '1'),
  /** How far the glow spreads: as a multiple of 15% of the view's height, or in `px`. */
  radius: attribute(factorOrPixels, '1'),
});

/**
 * Bright light glows, in its own colour.
 *
 * @tag bloom-effect
 * @unexported
 */
export class BloomEffect extends SceneElement {
  /** @internal */
  static override attributeTable = own;
  /** @internal */
  static override tagControllers = [effectController(BLOOM, own, ({ intensity }) => intensity > 0)];
  /** @internal */
  static override childless = true;
}

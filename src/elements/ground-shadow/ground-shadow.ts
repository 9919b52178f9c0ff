import { groundShadowFeature } from '../../engine/features/ground-shadow/feature.js';
import { GROUND_SHADOW } from '../../engine/features/ground-shadow/ground-shadow.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { fraction } from '../attributes/numbers.js';
import { preloads } from '../core/lazy-code.js';
import { modifiers } from '../core/modifiers.js';
import { SceneElement } from '../core/scene-element.js';
import type { TagController } from '../core/tag-controller.js';

const own = declareAttributes({
  /** How dark the shadow is where the content touches the floor. */
  intensity: attribute(fraction, '0.7'),
  /** How far the shadow spreads. */
  softness: attribute(fraction, '0.5'),
});

function updateShadow({ entity, attributeValues: attrs }: SceneElement): void {
  entity.setComponent(GROUND_SHADOW, {
    intensity: attrs.get(own.intensity),
    softness: attrs.get(own.softness),
    placed: attrs.given(modifiers.position) !== undefined,
  });
}

const shadowController: TagController<SceneElement> = {
  enteredView: (_context, tag) => updateShadow(tag),
  attributeChanged: (_attribute, tag) => updateShadow(tag),
};

/**
 * A soft contact shadow, on a transparent page too. It lies under the content, or at the height of its `position`.
 *
 * @tag ground-shadow
 * @unexported
 */
export class GroundShadow extends SceneElement {
  /** @internal */
  static override attributeTable = own;
  /** @internal */
  static override tagControllers = [shadowController, preloads(groundShadowFeature)];
  /** @internal */
  static override childless = true;
}

import { attribute, declareAttributes } from '../attributes/attribute.js';
import { nonNegative } from '../attributes/numbers.js';
import { axis } from '../attributes/vectors.js';
import { modifiers } from '../core/modifiers.js';
import { lightAttributes, LightElement, type LightShape } from './light-element.js';

const own = declareAttributes({
  /** The way that the light travels, in the parent's space. */
  direction: attribute(axis, '-0.5 -1 -0.5'),
  /** Lux. */
  intensity: attribute(nonNegative, '3'),
});

/** Parallel light from far away, like the sun's. */
export class DirectionalLight extends LightElement {
  /** @internal */
  static override attributeTable = { ...modifiers, ...lightAttributes, ...own };

  /** @internal */
  protected shape(): LightShape {
    return { type: 'directional', intensity: this.attributeValues.get(own.intensity) };
  }
}

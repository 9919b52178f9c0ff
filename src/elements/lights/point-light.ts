import { modifiers } from '../core/modifiers.js';
import { lightAttributes, LightElement, localLightAttributes, type LightShape } from './light-element.js';

/** Light from one point in all directions, like a bulb's. */
export class PointLight extends LightElement {
  /** @internal */
  static override attributeTable = { ...modifiers, ...lightAttributes, ...localLightAttributes };

  /** @internal */
  protected shape(): LightShape {
    const { intensity, range } = localLightAttributes;
    return {
      type: 'point',
      intensity: this.attributeValues.get(intensity),
      range: this.attributeValues.get(range),
    };
  }
}

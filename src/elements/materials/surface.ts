import type { MaterialValues } from '../../engine/scene/material-values.js';
import { Material } from '../../engine/scene/material.js';
import { attribute, declareAttributes, type Attribute } from '../attributes/attribute.js';
import { color } from '../attributes/color.js';
import { fraction } from '../attributes/numbers.js';
import { flag } from '../attributes/words.js';
import type { SceneTag } from '../core/scene-tag.js';
import type { Stage } from '../view/stage.js';

export const surfaceAttributes = declareAttributes({
  /** The base colour. Its alpha counts, too. */
  color: attribute(color, 'white'),
  /** 0 for paint, plastic or stone; 1 for metal. */
  metallic: attribute(fraction, '0'),
  /** From 0, polished, to 1, matt. */
  roughness: attribute(fraction, '0.5'),
  /** Light that the surface gives off. It does not light other things. */
  emissive: attribute(color, 'black'),
  /** From 0, invisible, to 1. */
  opacity: attribute(fraction, '1'),
  /** Shows exactly the CSS colour, whatever the light. */
  unlit: attribute(flag, 'false'),
  /** Draws the back of each triangle too. */
  doubleSided: attribute(flag, 'false'),
});

/** Lays a tag's surface attributes, as far as they are given, over materials. */
export class Surface<Tag extends SceneTag = SceneTag> {
  readonly #tag: SceneTag;
  readonly #made: Material[] = [];

  /** `restyle` is called when `over` must be asked again, because it would give other materials. */
  constructor(tag: Tag, _restyle: (tag: Tag) => void) {
    this.#tag = tag;
  }

  /** A material that follows `base`, and the attributes, live. */
  over(base: Material | null, _primitive = 0): Material {
    const material = base?.derive() ?? new Material();
    for (const attribute of Object.values(surfaceAttributes)) this.#apply(attribute, material);
    this.#made.push(material);
    return material;
  }

  /** Stops updating the materials made so far. */
  forget(): void {
    this.#made.length = 0;
  }

  /** The tag passes on each change of an attribute of `surfaceAttributes`, and these two calls. */
  attributeChanged(attribute: Attribute): void {
    for (const material of this.#made) this.#apply(attribute, material);
  }

  entered(_stage: Stage): void {}

  left(_stage: Stage): void {}

  #apply(attribute: Attribute, material: Material): void {
    material.write(attribute.property as keyof MaterialValues, this.#tag.attrs.given(attribute) as never);
  }
}

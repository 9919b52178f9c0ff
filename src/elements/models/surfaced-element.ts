import type { Attribute } from '../attributes/attribute.js';
import { SceneElement } from '../core/scene-element.js';
import type { SceneTag } from '../core/scene-tag.js';
import { Surface, surfaceAttributes } from '../materials/surface.js';
import type { Stage } from '../view/stage.js';

/** A tag whose surface attributes lie over a model's own materials. */
export abstract class SurfacedElement extends SceneElement {
  /** @internal */
  readonly surface: Surface = new Surface<SceneTag>(this, () => this.restyle());

  /** @internal */
  override applyAttributeValue(attribute: Attribute): void {
    if (attribute.table === surfaceAttributes) this.surface.attributeChanged(attribute);
    else super.applyAttributeValue(attribute);
  }

  /** @internal */
  protected abstract restyle(): void;

  /** @internal */
  protected override enteredView(stage: Stage): void {
    this.surface.entered(stage);
    super.enteredView(stage);
  }

  /** @internal */
  protected override leftView(stage: Stage): void {
    super.leftView(stage);
    this.surface.left(stage);
  }
}

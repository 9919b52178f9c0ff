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
  override attributeChanged(attribute: Attribute): void {
    if (attribute.table === surfaceAttributes) this.surface.attributeChanged(attribute);
    else super.attributeChanged(attribute);
  }

  /** @internal */
  protected abstract restyle(): void;

  /** @internal */
  protected override entered(stage: Stage): void {
    this.surface.entered(stage);
    super.entered(stage);
  }

  /** @internal */
  protected override left(stage: Stage): void {
    super.left(stage);
    this.surface.left(stage);
  }
}

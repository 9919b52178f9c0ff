import { SceneElement } from '../core/scene-element.js';
import type { Stage } from '../view/stage.js';
import { focusabilityChanged as updateOverlay } from './view-interaction.js';

/**
 * Keeps its HTML children centred on a point in the scene. They stay real HTML: selectable,
 * clickable and styled by the page.
 *
 * @cssstate occluded - Something in the scene is in front of its point.
 */
export class Html3D extends SceneElement {
  /** @internal */
  get showsHtml(): true {
    return true;
  }

  /** @internal */
  protected override enteredView(stage: Stage): void {
    super.enteredView(stage);
    updateOverlay(this, stage);
  }

  /** @internal */
  protected override leftView(stage: Stage): void {
    super.leftView(stage);
    updateOverlay(this, null);
  }
}

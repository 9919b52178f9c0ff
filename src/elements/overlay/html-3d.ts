import { SceneElement } from '../core/scene-element.js';
import { inOverlay } from './tabindex.js';

/**
 * Keeps its HTML children centred on a point in the scene. They stay real HTML: selectable,
 * clickable and styled by the page.
 *
 * @tag html-3d
 * @unexported
 * @cssstate occluded - Something in the scene is in front of its point.
 */
export class Html3D extends SceneElement {
  /** @internal */
  static override tagControllers = [inOverlay];

  /** @internal */
  get showsHtml(): true {
    return true;
  }
}

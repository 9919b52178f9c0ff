import type { Camera } from '../../engine/scene/camera.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { positive } from '../attributes/numbers.js';
import { modifiers } from '../core/modifiers.js';
import { cameraAttributes, CameraElement } from './camera-element.js';

const own = declareAttributes({
  /** The height of what the view shows, in metres. */
  size: attribute(positive, '2'),
});

/** A camera in which distance does not change size. It stands at `0 0 5` and faces its parent's origin unless told otherwise. */
export class OrthographicCamera extends CameraElement {
  /** @internal */
  static override attributeTable = { ...modifiers, ...cameraAttributes, ...own };

  /** @internal */
  protected lens(): Pick<Camera, 'type' | 'extent'> {
    return { type: 'orthographic', extent: this.attributeValues.get(own.size) };
  }
}

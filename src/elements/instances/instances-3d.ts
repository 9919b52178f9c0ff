import { LazyModule } from '../../engine/common/lazy-module.js';
import { instancesFeature } from '../../engine/features/instances/feature.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { angleList, colorList, numberList } from '../attributes/lists.js';
import { preloads } from '../core/lazy-code.js';
import type { ResolveContext } from '../core/resolution.js';
import { SceneElement } from '../core/scene-element.js';
import type { TagController } from '../core/tag-controller.js';

export const instanceAttributes = declareAttributes({
  /** x, y and z for each copy. It decides how many there are. */
  positions: attribute(numberList),
  /** For each copy, three angles as in `rotation`, or the four parts of a quaternion. */
  rotations: attribute(angleList),
  /** One factor or three for each copy. */
  scales: attribute(numberList),
  /** For each copy, a CSS colour, or three or four linear numbers. They multiply the children's colours. */
  colors: attribute(colorList),
});

const copiesModule = new LazyModule(() => import('./place-copies.js'));

const followLists: TagController<SceneElement> = {
  attributeWritten: (_attribute, tag) => tag.viewContext?.framing.keepInView(tag.entity),
  attributeChanged(attribute, tag) {
    if (attribute.table === instanceAttributes) tag.requestResolve();
  },
};

/**
 * Repeats the shapes, models, text and pictures inside it, once for each of its `positions`. A hit
 * carries `instance`.
 *
 * @tag instances-3d
 * @fires error - The lists do not fit together.
 */
export class Instances3D extends SceneElement {
  /** @internal */
  static override attributeTable = instanceAttributes;
  /** @internal */
  static override tagControllers = [followLists, preloads(instancesFeature)];

  /** @internal */
  override resolve(context: ResolveContext): void | Promise<void> {
    if (copiesModule.value) return copiesModule.value.placeCopies(this);
    const placed = context.loadCode(copiesModule).then((code) => {
      if (!context.signal.aborted) code.placeCopies(this);
    });
    // Until then, its children would show once each, where there may be no copy.
    this.viewContext!.frames.holdUntil(placed);
    return placed;
  }
}

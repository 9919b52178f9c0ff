import { LazyModule } from '../../engine/common/lazy-module.js';
import { FOCUS } from '../../engine/features/focus/focus.js';
import type { PointLike, Triple } from '../../engine/math/math.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import type { Kind } from '../attributes/kind.js';
import { positive, readNumber } from '../attributes/numbers.js';
import { lazyController } from '../core/lazy-code.js';
import { modifiers } from '../core/modifiers.js';
import { SceneElement } from '../core/scene-element.js';
import { effectController, factorOrPixels } from '../post-processing/effect-controller.js';

const pointOrName = modifiers.target.kind;

const place: Kind<number | Triple | string, number | PointLike, number | string | PointLike> = {
  expected: `a distance above 0, ${pointOrName.expected}`,
  parse: (input, element) => (readNumber(input) === undefined ? pointOrName : positive).parse(input, element),
  mix(from, to, t) {
    if (typeof from === 'number' && typeof to === 'number') return positive.mix!(from, to, t);
    return typeof from === 'number' || typeof to === 'number' ? to : pointOrName.mix!(from, to, t);
  },
  echo: true,
};

const checkModule = new LazyModule(() => import('./target-check.js'));

export const focusAttributes = declareAttributes({
  /** What is sharp: an entity's name, a point in the parent's space, or a distance. Without it, what is in the middle. */
  target: attribute(place),
  /** The radius of the blur far away: as a multiple of 2% of the view's height, or in `px`. */
  blur: attribute(factorOrPixels, '1'),
});

/**
 * Depth of field: blurs what is nearer or farther than its target.
 *
 * @tag focus-effect
 * @unexported
 */
export class FocusEffect extends SceneElement {
  /** @internal */
  static override attributeTable = focusAttributes;
  /** @internal */
  static override tagControllers = [
    effectController(FOCUS, focusAttributes, ({ blur }) => blur.metres + blur.pixels > 0),
    lazyController(checkModule, (code, tag: FocusEffect) => new code.TargetCheck(tag)),
  ];
  /** @internal */
  static override childless = true;
}

// Every element has a method of this name, so the attribute would get no property. This tag never has the focus.
Object.defineProperty(FocusEffect.prototype, 'blur', {
  get(this: FocusEffect) {
    return this.attributeValues.expose(focusAttributes.blur);
  },
  set(this: FocusEffect, input: unknown) {
    this.attributeValues.write(focusAttributes.blur, input);
  },
});

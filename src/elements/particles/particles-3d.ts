import { LazyModule } from '../../engine/common/lazy-module.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { color } from '../attributes/color.js';
import { colorList } from '../attributes/lists.js';
import { angle, nonNegative, time } from '../attributes/numbers.js';
import { vector } from '../attributes/vectors.js';
import { flag } from '../attributes/words.js';
import { lazyController, withCode } from '../core/lazy-code.js';
import { SceneElement } from '../core/scene-element.js';
import { lengthList, paintAttributes } from '../marks/mark-attributes.js';
import { picture } from '../textures/picture-kind.js';
import { asTexture } from '../textures/texture-attribute.js';

export const particlesAttributes = declareAttributes({
  /** Particles a second. With 0, only `burst` makes any. */
  rate: attribute(nonNegative, '50'),
  /** How long each lives. */
  lifetime: attribute(time, '2s'),
  /** Metres a second at birth, in the tag's own space. */
  velocity: attribute(vector, '0 1 0'),
  /** They leave within this angle of `velocity`: 180 is every way. */
  spread: attribute(angle, '20'),
  /** Their acceleration, in world space. */
  gravity: attribute(vector, '0 0 0'),
  /** They are born within this distance. */
  radius: attribute(nonNegative, '0'),
  /** Diameters over a life, in metres or `px`. Default: a thirtieth of how far they go. */
  sizes: attribute(lengthList),
  /** Colours over a life. Default: amber that fades, unless there is a `color` or a `texture`. */
  colors: attribute(colorList),
  /** It multiplies `colors`. */
  color: attribute(color),
  /** A picture for each particle, in place of a soft dot. It multiplies the colour. */
  texture: attribute(picture, null, asTexture),
  /** Adds their light to what is behind them, as for sparks and flames. */
  additive: attribute(flag, 'false'),
});

const particlesModule = new LazyModule(() => import('./particles-controller.js'));

/**
 * Gives off particles, which stay behind when it moves. The same time on the clock gives the same picture.
 *
 * @tag particles-3d
 * @fires load - The texture has loaded.
 * @fires error - A list is bad, there would be too many particles, or the texture has failed.
 */
export class Particles3D extends SceneElement {
  /** @internal */
  static override attributeTable = { ...particlesAttributes, ...paintAttributes };
  /** @internal */
  static override tagControllers = [
    lazyController(particlesModule, (code, tag: SceneElement) => code.controllerOf(tag)),
  ];

  /** Gives off so many particles at once, by default 50. */
  burst(count = 50): void {
    withCode(this, particlesModule, (code) => code.controllerOf(this).burst(count));
  }
}

import type { ModelChoice } from '../../engine/features/models/model.js';
import { attribute, declareAttributes } from '../attributes/attribute.js';
import { number, positive, time } from '../attributes/numbers.js';
import { keyword, text, url } from '../attributes/words.js';
import type { SceneTag } from '../core/scene-tag.js';

export const modelAttributes = declareAttributes({
  /** The URL of the file, whose format is told by its bytes. The model that shows stays until the next has loaded. */
  src: attribute(url, null, { scriptable: true }),
  /** Centres the model, and scales its longest side to this many metres. */
  fit: attribute(positive),
  /** The file's axis that points up. Without it: `z` for STL and 3MF, `-y` for splats in PLY and SOG, and else `y`. */
  upAxis: attribute(keyword('x', 'y', 'z', '-x', '-y', '-z')),
  /** The name or index of the scene to show, if not the file's default one. */
  scene: attribute(text),
  /** The name or the index of a material variant. */
  variant: attribute(text),
  /** The name or index of the clip to play, or `*` for all at once. */
  animation: attribute(text),
  /** A factor on the clip's speed: 0 holds it, and below 0 it plays backwards. */
  animationSpeed: attribute(number, '1'),
  /** What the clip does at its end. `once` keeps the last pose and fires `finish`. */
  animationLoop: attribute(keyword('repeat', 'once', 'ping-pong'), 'repeat'),
  /** How long a change of `animation` takes to blend from one clip to the next. */
  animationCrossfade: attribute(time, '0'),
});

export const partAttributes = declareAttributes({
  /** The name of one of the model's nodes, bones too, or its index in the file. */
  node: attribute(text),
});

export function choiceOf(tag: SceneTag): ModelChoice {
  const attrs = tag.attributeValues;
  return { scene: attrs.get(modelAttributes.scene), variant: attrs.get(modelAttributes.variant) };
}

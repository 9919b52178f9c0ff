import { POSITION, SCALE } from '../../engine/scene/entity-storage.js';
import type { Entity } from '../../engine/scene/entity.js';
import type { Scene, Ticker } from '../../engine/scene/scene.js';
import type { Animated, AttributeHost } from '../attributes/attribute-values.js';
import type { Attribute } from '../attributes/attribute.js';
import { modifiers } from '../core/modifiers.js';
import { SceneTag } from '../core/scene-tag.js';
import { writeTransformAttribute } from '../core/write-transform.js';
import { entityThatAloneShows } from './direct-transforms.js';
import { Tweens, type Stretch, type Tween } from './tweens.js';

/** Which value shows when several are laid over one attribute: the highest, and of those the latest. */
export const HELD = 0;
export const TRANSITIONING = 1;
export const PLAYING = 2;

/** An animation that can leave a stretch to the scene's `Tweens`, and meanwhile does not tick. */
export interface Animation extends Ticker {
  /** Ticks again, and makes up the seconds that it has missed. */
  resume(seconds: number): void;
}

/** One animation's say in the value of one attribute. A `HELD` value lasts until the attribute is written. */
export class Override implements Animated {
  #value: unknown;
  #rank = HELD;
  readonly #host: AttributeHost;
  readonly #attribute: Attribute;
  readonly #stack: Override[];
  #entity?: Entity;
  /** `SceneTag.controllersAdded` when `#entity` was found. */
  #foundAt = -1;
  #playing?: { tweens: Tweens; tween: Tween };
  #lastRow = 0;

  constructor(host: AttributeHost, attribute: Attribute) {
    this.#host = host;
    this.#attribute = attribute;
    this.#stack = stackOf(host, attribute);
    host.attributeValues.release ??= (written) => Override.#release(stackOf(host, written));
  }

  static isPlaying(host: AttributeHost, attribute: Attribute): boolean {
    return stackOf(host, attribute).some((override) => override.#rank === PLAYING);
  }

  static #release(stack: Override[]): boolean {
    const before = stack.length;
    while (stack.length > 0 && stack[0].#rank === HELD) stack.shift();
    return before > 0 && stack.length === 0;
  }

  get value(): unknown {
    if (!this.#playing) return this.#value;
    const { tweens, tween } = this.#playing;
    return this.#attribute.kind.mix!(tween.stretch.from!, tween.stretch.to!, tweens.shareOf(tween));
  }

  /** Whether `tween` may be called: it alone moves or scales an entity, and nothing else need hear of that. */
  get canTween(): boolean {
    const mixesLinearly = this.#attribute === modifiers.position || this.#attribute === modifiers.scale;
    const alone = this.#stack.length === 1 && this.#stack[0] === this;
    return mixesLinearly && alone && this.#directEntity() !== undefined;
  }

  /** For how long its tween has played, if it has one. */
  get tweenedSeconds(): number {
    return this.#playing?.tweens.secondsOf(this.#playing.tween) ?? 0;
  }

  show(value: unknown, rank: number): void {
    const stack = this.#stack;
    const inPlace = rank === this.#rank && stack.includes(this);
    if (inPlace && value === this.#value) return;
    if (!inPlace) this.wakeOthers();
    this.#value = value;
    if (inPlace) {
      if (stack.at(-1) === this) this.#showAgain();
      return;
    }
    this.#rank = rank;
    this.#leave();
    stack.push(this);
    stack.sort((a, b) => a.#rank - b.#rank);
    this.#showTop();
  }

  /** Brings an animation of the same attribute up to date, if it has left a stretch to the `Tweens`. */
  wakeOthers(): void {
    if (this.#stack.length > 0) this.#stack[0].#playing?.tween.expire();
  }

  /** Has the stretch played for the animation, which stops ticking until it is resumed. */
  tween(scene: Scene, animation: Animation, stretch: Stretch): void {
    const tween: Tween = {
      entity: this.#directEntity()!,
      field: this.#attribute === modifiers.position ? POSITION : SCALE,
      stretch,
      mayGoOn: () => this.canTween,
      expire: () => animation.resume(this.endTween()),
      row: this.#lastRow,
    };
    this.#playing = { tweens: Tweens.of(scene), tween };
    this.#playing.tweens.add(tween);
    scene.removeTicker(animation);
  }

  /** Returns `tweenedSeconds`. The animation is not resumed. */
  endTween(): number {
    if (!this.#playing) return 0;
    const { tweens, tween } = this.#playing;
    this.#value = this.value;
    this.#playing = undefined;
    this.#lastRow = tween.row;
    return tweens.remove(tween);
  }

  clear(): void {
    this.endTween();
    if (this.#leave()) this.#showTop();
  }

  #leave(): boolean {
    const at = this.#stack.indexOf(this);
    if (at >= 0) this.#stack.splice(at, 1);
    return at >= 0;
  }

  #showTop(): void {
    this.#host.attributeValues.animate(this.#attribute, this.#stack.at(-1));
  }

  #showAgain(): void {
    const entity = this.#directEntity();
    if (entity) writeTransformAttribute(entity, this.#attribute, this.#value);
    else this.#host.applyAttributeValue(this.#attribute);
  }

  #directEntity(): Entity | undefined {
    if (this.#foundAt !== SceneTag.controllersAdded)
      this.#entity = entityThatAloneShows(this.#host, this.#attribute);
    this.#foundAt = SceneTag.controllersAdded;
    return this.#entity;
  }
}

const stacks = new WeakMap<AttributeHost, Map<Attribute, Override[]>>();

function stackOf(host: AttributeHost, attribute: Attribute): Override[] {
  if (!stacks.has(host)) stacks.set(host, new Map());
  const ofHost = stacks.get(host)!;
  if (!ofHost.has(attribute)) ofHost.set(attribute, []);
  return ofHost.get(attribute)!;
}
